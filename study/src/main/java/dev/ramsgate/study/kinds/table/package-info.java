/** Tables as a study names them. */
@NullMarked
package dev.ramsgate.study.kinds.table;

import org.jspecify.annotations.NullMarked;
