package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws times from a distribution on its own random stream, on condition that they are not negative. */
final class Sampler {
    private enum Method {
        WEIBULL,
        LOGNORMAL,
        EXPONENTIAL,
        FIXED,
        GAMMA,
        INVERSION
    }

    private final RandomStream stream;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final Distribution distribution;
    private Method method = Method.INVERSION;
    private double centre;
    private double spread;
    private ContinuousSampler gamma;

    Sampler(Distribution distribution, String... owner) {
        this.distribution = distribution;
        stream = new RandomStream(owner);
        exponential = ZigguratSampler.Exponential.of(stream);
        normal = ZigguratSampler.NormalizedGaussian.of(stream);
        gamma = exponential;
        if (distribution instanceof Weibull weibull) {
            use(Method.WEIBULL, weibull.scale(), 1 / weibull.shape());
        } else if (distribution instanceof Lognormal lognormal) {
            use(Method.LOGNORMAL, lognormal.mu(), lognormal.sigma());
        } else if (distribution instanceof Exponential constantHazard) {
            use(Method.EXPONENTIAL, constantHazard.mean(), 0);
        } else if (distribution instanceof Fixed fixed) {
            use(Method.FIXED, fixed.time(), 0);
        } else if (distribution instanceof Gamma sum) {
            method = Method.GAMMA;
            gamma = AhrensDieterMarsagliaTsangGammaSampler.of(stream, sum.shape(), sum.scale());
        }
    }

    private void use(Method method, double centre, double spread) {
        this.method = method;
        this.centre = centre;
        this.spread = spread;
    }

    void restart(long key) {
        stream.restart(key);
    }

    double draw() {
        Method chosen = method;
        if (chosen == Method.WEIBULL) {
            return centre * QuickMath.exp(spread * QuickMath.log(exponential.sample()));
        }
        if (chosen == Method.LOGNORMAL) {
            return QuickMath.exp(centre + spread * normal.sample());
        }
        if (chosen == Method.EXPONENTIAL) {
            return centre * exponential.sample();
        }
        return chosen == Method.FIXED ? centre : chosen == Method.GAMMA ? gamma.sample() : byInversion(0);
    }

    /** The life that remains to something which has lasted to {@code age}. */
    double drawBeyond(double age) {
        return age == 0 ? draw() : byInversion(age);
    }

    // Solved on the cumulative hazard: R(age) underflows long before H(age) overflows.
    private double byInversion(double age) {
        double spent = distribution.cumulativeHazard(age);
        double further = exponential.sample();
        if (spent == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (spent > 1e9) {
            // The sum would lose the draw's digits, and over so short a life the hazard is constant.
            return further / distribution.hazard(age);
        }
        return Math.max(0, distribution.inverseCumulativeHazard(spent + further) - age);
    }
}
