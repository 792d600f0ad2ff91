/** From the keys of a {@code ram} analysis to the engine's model. */
@NullMarked
package dev.ramsgate.study.kinds.ram.model;

import org.jspecify.annotations.NullMarked;
