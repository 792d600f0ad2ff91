/** What tests and inspections say about reliability: growth, degradation, and limits under stress. */
@NullMarked
package dev.ramsgate.engine.testing;

import org.jspecify.annotations.NullMarked;
