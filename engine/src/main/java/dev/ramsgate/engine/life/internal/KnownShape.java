package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * A Weibull of known shape β, under which t^β is exponential: the failures are a Poisson count in the exposure Σt^β.
 *
 * @param oldest the greatest age, by which the ages are divided
 */
public record KnownShape(double shape, double oldest, EventRate rate) implements LifeModel {
    public static KnownShape of(LifeData data, double shape) {
        if (!KaplanMeier.appliesTo(data)) {
            throw new NoEstimateException(
                    "Weibayes needs the age of every failure, and some are known only by an interval");
        }
        double oldest = data.rows() == 0 ? 1 : Rows.oldest(data);
        double exposure = IntStream.range(0, data.rows())
                .mapToDouble(row -> data.count(row)
                        * (Math.pow(data.lower(row) / oldest, shape) - Math.pow(data.entry(row) / oldest, shape)))
                .sum();
        if (!(exposure > 0)) {
            throw new NoEstimateException("no unit has run for any time");
        }
        return new KnownShape(shape, oldest, new EventRate(data.failures(), exposure));
    }

    /** With no failures it is as if one were about to happen, which is the 63 % lower bound. */
    @Override
    public Distribution distribution() {
        return new Weibull(shape, scale(Math.max(1, rate.events()) / rate.exposure()));
    }

    @Override
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("shape", shape);
        values.put("scale", ((Weibull) distribution()).scale());
        return Collections.unmodifiableMap(values);
    }

    @Override
    public double standardError(String parameter) {
        return parameter.equals("shape")
                ? 0
                : ((Weibull) distribution()).scale() / shape / Math.sqrt((double) rate.events());
    }

    @Override
    public Interval parameterBounds(String parameter, Confidence confidence) {
        return parameter.equals("shape") ? new Interval(shape, shape) : rising(Weibull::scale, confidence);
    }

    @Override
    public Interval quantileBounds(double probability, Confidence confidence) {
        return rising(life -> life.quantile(probability), confidence);
    }

    @Override
    public Interval cumulativeHazardBounds(double from, double to, Confidence confidence) {
        double exposure = Math.pow(Math.max(0, to) / oldest, shape) - Math.pow(Math.max(0, from) / oldest, shape);
        Interval rates = rate.bounds(confidence);
        return new Interval(rates.lower() == 0 ? 0 : rates.lower() * exposure, rates.upper() * exposure);
    }

    @Override
    public Interval meanBounds(Confidence confidence) {
        return rising(Weibull::mean, confidence);
    }

    @Override
    public Interval meanRemainingBounds(double age, Confidence confidence) {
        return rising(life -> life.meanRemaining(age), confidence);
    }

    /** The rate's gamma distribution, with the mean of the estimate. */
    @Override
    public Distribution draw(RandomGenerator random) {
        return new Weibull(
                shape,
                scale(GammaDistribution.of((double) Math.max(1, rate.events()), 1 / rate.exposure())
                        .createSampler(random::nextLong)
                        .sample()));
    }

    private double scale(double ofRate) {
        return Math.min(Double.MAX_VALUE, oldest * Math.pow(ofRate, -1 / shape));
    }

    /** For a quantity that rises with the scale. */
    private Interval rising(ToDoubleFunction<Weibull> quantity, Confidence confidence) {
        Interval rates = rate.bounds(confidence);
        return new Interval(
                quantity.applyAsDouble(new Weibull(shape, scale(rates.upper()))),
                rates.lower() == 0
                        ? Double.POSITIVE_INFINITY
                        : quantity.applyAsDouble(new Weibull(shape, scale(rates.lower()))));
    }
}
