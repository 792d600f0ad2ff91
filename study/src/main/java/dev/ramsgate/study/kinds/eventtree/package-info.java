/** The event-tree analysis. */
@NullMarked
package dev.ramsgate.study.kinds.eventtree;

import org.jspecify.annotations.NullMarked;
