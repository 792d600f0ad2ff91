package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Interval;

/**
 * An estimate under the name that the trade gives it.
 *
 * @param error the standard error; of the logarithm when the parameter is {@code positive}
 */
public record Parameter(String name, double value, double error, boolean positive) {
    public double standardError() {
        return positive ? value * error : error;
    }

    /** The bounds that lie {@code reach} standard errors to each side. */
    public Interval bounds(double reach) {
        return positive
                ? new Interval(value * Math.exp(-reach * error), value * Math.exp(reach * error))
                : new Interval(value - reach * error, value + reach * error);
    }
}
