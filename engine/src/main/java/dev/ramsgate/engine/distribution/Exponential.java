package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** R(t) = exp(−t/mean): a constant hazard. */
public record Exponential(double mean) implements Distribution {
    public Exponential {
        Require.positive("mean", mean);
    }

    public static Exponential ofRate(double rate) {
        return new Exponential(1 / Require.positive("rate", rate));
    }

    @Override
    public double cumulativeHazard(double time) {
        return Math.max(time, 0) / mean;
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return mean * cumulativeHazard;
    }

    @Override
    public double hazard(double time) {
        return time < 0 ? 0 : 1 / mean;
    }
}
