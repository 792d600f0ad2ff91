package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** Failures among independent demands, such as starts or tests. */
public record Proportion(long failures, long demands) {
    public Proportion {
        Require.positive("demands", (double) demands);
        Require.that(
                failures >= 0 && failures <= demands, "failures", (double) failures, "from 0 to the number of demands");
    }

    public double mean() {
        return (double) failures / demands;
    }

    /** Clopper and Pearson's exact bounds. */
    public Interval bounds(Confidence confidence) {
        double tail = (1 - confidence.level()) / 2;
        double passes = (double) (demands - failures);
        return new Interval(
                failures == 0
                        ? 0
                        : BetaDistribution.of((double) failures, passes + 1).inverseCumulativeProbability(tail),
                failures == demands
                        ? 1
                        : BetaDistribution.of(failures + 1.0, passes).inverseSurvivalProbability(tail));
    }
}
