package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Tests of whether repairable items fail more or less often as time goes on. If they do, the times between their
 * failures are not a sample from one distribution. Each item has its own clock and may have its own rate.
 */
public final class Trend {
    /** A statistic that is standard normal without a trend: above zero when failures come ever more often. */
    public record Score(double z) {
        /** Two-sided. */
        public double pValue() {
            return 2 * Math.exp(Standard.NORMAL.logSurvival(Math.abs(z)));
        }
    }

    /** A statistic that is chi-square without a trend: below its degrees of freedom when failures come ever more often. */
    public record ChiSquare(double statistic, int degreesOfFreedom) {
        /** Two-sided. */
        public double pValue() {
            ChiSquaredDistribution reference = ChiSquaredDistribution.of(degreesOfFreedom);
            return Math.min(
                    1,
                    2 * Math.min(reference.cumulativeProbability(statistic), reference.survivalProbability(statistic)));
        }
    }

    private final int failures;
    private final Optional<Score> laplace;
    private final Optional<Score> lewisRobinson;
    private final Optional<ChiSquare> militaryHandbook;

    private Trend(Builder builder) {
        failures = builder.failures;
        laplace = score(builder.laplaceSum, builder.laplaceVariance);
        lewisRobinson = score(builder.orderSum, builder.orderVariance);
        militaryHandbook = builder.logCount > 0
                ? Optional.of(new ChiSquare(2 * builder.logSum, 2 * builder.logCount))
                : Optional.empty();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The failures of all items. With only a handful, the normal p-values are rough. */
    public int failures() {
        return failures;
    }

    /**
     * Laplace's U = Σ(t − T/2)/√(ΣT²/12), over the failures before each item's end of observation T; empty when there
     * are none.
     *
     * <p>It tests against a Poisson process. Like lives that vary more than exponential ones make it cry trend too
     * often, and so do many short histories of items that wear out; long histories of regular lives make it miss one.
     */
    public Optional<Score> laplace() {
        return laplace;
    }

    /**
     * Laplace's sum up to each item's last failure, scaled by the spread that the times between failures really have;
     * empty unless some item has two that differ. It tests against like lives of any distribution, but does not see a
     * quiet time after the last failure.
     *
     * <p>The variance is the exact one over all orders of each item's n times, s²(n³ − n)/12, which holds for short
     * histories too. For one item the result is Lewis and Robinson's U/CV, times √(n/(n + 1)).
     */
    public Optional<Score> lewisRobinson() {
        return lewisRobinson;
    }

    /** MIL-HDBK-189's 2Σ ln(T/t), over the same failures as Laplace's less any at time zero. It is exact for a Poisson process. */
    public Optional<ChiSquare> militaryHandbook() {
        return militaryHandbook;
    }

    private static Optional<Score> score(double sum, double variance) {
        return variance > 0 ? Optional.of(new Score(sum / Math.sqrt(variance))) : Optional.empty();
    }

    /** Collects items, each as its failure times, in any order, counted from the start of its observation. */
    public static final class Builder {
        private int failures;
        private double laplaceSum;
        private double laplaceVariance;
        private double orderSum;
        private double orderVariance;
        private double logSum;
        private int logCount;

        private Builder() {}

        /** An item watched until a time that its failures did not decide. */
        public Builder observedUntil(double end, double... failureTimes) {
            double[] times = sorted(failureTimes);
            Require.positive("end", end);
            Require.that(
                    times.length == 0 || end >= times[times.length - 1], "end", end, "at or after the last failure");
            return add(times, times.length, end);
        }

        /** An item watched until its last failure. */
        public Builder observedToLastFailure(double... failureTimes) {
            double[] times = sorted(failureTimes);
            return times.length == 0 ? this : add(times, times.length - 1, times[times.length - 1]);
        }

        public Trend build() {
            return new Trend(this);
        }

        private Builder add(double[] times, int beforeEnd, double end) {
            failures += times.length;
            laplaceSum += lateness(times, beforeEnd, end);
            laplaceVariance += beforeEnd * end * end / 12;
            logSum += Arrays.stream(times, 0, beforeEnd)
                    .filter(time -> time > 0)
                    .map(time -> Math.log(end / time))
                    .sum();
            logCount += (int)
                    Arrays.stream(times, 0, beforeEnd).filter(time -> time > 0).count();
            int n = times.length;
            if (n > 1) {
                double mean = times[n - 1] / n;
                double squares = 0;
                for (int i = 0; i < n; i++) {
                    double deviation = times[i] - (i == 0 ? 0 : times[i - 1]) - mean;
                    squares += deviation * deviation;
                }
                // Times that differ only by rounding have no order to test.
                if (Math.sqrt(squares) > 1e-12 * times[n - 1]) {
                    orderSum += lateness(times, n - 1, times[n - 1]);
                    orderVariance += squares * n * (n + 1) / 12;
                }
            }
            return this;
        }

        private static double lateness(double[] times, int count, double end) {
            return Arrays.stream(times, 0, count).map(time -> time - end / 2).sum();
        }

        private static double[] sorted(double[] times) {
            return Arrays.stream(times)
                    .map(time -> Require.notNegative("failure time", time))
                    .sorted()
                    .toArray();
        }
    }
}
