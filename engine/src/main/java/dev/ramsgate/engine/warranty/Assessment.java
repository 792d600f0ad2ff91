package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.OptionalDouble;

/**
 * A figure between two bounds, each of them one-sided at the confidence that was asked for.
 *
 * @param estimate empty where the data give only a bound, as they do without failures
 */
public record Assessment(OptionalDouble estimate, Interval bounds) {
    /** A change of unit must not turn a figure that is exactly on its target into a miss. */
    static final double ROUNDING = 1e-12;

    /** An estimate of NaN stands for none. */
    static Assessment of(double estimate, double lower, double upper) {
        return new Assessment(
                Double.isFinite(estimate) ? OptionalDouble.of(estimate) : OptionalDouble.empty(),
                new Interval(Math.min(lower, upper), upper));
    }

    static Assessment of(double estimate, Interval bounds) {
        return of(estimate, bounds.lower(), bounds.upper());
    }

    /** The two-sided level whose bounds are each one-sided at this one. */
    static Confidence eachSide(double confidence) {
        Require.that(confidence > 0.5 && confidence < 1, "confidence", confidence, "above 0.5 and below 1");
        return Confidence.twoSided(2 * confidence - 1);
    }

    public Verdict atLeast(double target) {
        double least = Require.notNegative("target", target) * (1 - ROUNDING);
        return bounds.lower() >= least ? Verdict.MET : bounds.upper() < least ? Verdict.NOT_MET : Verdict.NOT_SHOWN;
    }

    public Verdict atMost(double target) {
        double most = Require.notNegative("target", target) * (1 + ROUNDING);
        return bounds.upper() <= most ? Verdict.MET : bounds.lower() > most ? Verdict.NOT_MET : Verdict.NOT_SHOWN;
    }
}
