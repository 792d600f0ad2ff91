package dev.ramsgate.engine.distribution.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Roots;

/** What a distribution on positive times must find by search or by quadrature. */
public final class Numerically {
    private static final double STEP = 0.04;

    private Numerically() {}

    /** The time at which H reaches a value, sought from a typical one. */
    public static double inverse(Distribution distribution, double cumulativeHazard, double typical) {
        if (cumulativeHazard <= 0 || cumulativeHazard == Double.POSITIVE_INFINITY) {
            return Math.max(cumulativeHazard, 0);
        }
        return Math.exp(Roots.ofRising(
                log -> Math.log(distribution.cumulativeHazard(Math.exp(log)) / cumulativeHazard),
                Math.log(typical),
                1400));
    }

    /** E[T − age | T > age] = ∫ (Q(H₀ + h) − age)·e⁻ʰ dh, by the trapezoid rule in ln h. */
    public static double meanRemaining(Distribution distribution, double age) {
        double spent = distribution.cumulativeHazard(age);
        if (spent == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double sum = 0;
        for (double log = -22; log < 6; log += STEP) {
            double further = Math.exp(log);
            sum += Math.max(0, distribution.inverseCumulativeHazard(spent + further) - age)
                    * Math.exp(log - further)
                    * STEP;
        }
        return sum;
    }
}
