/** Continuous-time Markov chains with constant rates. */
@NullMarked
package dev.ramsgate.engine.markov;

import org.jspecify.annotations.NullMarked;
