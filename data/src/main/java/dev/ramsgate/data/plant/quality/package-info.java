/** The checks of a plant's records. */
@NullMarked
package dev.ramsgate.data.plant.quality;

import org.jspecify.annotations.NullMarked;
