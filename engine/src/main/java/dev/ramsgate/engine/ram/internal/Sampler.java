package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws times from a distribution on its own random stream, on condition that they are not negative. It draws several
 * at once, since the processor can overlap their arithmetic.
 */
final class Sampler {
    private static final int MOST_AT_ONCE = 8;

    private final double[] drawn = new double[MOST_AT_ONCE];
    private int next;
    /** Starts small in each replication, because many items fail only once or twice. */
    private int count;

    private final RandomStream stream;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian normal;
    private Distribution distribution;
    private @Nullable ContinuousSampler gamma;

    Sampler(Distribution distribution, RandomStream stream) {
        this.distribution = distribution;
        this.stream = stream;
        exponential = ZigguratSampler.Exponential.of(stream);
        normal = ZigguratSampler.NormalizedGaussian.of(stream);
        use(distribution);
    }

    Distribution distribution() {
        return distribution;
    }

    void use(Distribution distribution) {
        this.distribution = distribution;
        gamma = distribution instanceof Gamma sum
                ? AhrensDieterMarsagliaTsangGammaSampler.of(stream, sum.shape(), sum.scale())
                : null;
    }

    void restart(long key) {
        stream.restart(key);
        next = 0;
        count = 0;
    }

    double draw() {
        if (next == count) {
            refill();
        }
        return drawn[next++];
    }

    /** The life that remains to something which has lasted to {@code age}. */
    double drawBeyond(double age) {
        return age == 0 ? draw() : byInversion(age);
    }

    private void refill() {
        int size = count == 0 ? 2 : MOST_AT_ONCE;
        double[] times = drawn;
        if (distribution instanceof Weibull weibull) {
            double power = 1 / weibull.shape();
            for (int i = 0; i < size; i++) {
                times[i] = power * QuickMath.log(exponential.sample());
            }
            exponentiate(size, weibull.scale());
        } else if (distribution instanceof Lognormal lognormal) {
            for (int i = 0; i < size; i++) {
                times[i] = lognormal.mu() + lognormal.sigma() * normal.sample();
            }
            exponentiate(size, 1);
        } else if (distribution instanceof Exponential constantHazard) {
            for (int i = 0; i < size; i++) {
                times[i] = constantHazard.mean() * exponential.sample();
            }
        } else if (distribution instanceof Fixed fixed) {
            Arrays.fill(times, fixed.time());
        } else {
            size = 1;
            times[0] = gamma != null ? gamma.sample() : byInversion(0);
        }
        next = 0;
        count = size;
    }

    private void exponentiate(int size, double scale) {
        double[] times = drawn;
        for (int i = 0; i < size; i++) {
            times[i] = scale * QuickMath.exp(times[i]);
        }
    }

    // Solved on the cumulative hazard: R(age) underflows long before H(age) overflows.
    private double byInversion(double age) {
        double spent = distribution.cumulativeHazard(age);
        double further = exponential.sample();
        if (spent == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (spent > 1e9 && distribution.hazard(age) > 0) {
            // The sum would lose the draw's digits, and over so short a life the hazard is constant.
            return further / distribution.hazard(age);
        }
        // A unit that never fails still needs a life that can be subtracted from.
        return Math.max(0, Math.min(1e300, distribution.inverseCumulativeHazard(spent + further)) - age);
    }
}
