/** The tables of the plant database, and one row of any of them. */
@NullMarked
package dev.ramsgate.data.plant.entry;

import org.jspecify.annotations.NullMarked;
