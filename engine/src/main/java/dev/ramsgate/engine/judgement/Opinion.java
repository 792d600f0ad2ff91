package dev.ramsgate.engine.judgement;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Triangular;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.Family;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;

/** One expert's answer about a positive quantity: a single value, or a lognormal or Weibull distribution. */
public final class Opinion {
    private final double median;
    private final @Nullable Distribution distribution;
    private final double weight;

    private Opinion(double median, @Nullable Distribution distribution, double weight) {
        this.median = Require.positive("median", median);
        this.distribution = distribution;
        this.weight = Require.positive("weight", weight);
    }

    /** A best estimate with no range. */
    public static Opinion of(double estimate) {
        return new Opinion(estimate, null, 1);
    }

    /**
     * The straight line on the family's paper through two quantiles or, by least squares on their logarithms, nearest to more.
     *
     * @param quantiles values by their cumulative probabilities, with which they must rise
     */
    public static Opinion ofQuantiles(Family family, Map<Double, Double> quantiles) {
        Require.that(quantiles.size() > 1, "the number of quantiles", quantiles.size(), "2 or more");
        Distribution standard = LogScale.of(family, 0, 1);
        double[] z = new double[quantiles.size()];
        double[] y = new double[z.length];
        int i = 0;
        for (Map.Entry<Double, Double> quantile : new TreeMap<>(quantiles).entrySet()) {
            double probability = quantile.getKey();
            Require.that(probability > 0 && probability < 1, "probability", probability, "above 0 and below 1");
            z[i] = Math.log(standard.quantile(probability));
            y[i] = Math.log(Require.positive("quantile", quantile.getValue()));
            Require.that(i == 0 || y[i] > y[i - 1], "quantile", quantile.getValue(), "above the one before");
            i++;
        }
        double zMean = Arrays.stream(z).sum() / z.length;
        double slope = IntStream.range(0, z.length)
                        .mapToDouble(k -> (z[k] - zMean) * y[k])
                        .sum()
                / Arrays.stream(z).map(one -> (one - zMean) * (one - zMean)).sum();
        return from(LogScale.of(family, Arrays.stream(y).sum() / y.length - slope * zMean, slope));
    }

    /** The family's member with the mean and variance of the triangular distribution on these three points. */
    public static Opinion ofThreePoints(Family family, double min, double likely, double max) {
        double mean = new Triangular(Require.notNegative("min", min), likely, max).mean();
        double squares = Math.pow((max - min) / mean, 2)
                + Math.pow((max - likely) / mean, 2)
                + Math.pow((likely - min) / mean, 2);
        // ln(1 + CV²) is σ² for a lognormal, and ln Γ(1 + 2σ) − 2 ln Γ(1 + σ) for a Weibull of shape 1/σ.
        double logSpread = Math.log1p(squares / 36);
        Require.that(logSpread > 1e-10, "max", max, "well above min");
        double sigma = family == Family.WEIBULL
                ? Roots.between(s -> LogGamma.value(1 + 2 * s) - 2 * LogGamma.value(1 + s) - logSpread, 0, 1)
                : Math.sqrt(logSpread);
        return from(LogScale.of(
                family, Math.log(mean / LogScale.of(family, 0, sigma).mean()), sigma));
    }

    /** The same answer with a weight, which counts only in proportion to the others'. */
    public Opinion weighted(double newWeight) {
        return new Opinion(median, distribution, newWeight);
    }

    public double weight() {
        return weight;
    }

    /** The single value, or the distribution's median. */
    public double median() {
        return median;
    }

    /** Empty for a single value. */
    public Optional<Distribution> distribution() {
        return Optional.ofNullable(distribution);
    }

    private static Opinion from(Distribution distribution) {
        return new Opinion(distribution.quantile(0.5), distribution, 1);
    }
}
