/** The state of one simulated plant, and the events that move it. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.ram.internal;

import org.jspecify.annotations.NullMarked;
