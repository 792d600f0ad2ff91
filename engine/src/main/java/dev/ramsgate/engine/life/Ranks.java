package dev.ramsgate.engine.life;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** The share failed at which the i-th of n ordered lives is plotted. The rank need not be whole. */
public enum Ranks {
    /** Benard's approximation of the median, (i − 0.3)/(n + 0.4). */
    BENARD,
    /** The median of the beta distribution with shapes i and n − i + 1. */
    EXACT,
    /** The mean, i/(n + 1). */
    MEAN,
    /** The mode, (i − 1)/(n − 1). */
    MODE;

    public double position(double rank, double units) {
        return switch (this) {
            case BENARD -> (rank - 0.3) / (units + 0.4);
            case EXACT -> BetaDistribution.of(rank, units - rank + 1).inverseCumulativeProbability(0.5);
            case MEAN -> rank / (units + 1);
            case MODE -> (rank - 1) / (units - 1);
        };
    }
}
