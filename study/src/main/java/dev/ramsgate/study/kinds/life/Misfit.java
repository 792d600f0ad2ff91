package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Signs that even the best family does not describe the records. Its bounds make no allowance for that. */
final class Misfit {
    private static final int FEWEST_FAILURES = 30;
    private static final double TIED = 0.2;
    private static final double STANDARD_ERRORS = 2;
    private static final double MATERIAL = 0.05;

    private Misfit() {}

    /** The records' own mean, if they are complete and the fit's is clearly another. */
    static OptionalDouble otherMean(Fit fit) {
        LifeData data = fit.data();
        if (data.failures() < FEWEST_FAILURES
                || data.isTruncated()
                || rows(data).anyMatch(row -> data.lower(row) != data.upper(row))) {
            return OptionalDouble.empty();
        }
        double units = (double) data.units();
        double mean = rows(data)
                .mapToDouble(row -> data.count(row) / units * data.lower(row))
                .sum();
        double relativeVariance = rows(data)
                .mapToDouble(row -> data.count(row) / (units - 1) * Math.pow(data.lower(row) / mean - 1, 2))
                .sum();
        double gap = Math.abs(fit.distribution().mean() / mean - 1);
        // A sample from a long tail often falls short of the true mean and spread, so the fit's error counts too.
        return gap > Math.max(MATERIAL, STANDARD_ERRORS * Math.sqrt(relativeVariance / units))
                        && !fit.meanBounds(Confidence.twoSided(0.999)).contains(mean)
                ? OptionalDouble.of(mean)
                : OptionalDouble.empty();
    }

    /** The age of the earliest failure, if so many share it that the records cannot show the start of the curve. */
    static OptionalDouble crowdedStart(LifeData data) {
        double first = rows(data).mapToDouble(data::upper).min().orElse(0);
        long tied = rows(data)
                .filter(row -> data.lower(row) == first && data.upper(row) == first)
                .mapToLong(data::count)
                .sum();
        return data.failures() >= FEWEST_FAILURES && tied >= TIED * data.failures()
                ? OptionalDouble.of(first)
                : OptionalDouble.empty();
    }

    private static IntStream rows(LifeData data) {
        return IntStream.range(0, data.rows());
    }
}
