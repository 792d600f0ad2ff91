/** Exact inference in discrete Bayesian networks. */
@NullMarked
package dev.ramsgate.engine.bayes;

import org.jspecify.annotations.NullMarked;
