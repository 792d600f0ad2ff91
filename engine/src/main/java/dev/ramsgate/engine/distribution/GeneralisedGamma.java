package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Numerically;
import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Prentice's form: with w = (ln t − mu)/sigma and k = 1/lambda², k·exp(lambda·w) is gamma with shape k. It is the
 * lognormal at lambda = 0, the Weibull at 1, and the gamma at lambda = sigma.
 */
public record GeneralisedGamma(double mu, double sigma, double lambda) implements Distribution {
    /** Below this, Wilson and Hilferty's cube root is normal to 1e-8. */
    private static final double NEARLY_LOGNORMAL = 1e-3;

    public GeneralisedGamma {
        Require.finite("mu", mu);
        Require.positive("sigma", sigma);
        Require.finite("lambda", lambda);
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= 0 || time == Double.POSITIVE_INFINITY) {
            return Math.max(time, 0);
        }
        double w = (Math.log(time) - mu) / sigma;
        if (Math.abs(lambda) < NEARLY_LOGNORMAL) {
            return -Standard.NORMAL.logSurvival(lambda == 0 ? w : 3 / lambda * Math.expm1(lambda * w / 3) + lambda / 3);
        }
        double k = 1 / (lambda * lambda);
        double logU = Math.log(k) + lambda * w;
        double u = k * Math.exp(lambda * w);
        // The lower tail's first term, for where u or the tail itself underflows.
        double logLower = k * logU - u - LogGamma.value(k + 1) - Math.log1p(-u / (k + 1));
        if (u < 1e-290 || (u < k && logLower < -600)) {
            return lambda > 0 ? -Standard.logOneMinusExp(logLower) : -logLower;
        }
        double upper = new Gamma(k, 1).cumulativeHazard(u);
        return lambda > 0 ? upper : -Standard.logOneMinusExp(-upper);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return Numerically.inverse(this, cumulativeHazard, Math.exp(mu));
    }

    @Override
    public double hazard(double time) {
        return time <= 0 ? 0 : Math.exp(logDensity(time) + cumulativeHazard(time));
    }

    @Override
    public double logDensity(double time) {
        if (time <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double w = (Math.log(time) - mu) / sigma;
        double x = lambda * w;
        double exponent =
                Math.abs(x) < 1e-3 ? w * w * (0.5 + x / 6 + x * x / 24) : (Math.expm1(x) - x) / (lambda * lambda);
        return -0.5 * Math.log(2 * Math.PI) - stirlingError() - exponent - Math.log(sigma * time);
    }

    @Override
    public double mean() {
        if (Math.abs(lambda) < NEARLY_LOGNORMAL / 10) {
            return Math.exp(mu + sigma * (sigma - lambda) / 2 - lambda * Math.pow(sigma, 3) / 6);
        }
        double k = 1 / (lambda * lambda);
        double power = sigma / lambda;
        return k + power <= 0
                ? Double.POSITIVE_INFINITY
                : Math.exp(mu - power * Math.log(k) + LogGamma.value(k + power) - LogGamma.value(k));
    }

    /** ln Γ(k) less Stirling's formula. */
    private double stirlingError() {
        double inverse = lambda * lambda;
        return inverse < 0.01
                ? inverse / 12 - Math.pow(inverse, 3) / 360 + Math.pow(inverse, 5) / 1260
                : LogGamma.value(1 / inverse)
                        + (1 / inverse - 0.5) * Math.log(inverse)
                        + 1 / inverse
                        - 0.5 * Math.log(2 * Math.PI);
    }
}
