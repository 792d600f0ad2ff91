package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.Line;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.Proportion;
import dev.ramsgate.engine.life.internal.Peak;
import dev.ramsgate.engine.life.internal.Quantity;
import dev.ramsgate.engine.life.internal.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * A growth curve fitted to the reliability of each stage by unweighted least squares.
 *
 * <p>Bounds are profile-t bounds from the scatter about the curve. Where trials were counted, they are never narrower
 * than the trials' own binomial scatter allows. Least squares does not hold a curve within [0, 1]; the bounds on a
 * reliability are cut to that range, and its estimate is not.
 */
public final class StageGrowth {
    /** Keeps the likelihood of a perfect fit finite. */
    private static final double LEAST_SCATTER = 1e-6;

    private final GrowthCurve curve;
    private final double[] stages;
    private final double[] reliabilities;
    private final double[] observed;
    private final List<Proportion> trials;
    private final double span;
    private final double scatter;
    private final double binomialScatter;
    private final Peak peak;

    private StageGrowth(GrowthCurve curve, double[] stages, double[] reliabilities, List<Proportion> trials) {
        check(curve, stages, reliabilities);
        this.curve = curve;
        this.stages = stages.clone();
        this.reliabilities = reliabilities.clone();
        this.trials = List.copyOf(trials);
        span = stages[stages.length - 1] - stages[0];
        observed = Arrays.stream(reliabilities)
                .map(share -> curve == GrowthCurve.LOGISTIC ? Math.log(share / (1 - share)) : share)
                .toArray();
        binomialScatter = Math.sqrt(
                trials.stream().mapToDouble(this::binomialVariance).average().orElse(0));
        double[] start = start();
        double[] best = climb(start, Math.max(1e-3, scatter(start))).point();
        scatter = scatter(best);
        peak = climb(best, Math.max(scatter, binomialScatter));
    }

    /**
     * From each stage's reliability. The stages must rise, from 0 or more.
     *
     * @throws NoEstimateException if they are too few, or the curve has no best fit to them
     */
    public static StageGrowth of(GrowthCurve curve, double[] stages, double[] reliabilities) {
        return new StageGrowth(curve, stages, reliabilities, List.of());
    }

    /** Likewise, from each stage's trials. */
    public static StageGrowth of(GrowthCurve curve, double[] stages, List<Proportion> trials) {
        return new StageGrowth(
                curve,
                stages,
                trials.stream().mapToDouble(one -> 1 - one.mean()).toArray(),
                trials);
    }

