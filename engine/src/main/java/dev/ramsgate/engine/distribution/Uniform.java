package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** Equally likely anywhere from {@code min} to {@code max}. */
public record Uniform(double min, double max) implements Distribution {
    public Uniform {
        Require.that(Require.finite("max", max) > Require.finite("min", min), "max", max, "above min");
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= min || time >= max) {
            return time <= min ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.log1p((time - min) / (max - time));
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return min - (max - min) * Math.expm1(-cumulativeHazard);
    }

    @Override
    public double hazard(double time) {
        return time < min ? 0 : 1 / Math.max(0, max - time);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }
}
