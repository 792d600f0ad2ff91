/** Takes exports into the database: columns, codes, checks and corrections. */
@NullMarked
package dev.ramsgate.data.plant.intake;

import org.jspecify.annotations.NullMarked;
