/** Reliability growth in a development test. */
@NullMarked
package dev.ramsgate.study.kinds.growth;

import org.jspecify.annotations.NullMarked;
