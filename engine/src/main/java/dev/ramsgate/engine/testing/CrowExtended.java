package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Crow's extended model: the failure intensity that a test has demonstrated, and what fixes delayed until its end will
 * make of it.
 *
 * <p>The bounds on the projection and the growth potential are normal in the logarithm. Their variance is the sum of the
 * squares of each failure's influence, as for any function of a Poisson process, and takes the effectiveness as known.
 */
public final class CrowExtended {
    /** What is done about a failure's mode. */
    public enum Fix {
        /** Crow's class A. */
        NEVER,
        /** Class BC. */
        DURING_TEST,
        /** Class BD. */
        DELAYED
    }

    /** The mode matters only where the fix is delayed. */
    public record Failure(double time, Fix fix, String mode) {}

    private final List<Failure> failures;
    private final Map<String, Double> effectiveness;
    private final double end;
    private final @Nullable CrowAmsaa growth;

    /** The position among the failures of each delayed mode's first. */
    private final Map<String, Integer> firsts = new LinkedHashMap<>();

    private final double discoveryBeta;
    private final double potential;

    private CrowExtended(List<Failure> failures, Map<String, Double> effectiveness, double end) {
        this.failures = failures.stream()
                .sorted(Comparator.comparingDouble(Failure::time))
                .toList();
        this.effectiveness = Map.copyOf(effectiveness);
        this.end = Require.positive("end", end);
        for (int i = 0; i < failures.size(); i++) {
            Failure failure = this.failures.get(i);
            Require.that(failure.time() > 0 && failure.time() <= end, "time", failure.time(), "within the test");
            if (failure.fix() == Fix.DELAYED) {
                firsts.putIfAbsent(failure.mode(), i);
            }
        }
        double sum = firsts.values().stream().mapToDouble(this::logAge).sum();
        if (firsts.size() < 2 || !(sum > 1e-9)) {
            throw new NoEstimateException(
                    "a projection needs two or more modes with delayed fixes, found before the end of the test");
        }
        discoveryBeta = firsts.size() / sum;
        growth = failures.stream().anyMatch(failure -> failure.fix() == Fix.DURING_TEST)
                ? CrowAmsaa.timeTerminated(
                        failures.stream().mapToDouble(Failure::time).toArray(), end)
                : null;
        potential = demonstratedIntensity()
                - failures.stream().mapToDouble(this::removed).sum() / end;
        if (!(potential > 1e-9 * demonstratedIntensity())) {
            throw new NoEstimateException(
                    "the delayed fixes would remove all of the failure intensity that is left at the end, or more");
        }
    }

    /**
     * Fits the model.
     *
     * @param effectiveness for each delayed mode, the share of its intensity that its fix removes
     * @throws NoEstimateException if the failures allow no projection
     */
    public static CrowExtended of(List<Failure> failures, Map<String, Double> effectiveness, double end) {
        return new CrowExtended(failures, effectiveness, end);
    }

    /** The β of the delayed modes' first occurrences. Below 1, new modes are growing rarer. */
    public double discoveryBeta() {
        return discoveryBeta;
    }

    public Interval discoveryBetaBounds(Confidence confidence) {
        GammaDistribution pivot = GammaDistribution.of(firsts.size(), discoveryBeta / firsts.size());
        double tail = (1 - confidence.level()) / 2;
        return new Interval(pivot.inverseCumulativeProbability(tail), pivot.inverseSurvivalProbability(tail));
    }

    /** The expected number of delayed modes found by a time, so that their λ is its value at 1. */
    public double modesFoundBy(double time) {
        return firsts.size() * Math.pow(Require.notNegative("time", time) / end, discoveryBeta);
    }

    public double meanEffectiveness() {
        return firsts.values().stream()
                .mapToDouble(first -> removed(failures.get(first)))
                .average()
                .orElseThrow();
    }

    /** N/T, or the Crow-AMSAA intensity at the end if any fix was made during the test. */
    public double demonstratedIntensity() {
        return growth == null ? failures.size() / end : 1 / growth.mtbf(end);
    }

    /** Exact: chi-square, or Crow's. */
    public Interval demonstratedBounds(Confidence confidence) {
        if (growth != null) {
            Interval mtbf = growth.mtbfBounds(end, confidence);
            return new Interval(1 / mtbf.upper(), 1 / mtbf.lower());
        }
        double tail = (1 - confidence.level()) / 2;
        return new Interval(
                GammaDistribution.of(failures.size(), 1 / end).inverseCumulativeProbability(tail),
                GammaDistribution.of(failures.size() + 1, 1 / end).inverseSurvivalProbability(tail));
    }

    /** The least that this strategy can reach, once every delayed mode has been found and fixed. */
    public double growthPotentialIntensity() {
        return potential;
    }

    public Interval growthPotentialBounds(Confidence confidence) {
        return bounds(potential, influences(), confidence);
    }

    /** After the delayed fixes: the growth potential, plus what is still to be removed from modes not yet seen. */
    public double projectedIntensity() {
        return potential + meanEffectiveness() * firsts.size() * discoveryBeta / end;
    }

    /** With the discovery β multiplied by (M − 1)/M, for M delayed modes. */
    public double unbiasedProjectedIntensity() {
        return potential + meanEffectiveness() * (firsts.size() - 1) * discoveryBeta / end;
    }

    public Interval projectedBounds(Confidence confidence) {
        double[] influences = influences();
        double mean = meanEffectiveness();
        for (int first : firsts.values()) {
            influences[first] += mean * influence(discoveryBeta, first);
        }
        return bounds(projectedIntensity(), influences, confidence);
    }

    /** On T times the growth potential. */
    private double[] influences() {
        return IntStream.range(0, failures.size())
                .mapToDouble(i -> (growth == null ? 1 : influence(growth.beta(), i)) - removed(failures.get(i)))
                .toArray();
    }

    /** The derivative of N·β = N²/S in one failure's weight. */
    private double influence(double beta, int failure) {
        return 2 * beta - beta * beta * logAge(failure);
    }

    private Interval bounds(double intensity, double[] influences, Confidence confidence) {
        double error = Math.sqrt(Arrays.stream(influences).map(one -> one * one).sum()) / end;
        double factor = Math.exp(confidence.z() * error / intensity);
        return new Interval(intensity / factor, intensity * factor);
    }

    private double logAge(int failure) {
        return Math.log(end) - Math.log(failures.get(failure).time());
    }

    private double removed(Failure failure) {
        return failure.fix() == Fix.DELAYED
                ? Require.share(
                        "the effectiveness of " + failure.mode(),
                        effectiveness.getOrDefault(failure.mode(), Double.NaN))
                : 0;
    }
}
