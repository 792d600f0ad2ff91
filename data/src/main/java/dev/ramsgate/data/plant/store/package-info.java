/** The SQL database, on SQLite or PostgreSQL. */
@NullMarked
package dev.ramsgate.data.plant.store;

import org.jspecify.annotations.NullMarked;
