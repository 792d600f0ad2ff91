/** The kind {@code safety-function}: a function's failure measures and integrity, held against its target. */
@NullMarked
package dev.ramsgate.study.kinds.function;

import org.jspecify.annotations.NullMarked;
