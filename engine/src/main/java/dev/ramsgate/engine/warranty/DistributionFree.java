package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Proportion;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The beta product bounds of Fay, Brittain and Proschan, by the method of moments. R(t) is bounded by a product of beta
 * variables, one for each age with failures; the lower bound supposes one more failure at t. With no suspension before t
 * the product is itself a beta variable, and the bounds are Clopper and Pearson's.
 */
final class DistributionFree implements LifeEvidence {
    private final LifeData lives;
    private final boolean exact;

    /** Every age at which something happens, in order. */
    private final double[] ages;

    /** For each age, the units at risk just before it and those that failed at it. */
    private final double[] atRisk;

    private final double[] failed;

    DistributionFree(LifeData lives) {
        this.lives = lives;
        exact = KaplanMeier.appliesTo(lives);
        ages = IntStream.range(0, lives.rows())
                .mapToObj(row -> DoubleStream.of(lives.entry(row), lives.lower(row), lives.upper(row)))
                .flatMapToDouble(row -> row)
                .filter(age -> age > 0 && Double.isFinite(age))
                .sorted()
                .distinct()
                .toArray();
        atRisk = new double[ages.length + 1];
        failed = new double[ages.length];
        for (int row = 0; exact && row < lives.rows(); row++) {
            int last = Arrays.binarySearch(ages, lives.lower(row));
            atRisk[lives.entry(row) == 0 ? 0 : Arrays.binarySearch(ages, lives.entry(row)) + 1] +=
                    (double) lives.count(row);
            atRisk[last + 1] -= (double) lives.count(row);
            failed[last] += lives.censoring(row) == Censoring.EXACT ? (double) lives.count(row) : 0;
        }
        Arrays.parallelPrefix(atRisk, Double::sum);
    }

    @Override
    public Optional<Distribution> distribution() {
        return Optional.empty();
    }

    @Override
    public Assessment reliability(double age, double confidence) {
        Require.positive("age", age);
        Confidence level = Assessment.eachSide(confidence);
        return exact ? betaProduct(age, 1 - confidence) : bracket(age, level);
    }

    @Override
    public Assessment life(double failedShare, double confidence) {
        Require.that(failedShare > 0 && failedShare < 1, "failed", failedShare, "above 0 and below 1");
        double surviving = 1 - failedShare;
        // The life is at least t if R just before t is shown, and at most t if R(t) is refuted.
        int unshown = first(age -> reliability(age * (1 - 1e-9), confidence).atLeast(surviving) != Verdict.MET);
        int refuted = first(age -> reliability(age, confidence).atLeast(surviving) == Verdict.NOT_MET);
        return Assessment.of(
                productLimitLife(surviving),
                unshown == 0 ? 0 : ages[unshown - 1],
                refuted == ages.length ? Double.POSITIVE_INFINITY : ages[refuted]);
    }

    @Override
    public Assessment meanLife(double confidence) {
        return Assessment.of(Double.NaN, 0, Double.POSITIVE_INFINITY);
    }

    private Assessment betaProduct(double age, double tail) {
        Product product = new Product(0, 0);
        double estimate = 1;
        // Under late entry the thinnest stretch of ages is where an unseen failure would count for most.
        double fewest = Double.POSITIVE_INFINITY;
        boolean reached = false;
        for (int i = 0; i < ages.length && !reached; i++) {
            double failures = ages[i] <= age * (1 + Assessment.ROUNDING) ? failed[i] : 0;
            if (failures > 0) {
                product = product.times(atRisk[i] - failures + 1, failures);
                estimate *= 1 - failures / atRisk[i];
            }
            fewest = Math.min(fewest, atRisk[i] - failures);
            reached = ages[i] >= age * (1 - Assessment.ROUNDING)
                    && (i + 1 == ages.length || ages[i + 1] > age * (1 + Assessment.ROUNDING));
        }
        boolean watched = reached && fewest > 0;
        return Assessment.of(
                watched && estimate < 1 ? estimate : Double.NaN,
                watched ? product.times(fewest, 1).quantile(tail) : 0,
                product.quantile(1 - tail));
    }

    /** For failures found at inspections: a unit whose fate at this age is unknown counts against each bound in turn. */
    private Assessment bracket(double age, Confidence level) {
        long units = 0;
        long surely = 0;
        long perhaps = 0;
        for (int row = 0; row < lives.rows(); row++) {
            long count = lives.entry(row) == 0 ? lives.count(row) : 0;
            units += count;
            if (lives.upper(row) <= age * (1 + Assessment.ROUNDING)) {
                surely += count;
            } else if (lives.lower(row) < age * (1 - Assessment.ROUNDING)) {
                perhaps += count;
            }
        }
        return units == 0
                ? Assessment.of(Double.NaN, 0, 1)
                : Assessment.of(
                        perhaps == 0 && surely > 0 && surely < units ? 1 - (double) surely / units : Double.NaN,
                        1
                                - new Proportion(surely + perhaps, units)
                                        .bounds(level)
                                        .upper(),
                        1 - new Proportion(surely, units).bounds(level).lower());
    }

    private double productLimitLife(double surviving) {
        double estimate = 1;
        for (int i = 0; i < ages.length && atRisk[i] > 0; i++) {
            estimate *= 1 - failed[i] / atRisk[i];
            if (estimate <= surviving * (1 + Assessment.ROUNDING)) {
                return ages[i];
            }
        }
        return Double.NaN;
    }

    /** The position of the first age with a property that all later ages share. */
    private int first(DoublePredicate holds) {
        int low = 0;
        int high = ages.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(ages[middle])) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** A product of beta variables, by ln E[W] and ln(E[W²]/E[W]²), which keep their digits in a large fleet. */
    private record Product(double logMean, double logSpread) {
        Product times(double a, double b) {
            return new Product(logMean - Math.log1p(b / a), logSpread + Math.log1p(b / a / (a + b + 1)));
        }

        double quantile(double probability) {
            double mean = Math.exp(logMean);
            double rest = -Math.expm1(logMean);
            double size = rest / mean / Math.expm1(logSpread) - 1;
            return logMean == 0 || !(mean * size > 0)
                    ? mean
                    : 1 - BetaDistribution.of(rest * size, mean * size).inverseSurvivalProbability(probability);
        }
    }
}
