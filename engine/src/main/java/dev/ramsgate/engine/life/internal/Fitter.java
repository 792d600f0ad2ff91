package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;

/** Finds the maximum of a likelihood and checks it against the boundary before calling it an estimate. */
public final class Fitter {
    /** A maximum that beats the boundary by less than this lies on a plateau that runs out to it. */
    private static final double CLEARANCE = 1e-6;

    /** Truncation can give the likelihood several peaks, so the climb starts from narrow and wide spreads too. */
    private static final double[] STRETCHES = {1, 0.1, 5};

    private Fitter() {}

    public static Estimate fit(LocationScale model, LifeData data) {
        Boundary boundary = Boundary.of(model, data);
        if (boundary.isUnbeatable()) {
            throw new NoEstimateException(boundary.reason());
        }
        Likelihood likelihood = new Likelihood(model, data);
        int starts = data.isTruncated() && model.hasFreeSigma() ? STRETCHES.length : 1;
        Expansion best = null;
        for (int start = 0; start < starts; start++) {
            Newton.Climb climb = Newton.climb(likelihood, likelihood.start(STRETCHES[start]));
            if (climb.isMaximum() && (best == null || climb.end().value > best.value + best.noise())) {
                best = climb.end();
            }
        }
        if (best == null || likelihood.logLikelihood(best) <= boundary.logLikelihood() + CLEARANCE + best.noise()) {
            throw new NoEstimateException(boundary.reason());
        }
        Estimate estimate = likelihood.estimate(best);
        boolean inRange = model.logTime()
                ? Math.abs(estimate.mu()) < LocationScale.LARGEST_LOG
                : Double.isFinite(estimate.mu() + estimate.sigma()) && estimate.sigma() > 0;
        if (!inRange) {
            throw new NoEstimateException("the best fit puts the typical life beyond the range of numbers, so the data"
                    + " say next to nothing about it");
        }
        return estimate;
    }
}
