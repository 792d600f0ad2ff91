package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Roots;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A checked interior maximum of a log-likelihood, and the bounds on any quantity that follow from it. */
public final class Peak {
    /** Of a standard error. */
    private static final double DIFFERENCE = 1e-3;

    private final ToDoubleFunction<double[]> function;
    private final double[] point;
    /** Independent errors: the covariance is the sum of their outer products. */
    private final double[][] errors;

    /** For a maximum found by other means. */
    public Peak(ToDoubleFunction<double[]> function, double[] point, double[][] errors) {
        this.function = function;
        this.point = point;
        this.errors = errors;
    }

    /** The highest peak reached from any of the starts. The parameters must be unitless, and of order 1 or logarithms. */
    public static Optional<Peak> highest(ToDoubleFunction<double[]> logLikelihood, List<double[]> starts) {
        return all(logLikelihood, starts).stream().max(Comparator.comparingDouble(Peak::value));
    }

    public static List<Peak> all(ToDoubleFunction<double[]> logLikelihood, List<double[]> starts) {
        ToDoubleFunction<double[]> guarded = point -> orElse(logLikelihood, point, Double.NEGATIVE_INFINITY);
        return starts.stream()
                .flatMap(start -> new Climb(
                                guarded,
                                start,
                                Vectors.diagonal(DoubleStream.generate(() -> 0.05)
                                        .limit(start.length)
                                        .toArray()))
                        .run().stream())
                .filter(peak -> Double.isFinite(peak.value()))
                .toList();
    }

