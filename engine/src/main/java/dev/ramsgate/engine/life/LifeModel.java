package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.internal.Prediction;
import java.util.Map;
import java.util.random.RandomGenerator;

/** An estimated distribution of lives, and how sure it is. It is not meant to be implemented outside the engine. */
public interface LifeModel {
    /** The estimate, which gives R(t), the B-lives and the mean. */
    Distribution distribution();

    /** The estimates by name. */
    Map<String, Double> parameters();

    double standardError(String parameter);

    Interval parameterBounds(String parameter, Confidence confidence);

    /** Bounds on the time by which the share {@code probability} has failed: 0.1 for the B10 life. */
    Interval quantileBounds(double probability, Confidence confidence);

    /** Bounds on H(to) − H(from), which is −ln of the chance that a unit aged {@code from} lasts until {@code to}. */
    Interval cumulativeHazardBounds(double from, double to, Confidence confidence);

    Interval meanBounds(Confidence confidence);

    /** Bounds on {@link Distribution#meanRemaining}, always by the delta method. */
    Interval meanRemainingBounds(double age, Confidence confidence);

    /**
     * A distribution that could as well have given the data, drawn from the estimate's large-sample distribution.
     * Running a model on many draws carries the uncertainty of the fit into the model's answer.
     */
    Distribution draw(RandomGenerator random);

    /** Bounds on R(t), which stay within [0, 1]. */
    default Interval reliabilityBounds(double time, Confidence confidence) {
        Interval hazard = cumulativeHazardBounds(Double.NEGATIVE_INFINITY, Require.finite("time", time), confidence);
        return new Interval(Math.exp(-hazard.upper()), Math.exp(-hazard.lower()));
    }

    /** Bounds on F(t) = 1 − R(t), precise however small it is. */
    default Interval unreliabilityBounds(double time, Confidence confidence) {
        Interval hazard = cumulativeHazardBounds(Double.NEGATIVE_INFINITY, Require.finite("time", time), confidence);
        return new Interval(-Math.expm1(-hazard.lower()), -Math.expm1(-hazard.upper()));
    }

    /** Where the next life will lie: the percentiles of the mixture of many draws, so both chance and doubt are in it. */
    default Interval nextValueBounds(Confidence confidence) {
        return Prediction.of(this, confidence);
    }
}
