/** Limits from a highly accelerated life test, and the production screen that follows from them. */
@NullMarked
package dev.ramsgate.study.kinds.halt;

import org.jspecify.annotations.NullMarked;
