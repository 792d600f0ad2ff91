package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;
import org.apache.commons.statistics.distribution.TDistribution;

/** How sure a pair of bounds is to hold the true value. */
public final class Confidence {
    private final double level;

    private Confidence(double level) {
        this.level = Require.that(level > 0 && level < 1, "confidence", level, "above 0 and below 1");
    }

    /** Bounds that miss on each side with probability (1 − level)/2. */
    public static Confidence twoSided(double level) {
        return new Confidence(level);
    }

    public double level() {
        return level;
    }

    /** As {@link #z}, for an error that is itself estimated: Student's t. */
    public double t(double degreesOfFreedom) {
        return TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - level) / 2);
    }

    /** How many standard errors each bound lies from a normal estimate: 1.645 at 0.90. */
    public double z() {
        return -Standard.NORMAL.quantile((1 - level) / 2);
    }
}
