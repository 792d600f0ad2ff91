package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.distribution.GeneralisedGamma;
import dev.ramsgate.engine.distribution.Mixture;
import dev.ramsgate.engine.distribution.Pareto;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits the regular families that are not of location and scale, starting from those that are. */
public final class ShapeFamilies {
    private static final String ENDLESS_LAMBDA =
            "the fit keeps improving as lambda grows without limit, so the data do not settle a third parameter";

    /** In a larger sample a lesser peak beside a limit is not met with, and the search is slow. */
    private static final int MOST_FOR_LIMITS = 500;

    private ShapeFamilies() {}

    public static Parametric rayleigh(LifeData data) {
        Fitter.fit(LocationScale.EXPONENTIAL, data);
        double typical = Math.log(Math.max(Rows.oldest(data), Rows.earliest(data)));
        return climb(
                data,
                point -> new Weibull(2, Math.sqrt(2) * Math.exp(typical + point[0])),
                List.of(new double[] {0}),
                "the likelihood has no maximum",
                Quantity.ofLog("sigma", point -> typical + point[0]));
    }

    public static Parametric gamma(LifeData data) {
        Estimate weibull = Fitter.fit(LocationScale.WEIBULL, data);
        // The shape is about 1/σ² when that is large, and 1/σ when small.
        double logShape = -Math.log(weibull.sigma()) * (weibull.sigma() < 1 ? 1.8 : 1);
        return climb(
                data,
                point -> new Gamma(Math.exp(point[0]), Math.exp(weibull.mu() + point[1] - point[0])),
                List.of(new double[] {logShape, 0}),
                "the likelihood has no maximum that the data can locate",
                Quantity.ofLog("shape", point -> point[0]),
                Quantity.ofLog("scale", point -> weibull.mu() + point[1] - point[0]));
    }

    public static Parametric generalisedGamma(LifeData data) {
        Estimate weibull = Fitter.fit(LocationScale.WEIBULL, data);
        needs(data, 4);
        ToDoubleFunction<double[]> mu = point -> weibull.mu() + weibull.sigma() * point[0];
        ToDoubleFunction<double[]> logSigma = point -> Math.log(weibull.sigma()) + point[1];
        Parametric fit = climb(
                data,
                point -> new GeneralisedGamma(
                        mu.applyAsDouble(point), Math.exp(logSigma.applyAsDouble(point)), point[2]),
                data.rows() > 2000
                        ? List.of(new double[] {-0.2, 0.1, 0.5})
                        : List.of(new double[] {0, 0, 1}, new double[] {-0.5, 0.2, -0.3}),
                ENDLESS_LAMBDA,
                Quantity.plain("mu", mu),
                Quantity.ofLog("sigma", logSigma),
                Quantity.plain("lambda", point -> point[2]));
        if (fit.peak().value() < weibull.logLikelihood() - 1e-6) {
            throw new NoEstimateException(
                    "the only maximum found is lower than the Weibull's, which this family includes");
        }
        if (data.rows() <= MOST_FOR_LIMITS && fit.peak().value() < limitOfLambda(data, weibull.sigma()) - 1e-6) {
            throw new NoEstimateException(ENDLESS_LAMBDA);
        }
        return fit;
    }

    /** The best that the generalised gamma's limits reach: F = (t/θ)^a as λ → ∞, and the Pareto as λ → −∞. */
    private static double limitOfLambda(LifeData data, double sigma) {
        double oldest = Rows.oldest(data);
        double earliest = Rows.earliest(data);
        DoubleBinaryOperator power = (logGap, logShape) -> {
            double end = oldest * (1 + Math.exp(logGap));
            double shape = Math.exp(logShape) / sigma;
            return Rows.logLikelihood(
                    data,
                    time -> -Math.log1p(-Math.pow(Math.min(1, time / end), shape)),
                    time -> Math.log(shape / time) + shape * Math.log(time / end));
        };
        DoubleBinaryOperator pareto = (logGap, logShape) ->
                Rows.logLikelihood(data, new Pareto(Math.exp(logShape) / sigma, earliest / (1 + Math.exp(logGap))));
        return Stream.of(power, pareto)
                .mapToDouble(limit -> {
                    DoubleUnaryOperator height = logGap -> limit.applyAsDouble(
                            logGap, Roots.top(logShape -> limit.applyAsDouble(logGap, logShape), -8, 3));
                    return Math.max(height.applyAsDouble(-25), height.applyAsDouble(Roots.top(height, -10, 4)));
                })
                .max()
                .orElseThrow();
    }

    /** A Weibull for the share of the units that can fail at all. */
    public static Parametric limitedFailure(LifeData data) {
        Estimate weibull = Fitter.fit(LocationScale.WEIBULL, data);
        needs(data, 3);
        String reason =
                "the records do not show failures levelling off, so nothing says that some units will never fail";
        double failed = (double) data.failures() / data.units();
        if (failed == 1) {
            throw new NoEstimateException(reason);
        }
        double middle = Math.log(failureAges(data)[1]);
        Parametric fit = climb(
                data,
                point -> new Mixture(List.of(new Mixture.Part(
                        Quantity.logistic(point[0]), new Weibull(Math.exp(point[1]), Math.exp(middle + point[2]))))),
                DoubleStream.of(0.1, 1.5)
                        .mapToObj(more -> new double[] {
                            Math.log(failed / (1 - failed)) + more, -Math.log(weibull.sigma()) + 0.3, 0.3 + more
                        })
                        .toList(),
                reason,
                Quantity.ofLogit("share", point -> point[0]),
                Quantity.ofLog("shape", point -> point[1]),
                Quantity.ofLog("scale", point -> middle + point[2]));
        if (fit.peak().value() <= weibull.logLikelihood() + 1e-6) {
            throw new NoEstimateException(reason);
        }
        return fit;
    }

    /** The quartiles of the failures' own ages. */
    static double[] failureAges(LifeData data) {
        double[] ages = IntStream.range(0, data.rows())
                .mapToDouble(data::upper)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return DoubleStream.of(0.25, 0.5, 0.75)
                .map(share -> ages[(int) (share * ages.length)])
                .toArray();
    }

    static void needs(LifeData data, int ages) {
        if (Rows.distinctFailures(data, ages) < ages) {
            throw new NoEstimateException("this family needs failures at " + ages + " or more different ages");
        }
    }

    private static Parametric climb(
            LifeData data,
            Function<double[], Distribution> model,
            List<double[]> starts,
            String reason,
            Quantity... named) {
        return new Parametric(
                Peak.highest(point -> Rows.logLikelihood(data, model.apply(point)), starts)
                        .orElseThrow(() -> new NoEstimateException(reason)),
                model,
                List.of(named),
                false);
    }
}
