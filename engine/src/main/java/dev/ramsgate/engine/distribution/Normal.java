package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;

/** The normal distribution. Some of its mass lies below zero. */
public record Normal(double mean, double sd) implements Distribution {
    public Normal {
        Require.finite("mean", mean);
        Require.positive("sd", sd);
    }

    @Override
    public double cumulativeHazard(double time) {
        return -Standard.NORMAL.logSurvival((time - mean) / sd);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return mean + sd * Standard.NORMAL.inverseCumulativeHazard(cumulativeHazard);
    }

    @Override
    public double hazard(double time) {
        return Standard.NORMAL.hazard((time - mean) / sd) / sd;
    }
}
