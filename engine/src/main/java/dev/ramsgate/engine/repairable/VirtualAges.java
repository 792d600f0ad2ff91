package dev.ramsgate.engine.repairable;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.life.internal.Parametric;
import dev.ramsgate.engine.life.internal.Peak;
import dev.ramsgate.engine.life.internal.Quantity;
import dev.ramsgate.engine.life.internal.Vectors;
import dev.ramsgate.engine.ram.Restoration;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A fleet's histories as virtual ages under one restoration, and the Weibull that fits them. With n failures at ages u and
 * stretches (a, b) at risk, the scale has a closed form, which leaves
 * ln L = n ln β + n ln(n/Σ(b^β − a^β)) + (β − 1)Σ ln u − n. Ages are logarithms of shares of the oldest.
 */
final class VirtualAges {
    /** The shape is sought within e⁻⁵ to e⁵. */
    private static final double REACH = 5;

    final Restoration restoration;
    /** NaN if the likelihood has no maximum. */
    final double shape;

    private final double oldest;
    private final int failures;
    private final double[] from;
    private final double[] to;
    private final double sumOfLogs;

    VirtualAges(Fleet fleet, Restoration restoration) {
        this.restoration = restoration;
        failures = fleet.failures();
        double shortest = shortestGap(fleet);
        DoubleStream.Builder starts = DoubleStream.builder();
        DoubleStream.Builder ends = DoubleStream.builder();
        double logs = 0;
        for (Recurrences item : fleet.items()) {
            double virtual = 0;
            double repaired = 0;
            for (int i = 0; i <= item.failures(); i++) {
                double next = i < item.failures() ? item.failure(i) : item.end();
                // Two failures at one age were a moment apart, and a hazard at virtual age 0 is 0 or infinite.
                double reached = next == repaired && i < item.failures()
                        ? Math.max(virtual, shortest / 2)
                        : virtual + (next - repaired);
                for (Interval window : item.windows()) {
                    if (next > repaired && window.lower() < next && window.upper() > repaired) {
                        starts.add(virtual + Math.max(0, window.lower() - repaired));
                        ends.add(virtual + (Math.min(next, window.upper()) - repaired));
                    }
                }
                logs += i < item.failures() ? Math.log(reached) : 0;
                virtual = restoration.ageAfter(virtual, next - repaired);
                repaired = next;
            }
        }
        double[] reached = ends.build().toArray();
        double most = Arrays.stream(reached).max().orElse(Double.NaN);
        oldest = most;
        from = starts.build().map(age -> Math.log(age / most)).toArray();
        to = Arrays.stream(reached).map(age -> Math.log(age / most)).toArray();
        sumOfLogs = logs - failures * Math.log(most);
        double log =
                failures == 0 || !(most > 0) ? Double.NaN : Roots.ofRising(trial -> excess(Math.exp(trial)), 0, REACH);
        shape = Double.isFinite(log) ? Math.exp(log) : Double.NaN;
    }

    /** Minus infinity if there is no maximum. */
    double logLikelihood() {
        return Double.isNaN(shape) ? Double.NEGATIVE_INFINITY : logLikelihood(0, shape);
    }

    /** The fit over ln(expected failures/n) and ln(β/β̂), whose errors are independent. */
    Parametric parametric() {
        double slope = (excess(shape * 1.0001) - excess(shape / 1.0001)) / (2 * Math.log(1.0001));
        ToDoubleFunction<double[]> logShape = point -> Math.log(shape) + point[1];
        ToDoubleFunction<double[]> logScale = point -> {
            double trial = Math.exp(logShape.applyAsDouble(point));
            return Math.log(oldest) + (Math.log(exposure(trial) / failures) - point[0]) / trial;
        };
        return new Parametric(
                new Peak(
                        point -> logLikelihood(point[0], Math.exp(logShape.applyAsDouble(point))),
                        new double[2],
                        Vectors.diagonal(1 / Math.sqrt(failures), 1 / Math.sqrt(failures * shape * slope))),
                point -> new Weibull(Math.exp(logShape.applyAsDouble(point)), Math.exp(logScale.applyAsDouble(point))),
                List.of(Quantity.ofLog("shape", logShape), Quantity.ofLog("scale", logScale)),
                failures <= RepairModel.MOST_PROFILED);
    }

    private double logLikelihood(double logRatio, double trial) {
        return failures * (Math.log(trial * failures / exposure(trial) / oldest) + logRatio - Math.exp(logRatio))
                + (trial - 1) * sumOfLogs;
    }

    private double exposure(double trial) {
        double sum = 0;
        for (int i = 0; i < to.length; i++) {
            sum += Math.exp(trial * to[i]) - Math.exp(trial * from[i]);
        }
        return sum;
    }

    /** The mean ln age that this shape expects of a failure, less the one seen. It rises with the shape. */
    private double excess(double trial) {
        double sum = 0;
        double weighted = 0;
        for (int i = 0; i < to.length; i++) {
            double upper = Math.exp(trial * to[i]);
            double lower = Math.exp(trial * from[i]);
            sum += upper - lower;
            weighted += upper * to[i] - (lower == 0 ? 0 : lower * from[i]);
        }
        return weighted / sum - 1 / trial - sumOfLogs / failures;
    }

    private static double shortestGap(Fleet fleet) {
        return fleet.items().stream()
                .flatMapToDouble(item -> IntStream.range(0, item.failures())
                        .mapToDouble(i -> item.failure(i) - (i == 0 ? 0 : item.failure(i - 1))))
                .filter(gap -> gap > 0)
                .min()
                .orElse(1);
    }
}
