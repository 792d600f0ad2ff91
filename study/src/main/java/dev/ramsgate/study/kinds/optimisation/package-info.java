/** The {@code optimisation} kind: the cheapest policy that meets a target. */
@NullMarked
package dev.ramsgate.study.kinds.optimisation;

import org.jspecify.annotations.NullMarked;
