package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;

/** R(t) = 1/(1 + e^z) with z = (ln t − mu)/sigma. The mean is infinite when sigma is 1 or more. */
public record Loglogistic(double mu, double sigma) implements Distribution {
    public Loglogistic {
        Require.finite("mu", mu);
        Require.positive("sigma", sigma);
    }

    @Override
    public double cumulativeHazard(double time) {
        return time <= 0 ? 0 : -Standard.LOGISTIC.logSurvival((Math.log(time) - mu) / sigma);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return Math.exp(mu + sigma * Standard.LOGISTIC.inverseCumulativeHazard(cumulativeHazard));
    }

    @Override
    public double hazard(double time) {
        if (time == 0 && sigma >= 1) {
            return sigma == 1 ? Math.exp(-mu) : Double.POSITIVE_INFINITY;
        }
        return time <= 0 ? 0 : Standard.LOGISTIC.hazard((Math.log(time) - mu) / sigma) / (sigma * time);
    }

    @Override
    public double mean() {
        return sigma < 1 ? Math.exp(mu) * Math.PI * sigma / Math.sin(Math.PI * sigma) : Double.POSITIVE_INFINITY;
    }
}
