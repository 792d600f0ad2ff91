/** Availability and production of a plant, by discrete-event simulation. All times are in one unit of the caller's choice. */
@NullMarked
package dev.ramsgate.engine.ram;

import org.jspecify.annotations.NullMarked;
