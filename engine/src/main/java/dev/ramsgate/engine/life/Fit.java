package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.internal.Fisher;
import dev.ramsgate.engine.life.internal.KnownShape;
import dev.ramsgate.engine.life.internal.Parametric;
import dev.ramsgate.engine.life.internal.Recentred;
import dev.ramsgate.engine.life.internal.Rows;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A distribution fitted to lives, and how sure it is.
 *
 * <p>Unless {@link #hasLikelihoodRatioBounds}, bounds are Fisher-matrix bounds: normal, by the delta method on the inverse
 * of the observed information, and taken on the logarithm of whatever must be positive. With few failures they are too
 * narrow.
 */
public final class Fit implements LifeModel {
    /** How the parameters were found. Later releases may add to these. */
    public enum Estimator {
        MAXIMUM_LIKELIHOOD,
        /** For a threshold, on which the likelihood has no interior maximum. */
        MAXIMUM_SPACING,
        RANK_REGRESSION,
        /** A Weibull of known shape, with exact bounds. */
        WEIBAYES,
        /** The same without failures: not an estimate, but the scale's 63 % lower bound. */
        WEIBAYES_BOUND
    }

    private final Family family;
    private final LifeData data;
    private final LifeModel model;
    private final Distribution distribution;
    private final Estimator estimator;
    private final double logLikelihood;
    private final double correlation;

    Fit(Family family, LifeData data, LifeModel model, Estimator estimator, double correlation) {
        this.family = family;
        this.data = data;
        this.model = model;
        this.estimator = estimator;
        this.correlation = correlation;
        distribution = model.distribution();
        logLikelihood = model instanceof Fisher closed
                ? closed.estimate().logLikelihood()
                : Rows.logLikelihood(data, distribution);
    }

    public Family family() {
        return family;
    }

    /** The lives that were fitted. */
    public LifeData data() {
        return data;
    }

    public Estimator estimator() {
        return estimator;
    }

    /** Of the plotted points, for a rank regression. */
    public OptionalDouble correlation() {
        return Double.isNaN(correlation) ? OptionalDouble.empty() : OptionalDouble.of(correlation);
    }

    /** The same fit, with bounds where the profile likelihood has fallen by z²/2. They cover better with few failures. */
    public Fit withLikelihoodRatioBounds() {
        return withBounds(true);
    }

    /** The same fit, with Fisher-matrix bounds. In a large sample they are as good, and far quicker. */
    public Fit withFisherBounds() {
        return withBounds(false);
    }

    public boolean hasLikelihoodRatioBounds() {
        return (model instanceof Recentred other ? other.likelihood() : model) instanceof Parametric general
                && general.byProfile();
    }

    @Override
    public Distribution distribution() {
        return distribution;
    }

    /** The estimates by name, in the order that {@link Family} lists them. */
    @Override
    public Map<String, Double> parameters() {
        return model.parameters();
    }

    @Override
    public double standardError(String parameter) {
        return model.standardError(parameter);
    }

    @Override
    public Interval parameterBounds(String parameter, Confidence confidence) {
        return model.parameterBounds(parameter, confidence);
    }

    /** With densities taken on the time scale, so that all families compare. It depends on the unit of time. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** 2k − 2 ln L, for k fitted parameters. */
    public double aic() {
        return 2.0 * freeParameters() - 2 * logLikelihood;
    }

    /** AIC + 2k(k + 1)/(n − k − 1), for n units; empty when n is k + 1 or less. */
    public OptionalDouble aicc() {
        int k = freeParameters();
        long spare = data.units() - k - 1;
        return spare > 0 ? OptionalDouble.of(aic() + 2.0 * k * (k + 1) / spare) : OptionalDouble.empty();
    }

    public int freeParameters() {
        return model instanceof KnownShape ? 1 : family.freeParameters();
    }

    @Override
    public Interval quantileBounds(double probability, Confidence confidence) {
        return model.quantileBounds(probability, confidence);
    }

    @Override
    public Interval cumulativeHazardBounds(double from, double to, Confidence confidence) {
        return model.cumulativeHazardBounds(from, to, confidence);
    }

    /** Bounds on the mean life. A loglogistic's are infinite where the bounds on its sigma reach 1. */
    @Override
    public Interval meanBounds(Confidence confidence) {
        return model.meanBounds(confidence);
    }

    @Override
    public Interval meanRemainingBounds(double age, Confidence confidence) {
        return model.meanRemainingBounds(age, confidence);
    }

    @Override
    public Interval nextValueBounds(Confidence confidence) {
        return model.nextValueBounds(confidence);
    }

    @Override
    public Distribution draw(RandomGenerator random) {
        return model.draw(random);
    }

    @Override
    public String toString() {
        return family.key() + " " + parameters();
    }

    LifeModel model() {
        return model;
    }

    /** Empty for Weibayes. */
    Optional<Parametric> parametric() {
        LifeModel own = model instanceof Recentred other ? other.likelihood() : model;
        return own instanceof Fisher closed
                ? Optional.of(closed.parametric())
                : own instanceof Parametric general ? Optional.of(general) : Optional.empty();
    }

    private Fit withBounds(boolean byProfile) {
        return parametric()
                .filter(any -> byProfile != hasLikelihoodRatioBounds())
                .map(general -> {
                    Parametric changed = new Parametric(general.peak(), general.model(), general.named(), byProfile);
                    return new Fit(
                            family,
                            data,
                            model instanceof Recentred other
                                    ? new Recentred(other.distribution(), other.parameters(), changed)
                                    : changed,
                            estimator,
                            correlation);
                })
                .orElse(this);
    }
}
