/** Turns replications into estimates. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.ram.internal.stats;

import org.jspecify.annotations.NullMarked;
