/** Distributions as a study writes them, and as one analysis hands them to another. */
@NullMarked
package dev.ramsgate.study.kinds.distribution;

import org.jspecify.annotations.NullMarked;
