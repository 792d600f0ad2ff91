/** Lives and inspection dates from readings that move towards a limit. */
@NullMarked
package dev.ramsgate.study.kinds.degradation;

import org.jspecify.annotations.NullMarked;
