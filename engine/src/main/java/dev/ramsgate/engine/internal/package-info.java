/** Helpers that the engine's packages share. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.internal;

import org.jspecify.annotations.NullMarked;
