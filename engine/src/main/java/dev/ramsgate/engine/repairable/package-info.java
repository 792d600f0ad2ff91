/** Items that are repaired and fail again: trends, the power law, and imperfect repair. */
@NullMarked
package dev.ramsgate.engine.repairable;

import org.jspecify.annotations.NullMarked;
