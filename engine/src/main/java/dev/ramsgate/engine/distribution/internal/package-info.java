/** The standard forms behind the location-scale families. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.distribution.internal;

import org.jspecify.annotations.NullMarked;
