/** Failure rates, mean times and bad actors from the plant's records. */
@NullMarked
package dev.ramsgate.study.kinds.indicators;

import org.jspecify.annotations.NullMarked;
