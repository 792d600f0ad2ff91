package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.internal.Require;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The counts of a Poisson control chart. One below {@code lower}, or one above {@code upper}, has a chance of at most the tail. */
public record ControlLimits(long lower, long upper) {
    public static ControlLimits of(double expected, double tail) {
        Require.that(tail > 0 && tail < 0.5, "the tail", tail, "above 0 and below 0.5");
        if (Require.notNegative("the expected count", expected) == 0) {
            return new ControlLimits(0, 0);
        }
        PoissonDistribution counts = PoissonDistribution.of(expected);
        return new ControlLimits(counts.inverseCumulativeProbability(tail), counts.inverseSurvivalProbability(tail));
    }
}
