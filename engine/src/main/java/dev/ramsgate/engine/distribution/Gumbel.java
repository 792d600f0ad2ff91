package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/**
 * The smallest extreme value distribution, R(t) = exp(−e^z) with z = (t − mu)/sigma. {@code mu} is the mode, not the
 * mean. Some mass lies below zero.
 */
public record Gumbel(double mu, double sigma) implements Distribution {
    private static final double EULER_MASCHERONI = 0.5772156649015329;

    public Gumbel {
        Require.finite("mu", mu);
        Require.positive("sigma", sigma);
    }

    @Override
    public double cumulativeHazard(double time) {
        return Math.exp((time - mu) / sigma);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return mu + sigma * Math.log(cumulativeHazard);
    }

    @Override
    public double hazard(double time) {
        return cumulativeHazard(time) / sigma;
    }

    @Override
    public double mean() {
        return mu - EULER_MASCHERONI * sigma;
    }
}
