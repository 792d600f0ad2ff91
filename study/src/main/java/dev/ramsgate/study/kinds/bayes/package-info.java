/** The {@code bayesian-network} kind: causes, effects and evidence. */
@NullMarked
package dev.ramsgate.study.kinds.bayes;

import org.jspecify.annotations.NullMarked;
