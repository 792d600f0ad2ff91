package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Competing;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.internal.Fisher;
import dev.ramsgate.engine.life.internal.Fitter;
import dev.ramsgate.engine.life.internal.KnownShape;
import dev.ramsgate.engine.life.internal.Parametric;
import dev.ramsgate.engine.life.internal.Peak;
import dev.ramsgate.engine.life.internal.ShapeFamilies;
import dev.ramsgate.engine.life.internal.ThresholdFamilies;
import dev.ramsgate.engine.life.internal.WeibullMixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Fits distributions to lives by maximum likelihood, under any mix of censoring and left truncation. */
public final class MaximumLikelihood {
    private MaximumLikelihood() {}

    /**
     * The fit at a checked interior maximum of the likelihood or, for a family with a threshold that has none, of the
     * product of spacings.
     *
     * @throws NoEstimateException when there is none
     */
    public static Fit fit(Family family, LifeData data) {
        Function<LifeModel, Fit> likeliest =
                model -> new Fit(family, data, model, Fit.Estimator.MAXIMUM_LIKELIHOOD, Double.NaN);
        Function<LifeModel, Fit> bySpacings = model -> new Fit(
                family,
                data,
                model,
                data.units(Censoring.EXACT) > 0 ? Fit.Estimator.MAXIMUM_SPACING : Fit.Estimator.MAXIMUM_LIKELIHOOD,
                Double.NaN);
        return switch (family) {
            case WEIBULL3 ->
                ThresholdFamilies.weibullByLikelihood(data)
                        .map(likeliest)
                        .orElseGet(() -> bySpacings.apply(ThresholdFamilies.weibullBySpacings(data)));
            case EXPONENTIAL2 -> bySpacings.apply(ThresholdFamilies.exponential(data));
            case PARETO -> bySpacings.apply(ThresholdFamilies.pareto(data));
            case UNIFORM -> bySpacings.apply(ThresholdFamilies.uniform(data));
            case GAMMA -> likeliest.apply(ShapeFamilies.gamma(data));
            case GENERALISED_GAMMA -> likeliest.apply(ShapeFamilies.generalisedGamma(data));
            case RAYLEIGH -> likeliest.apply(ShapeFamilies.rayleigh(data));
            case LIMITED_FAILURE -> likeliest.apply(ShapeFamilies.limitedFailure(data));
            case WEIBULL_MIXTURE -> likeliest.apply(WeibullMixture.fit(data, 2));
            case WEIBULL_MIXTURE3 -> likeliest.apply(WeibullMixture.fit(data, 3));
            default -> likeliest.apply(new Fisher(Fitter.fit(family.model().orElseThrow(), data), data));
        };
    }

    /**
     * A Weibull whose shape is known from experience, for few failures or none.
     *
     * @throws NoEstimateException if any failure is known only by an interval
     */
    public static Fit weibayes(double shape, LifeData data) {
        return new Fit(
                Family.WEIBULL,
                data,
                KnownShape.of(data, Require.positive("shape", shape)),
                data.failures() > 0 ? Fit.Estimator.WEIBAYES : Fit.Estimator.WEIBAYES_BOUND,
                Double.NaN);
    }

    /** Fits each family and ranks the fits. A family with no estimate does not stop the others. */
    public static Ranking rank(Collection<Family> families, LifeData data) {
        return Ranking.of(families, family -> fit(family, data));
    }

    /**
     * The life of a unit that fails by whichever of some independent modes comes first. Each fit must be to the same
     * units, with the other modes' failures as suspensions. The bounds are Fisher-matrix bounds.
     */
    public static LifeModel competing(List<Fit> modes) {
        List<Parametric> parts = modes.stream()
                .map(mode -> mode.parametric()
                        .orElseThrow(() -> new IllegalArgumentException("a Weibayes fit cannot be a competing mode")))
                .toList();
        return new Parametric(
                Peak.joint(parts.stream().map(Parametric::peak).toList()),
                point -> {
                    List<Distribution> lives = new ArrayList<>();
                    int first = 0;
                    for (Parametric part : parts) {
                        int size = part.peak().point().length;
                        lives.add(part.model().apply(Arrays.copyOfRange(point, first, first + size)));
                        first += size;
                    }
                    return new Competing(lives);
                },
                List.of(),
                false);
    }
}
