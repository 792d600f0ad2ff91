/** Risk: how often harm comes, how bad it is, and whether that can be tolerated. */
@NullMarked
package dev.ramsgate.engine.risk;

import org.jspecify.annotations.NullMarked;
