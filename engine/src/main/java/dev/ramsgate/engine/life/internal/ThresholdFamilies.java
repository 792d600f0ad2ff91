package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Pareto;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Uniform;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fits the families whose range begins, or ends, at a parameter. The likelihood is greatest with that parameter on the
 * nearest record, which is a boundary and biased, so they maximise the product of spacings. Their bounds follow its profile,
 * since a threshold's error is far from normal.
 */
public final class ThresholdFamilies {
    private static final String UNSETTLED = "the records do not settle where the lives begin";

    private final LifeData data;
    private final double first;
    /** A typical distance from the first failure to the others. */
    private final double span;

    private final double logGap;

    private ThresholdFamilies(LifeData data, int ages) {
        Fitter.fit(LocationScale.EXPONENTIAL, data);
        ShapeFamilies.needs(data, ages);
        this.data = data;
        first = Rows.earliest(data);
        span = IntStream.range(0, data.rows())
                .mapToDouble(data::upper)
                .filter(age -> Double.isFinite(age) && age > first)
                .map(age -> age - first)
                .average()
                .orElse(first);
        logGap = -Math.log((double) data.failures());
    }

    public static Parametric exponential(LifeData data) {
        ThresholdFamilies lives = new ThresholdFamilies(data, 2);
        return lives.bySpacings(
                point -> new Shifted(new Exponential(lives.span * Math.exp(point[1])), lives.location(point)),
                List.of(new double[] {lives.logGap, Math.log((double) data.units() / data.failures())}),
                Quantity.ofLog("mean", point -> Math.log(lives.span) + point[1]),
                lives.location("location"));
    }

    public static Parametric pareto(LifeData data) {
        ThresholdFamilies lives = new ThresholdFamilies(data, 2);
        double spread = Math.log1p(lives.span / lives.first);
        return lives.bySpacings(
                point -> new Pareto(Math.exp(point[1]) / spread, lives.first * Math.exp(-spread * Math.exp(point[0]))),
                List.of(new double[] {lives.logGap, Math.log((double) data.failures() / data.units())}),
                Quantity.ofLog("shape", point -> point[1] - Math.log(spread)),
                new Quantity(
                        "minimum",
                        point -> -point[0],
                        working -> lives.first * Math.exp(-spread * Math.exp(-working))));
    }

    public static Parametric uniform(LifeData data) {
        ThresholdFamilies lives = new ThresholdFamilies(data, 2);
        double last = Math.max(Rows.oldest(data), lives.first);
        DoubleUnaryOperator max = log -> last + lives.span * Math.exp(log);
        return lives.bySpacings(
                point -> new Uniform(lives.location(point), max.applyAsDouble(point[1])),
                List.of(new double[] {lives.logGap, 0}),
                lives.location("min"),
                new Quantity("max", point -> point[1], max));
    }

    /** By likelihood if that has an interior maximum; otherwise empty. */
    public static Optional<Parametric> weibullByLikelihood(LifeData data) {
        ThresholdFamilies lives = new ThresholdFamilies(data, 4);
        // Up to shape 1 the likelihood only rises towards the first failure, so a peak there is one of rounding.
        return Peak.all(point -> Rows.logLikelihood(data, lives.weibull(point)), lives.weibullStarts()).stream()
                .filter(peak -> lives.isClear(peak) && (peak.point()[1] > 0 || data.units(Censoring.EXACT) == 0))
                .max(Comparator.comparingDouble(Peak::value))
                .map(peak -> new Parametric(peak, lives::weibull, lives.weibullParameters(), true));
    }

    public static Parametric weibullBySpacings(LifeData data) {
        ThresholdFamilies lives = new ThresholdFamilies(data, 4);
        return lives.bySpacings(
                lives::weibull, lives.weibullStarts(), lives.weibullParameters().toArray(Quantity[]::new));
    }

    /** The log of the gap below the first failure, ln shape, and the log of the way from that failure to the scale's end. */
    private Distribution weibull(double[] point) {
        return new Shifted(
                new Weibull(Math.exp(point[1]), span * (Math.exp(point[0]) + Math.exp(point[2]))), location(point));
    }

    private List<Quantity> weibullParameters() {
        return List.of(
                Quantity.ofLog("shape", point -> point[1]),
                Quantity.ofLog("scale", point -> Math.log(span * (Math.exp(point[0]) + Math.exp(point[2])))),
                location("location"));
    }

    private List<double[]> weibullStarts() {
        double censored = Math.log((double) data.units() / data.failures());
        return List.of(new double[] {-1, 0.6, censored / 2}, new double[] {logGap - 1, 0, censored});
    }

    /** Whether the threshold is further from the first failure than rounding. */
    private boolean isClear(Peak peak) {
        return span * Math.exp(peak.point()[0]) > 1e-11 * first;
    }

    private double location(double[] point) {
        return first - span * Math.exp(point[0]);
    }

    private Quantity location(String name) {
        return new Quantity(name, point -> -point[0], working -> first - span * Math.exp(-working));
    }

    private Parametric bySpacings(Function<double[], Distribution> model, List<double[]> starts, Quantity... named) {
        ToDoubleFunction<Distribution> spacings = Rows.spacings(data);
        ToDoubleFunction<double[]> height = point -> spacings.applyAsDouble(model.apply(point));
        // An inspection or an entry below the first failure puts a kink in the likelihood.
        return Peak.highest(height, starts)
                .filter(this::isClear)
                .map(peak -> new Parametric(peak, model, List.of(named), KaplanMeier.appliesTo(data)))
                .or(() -> Peak.alongFirst(height, starts.get(0))
                        .filter(this::isClear)
                        .map(peak -> new Parametric(peak, model, List.of(named), false)))
                .orElseThrow(() -> new NoEstimateException(UNSETTLED));
    }
}
