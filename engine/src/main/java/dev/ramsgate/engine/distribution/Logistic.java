package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;

/** R(t) = 1/(1 + e^z) with z = (t − mu)/sigma; the standard deviation is σπ/√3. Some mass lies below zero. */
public record Logistic(double mu, double sigma) implements Distribution {
    public Logistic {
        Require.finite("mu", mu);
        Require.positive("sigma", sigma);
    }

    @Override
    public double cumulativeHazard(double time) {
        return -Standard.LOGISTIC.logSurvival((time - mu) / sigma);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return mu + sigma * Standard.LOGISTIC.inverseCumulativeHazard(cumulativeHazard);
    }

    @Override
    public double hazard(double time) {
        return Standard.LOGISTIC.hazard((time - mu) / sigma) / sigma;
    }

    @Override
    public double mean() {
        return mu;
    }
}
