package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * What a record of accidents says of their cost.
 *
 * @param bounds on the mean, by Student's t on its logarithm; from 0 to infinity with one accident, or with no loss
 * @param totalBounds on the total that such a record would show on average, if accidents come at random
 */
public record AverageLoss(int accidents, double mean, Interval bounds, double total, Interval totalBounds) {
    public static AverageLoss of(double[] losses, Confidence confidence) {
        int count = losses.length;
        Require.positive("the number of accidents", count);
        double total = Arrays.stream(losses)
                .map(loss -> Require.notNegative("a loss", loss))
                .sum();
        double mean = total / count;
        Interval unknown = new Interval(0, Double.POSITIVE_INFINITY);
        if (total == 0) {
            return new AverageLoss(count, 0, unknown, 0, unknown);
        }
        // Fay and Feuer's gamma bounds on a weighted sum of Poisson counts, here in units of the mean.
        double squares =
                Arrays.stream(losses).map(loss -> Math.pow(loss / mean, 2)).sum();
        double largest = Arrays.stream(losses).max().orElseThrow() / mean;
        double tail = (1 - confidence.level()) / 2;
        Interval totalBounds = new Interval(
                mean * quantile(count, squares, tail),
                mean * quantile(count + largest, squares + largest * largest, 1 - tail));
        if (count == 1) {
            return new AverageLoss(count, mean, unknown, total, totalBounds);
        }
        double scatter =
                Arrays.stream(losses).map(loss -> Math.pow(loss / mean - 1, 2)).sum();
        double factor = Math.exp(confidence.t(count - 1) * Math.sqrt(scatter / (count - 1) / count));
        return new AverageLoss(count, mean, new Interval(mean / factor, mean * factor), total, totalBounds);
    }

    private static double quantile(double mean, double variance, double share) {
        return GammaDistribution.of(mean * mean / variance, variance / mean).inverseCumulativeProbability(share);
    }
}
