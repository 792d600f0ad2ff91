/** The pages of the plant database: its equipment, the entry of events, and imports. */
@NullMarked
package dev.ramsgate.app.web.plant;

import org.jspecify.annotations.NullMarked;
