/** The repairable kind: items that are repaired and fail again. */
@NullMarked
package dev.ramsgate.study.kinds.repairable;

import org.jspecify.annotations.NullMarked;
