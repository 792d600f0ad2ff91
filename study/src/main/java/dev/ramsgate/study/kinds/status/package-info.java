/** The kind {@code barrier-status}: whether each safety function still keeps its promise, by the plant's records on one date. */
@NullMarked
package dev.ramsgate.study.kinds.status;

import org.jspecify.annotations.NullMarked;
