/** The records as analyses see them: tags, the spells in which they were watched, and their failures. */
@NullMarked
package dev.ramsgate.data.plant.history;

import org.jspecify.annotations.NullMarked;
