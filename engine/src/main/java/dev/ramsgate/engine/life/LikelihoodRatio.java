package dev.ramsgate.engine.life;

import dev.ramsgate.engine.internal.Require;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The test of a model against a wider one: twice the gain in log-likelihood is chi-square if the narrower is true. */
public record LikelihoodRatio(double statistic, int degreesOfFreedom) {
    public LikelihoodRatio {
        Require.notNegative("statistic", statistic);
        Require.positive("degrees of freedom", degreesOfFreedom);
    }

    public static LikelihoodRatio of(double narrower, double wider, int moreParameters) {
        return new LikelihoodRatio(Math.max(0, 2 * (wider - narrower)), moreParameters);
    }

    public double pValue() {
        return ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic);
    }
}
