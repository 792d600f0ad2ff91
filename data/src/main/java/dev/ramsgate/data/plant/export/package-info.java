/** Writes a database's records out, whole or anonymised. */
@NullMarked
package dev.ramsgate.data.plant.export;

import org.jspecify.annotations.NullMarked;
