package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * A test that is passed if at most {@code failures} occur while {@code units} run for {@code time} each. The factories give
 * the smallest test that a product exactly at the requirement passes with a chance of at most 1 − confidence.
 *
 * @param replaced whether a unit that fails is replaced, so that the count is Poisson and not binomial
 */
public record Demonstration(long units, double time, int failures, boolean replaced) {
    private static final long MOST_UNITS = 1_000_000_000;

    public Demonstration {
        Require.notNegative("failures", failures);
        Require.that(units > (replaced ? 0 : failures), "units", (double) units, "more than the failures allowed");
        Require.positive("time", time);
    }

    /**
     * The units to run for a time, without replacement. Only R(time) of the requirement matters, so a test as long as the
     * required age assumes no family.
     *
     * @throws IllegalArgumentException if it would take over a billion units
     */
    public static Demonstration unitsFor(Distribution required, double time, int failures, double confidence) {
        double risk = risk(confidence) * (1 + Assessment.ROUNDING);
        long tooFew = failures;
        long enough = MOST_UNITS;
        if (new Demonstration(enough, time, failures, false).chanceOfPassing(required) > risk) {
            throw tooMany();
        }
        while (enough - tooFew > 1) {
            long middle = (tooFew + enough) / 2;
            if (new Demonstration(middle, time, failures, false).chanceOfPassing(required) > risk) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        return new Demonstration(enough, time, failures, false);
    }

    /** The time for which to run some units, without replacement. */
    public static Demonstration timeFor(Distribution required, long units, int failures, double confidence) {
        Require.that(failures >= 0 && units > failures, "units", (double) units, "more than the failures allowed");
        double failed = BetaDistribution.of(failures + 1.0, (double) (units - failures))
                .inverseSurvivalProbability(risk(confidence));
        return new Demonstration(units, required.quantile(failed), failures, false);
    }

    /** The units to run for a time at a constant rate, with replacement. */
    public static Demonstration unitsForMean(double meanLife, double time, int failures, double confidence) {
        double units = Math.ceil(timeForMean(meanLife, 1, failures, confidence).time / Require.positive("time", time));
        if (units > MOST_UNITS) {
            throw tooMany();
        }
        return new Demonstration((long) units, time, failures, true);
    }

    /** The time for which to run some units at a constant rate, with replacement: mean × χ²(2c + 2)/2 in all. */
    public static Demonstration timeForMean(double meanLife, long units, int failures, double confidence) {
        double lives = GammaDistribution.of(Require.notNegative("failures", failures) + 1, 1)
                .inverseSurvivalProbability(risk(confidence));
        return new Demonstration(units, Require.positive("meanLife", meanLife) * lives / units, failures, true);
    }

    /** The operating characteristic. With replacement the rate is taken as constant, at 1/mean. */
    public double chanceOfPassing(Distribution life) {
        return replaced
                ? RegularizedGamma.Q.value(failures + 1.0, Math.min(Double.MAX_VALUE, units * time / life.mean()))
                : RegularizedBeta.complement(life.unreliability(time), failures + 1.0, (double) (units - failures));
    }

    private static double risk(double confidence) {
        return 1 - Require.that(confidence > 0 && confidence < 1, "confidence", confidence, "above 0 and below 1");
    }

    private static IllegalArgumentException tooMany() {
        return new IllegalArgumentException("the test would need over a billion units");
    }
}
