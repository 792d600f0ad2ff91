/** Field results against a contract's targets, forecasts of claims, and the sizes of demonstration tests. */
@NullMarked
package dev.ramsgate.engine.warranty;

import org.jspecify.annotations.NullMarked;
