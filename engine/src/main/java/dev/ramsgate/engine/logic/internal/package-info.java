/** Binary decision diagrams, and the preparation of formulas for them. Not part of the API. */
@NullMarked
package dev.ramsgate.engine.logic.internal;

import org.jspecify.annotations.NullMarked;
