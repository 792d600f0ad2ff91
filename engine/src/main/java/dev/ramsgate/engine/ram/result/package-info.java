/** What a simulation found. Only the engine implements these interfaces, and later releases add to them. */
@NullMarked
package dev.ramsgate.engine.ram.result;

import org.jspecify.annotations.NullMarked;
