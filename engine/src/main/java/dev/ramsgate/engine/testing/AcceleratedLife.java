package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Loglogistic;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.engine.life.LikelihoodRatio;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.internal.Parametric;
import dev.ramsgate.engine.life.internal.Peak;
import dev.ramsgate.engine.life.internal.Quantity;
import dev.ramsgate.engine.life.internal.Rows;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lives whose scale depends on stresses, and whose shape does not, fitted to all levels at once by maximum likelihood.
 * Under a changing stress a unit fails by its cumulative damage, ∫ dt/L. Bounds are Fisher-matrix bounds unless asked otherwise.
 */
public final class AcceleratedLife {
    private static final Set<Family> FAMILIES =
            EnumSet.of(Family.WEIBULL, Family.EXPONENTIAL, Family.LOGNORMAL, Family.LOGLOGISTIC);

    /** The units that were tested alike. */
    public record Cell(StressProfile profile, LifeData lives) {}

    public record Estimate(double value, Interval bounds) {}

    private final Family family;
    private final List<Cell> cells;
    private final StressTerms terms;
    /** ln of a typical life, from which the constant term is counted. */
    private final double typical;

    private final Peak peak;
    private final boolean byProfile;

    private AcceleratedLife(Family family, List<Stress> stresses, List<Cell> cells) {
        this.family = family;
        this.cells = List.copyOf(cells);
        byProfile = false;
        if (cells.stream().allMatch(cell -> cell.lives().failures() == 0)) {
            throw new NoEstimateException("there are no failures");
        }
        terms = new StressTerms(
                List.copyOf(stresses),
                cells.stream().flatMap(AcceleratedLife::tested).toList());
        typical = cells.stream()
                .flatMapToDouble(cell -> IntStream.range(0, cell.lives().rows())
                        .mapToDouble(row -> Math.log(reached(cell.lives(), row))))
                .average()
                .orElseThrow();
        peak = Peak.highest(this::logLikelihood, List.of(start(0.7), start(-0.5)))
                .orElseThrow(
                        () -> new NoEstimateException(
                                "the likelihood has no maximum: the failures are too few, or at too few levels, to show how life depends on stress"));
    }

    private AcceleratedLife(AcceleratedLife fit) {
        family = fit.family;
        cells = fit.cells;
        terms = fit.terms;
        typical = fit.typical;
        peak = fit.peak;
        byProfile = true;
    }

    /** The families whose logarithm has a location and a scale. */
    public static Set<Family> families() {
        return Collections.unmodifiableSet(FAMILIES);
    }

    /** Each profile has a level for each stress. Throws {@link NoEstimateException} if the test does not determine the model. */
    public static AcceleratedLife fit(Family family, List<Stress> stresses, List<Cell> cells) {
        if (!FAMILIES.contains(family)) {
            throw new IllegalArgumentException("the family is " + family.key() + "; it must be one of " + FAMILIES);
        }
        return new AcceleratedLife(family, stresses, cells);
    }

    public AcceleratedLife withLikelihoodRatioBounds() {
        return new AcceleratedLife(this);
    }

    public double logLikelihood() {
        return peak.value();
    }

    public double aic() {
        return 2.0 * peak.point().length - 2 * logLikelihood();
    }

    /** Of ln L: the constant, and then each stress's powers in order. L is the Weibull scale, the exponential mean or else the median. */
    public List<Estimate> coefficients(Confidence confidence) {
        return IntStream.range(0, terms.size)
                .mapToObj(term -> estimate(Quantity.plain("", point -> coefficient(point, term)), confidence))
                .toList();
    }

    /** The same as proportional hazards, h = β·t^(β−1)·exp(Σaᵢxᵢ); empty unless the life is Weibull or exponential. */
    public List<Estimate> hazardCoefficients(Confidence confidence) {
        return IntStream.range(0, family == Family.WEIBULL || family == Family.EXPONENTIAL ? terms.size : 0)
                .mapToObj(term ->
                        estimate(Quantity.plain("", point -> -coefficient(point, term) / sigma(point)), confidence))
                .toList();
    }

    /** The life under constant stresses. */
    public LifeModel at(List<Double> levels) {
        double[] stress = array(levels);
        ToDoubleFunction<double[]> mu = point -> typical + terms.logLife(point, stress);
        ToDoubleFunction<double[]> logSigma = point -> Math.log(sigma(point));
        return new Parametric(
                peak,
                point -> life(mu.applyAsDouble(point), sigma(point)),
                switch (family) {
                    case WEIBULL ->
                        List.of(
                                Quantity.ofLog("shape", point -> -logSigma.applyAsDouble(point)),
                                Quantity.ofLog("scale", mu));
                    case EXPONENTIAL -> List.of(Quantity.ofLog("mean", mu));
                    default -> List.of(Quantity.plain("mu", mu), Quantity.ofLog("sigma", logSigma));
                },
                byProfile);
    }

    /** The life in use over that in the test. */
    public Estimate accelerationFactor(List<Double> test, List<Double> use, Confidence confidence) {
        return estimate(
                Quantity.ofLog("", point -> terms.logLife(point, array(use)) - terms.logLife(point, array(test))),
                confidence);
    }

    /** The time in use that does the same damage as a time under a profile. */
    public double equivalentAge(StressProfile profile, double time, List<Double> use) {
        double[] point = peak.point();
        double inUse = terms.logLife(point, array(use));
        return profile.integral(levels -> Math.exp(inUse - terms.logLife(point, levels)), time);
    }

