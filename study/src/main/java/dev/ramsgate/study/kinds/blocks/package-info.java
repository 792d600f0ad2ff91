/** Reliability block diagrams and networks, solved by the Boolean engine. */
@NullMarked
package dev.ramsgate.study.kinds.blocks;

import org.jspecify.annotations.NullMarked;
