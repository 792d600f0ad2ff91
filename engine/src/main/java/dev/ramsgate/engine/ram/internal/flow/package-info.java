/** The flows of a network in one state, by linear programming. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.ram.internal.flow;

import org.jspecify.annotations.NullMarked;
