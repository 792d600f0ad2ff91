/** Times and rates with their units, as people write them. */
@NullMarked
package dev.ramsgate.engine.units;

import org.jspecify.annotations.NullMarked;
