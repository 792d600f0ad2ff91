package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** F(t) = P(shape, t/scale), the regularised lower incomplete gamma function. */
public record Gamma(double shape, double scale) implements Distribution {
    public Gamma {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    @Override
    public double cumulativeHazard(double time) {
        double x = time / scale;
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return Math.max(x, 0);
        }
        double failed = RegularizedGamma.P.value(shape, x);
        if (failed < 0.5) {
            return -Math.log1p(-failed);
        }
        double surviving = RegularizedGamma.Q.value(shape, x);
        return surviving > 1e-280
                ? -Math.log(surviving)
                : x - shape * Math.log(x) + LogGamma.value(shape) + Math.log(tailFraction(x));
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        if (cumulativeHazard <= 0 || cumulativeHazard == Double.POSITIVE_INFINITY) {
            return Math.max(cumulativeHazard, 0);
        }
        // Newton on ln H against ln t, which is nearly straight in both tails, kept inside a shrinking bracket.
        double low = Math.log(Double.MIN_NORMAL);
        double high = Math.log(Double.MAX_VALUE);
        double logTime = Math.log(mean());
        for (int step = 0; step < 200; step++) {
            double time = Math.exp(logTime);
            double reached = cumulativeHazard(time);
            if (reached < cumulativeHazard) {
                low = logTime;
            } else {
                high = logTime;
            }
            double move = Math.log(cumulativeHazard / reached) * reached / (hazard(time) * time);
            if (Math.abs(move) < 1e-11) {
                return time * Math.exp(move);
            }
            logTime = logTime + move > low && logTime + move < high ? logTime + move : (low + high) / 2;
        }
        return Math.exp(logTime);
    }

    @Override
    public double hazard(double time) {
        double x = time / scale;
        if (x < 0) {
            return 0;
        }
        if (x == Double.POSITIVE_INFINITY) {
            return 1 / scale;
        }
        double surviving = RegularizedGamma.Q.value(shape, x);
        return surviving > 1e-280
                ? RegularizedGamma.P.derivative(shape, x) / (surviving * scale)
                : tailFraction(x) / time;
    }

    @Override
    public double logDensity(double time) {
        return new GeneralisedGamma(Math.log(mean()), 1 / Math.sqrt(shape), 1 / Math.sqrt(shape)).logDensity(time);
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    /** Legendre's continued fraction for x^k e^(−x)/Γ(k, x); a few terms suffice where Q underflows. */
    private double tailFraction(double x) {
        double tail = 0;
        for (int n = 40; n >= 1; n--) {
            tail = n * (shape - n) / (x + 2 * n + 1 - shape + tail);
        }
        return x + 1 - shape + tail;
    }
}
