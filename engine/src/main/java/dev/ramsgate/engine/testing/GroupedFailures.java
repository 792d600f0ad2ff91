package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.internal.Peak;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Failures counted in intervals. The parameters are ln E[N(T)] and ln β. */
final class GroupedFailures implements GrowthEvidence {
    /** The usual least expectation of a cell in a chi-square test. */
    private static final double FEWEST_EXPECTED = 5;

    /** As shares of the test, from 0 to 1. */
    private final double[] edges;

    private final long[] counts;
    private final long total;
    private final Peak peak;

    GroupedFailures(double[] ends, long[] failures) {
        Require.that(ends.length == failures.length, "the number of counts", failures.length, "that of the ends");
        edges = new double[ends.length + 1];
        for (int i = 0; i < ends.length; i++) {
            Require.that(
                    Double.isFinite(ends[i]) && ends[i] > (i == 0 ? 0 : ends[i - 1]),
                    "end",
                    ends[i],
                    "finite, and above 0 and the one before");
            Require.notNegative("failures", (double) failures[i]);
            edges[i + 1] = ends[i] / ends[ends.length - 1];
        }
        counts = failures.clone();
        total = Arrays.stream(counts).reduce(0, Math::addExact);
        GrowthEvidence.requireEnough(total);
        if (counts[0] == total || counts[counts.length - 1] == total) {
            throw new NoEstimateException("every failure is in the " + (counts[0] == total ? "first" : "last")
                    + " interval, so nothing measures the trend");
        }
        double log = Math.log((double) total);
        peak = Peak.highest(this::logLikelihood, List.of(new double[] {log, 0}, new double[] {log, -1}))
                .orElseThrow(() -> new NoEstimateException("the likelihood of these counts has no peak"));
    }

    /** ln(to^β − from^β). */
    static double logShare(double from, double to, double beta) {
        return beta * Math.log(to) + Math.log(-Math.expm1(beta * Math.log(from / to)));
    }

    @Override
    public long failures() {
        return total;
    }

    @Override
    public double beta() {
        return Math.exp(peak.point()[1]);
    }

    @Override
    public Interval betaBounds(Confidence confidence) {
        return ofLog(point -> point[1], confidence);
    }

    @Override
    public Interval bounds(DoubleUnaryOperator logFactor, Confidence confidence) {
        return ofLog(point -> point[0] + logFactor.applyAsDouble(Math.exp(point[1])), confidence);
    }

    /** Neighbouring intervals are joined until each expects enough failures. */
    @Override
    public Optional<CrowAmsaa.Goodness> goodness() {
        List<double[]> cells = new ArrayList<>();
        double[] open = new double[2];
        for (int i = 0; i < counts.length; i++) {
            open[0] += (double) counts[i];
            open[1] += total * Math.exp(logShare(edges[i], edges[i + 1], beta()));
            if (open[1] >= FEWEST_EXPECTED) {
                cells.add(open);
                open = new double[2];
            }
        }
        if (cells.size() < 3) {
            return Optional.empty();
        }
        cells.get(cells.size() - 1)[0] += open[0];
        cells.get(cells.size() - 1)[1] += open[1];
        double statistic = cells.stream()
                .mapToDouble(cell -> Math.pow(cell[0] - cell[1], 2) / cell[1])
                .sum();
        return Optional.of(new CrowAmsaa.Goodness(
                statistic, ChiSquaredDistribution.of(cells.size() - 2).survivalProbability(statistic)));
    }

    private Interval ofLog(ToDoubleFunction<double[]> quantity, Confidence confidence) {
        Interval log = peak.profileBounds(quantity, confidence.z());
        return new Interval(Math.exp(log.lower()), Math.exp(log.upper()));
    }

    /** Less that of a perfect fit, so that it stays small however many the failures are. */
    private double logLikelihood(double[] point) {
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            double logMean = point[0] + logShare(edges[i], edges[i + 1], Math.exp(point[1]));
            double excess = logMean - Math.log((double) counts[i]);
            sum += counts[i] == 0 ? -Math.exp(logMean) : counts[i] * (excess - Math.expm1(excess));
        }
        return sum;
    }
}
