/** Distributions of lives and repair times. Times are plain numbers, all in one unit of the caller's choice. */
@NullMarked
package dev.ramsgate.engine.distribution;

import org.jspecify.annotations.NullMarked;
