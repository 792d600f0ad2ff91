package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** Another distribution moved later by {@code location}. A shifted Weibull is the three-parameter Weibull. */
public record Shifted(Distribution base, double location) implements Distribution {
    public Shifted {
        Require.finite("location", location);
    }

    @Override
    public double cumulativeHazard(double time) {
        return base.cumulativeHazard(time - location);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return location + base.inverseCumulativeHazard(cumulativeHazard);
    }

    @Override
    public double hazard(double time) {
        return base.hazard(time - location);
    }

    @Override
    public double logDensity(double time) {
        return base.logDensity(time - location);
    }

    @Override
    public double mean() {
        return location + base.mean();
    }
}
