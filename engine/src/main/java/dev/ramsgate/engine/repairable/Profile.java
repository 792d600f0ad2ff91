package dev.ramsgate.engine.repairable;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.internal.Parametric;
import dev.ramsgate.engine.ram.Restoration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The likelihood of a Kijima model along q. It can have several peaks, so all of the range is scanned. */
final class Profile {
    /** Closer together near the ends, where the likelihood changes fastest. */
    private static final double[] SCAN = DoubleStream.concat(
                    DoubleStream.of(
                            1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.02, 0.035, 0.075, 0.925, 0.97, 0.985, 0.995, 0.999),
                    IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 20.0))
            .sorted()
            .toArray();

    /** A gain smaller than this is rounding, and q stays at the end of its range. */
    private static final double SLIGHT = 1e-9;

    /** The best fit at one q. */
    record Point(Restoration restoration, double logLikelihood, Parametric life) {
        static Optional<Point> of(VirtualAges ages) {
            return Double.isNaN(ages.shape)
                    ? Optional.empty()
                    : Optional.of(new Point(ages.restoration, ages.logLikelihood(), ages.parametric()));
        }
    }

    final Point best;

    private final Fleet fleet;
    private final int type;
    private final NavigableMap<Double, Double> heights = new TreeMap<>();

    Profile(Fleet fleet, int type) {
        this.fleet = fleet;
        this.type = type;
        if (fleet.failures() < 4
                || fleet.items().stream().allMatch(item -> item.failures() == 0 || item.failure(0) == item.end())) {
            throw new NoEstimateException(
                    "the effect of a repair needs four or more failures, and time watched after one");
        }
        Arrays.stream(SCAN).forEach(q -> heights.put(q, height(q)));
        if (heights.containsValue(Double.NEGATIVE_INFINITY)) {
            throw new NoEstimateException(
                    "the failures are too few or too regular: for some q the likelihood has no maximum");
        }
        double top = highest(heights.keySet());
        double refined = Roots.top(
                this::height,
                Objects.requireNonNullElse(heights.lowerKey(top), top),
                Objects.requireNonNullElse(heights.higherKey(top), top));
        double gain = height(refined) - height(top);
        best = at(gain > SLIGHT ? refined : top).orElseThrow();
        heights.put(best.restoration().q(), best.logLikelihood());
        // With few failures, some q lines their virtual ages up, and the shape soars.
        if (((Weibull) best.life().distribution()).shape() > 10 + fleet.failures()) {
            throw new NoEstimateException(
                    "the failures are too few or too regular: one q lines them all up at a single virtual age");
        }
    }

    /** The least and the greatest q at which the likelihood has fallen by no more than z²/2. */
    Interval bounds(Confidence confidence) {
        double floor = best.logLikelihood() - confidence.z() * confidence.z() / 2;
        List<Double> inside = heights.entrySet().stream()
                .filter(point -> point.getValue() >= floor)
                .map(Map.Entry::getKey)
                .toList();
        double least = inside.get(0);
        double most = inside.get(inside.size() - 1);
        return new Interval(
                crossing(least, heights.lowerKey(least), floor), crossing(most, heights.higherKey(most), floor));
    }

    /** Fits at evenly spaced q within its bounds, and at the best. */
    List<Point> within(Confidence confidence) {
        Interval range = bounds(confidence);
        return Stream.concat(
                        Stream.of(best),
                        IntStream.range(0, 24)
                                .mapToObj(i -> at(range.lower() + (range.upper() - range.lower()) * (i + 0.5) / 24))
                                .flatMap(Optional::stream))
                .toList();
    }

    double height(double q) {
        return new VirtualAges(fleet, new Restoration(type, q)).logLikelihood();
    }

    private Optional<Point> at(double q) {
        return Point.of(new VirtualAges(fleet, new Restoration(type, q)));
    }

    private double crossing(double inside, @Nullable Double outside, double floor) {
        return outside == null ? inside : Roots.between(q -> height(q) - floor, inside, outside);
    }

    private double highest(Set<Double> candidates) {
        double top = 0;
        for (double q : candidates) {
            top = Objects.requireNonNull(heights.get(q)) > Objects.requireNonNull(heights.get(top)) + SLIGHT ? q : top;
        }
        return top;
    }
}
