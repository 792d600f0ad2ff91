package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * What is believed of a constant failure rate: a gamma distribution, with mean α/β and variance α/β².
 *
 * @param shape α, which acts as a count of failures
 * @param exposure β, the time in which they came. At 0 the belief is improper, and its mean and quantiles are NaN
 */
public record RateBelief(double shape, double exposure) {
    /** No knowledge. */
    public static final RateBelief JEFFREYS = new RateBelief(0.5, 0);

    private static final double LOG_LEAST_SHAPE = Math.log(0.01);
    private static final double LOG_MOST_SHAPE = Math.log(1e6);

    public RateBelief {
        Require.positive("the shape", shape);
        Require.notNegative("the exposure", exposure);
    }

    public static RateBelief ofMoments(double mean, double variance) {
        double exposure = Require.positive("the mean", mean) / Require.positive("the variance", variance);
        return new RateBelief(exposure * mean, exposure);
    }

    /** The conservative estimate is taken to lie one standard deviation above the mean. */
    public static RateBelief ofConservative(double mean, double conservative) {
        Require.that(conservative > mean, "the conservative estimate", conservative, "above the mean");
        return ofMoments(mean, (conservative - mean) * (conservative - mean));
    }

    /** A high quantile over the mean rises with the shape and then falls. Of two shapes that fit, this takes the larger. */
    public static Optional<RateBelief> ofMeanAndQuantile(double mean, double share, double quantile) {
        double ratio = Require.positive("the quantile", quantile) / Require.positive("the mean", mean);
        double peak = peak(share);
        DoubleUnaryOperator gap = logShape -> overMean(logShape, share) - ratio;
        return root(gap, peak, LOG_MOST_SHAPE)
                .or(() -> root(gap, LOG_LEAST_SHAPE, peak))
                .map(shape -> new RateBelief(shape, shape / mean));
    }

    /** The most times its mean that this quantile of a gamma can be. */
    public static double highestOverMean(double share) {
        return overMean(peak(share), share);
    }

    /** Empty if the two are too close together, too far apart or in the wrong order. */
    public static Optional<RateBelief> ofQuantiles(double lowShare, double low, double highShare, double high) {
        Require.that(highShare > lowShare, "the higher share", highShare, "above the lower");
        double spread = Math.log(Require.positive("the quantile", high) / Require.positive("the quantile", low));
        return root(
                        logShape -> Math.log(overMean(logShape, highShare) / overMean(logShape, lowShare)) - spread,
                        LOG_LEAST_SHAPE,
                        LOG_MOST_SHAPE)
                .map(shape -> new RateBelief(shape, new RateBelief(shape, 1).quantile(highShare) / high));
    }

    /** With the mean and variance of their weighted mixture, so that sources that disagree give a wide belief. */
    public static RateBelief pooled(List<RateBelief> sources, double[] weights) {
        Require.that(weights.length == sources.size(), "the number of weights", weights.length, "that of the sources");
        double total = Arrays.stream(weights)
                .map(weight -> Require.positive("a weight", weight))
                .sum();
        double mean = 0;
        for (int i = 0; i < weights.length; i++) {
            mean += weights[i] / total * sources.get(i).mean();
        }
        double variance = 0;
        for (int i = 0; i < weights.length; i++) {
            RateBelief source = sources.get(i);
            variance += weights[i] / total * (source.mean() / source.exposure + Math.pow(source.mean() - mean, 2));
        }
        return ofMoments(mean, variance);
    }

    public RateBelief updated(long failures, double time) {
        return new RateBelief(
                shape + Require.notNegative("the failures", (double) failures),
                exposure + Require.notNegative("the exposure", time));
    }

    public boolean isProper() {
        return exposure > 0;
    }

    public double mean() {
        return isProper() ? shape / exposure : Double.NaN;
    }

    public double quantile(double share) {
        return isProper() ? GammaDistribution.of(shape, 1).inverseCumulativeProbability(share) / exposure : Double.NaN;
    }

    public double density(double rate) {
        return isProper() ? GammaDistribution.of(shape, 1).density(rate * exposure) * exposure : Double.NaN;
    }

    /** The chance that it gives to so many failures or more in a time: a tail of the negative binomial. */
    public double chanceOfAtLeast(long failures, double time) {
        return failures == 0
                ? 1
                : BetaDistribution.of((double) failures, shape).cumulativeProbability(time / (time + exposure));
    }

    public double chanceOfAtMost(long failures, double time) {
        return BetaDistribution.of(failures + 1.0, shape).survivalProbability(time / (time + exposure));
    }

    /** Credibility bounds on this rate over an independent one. The ratio is a scaled F variable. */
    public Interval ratioBounds(RateBelief other, Confidence confidence) {
        double tail = (1 - confidence.level()) / 2;
        double scale = Require.positive("the exposure", other.exposure) / Require.positive("the exposure", exposure);
        double low = BetaDistribution.of(shape, other.shape).inverseCumulativeProbability(tail);
        double high = BetaDistribution.of(other.shape, shape).inverseCumulativeProbability(tail);
        return new Interval(scale * low / (1 - low), scale * (1 - high) / high);
    }

    private static double overMean(double logShape, double share) {
        double shape = Math.exp(logShape);
        return new RateBelief(shape, shape).quantile(share);
    }

    private static double peak(double share) {
        Require.that(share > 0 && share < 1, "the share", share, "above 0 and below 1");
        return Roots.top(logShape -> overMean(logShape, share), LOG_LEAST_SHAPE, LOG_MOST_SHAPE);
    }

    private static Optional<Double> root(DoubleUnaryOperator gap, double from, double to) {
        return gap.applyAsDouble(from) * gap.applyAsDouble(to) <= 0
                ? Optional.of(Math.exp(Roots.between(gap, from, to)))
                : Optional.empty();
    }
}
