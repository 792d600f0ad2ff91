package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Uniform;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.LifeModel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A life model at the peak of any smooth likelihood.
 *
 * @param byProfile whether its bounds are likelihood-ratio bounds, and not Fisher-matrix ones
 */
public record Parametric(Peak peak, Function<double[], Distribution> model, List<Quantity> named, boolean byProfile)
        implements LifeModel {
    private static final Interval ENDLESS = new Interval(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    @Override
    public Distribution distribution() {
        return model.apply(peak.point());
    }

    @Override
    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        named.forEach(quantity -> values.put(
                quantity.name(),
                quantity.back().applyAsDouble(quantity.working().applyAsDouble(peak.point()))));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public double standardError(String parameter) {
        Quantity quantity = quantity(parameter);
        return peak.standardError(
                point -> quantity.back().applyAsDouble(quantity.working().applyAsDouble(point)));
    }

    @Override
    public Interval parameterBounds(String parameter, Confidence confidence) {
        return bounds(quantity(parameter), confidence);
    }

    @Override
    public Interval quantileBounds(double probability, Confidence confidence) {
        Require.that(probability > 0 && probability < 1, "probability", probability, "above 0 and below 1");
        return isLimited()
                ? limitedQuantileBounds(probability, confidence)
                : times(life -> life.quantile(probability), confidence);
    }

    @Override
    public Interval cumulativeHazardBounds(double from, double to, Confidence confidence) {
        ToDoubleFunction<Distribution> hazard = life ->
                life.cumulativeHazard(to) - (from == Double.NEGATIVE_INFINITY ? 0 : life.cumulativeHazard(from));
        double own = hazard.applyAsDouble(distribution());
        // Once a limited population has all but died out, the log of its hazard is far from normal.
        boolean spent = from > 0 && isLimited();
        if (own > 0 && Double.isFinite(own) && !spent) {
            return bounds(Quantity.ofLog("", point -> Math.log(hazard.applyAsDouble(model.apply(point)))), confidence);
        }
        // Outside the fitted range there is no slope to go by, but the range itself is in doubt.
        SplittableRandom random = new SplittableRandom(1);
        double[] draws = DoubleStream.generate(() -> hazard.applyAsDouble(draw(random)))
                .limit(1000)
                .map(one -> Double.isNaN(one) ? Double.POSITIVE_INFINITY : one)
                .sorted()
                .toArray();
        int tail = (int) (draws.length * (1 - confidence.level()) / 2);
        if (spent) {
            return new Interval(Math.max(0, Math.min(own, draws[tail])), Math.max(own, draws[draws.length - 1 - tail]));
        }
        if (own > 0) {
            return new Interval(draws[tail], Double.POSITIVE_INFINITY);
        }
        double upper = Math.max(0, draws[draws.length - 1 - tail]);
        return new Interval(0, upper == 0 && byProfile && to > 0 ? hazardBelowThreshold(to, confidence) : upper);
    }

    @Override
    public Interval meanBounds(Confidence confidence) {
        return isLimited() ? ENDLESS : times(Distribution::mean, confidence);
    }

    @Override
    public Interval meanRemainingBounds(double age, Confidence confidence) {
        if (isLimited()) {
            return ENDLESS;
        }
        Interval log = peak.normalBounds(point -> Math.log(model.apply(point).meanRemaining(age)), confidence.z());
        return new Interval(Math.exp(log.lower()), Math.exp(log.upper()));
    }

    @Override
    public Distribution draw(RandomGenerator random) {
        try {
            return model.apply(peak.draw(random));
        } catch (IllegalArgumentException overflowed) {
            // Only an all but flat likelihood throws a draw so far.
            return distribution();
        }
    }

    public Interval bounds(Quantity quantity, Confidence confidence) {
        Interval working = byProfile
                ? peak.profileBounds(quantity.working(), confidence.z())
                : peak.normalBounds(quantity.working(), confidence.z());
        return new Interval(
                quantity.back().applyAsDouble(working.lower()), quantity.back().applyAsDouble(working.upper()));
    }

    /** Whether some units never fail. */
    private boolean isLimited() {
        return distribution().reliability(Double.POSITIVE_INFINITY) > 0;
    }

    /** Where some units never fail, a quantile may not exist, so the bounds on the hazard are read sideways. */
    private Interval limitedQuantileBounds(double probability, Confidence confidence) {
        Distribution life = distribution();
        Parametric fisher = new Parametric(peak, model, named, false);
        double typical = Math.log(life.quantile(life.unreliability(Double.MAX_VALUE) / 2));
        ToDoubleFunction<ToDoubleFunction<Interval>> crossing = side -> Math.exp(Roots.ofRising(
                logTime -> side.applyAsDouble(
                                fisher.cumulativeHazardBounds(Double.NEGATIVE_INFINITY, Math.exp(logTime), confidence))
                        + Math.log1p(-probability),
                typical,
                30));
        return new Interval(crossing.applyAsDouble(Interval::upper), crossing.applyAsDouble(Interval::lower));
    }

    /** A threshold may be far lower than normal draws reach. This finds, to a quarter, the hazard whose age could be as low. */
    private double hazardBelowThreshold(double age, Confidence confidence) {
        DoublePredicate possible = log -> times(life -> life.inverseCumulativeHazard(Math.exp(log)), confidence)
                        .lower()
                < age;
        double low = -12;
        double high = 0;
        if (!possible.test(low)) {
            return 0;
        }
        while (high - low > 0.2) {
            double middle = (low + high) / 2;
            if (possible.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }

    private Interval times(ToDoubleFunction<Distribution> time, Confidence confidence) {
        Distribution life = distribution();
        return bounds(
                life.unreliability(0) == 0 && !(life instanceof Shifted || life instanceof Uniform)
                        ? Quantity.ofLog("", point -> Math.log(time.applyAsDouble(model.apply(point))))
                        : Quantity.plain("", point -> time.applyAsDouble(model.apply(point))),
                confidence);
    }

    private Quantity quantity(String name) {
        return named.stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no parameter \"" + name + "\"; there are "
                        + parameters().keySet()));
    }
}
