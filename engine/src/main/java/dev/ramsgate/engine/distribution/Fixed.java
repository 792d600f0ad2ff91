package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** A time without chance in it. */
public record Fixed(double time) implements Distribution {
    public Fixed {
        Require.notNegative("time", time);
    }

    @Override
    public double cumulativeHazard(double at) {
        return at < time ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return time;
    }

    @Override
    public double hazard(double at) {
        return cumulativeHazard(at);
    }

    @Override
    public double mean() {
        return time;
    }
}
