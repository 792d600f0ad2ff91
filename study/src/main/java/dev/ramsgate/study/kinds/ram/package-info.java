/** The {@code ram} kind: a plant's availability and production, by simulation. */
@NullMarked
package dev.ramsgate.study.kinds.ram;

import org.jspecify.annotations.NullMarked;