    /** Whether the constant-stress cells that can be fitted alone, if there are two or more, have different shapes. */
    public Optional<LikelihoodRatio> shapeTest() {
        List<Fit> alone = alone();
        return alone.size() < 2 || family == Family.EXPONENTIAL
                ? Optional.empty()
                : Optional.of(LikelihoodRatio.of(
                        commonShape(alone.stream().map(Fit::data).toList()),
                        alone.stream().mapToDouble(Fit::logLikelihood).sum(),
                        alone.size() - 1));
    }

    /** The life-stress relation against a free scale for each cell with failures; empty unless those outnumber its terms. */
    public Optional<LikelihoodRatio> relationTest() {
        List<LifeData> failing = cells.stream()
                .map(Cell::lives)
                .filter(lives -> lives.failures() > 0)
                .toList();
        boolean testable = failing.size() > terms.size
                && cells.stream().allMatch(cell -> cell.profile().isConstant())
                && failing.stream().mapToLong(LifeData::failures).sum() >= 3L * failing.size();
        if (!testable) {
            return Optional.empty();
        }
        // With a scale for each cell, few failures each would inflate the statistic.
        double related = Peak.highest(
                        point -> logLikelihood(point, cell -> cell.lives().failures() > 0), List.of(peak.point()))
                .map(Peak::value)
                .orElse(Double.NaN);
        double free = commonShape(failing);
        return Double.isFinite(free - related)
                ? Optional.of(LikelihoodRatio.of(related, free, failing.size() - terms.size))
                : Optional.empty();
    }

    private List<Fit> alone() {
        return cells.stream()
                .filter(cell -> cell.profile().isConstant() && cell.lives().failures() >= 3)
                .flatMap(cell -> MaximumLikelihood.rank(List.of(family), cell.lives()).fits().stream())
                .toList();
    }

    /** Each sample has its own scale. Given σ, its log-likelihood has one peak in μ. */
    private double commonShape(List<LifeData> samples) {
        DoubleUnaryOperator height = logSigma -> samples.stream()
                .mapToDouble(lives -> {
                    double sigma = Math.exp(logSigma);
                    DoubleSummaryStatistics ages = IntStream.range(0, lives.rows())
                            .mapToDouble(row -> Math.log(reached(lives, row)))
                            .summaryStatistics();
                    DoubleUnaryOperator own = mu -> Math.max(
                            -1e300 * (1 + 1e-3 * (ages.getMax() - mu)), Rows.logLikelihood(lives, life(mu, sigma)));
                    return own.applyAsDouble(
                            Roots.top(own, ages.getMin() - 10 * sigma, Math.min(700, ages.getMax() + 30 * sigma)));
                })
                .sum();
        double fitted = Math.log(sigma(peak.point()));
        return height.applyAsDouble(family == Family.EXPONENTIAL ? 0 : Roots.top(height, fitted - 4, fitted + 1));
    }

    private double logLikelihood(double[] point) {
        return logLikelihood(point, cell -> true);
    }

    private double logLikelihood(double[] point, Predicate<Cell> counted) {
        Distribution unit = life(0, sigma(point));
        ToDoubleFunction<double[]> rate = levels -> Math.exp(-typical - terms.logLife(point, levels));
        double sum = 0;
        for (Cell cell : cells) {
            StressProfile profile = cell.profile();
            if (counted.test(cell)) {
                sum += profile.isConstant()
                        ? Rows.logLikelihood(
                                cell.lives(), life(typical + terms.logLife(point, profile.levels(0)), sigma(point)))
                        : Rows.logLikelihood(
                                cell.lives(),
                                time -> unit.cumulativeHazard(profile.integral(rate, time)),
                                time -> unit.logDensity(profile.integral(rate, time))
                                        + Math.log(rate.applyAsDouble(profile.levels(time))));
            }
        }
        return sum;
    }

    private Distribution life(double mu, double sigma) {
        return switch (family) {
            case WEIBULL -> new Weibull(1 / sigma, Math.exp(mu));
            case EXPONENTIAL -> new Exponential(Math.exp(mu));
            case LOGNORMAL -> new Lognormal(mu, sigma);
            default -> new Loglogistic(mu, sigma);
        };
    }

    private double sigma(double[] point) {
        return family == Family.EXPONENTIAL ? 1 : Math.exp(point[terms.size]);
    }

    private double coefficient(double[] point, int term) {
        return terms.coefficients(point)[term] + (term == 0 ? typical : 0);
    }

    private Estimate estimate(Quantity quantity, Confidence confidence) {
        return new Estimate(
                quantity.back().applyAsDouble(quantity.working().applyAsDouble(peak.point())),
                new Parametric(peak, point -> life(0, 1), List.of(), byProfile).bounds(quantity, confidence));
    }

    private double[] start(double logSigma) {
        double[] start = new double[terms.size + (family == Family.EXPONENTIAL ? 0 : 1)];
        start[0] = 0.5;
        Arrays.fill(start, terms.size, start.length, logSigma);
        return start;
    }

    /** Levels that its units met. */
    private static Stream<double[]> tested(Cell cell) {
        double last = IntStream.range(0, cell.lives().rows())
                .mapToDouble(row -> reached(cell.lives(), row))
                .max()
                .orElse(0);
        return cell.profile().isConstant()
                ? Stream.of(cell.profile().levels(0))
                : IntStream.rangeClosed(1, 200).mapToObj(i -> cell.profile().levels(last * i / 200));
    }

    private static double reached(LifeData lives, int row) {
        return Double.isFinite(lives.upper(row)) ? lives.upper(row) : lives.lower(row);
    }

    private static double[] array(List<Double> levels) {
        return levels.stream().mapToDouble(level -> level).toArray();
    }
}
