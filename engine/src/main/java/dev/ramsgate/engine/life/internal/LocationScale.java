package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Gumbel;
import dev.ramsgate.engine.distribution.Logistic;
import dev.ramsgate.engine.distribution.Loglogistic;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Normal;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.distribution.internal.Standard;

/** The families in which z = (y − μ)/σ has a standard distribution, y being the time or its logarithm. */
public enum LocationScale {
    WEIBULL(Standard.SMALLEST_EXTREME_VALUE, true),
    /** The Weibull with σ held at 1. */
    EXPONENTIAL(Standard.SMALLEST_EXTREME_VALUE, true),
    LOGNORMAL(Standard.NORMAL, true),
    NORMAL(Standard.NORMAL, false),
    LOGLOGISTIC(Standard.LOGISTIC, true),
    LOGISTIC(Standard.LOGISTIC, false),
    GUMBEL(Standard.SMALLEST_EXTREME_VALUE, false);

    /** Within this, a number's exponential and the reciprocal of that are both ordinary doubles. */
    static final double LARGEST_LOG = 700;

    private final Standard standard;
    private final boolean logTime;

    LocationScale(Standard standard, boolean logTime) {
        this.standard = standard;
        this.logTime = logTime;
    }

    public Standard standard() {
        return standard;
    }

    public boolean logTime() {
        return logTime;
    }

    public Distribution distribution(double mu, double sigma) {
        return switch (this) {
            case WEIBULL -> new Weibull(1 / sigma, finiteExp(mu));
            case EXPONENTIAL -> new Exponential(finiteExp(mu));
            case LOGNORMAL -> new Lognormal(mu, sigma);
            case NORMAL -> new Normal(mu, sigma);
            case LOGLOGISTIC -> new Loglogistic(mu, sigma);
            case LOGISTIC -> new Logistic(mu, sigma);
            case GUMBEL -> new Gumbel(mu, sigma);
        };
    }

    boolean hasFreeSigma() {
        return this != EXPONENTIAL;
    }

    /** y(to) − y(from), precise however close the two are. */
    double distance(double from, double to) {
        if (!logTime) {
            return to - from;
        }
        return to > from / 2 && to < 2 * from ? Math.log1p((to - from) / from) : Math.log(to) - Math.log(from);
    }

    /** A fit beyond this range is rejected, but a draw from a very vague one may land there. */
    private static double finiteExp(double log) {
        return Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, log)));
    }
}
