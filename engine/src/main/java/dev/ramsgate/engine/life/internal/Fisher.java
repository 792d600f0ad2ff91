package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.internal.Standard;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.LifeModel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A location-scale estimate as a life model, with its Fisher-matrix bounds in closed form. */
public record Fisher(Estimate estimate, LifeData data) implements LifeModel {
    /** The same maximum, in z at the pivot and ln σ, where the two errors are independent. */
    public Parametric parametric() {
        boolean free = estimate.model().hasFreeSigma();
        Function<double[], Estimate> moved = point -> estimate.moved(point[0], free ? point[1] : 0);
        Function<double[], Distribution> model = point -> moved.apply(point).distribution();
        List<Parameter> parameters = estimate.parameters();
        List<Quantity> named = IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i).positive()
                        ? Quantity.ofLog(
                                parameters.get(i).name(),
                                point -> Math.log(
                                        moved.apply(point).parameters().get(i).value()))
                        : Quantity.plain(
                                parameters.get(i).name(),
                                point -> moved.apply(point).parameters().get(i).value()))
                .toList();
        double[][] errors = free
                ? Vectors.diagonal(estimate.pivotError(), estimate.logSigmaError())
                : Vectors.diagonal(estimate.pivotError());
        return new Parametric(
                new Peak(point -> Rows.logLikelihood(data, model.apply(point)), new double[errors.length], errors),
                model,
                named,
                false);
    }

    @Override
    public Distribution distribution() {
        return estimate.distribution();
    }

    @Override
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        estimate.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public double standardError(String parameter) {
        return named(parameter).standardError();
    }

    @Override
    public Interval parameterBounds(String parameter, Confidence confidence) {
        return named(parameter).bounds(confidence.z());
    }

    @Override
    public Interval quantileBounds(double probability, Confidence confidence) {
        Require.that(probability > 0 && probability < 1, "probability", probability, "above 0 and below 1");
        return estimate.quantileBounds(probability, confidence.z());
    }

    @Override
    public Interval cumulativeHazardBounds(double from, double to, Confidence confidence) {
        return from == Double.NEGATIVE_INFINITY
                ? estimate.cumulativeHazardBounds(to, confidence.z())
                : parametric().cumulativeHazardBounds(from, to, confidence);
    }

    @Override
    public Interval meanBounds(Confidence confidence) {
        return estimate.meanBounds(confidence.z());
    }

    @Override
    public Interval meanRemainingBounds(double age, Confidence confidence) {
        return parametric().meanRemainingBounds(age, confidence);
    }

    @Override
    public Distribution draw(RandomGenerator random) {
        return estimate.displaced(random.nextGaussian(), random.nextGaussian());
    }

    /** Exact for a complete normal or lognormal sample: x̄ ± t·s·√(1 + 1/n). */
    @Override
    public Interval nextValueBounds(Confidence confidence) {
        double n = (double) data.units();
        if (estimate.model().standard() != Standard.NORMAL
                || data.units(Censoring.EXACT) < data.units()
                || data.isTruncated()) {
            return Prediction.of(this, confidence);
        }
        double margin = confidence.t(n - 1) * estimate.sigma() * Math.sqrt((n + 1) / (n - 1));
        return estimate.timesAround(estimate.mu(), margin);
    }

    private Parameter named(String name) {
        return estimate.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        estimate.model().name().toLowerCase(Locale.ROOT) + " has no parameter \"" + name + "\"; it has "
                                + parameters().keySet()));
    }
}
