package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.engine.testing.Degradation;
import org.jspecify.annotations.Nullable;

/**
 * One point, followed to its limit.
 *
 * @param fit null if it has too few readings
 */
record Projection(Readings.Point point, @Nullable Degradation fit, DegradationOutput.PointOutput output) {
    String name() {
        return point.name();
    }

    DegradationOutput.Status status() {
        return output.status();
    }

    /** Infinite if there is no path, or it never reaches the limit. */
    double life() {
        return output.life() == null ? Double.POSITIVE_INFINITY : output.life().value();
    }

    /** Points past their limit come first, and then those that need inspecting soonest. */
    double urgency() {
        return status() == DegradationOutput.Status.PAST_LIMIT
                ? -1
                : output.inspectBy() == null
                        ? Double.POSITIVE_INFINITY
                        : output.inspectBy().age();
    }
}