    /** By the names that {@link GrowthCurve} gives them. */
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        named().forEach(one -> values.put(one.name(), value(one)));
        return Collections.unmodifiableMap(values);
    }

    public Interval parameterBounds(String parameter, Confidence confidence) {
        return bounds(
                named().stream()
                        .filter(one -> one.name().equals(parameter))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(curve + " has no parameter " + parameter)),
                confidence);
    }

    /** At the first stage or later. At infinity it is the curve's ceiling. */
    public double reliability(double stage) {
        return value(at(stage));
    }

    public Interval reliabilityBounds(double stage, Confidence confidence) {
        Interval bounds = bounds(at(stage), confidence);
        return new Interval(Math.max(0, Math.min(1, bounds.lower())), Math.max(0, Math.min(1, bounds.upper())));
    }

    /** Whether the last stage is better than the first, beyond the bounds on their difference. */
    public boolean showsGrowth(Confidence confidence) {
        Quantity gain = Quantity.plain("gain", point -> height(point, stages[0] + span) - height(point, stages[0]));
        return bounds(gain, confidence).lower() > 0;
    }

    /** The share of the variance that the curve explains, on the scale on which it is fitted. */
    public double rSquared() {
        double mean = Arrays.stream(observed).average().orElseThrow();
        return 1
                - squares(peak.point())
                        / Arrays.stream(observed)
                                .map(value -> (value - mean) * (value - mean))
                                .sum();
    }

    /** Of Pearson's chi-square test of the trials against the curve. Empty without trials, or if it leaves (0, 1). */
    public OptionalDouble pValue() {
        double statistic = 0;
        for (int i = 0; i < trials.size(); i++) {
            double fitted = reliability(stages[i]);
            if (!(fitted > 0 && fitted < 1)) {
                return OptionalDouble.empty();
            }
            statistic += trials.get(i).demands() * Math.pow(reliabilities[i] - fitted, 2) / (fitted * (1 - fitted));
        }
        return trials.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(ChiSquaredDistribution.of(freedom()).survivalProbability(statistic));
    }

    /**
     * The Gompertz a, b and c as they are worked by hand, from the sums of ln R over three equal groups. Empty for another
     * curve, or unless the stages are evenly spaced, divide by three and level off.
     */
    public Map<String, Double> threeGroupEstimate() {
        int size = stages.length / 3;
        double step = span / (stages.length - 1);
        if (curve != GrowthCurve.GOMPERTZ
                || stages.length % 3 != 0
                || IntStream.range(1, stages.length)
                        .anyMatch(i -> Math.abs(stages[i] - stages[i - 1] - step) > 1e-9 * step)) {
            return Map.of();
        }
        double[] sums = new double[3];
        for (int i = 0; i < stages.length; i++) {
            sums[i / size] += Math.log(reliabilities[i]);
        }
        double rise = sums[1] - sums[0];
        double ratio = (sums[2] - sums[1]) / rise;
        double c = Math.pow(ratio, 1.0 / size);
        return rise > 0 && ratio > 0 && ratio < 1
                ? Collections.unmodifiableMap(new TreeMap<>(Map.of(
                        "a", Math.exp((sums[0] + rise / (1 - ratio)) / size),
                        "b", Math.exp(rise * (c - 1) / Math.pow(1 - ratio, 2)),
                        "c", Math.pow(c, 1 / step))))
                : Map.of();
    }

    private static void check(GrowthCurve curve, double[] stages, double[] reliabilities) {
        Require.that(
                stages.length == reliabilities.length, "the number of stages", stages.length, "that of the results");
        for (int i = 0; i < stages.length; i++) {
            Require.notNegative("stage", stages[i]);
            Require.that(i == 0 || stages[i] > stages[i - 1], "stage", stages[i], "above the one before");
            Require.share("reliability", reliabilities[i]);
        }
        if (stages.length <= curve.parameters()) {
            throw new NoEstimateException("the curve needs " + (curve.parameters() + 1)
                    + " or more stages, and the test has " + stages.length);
        }
        if (Arrays.stream(reliabilities).allMatch(share -> Math.abs(share - reliabilities[0]) < 1e-12)) {
            throw new NoEstimateException("every stage has the same reliability, so there is no growth to fit");
        }
        if (curve == GrowthCurve.LOGISTIC && Arrays.stream(reliabilities).anyMatch(share -> share * (1 - share) == 0)) {
            throw new NoEstimateException("the logistic curve cannot pass through a reliability of 0 or 1");
        }
    }

    /** On the scale of the fit. The Gompertz curves' parameters are ln a, ln(−ln b), ln(−span·ln c) and d. */
    private double height(double[] point, double stage) {
        double share = (stage - stages[0]) / span;
        return switch (curve) {
            case LLOYD_LIPOW -> point[0] - point[1] * number(stages[0]) / number(stage);
            case LOGISTIC -> point[0] + point[1] * share;
            case GOMPERTZ, MODIFIED_GOMPERTZ ->
                Math.exp(point[0] - Math.exp(point[1] - Math.exp(point[2]) * share))
                        + (point.length > 3 ? point[3] : 0);
        };
    }

    private double number(double stage) {
        return stages[0] == 0 ? stage + 1 : stage;
    }

    private List<Quantity> named() {
        return switch (curve) {
            case LLOYD_LIPOW ->
                List.of(
                        Quantity.plain("limit", point -> point[0]),
                        Quantity.plain("alpha", point -> point[1] * number(stages[0])));
            case LOGISTIC ->
                List.of(Quantity.ofLog("b", point -> -point[0]), Quantity.plain("k", point -> point[1] / span));
            case GOMPERTZ, MODIFIED_GOMPERTZ ->
                List.of(
                                Quantity.ofLog("a", point -> point[0]),
                                new Quantity("b", point -> -point[1], value -> Math.exp(-Math.exp(-value))),
                                new Quantity("c", point -> -point[2], value -> Math.exp(-Math.exp(-value) / span)),
                                Quantity.plain("d", point -> point[3]))
                        .subList(0, curve.parameters());
        };
    }

    private Quantity at(double stage) {
        Require.that(stage >= stages[0], "stage", stage, "the first, " + stages[0] + ", or later");
        ToDoubleFunction<double[]> height = point -> height(point, Math.min(stage, 1e150));
        return curve == GrowthCurve.LOGISTIC ? Quantity.ofLogit("R", height) : Quantity.plain("R", height);
    }

    private double value(Quantity quantity) {
        return quantity.back().applyAsDouble(quantity.working().applyAsDouble(peak.point()));
    }

    private Interval bounds(Quantity quantity, Confidence confidence) {
        double reach = Math.max(confidence.t(freedom()) * scatter, confidence.z() * binomialScatter)
                / Math.max(scatter, binomialScatter);
        // Where the curve is linear in its parameters, the two agree.
        Interval working = curve.parameters() == 2
                ? peak.normalBounds(quantity.working(), reach)
                : peak.profileBounds(quantity.working(), reach);
        return new Interval(
                quantity.back().applyAsDouble(working.lower()), quantity.back().applyAsDouble(working.upper()));
    }

    /** For the Gompertz curves, the best of a grid wide enough that a lesser peak cannot pass for the highest. */
    private double[] start() {
        if (curve.parameters() == 2) {
            Line line = Line.of(shape(new double[] {0, 1}), observed);
            return new double[] {line.intercept(), line.slope()};
        }
        double[] best = Arrays.copyOf(new double[0], curve.parameters());
        double least = Double.POSITIVE_INFINITY;
        for (double depth = -6; depth <= 8; depth += 0.25) {
            for (double pace = -3; pace <= 5; pace += 0.125) {
                double[] shape = shape(new double[] {0, depth, pace});
                if (shape[shape.length - 1] - shape[0] < 1e-6) {
                    continue;
                }
                Line line = Line.of(shape, observed);
                double[] point = curve == GrowthCurve.GOMPERTZ
                        ? new double[] {Math.log(Vectors.dot(shape, observed) / Vectors.dot(shape, shape)), depth, pace}
                        : new double[] {Math.log(line.slope()), depth, pace, line.intercept()};
                double squares = squares(point);
                if (squares < least) {
                    least = squares;
                    best = point;
                }
            }
        }
        return best;
    }

    private double[] shape(double[] point) {
        return Arrays.stream(stages).map(stage -> height(point, stage)).toArray();
    }

    private Peak climb(double[] start, double sigma) {
        return Peak.highest(point -> -squares(point) / (2 * sigma * sigma), List.of(start))
                .orElseThrow(() -> new NoEstimateException(
                        "the stages do not rise and then level off clearly enough to settle the curve's parameters"));
    }

    private double squares(double[] point) {
        double sum = 0;
        for (int i = 0; i < stages.length; i++) {
            double residual = observed[i] - height(point, stages[i]);
            sum += residual * residual;
        }
        return sum;
    }

    private double scatter(double[] point) {
        return Math.max(LEAST_SCATTER, Math.sqrt(squares(point) / freedom()));
    }

    private int freedom() {
        return stages.length - curve.parameters();
    }

    /** Half a failure and half a success are added, so that a perfect stage is not taken as certain. */
    private double binomialVariance(Proportion stage) {
        double share = (stage.failures() + 0.5) / (stage.demands() + 1.0);
        double spread = share * (1 - share);
        return (curve == GrowthCurve.LOGISTIC ? 1 / spread : spread) / stage.demands();
    }
}
