package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** A two-parameter fit, with likelihood-ratio bounds. */
record FittedFamily(Fit fit) implements LifeEvidence {
    private static final int FEWEST_FAILURES = 3;

    /** With more failures the Fisher-matrix bounds are as good, and far quicker. */
    private static final int MOST_PROFILED = 1000;

    static FittedFamily of(Family family, LifeData lives) {
        if (family != Family.WEIBULL && family != Family.LOGNORMAL && family != Family.LOGLOGISTIC) {
            throw new IllegalArgumentException(
                    "family is " + family.key() + "; it must be weibull, lognormal or loglogistic");
        }
        if (lives.failures() < FEWEST_FAILURES) {
            throw new NoEstimateException("a fit of two parameters needs at least three failures");
        }
        Fit fit = MaximumLikelihood.fit(family, lives);
        return new FittedFamily(lives.failures() > MOST_PROFILED ? fit : fit.withLikelihoodRatioBounds());
    }

    @Override
    public Optional<Distribution> distribution() {
        return Optional.of(fit.distribution());
    }

    @Override
    public Assessment reliability(double age, double confidence) {
        return Assessment.of(
                fit.distribution().reliability(Require.positive("age", age)),
                fit.reliabilityBounds(age, widened(confidence)));
    }

    @Override
    public Assessment life(double failed, double confidence) {
        return Assessment.of(fit.distribution().quantile(failed), fit.quantileBounds(failed, widened(confidence)));
    }

    @Override
    public Assessment meanLife(double confidence) {
        Interval bounds = fit.meanBounds(widened(confidence));
        return Double.isFinite(fit.distribution().mean())
                ? Assessment.of(fit.distribution().mean(), bounds)
                : Assessment.of(Double.NaN, 0, Double.POSITIVE_INFINITY);
    }

    /**
     * With r failures the signed root of the likelihood ratio is off centre by up to about 1/√r, because the fitted shape is
     * too steep, and its tails are heavier than normal. Plain bounds would pass a marginal product too often, so the profile
     * is followed to Student's t on r degrees of freedom, plus 1/√r.
     */
    private Confidence widened(double confidence) {
        double failures = (double) fit.data().failures();
        double reach = Assessment.eachSide(confidence).t(failures) + 1 / Math.sqrt(failures);
        return Confidence.twoSided(
                Math.min(1 - 1e-15, 1 - 2 * NormalDistribution.of(0, 1).survivalProbability(reach)));
    }
}
