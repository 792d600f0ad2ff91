/** Choosing the safety integrity level of a function, by several methods side by side. */
@NullMarked
package dev.ramsgate.study.kinds.selection;

import org.jspecify.annotations.NullMarked;
