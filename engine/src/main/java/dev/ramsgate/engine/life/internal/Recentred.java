package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.LifeModel;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** An estimate by another method, with the likelihood's bounds widened to take it in. Those hold for the truth whatever the estimator. */
public record Recentred(Distribution distribution, Map<String, Double> parameters, LifeModel likelihood)
        implements LifeModel {
    @Override
    public double standardError(String parameter) {
        return likelihood.standardError(parameter);
    }

    @Override
    public Interval parameterBounds(String parameter, Confidence confidence) {
        return including(
                likelihood.parameterBounds(parameter, confidence), Objects.requireNonNull(parameters.get(parameter)));
    }

    @Override
    public Interval quantileBounds(double probability, Confidence confidence) {
        return including(likelihood.quantileBounds(probability, confidence), distribution.quantile(probability));
    }

    @Override
    public Interval cumulativeHazardBounds(double from, double to, Confidence confidence) {
        return including(
                likelihood.cumulativeHazardBounds(from, to, confidence),
                distribution.cumulativeHazard(to)
                        - (from == Double.NEGATIVE_INFINITY ? 0 : distribution.cumulativeHazard(from)));
    }

    @Override
    public Interval meanBounds(Confidence confidence) {
        return including(likelihood.meanBounds(confidence), distribution.mean());
    }

    @Override
    public Interval meanRemainingBounds(double age, Confidence confidence) {
        return including(likelihood.meanRemainingBounds(age, confidence), distribution.meanRemaining(age));
    }

    @Override
    public Distribution draw(RandomGenerator random) {
        return likelihood.draw(random);
    }

    private static Interval including(Interval bounds, double value) {
        return Double.isNaN(value)
                ? bounds
                : new Interval(Math.min(bounds.lower(), value), Math.max(bounds.upper(), value));
    }
}
