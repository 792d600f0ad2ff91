/** The files that a run leaves behind. */
@NullMarked
package dev.ramsgate.study.output;

import org.jspecify.annotations.NullMarked;