    /**
     * For a likelihood that is smooth in all but its first parameter, along which it may peak at a kink. That one is
     * scanned from −14 to 4, and its error is half the width of the profile where it has fallen by 1/2.
     */
    static Optional<Peak> alongFirst(ToDoubleFunction<double[]> logLikelihood, double[] start) {
        DoubleFunction<Optional<Peak>> inner = first -> highest(
                rest -> logLikelihood.applyAsDouble(joined(first, rest)),
                List.of(Arrays.copyOfRange(start, 1, start.length)));
        DoubleUnaryOperator height =
                first -> inner.apply(first).map(Peak::value).orElse(Double.NEGATIVE_INFINITY);
        double[] scan =
                IntStream.rangeClosed(-14, 4).mapToDouble(height::applyAsDouble).toArray();
        int best = IntStream.range(0, scan.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> scan[i]))
                .orElseThrow();
        double first = Roots.top(height, best - 15, best - 13);
        double floor = height.applyAsDouble(first) - 0.5;
        if (!(scan[0] < floor && scan[scan.length - 1] < floor && scan[best] <= floor + 0.5 + 1e-6)) {
            return Optional.empty();
        }
        double low = Roots.between(x -> height.applyAsDouble(x) - floor, -14, first);
        double high = Roots.between(x -> height.applyAsDouble(x) - floor, first, 4);
        List<Peak> peaks = DoubleStream.of(low, first, high)
                .mapToObj(inner)
                .flatMap(Optional::stream)
                .toList();
        if (peaks.size() < 3) {
            return Optional.empty();
        }
        double[] ridge =
                Vectors.times(Vectors.plus(joined(high, peaks.get(2).point), -1, joined(low, peaks.get(0).point)), 0.5);
        return Optional.of(new Peak(
                logLikelihood,
                joined(first, peaks.get(1).point),
                Stream.concat(
                                Stream.<double[]>of(ridge),
                                Arrays.stream(peaks.get(1).errors).map(axis -> joined(0, axis)))
                        .toArray(double[][]::new)));
    }

    private static double[] joined(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }

    /** The joint maximum of likelihoods that share no parameter. */
    public static Peak joint(List<Peak> parts) {
        double[] point = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.point))
                .toArray();
        double[][] errors = new double[point.length][point.length];
        int[] firsts = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            double[][] own = parts.get(part).errors;
            for (int i = 0; i < own.length; i++) {
                System.arraycopy(own[i], 0, errors[firsts[part] + i], firsts[part], own.length);
            }
            firsts[part + 1] = firsts[part] + own.length;
        }
        return new Peak(
                all -> IntStream.range(0, parts.size())
                        .mapToDouble(part -> parts.get(part)
                                .function
                                .applyAsDouble(Arrays.copyOfRange(all, firsts[part], firsts[part + 1])))
                        .sum(),
                point,
                errors);
    }

    public double[] point() {
        return point.clone();
    }

    public double value() {
        return function.applyAsDouble(point);
    }

    /** By the delta method; NaN where the quantity is not finite nearby. */
    public double standardError(ToDoubleFunction<double[]> quantity) {
        double error = 0;
        for (double[] axis : errors) {
            double h = DIFFERENCE / Math.max(1, Vectors.length(axis));
            error = Math.hypot(
                    error,
                    (orElse(quantity, Vectors.plus(point, h, axis), Double.NaN)
                                    - orElse(quantity, Vectors.plus(point, -h, axis), Double.NaN))
                            / (2 * h));
        }
        return Double.isFinite(error) ? error : Double.NaN;
    }

    /** So many standard errors to each side; endless where the error is not known. */
    public Interval normalBounds(ToDoubleFunction<double[]> quantity, double reach) {
        double margin = reach * standardError(quantity);
        double value = quantity.applyAsDouble(point);
        return Double.isNaN(margin + value)
                ? new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Interval(value - margin, value + margin);
    }

    /** Where the profile log-likelihood has fallen by reach²/2; infinite on a side where it was not found to. */
    public Interval profileBounds(ToDoubleFunction<double[]> quantity, double reach) {
        double error = standardError(quantity);
        // So short a reach is lost in the likelihood's rounding, and the normal bounds are as good.
        return reach > 1e-6 && error > 1e-12 * Math.abs(quantity.applyAsDouble(point))
                ? new Interval(profile(quantity, -error, reach), profile(quantity, error, reach))
                : normalBounds(quantity, reach);
    }

    /** From the estimate's large-sample normal distribution. */
    public double[] draw(RandomGenerator random) {
        return Vectors.plus(
                point,
                1,
                Vectors.combination(
                        errors,
                        DoubleStream.generate(random::nextGaussian)
                                .limit(errors.length)
                                .toArray()));
    }

    /**
     * Pulls the quantity towards ever further goals with a spring. Wherever the pull settles is a point of the profile,
     * so no constraint has to be met exactly.
     */
    private double profile(ToDoubleFunction<double[]> quantity, double error, double reach) {
        double origin = quantity.applyAsDouble(point);
        double top = value();
        Peak last = this;
        double[] inside = {0, 0, 0};
        double[] outside = null;
        double goal = 1.25 * reach;
        double unreachable = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 50 && goal < 1e4; step++) {
            double aim = goal;
            Optional<Peak> settled = new Climb(
                            at -> orElse(function, at, Double.NEGATIVE_INFINITY)
                                    - 2 * Math.pow((orElse(quantity, at, Double.NaN) - origin) / error - aim, 2),
                            last.point,
                            last.errors)
                    .run();
            if (settled.isEmpty()) {
                unreachable = goal;
                goal = (inside[0] + goal) / 2;
                if (unreachable - inside[0] < 0.02) {
                    break;
                }
                continue;
            }
            double fall = Math.sqrt(2 * Math.max(0, top - function.applyAsDouble(settled.get().point)));
            double[] found = {goal, fall, quantity.applyAsDouble(settled.get().point) - origin};
            if (fall < reach) {
                inside = found;
                last = settled.get();
            } else {
                outside = found;
            }
            if (Math.abs(fall - reach) < 1e-4) {
                return origin + found[2] * reach / fall;
            }
            double share = outside == null ? 0 : (reach - inside[1]) / (outside[1] - inside[1]);
            // Every third step halves the bracket, which false position alone may never do.
            goal = outside == null
                    ? Math.min((goal + unreachable) / 2, goal * Math.min(2, 1.03 * reach / fall))
                    : inside[0] + (outside[0] - inside[0]) * (step % 3 == 2 && step > 3 ? 0.5 : share);
        }
        return outside == null ? Math.signum(error) * Double.POSITIVE_INFINITY : origin + outside[2];
    }

    /** Far from the peak, parameters may overflow what a distribution accepts. */
    private static double orElse(ToDoubleFunction<double[]> function, double[] point, double fallback) {
        try {
            double value = function.applyAsDouble(point);
            return Double.isNaN(value) ? fallback : value;
        } catch (IllegalArgumentException | ArithmeticException outOfRange) {
            return fallback;
        }
    }
}
