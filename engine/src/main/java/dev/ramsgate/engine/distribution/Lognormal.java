package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;

/** A time whose natural logarithm is normal with mean {@code mu} and standard deviation {@code sigma}. */
public record Lognormal(double mu, double sigma) implements Distribution {
    public Lognormal {
        Require.finite("mu", mu);
        Require.positive("sigma", sigma);
    }

    /** From the mean and standard deviation of the time itself: σ² = ln(1 + (sd/mean)²), μ = ln mean − σ²/2. */
    public static Lognormal ofMeanAndSd(double mean, double sd) {
        double spread = Require.positive("sd", sd) / Require.positive("mean", mean);
        double variance = Math.log1p(spread * spread);
        return new Lognormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    @Override
    public double cumulativeHazard(double time) {
        return time <= 0 ? 0 : -Standard.NORMAL.logSurvival((Math.log(time) - mu) / sigma);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return Math.exp(mu + sigma * Standard.NORMAL.inverseCumulativeHazard(cumulativeHazard));
    }

    @Override
    public double hazard(double time) {
        return time <= 0 || time == Double.POSITIVE_INFINITY
                ? 0
                : Standard.NORMAL.hazard((Math.log(time) - mu) / sigma) / (sigma * time);
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }
}
