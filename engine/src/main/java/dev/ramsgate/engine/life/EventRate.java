package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** A count of events in an exposure, which may be a time or a number of cycles, taken as a Poisson process. */
public record EventRate(long events, double exposure) {
    public EventRate {
        Require.notNegative("events", (double) events);
        Require.positive("exposure", exposure);
    }

    public double mean() {
        return events / exposure;
    }

    /** For a fixed exposure T: χ²(a, 2n)/2T to χ²(1 − a, 2n + 2)/2T, and from 0 when there are no events. */
    public Interval bounds(Confidence confidence) {
        return bounds(confidence, events + 1);
    }

    /** For an exposure that was ended by the last of the events, with 2n degrees of freedom on both sides. */
    public Interval boundsAtLastEvent(Confidence confidence) {
        Require.positive("events", (double) events);
        return bounds(confidence, events);
    }

    /** Exact bounds on this rate divided by the other, from how their events divide between them. */
    public Interval ratioBounds(EventRate other, Confidence confidence) {
        if (events + other.events == 0) {
            return new Interval(0, Double.POSITIVE_INFINITY);
        }
        Interval share = new Proportion(events, events + other.events).bounds(confidence);
        DoubleUnaryOperator ratio = own -> own / (1 - own) * other.exposure / exposure;
        return new Interval(ratio.applyAsDouble(share.lower()), ratio.applyAsDouble(share.upper()));
    }

    /**
     * The exact test that two rates are equal: twice the smaller tail of the binomial division of their events, so that
     * it agrees with {@link #ratioBounds}.
     */
    public double pValueAgainst(EventRate other) {
        double share = exposure / (exposure + other.exposure);
        return Math.min(
                1, 2 * Math.min(atLeast(events, other.events, share), atLeast(other.events, events, 1 - share)));
    }

    /** The chance of {@code own} or more out of {@code own + others}. */
    private static double atLeast(long own, long others, double share) {
        return own == 0 ? 1 : BetaDistribution.of((double) own, others + 1.0).cumulativeProbability(share);
    }

    private Interval bounds(Confidence confidence, long upperShape) {
        double tail = (1 - confidence.level()) / 2;
        return new Interval(
                events == 0
                        ? 0
                        : GammaDistribution.of((double) events, 1).inverseCumulativeProbability(tail) / exposure,
                GammaDistribution.of((double) upperShape, 1).inverseSurvivalProbability(tail) / exposure);
    }
}
