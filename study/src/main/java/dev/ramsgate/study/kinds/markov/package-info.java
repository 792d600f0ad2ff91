/** The {@code markov} kind: states joined by constant rates. */
@NullMarked
package dev.ramsgate.study.kinds.markov;

import org.jspecify.annotations.NullMarked;
