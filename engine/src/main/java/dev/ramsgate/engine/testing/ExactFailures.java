package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Failures at known times. With S = Σ ln(T/tᵢ), β·S is gamma with one degree for each failure that did not end the
 * test, and is independent of E[N(T)], which is gamma with N.
 */
final class ExactFailures implements GrowthEvidence {
    private static final int NODES = 240;
    private static final int TRIALS = 10_000;

    /** Beyond this, the distribution of the Cramér-von Mises statistic no longer changes in its third place. */
    private static final int LARGE = 100;

    /** ln(T/tᵢ) in order of time, without the failure that ended the test. */
    private final double[] logs;

    private final int count;
    private final double sum;
    private final double[] betas = new double[NODES];
    private final double[] weights = new double[NODES];

    ExactFailures(double[] times, double end, boolean endedAtFailure) {
        Require.positive("end", end);
        for (double time : times) {
            Require.that(time > 0 && time <= end, "time", time, "above 0 and at most the end, " + end);
        }
        GrowthEvidence.requireEnough(times.length);
        count = times.length;
        logs = Arrays.stream(times)
                .sorted()
                .limit(endedAtFailure ? count - 1 : count)
                .map(time -> Math.log(end) - Math.log(time))
                .toArray();
        sum = Arrays.stream(logs).sum();
        if (!(sum > 1e-9 * count)) {
            throw new NoEstimateException("every failure is at the very end of the test, so they show no trend");
        }
        // The trapezium rule on the logarithm, where the density is smooth and dies away on both sides.
        GammaDistribution pivot = GammaDistribution.of(logs.length, 1);
        double low = Math.log(pivot.inverseCumulativeProbability(1e-10));
        double step = (Math.log(pivot.inverseSurvivalProbability(1e-10)) - low) / (NODES - 1);
        for (int i = 0; i < NODES; i++) {
            double value = Math.exp(low + i * step);
            betas[i] = value / sum;
            weights[i] = pivot.density(value) * value * step;
        }
    }

    boolean endedAtFailure() {
        return logs.length < count;
    }

    @Override
    public long failures() {
        return count;
    }

    @Override
    public double beta() {
        return count / sum;
    }

    double unbiasedBeta() {
        return (logs.length - 1) / sum;
    }

    @Override
    public Interval betaBounds(Confidence confidence) {
        GammaDistribution pivot = GammaDistribution.of(logs.length, 1);
        double tail = (1 - confidence.level()) / 2;
        return new Interval(
                pivot.inverseCumulativeProbability(tail) / sum, pivot.inverseSurvivalProbability(tail) / sum);
    }

    @Override
    public Interval bounds(DoubleUnaryOperator logFactor, Confidence confidence) {
        double tail = (1 - confidence.level()) / 2;
        double[] factors = Arrays.stream(betas).map(logFactor).toArray();
        double start = Math.log(count) + logFactor.applyAsDouble(beta());
        // As for any Poisson count in a fixed time, the upper bound allows for one failure more.
        return new Interval(
                quantile(factors, count, tail, start),
                quantile(factors, endedAtFailure() ? count : count + 1, 1 - tail, start));
    }

    /**
     * Crow's factors on the MTBF at the end of a time-terminated test. Given S, the chance of j failures is proportional
     * to xʲ/(j!·(j − 1)!), where x is the intensity times T·S and is estimated by N².
     */
    Interval conditionalFactors(Confidence confidence) {
        double tail = (1 - confidence.level()) / 2;
        double centre = 2 * Math.log(count);
        return new Interval(
                Math.exp(centre - Roots.ofRising(logX -> tail - atMost(count, logX), centre, 30)),
                Math.exp(centre - Roots.ofRising(logX -> 1 - tail - atMost(count - 1, logX), centre, 60)));
    }

    /** The statistic's distribution depends on the count alone, so it is simulated, on a fixed seed. */
    @Override
    public Optional<CrowAmsaa.Goodness> goodness() {
        double statistic = cramerVonMises(logs);
        SplittableRandom random = new SplittableRandom(1);
        double[] sample = new double[Math.min(logs.length, LARGE)];
        int asLarge = 1;
        for (int trial = 0; trial < TRIALS; trial++) {
            // Rényi's form of ordered exponentials, largest first.
            double value = 0;
            for (int i = sample.length - 1; i >= 0; i--) {
                value += -Math.log1p(-random.nextDouble()) / (i + 1);
                sample[i] = value;
            }
            asLarge += cramerVonMises(sample) >= statistic ? 1 : 0;
        }
        return Optional.of(new CrowAmsaa.Goodness(statistic, asLarge / (TRIALS + 1.0)));
    }

    private double quantile(double[] factors, double shape, double share, double start) {
        DoubleUnaryOperator excess = log -> {
            double below = 0;
            for (int i = 0; i < NODES; i++) {
                below += weights[i] * RegularizedGamma.P.value(shape, Math.min(1e15, Math.exp(log - factors[i])));
            }
            return below - share;
        };
        return Math.exp(Roots.ofRising(excess, start, 1e4));
    }

    private static double atMost(int failures, double logX) {
        double mode = Math.max(1, Math.exp(logX / 2));
        double reach = 8 * Math.sqrt(mode) + 20;
        if (Math.abs(failures - mode) > reach) {
            return failures > mode ? 1 : 0;
        }
        double top = logTerm(mode, logX);
        double below = 0;
        double all = 0;
        for (long j = (long) Math.max(1, mode - reach); j <= (long) (mode + reach); j++) {
            double term = Math.exp(logTerm((double) j, logX) - top);
            all += term;
            below += j <= failures ? term : 0;
        }
        return below / all;
    }

    private static double logTerm(double failures, double logX) {
        return failures * logX - LogGamma.value(failures + 1) - LogGamma.value(failures);
    }

    /** 1/(12M) + Σ((tᵢ/T)^β − (2i − 1)/(2M))², with the unbiased β. */
    private static double cramerVonMises(double[] logs) {
        int size = logs.length;
        double beta = (size - 1) / Arrays.stream(logs).sum();
        double statistic = 1.0 / (12.0 * size);
        for (int i = 0; i < size; i++) {
            double gap = Math.exp(-beta * logs[i]) - (i + 0.5) / size;
            statistic += gap * gap;
        }
        return statistic;
    }
}
