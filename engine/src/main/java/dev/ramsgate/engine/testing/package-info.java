/** Accelerated tests, reliability growth and degradation. */
@NullMarked
package dev.ramsgate.engine.testing;

import org.jspecify.annotations.NullMarked;
