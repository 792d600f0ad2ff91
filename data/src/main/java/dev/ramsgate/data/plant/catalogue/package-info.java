/** Equipment types, with their data sheets, pick lists and failure rules. */
@NullMarked
package dev.ramsgate.data.plant.catalogue;

import org.jspecify.annotations.NullMarked;
