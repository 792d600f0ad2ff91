package dev.ramsgate.engine.judgement;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Family;

/** A lognormal or Weibull distribution, as the location and scale of its logarithm. */
record LogScale(Family family, double mu, double sigma) {
    static Distribution of(Family family, double mu, double sigma) {
        return switch (family) {
            case LOGNORMAL -> new Lognormal(mu, sigma);
            case WEIBULL -> new Weibull(1 / sigma, Math.exp(mu));
            default ->
                throw new IllegalArgumentException("family is " + family.key() + "; it must be lognormal or weibull");
        };
    }

    static LogScale of(Distribution distribution) {
        if (distribution instanceof Weibull weibull) {
            return new LogScale(Family.WEIBULL, Math.log(weibull.scale()), 1 / weibull.shape());
        }
        Lognormal lognormal = (Lognormal) distribution;
        return new LogScale(Family.LOGNORMAL, lognormal.mu(), lognormal.sigma());
    }

    /** Of the logarithm. */
    double variance() {
        return sigma * sigma * (family == Family.WEIBULL ? Math.PI * Math.PI / 6 : 1);
    }
}
