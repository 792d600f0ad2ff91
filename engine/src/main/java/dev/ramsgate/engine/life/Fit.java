package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.internal.Estimate;
import dev.ramsgate.engine.life.internal.Parameter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A distribution fitted to lives, and how sure it is.
 *
 * <p>Bounds are Fisher-matrix bounds: normal, by the delta method on the inverse of the observed information, and taken
 * on the logarithm of whatever must be positive. With few failures they are too narrow.
 */
public final class Fit {
    private final Family family;
    private final LifeData data;
    private final Estimate estimate;
    private final List<Parameter> parameters;
    private final Distribution distribution;

    Fit(Family family, LifeData data, Estimate estimate) {
        this.family = family;
        this.data = data;
        this.estimate = estimate;
        this.parameters = estimate.parameters();
        this.distribution = estimate.model().distribution(estimate.mu(), estimate.sigma());
    }

    public Family family() {
        return family;
    }

    /** The lives that were fitted. */
    public LifeData data() {
        return data;
    }

    /** The fitted distribution, which gives R(t), the B-lives and the mean. */
    public Distribution distribution() {
        return distribution;
    }

    /** The estimates by name, in the order that {@link Family} lists them. */
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.value()));
        return Collections.unmodifiableMap(values);
    }

    public double standardError(String parameter) {
        return named(parameter).standardError();
    }

    public Interval parameterBounds(String parameter, Confidence confidence) {
        return named(parameter).bounds(confidence.z());
    }

    /** With densities taken on the time scale, so that all families compare. It depends on the unit of time. */
    public double logLikelihood() {
        return estimate.logLikelihood();
    }

    /** 2k − 2 ln L, for k parameters. */
    public double aic() {
        return 2.0 * parameters.size() - 2 * logLikelihood();
    }

    /** AIC + 2k(k + 1)/(n − k − 1), for n units; empty when n is k + 1 or less. */
    public OptionalDouble aicc() {
        int k = parameters.size();
        long spare = data.units() - k - 1;
        return spare > 0 ? OptionalDouble.of(aic() + 2.0 * k * (k + 1) / spare) : OptionalDouble.empty();
    }

    /** Bounds on the time by which the share {@code probability} has failed: 0.1 for the B10 life. */
    public Interval quantileBounds(double probability, Confidence confidence) {
        Require.that(probability > 0 && probability < 1, "probability", probability, "above 0 and below 1");
        return estimate.quantileBounds(probability, confidence.z());
    }

    /** Bounds on R(t). They are taken on the standardised time, and so stay within [0, 1]. */
    public Interval reliabilityBounds(double time, Confidence confidence) {
        Interval hazard = estimate.cumulativeHazardBounds(Require.finite("time", time), confidence.z());
        return new Interval(Math.exp(-hazard.upper()), Math.exp(-hazard.lower()));
    }

    /** Bounds on F(t) = 1 − R(t), precise however small it is. */
    public Interval unreliabilityBounds(double time, Confidence confidence) {
        Interval hazard = estimate.cumulativeHazardBounds(Require.finite("time", time), confidence.z());
        return new Interval(-Math.expm1(-hazard.lower()), -Math.expm1(-hazard.upper()));
    }

    /** Bounds on the mean life. A loglogistic's are infinite where the bounds on its sigma reach 1. */
    public Interval meanBounds(Confidence confidence) {
        return estimate.meanBounds(confidence.z());
    }

    /**
     * A distribution that could as well have given the data, drawn from the estimate's large-sample distribution.
     * Running a model on many draws carries the uncertainty of the fit into the model's answer.
     */
    public Distribution draw(RandomGenerator random) {
        return estimate.displaced(random.nextGaussian(), random.nextGaussian());
    }

    @Override
    public String toString() {
        return family.key() + " " + parameters();
    }

    private Parameter named(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(family.key() + " has no parameter \"" + name
                        + "\"; it has " + parameters().keySet()));
    }
}
