/** The keys of a {@code ram} analysis. */
@NullMarked
package dev.ramsgate.study.kinds.ram.input;

import org.jspecify.annotations.NullMarked;
