package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The likelihood of a sample under any distribution. */
public final class Rows {
    private Rows() {}

    public static double logLikelihood(LifeData data, Distribution life) {
        return logLikelihood(data, life::cumulativeHazard, life::logDensity);
    }

    public static double logLikelihood(
            LifeData data, DoubleUnaryOperator cumulativeHazard, DoubleUnaryOperator logDensity) {
        double sum = 0;
        double lost = 0;
        for (int row = 0; row < data.rows(); row++) {
            double lower = data.lower(row);
            double upper = data.upper(row);
            double own = lower == upper
                    ? logDensity.applyAsDouble(lower)
                    : logChance(
                            lower == 0 ? 0 : cumulativeHazard.applyAsDouble(lower),
                            upper == Double.POSITIVE_INFINITY ? upper : cumulativeHazard.applyAsDouble(upper));
            double term = data.count(row)
                    * (own + (data.entry(row) > 0 ? cumulativeHazard.applyAsDouble(data.entry(row)) : 0));
            if (!Double.isFinite(term)) {
                return Double.NEGATIVE_INFINITY;
            }
            // Compensated, since differences of the sum must hold their digits in a large sample.
            double next = sum + (term - lost);
            lost = (next - sum) - (term - lost);
            sum = next;
        }
        return sum;
    }

    /**
     * The product of spacings: each exact failure's density gives way to the chance of the gap below it, and the gap
     * above the last is added. Unlike the likelihood it is bounded as a threshold nears a failure. Further failures at one
     * age take the chance of rounding to it, with the least gap as the step.
     */
    static ToDoubleFunction<Distribution> spacings(LifeData data) {
        TreeMap<Double, Long> exact = new TreeMap<>();
        IntStream.range(0, data.rows())
                .filter(row -> data.censoring(row) == Censoring.EXACT)
                .forEach(row -> exact.merge(data.lower(row), data.count(row), Long::sum));
        double[] times = exact.keySet().stream().mapToDouble(time -> time).toArray();
        double[] counts =
                exact.values().stream().mapToDouble(count -> (double) count).toArray();
        double half = IntStream.range(1, times.length)
                .mapToDouble(i -> (times[i] - times[i - 1]) / 2)
                .min()
                .orElse(0);
        return life -> {
            double sum = logLikelihood(data, life::cumulativeHazard, time -> 0);
            double before = 0;
            for (int i = 0; i < times.length; i++) {
                double reached = life.cumulativeHazard(times[i]);
                sum += i == 0 ? logChance(0, reached) : logChance(life, times[i - 1], times[i], before, reached);
                if (counts[i] > 1) {
                    double from = times[i] - half;
                    double to = times[i] + half;
                    sum += (counts[i] - 1)
                            * (half == 0
                                    ? life.logDensity(to)
                                    : logChance(
                                            life, from, to, life.cumulativeHazard(from), life.cumulativeHazard(to)));
                }
                before = reached;
            }
            return sum - before;
        };
    }

    /** The earliest age by which some unit had failed. */
    static double earliest(LifeData data) {
        return IntStream.range(0, data.rows()).mapToDouble(data::upper).min().orElseThrow();
    }

    /** The greatest age that some unit is known to have reached. */
    static double oldest(LifeData data) {
        return IntStream.range(0, data.rows()).mapToDouble(data::lower).max().orElseThrow();
    }

    /** How many different ages or intervals the failures have, counted up to {@code most}. */
    static long distinctFailures(LifeData data, int most) {
        return IntStream.range(0, data.rows())
                .filter(row -> Double.isFinite(data.upper(row)))
                .mapToObj(row -> List.of(data.lower(row), data.upper(row)))
                .distinct()
                .limit(most)
                .count();
    }

    /** A difference of nearly equal hazards would be all rounding, so there the density is used. */
    private static double logChance(Distribution life, double from, double to, double hazardFrom, double hazardTo) {
        return hazardTo - hazardFrom < 1e-5 * hazardTo
                ? life.logDensity((from + to) / 2) + Math.log(to - from)
                : logChance(hazardFrom, hazardTo);
    }

    private static double logChance(double hazardBefore, double hazardAfter) {
        return -hazardBefore + Standard.logOneMinusExp(hazardBefore - hazardAfter);
    }
}
