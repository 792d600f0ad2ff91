package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.safety.Sil;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Questions about a risk that changes as a plant ages. A load is a frequency over its limit, so that 1 is just tolerable. */
public final class RiskOverAge {
    private static final int HALVINGS = 60;

    private RiskOverAge() {}

    /**
     * With each tooth of a saw-tooth replaced by its mean, so that a verdict does not hang on how lately a test was done. It holds
     * up to {@code until}. More than {@link Course#MOST_JUMPS} tests by then are an {@link IllegalArgumentException}.
     */
    public static EventModel betweenTests(EventModel model, double until) {
        double[] ends = model.jumps(4 * until)
                .filter(time -> time > 0)
                .limit(Course.MOST_JUMPS)
                .toArray();
        if (ends.length == 0) {
            return model;
        }
        Require.that(
                ends.length < Course.MOST_JUMPS || ends[ends.length - 1] >= until,
                "the number of tests",
                ends.length,
                "below " + Course.MOST_JUMPS);
        return new Levelled(model, ends);
    }

    /** The mean over a stretch of ages. */
    public static double mean(DoubleUnaryOperator value, double from, double length) {
        return Course.of(time -> value.applyAsDouble(from + time), List.of(), length)
                .average();
    }

    /**
     * When a load next passes 1 after {@code age}; or, if it is above 1 at that age, since when it has been.
     *
     * @param ages rising from 0, and close enough to miss no crossing
     */
    public static OptionalDouble onset(DoubleUnaryOperator load, double age, double[] ages) {
        DoublePredicate within = time -> Sil.isWithin(load.applyAsDouble(time), 1);
        double last = age;
        if (within.test(age)) {
            for (double time : ages) {
                if (time > age && !within.test(time)) {
                    return OptionalDouble.of(edge(within, last, time));
                }
                last = Math.max(last, time);
            }
            return OptionalDouble.empty();
        }
        for (int i = ages.length - 1; i >= 0; i--) {
            if (ages[i] < age && within.test(ages[i])) {
                return OptionalDouble.of(edge(within, ages[i], last));
            }
            last = Math.min(last, ages[i]);
        }
        return OptionalDouble.of(0);
    }

    /** The longest outage that keeps a period's mean load within 1: period × (1 − normal)/(out − normal), from 0 to the period. */
    public static double longestOutage(double normal, double out, double period) {
        if (!Sil.isWithin(normal, 1)) {
            return 0;
        }
        return Sil.isWithin(out, 1) ? period : Sil.isWithin(1, normal) ? 0 : period * (1 - normal) / (out - normal);
    }

    /** The same for loads that change, with the outage and the period both starting at {@code age}. */
    public static double longestOutage(DoubleUnaryOperator normal, DoubleUnaryOperator out, double age, double period) {
        double spare = period * (1 - mean(normal, age, period));
        if (!(spare > 0)) {
            return 0;
        }
        DoubleUnaryOperator extra = time -> Math.max(0, out.applyAsDouble(time) - normal.applyAsDouble(time));
        DoubleUnaryOperator excess = length -> length == 0 ? -1 : length * mean(extra, age, length) / spare - 1;
        double whole = excess.applyAsDouble(period);
        return whole <= 0
                ? period
                : Double.isFinite(whole)
                        ? period * Roots.between(share -> excess.applyAsDouble(share * period), 0, 1)
                        : 0;
    }

    private static double edge(DoublePredicate within, double good, double bad) {
        double low = good;
        double high = bad;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (within.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static final class Levelled implements EventModel {
        private final EventModel model;
        private final double[] ends;
        private final Map<Integer, Double> probabilities = new ConcurrentHashMap<>();
        private final Map<Integer, Double> frequencies = new ConcurrentHashMap<>();

        Levelled(EventModel model, double[] ends) {
            this.model = model;
            this.ends = ends;
        }

        @Override
        public double probability(double time) {
            return level(model::probability, probabilities, time);
        }

        @Override
        public double frequency(double time) {
            return level(model::frequency, frequencies, time);
        }

        @Override
        public DoubleStream jumps(double until) {
            return Arrays.stream(ends).filter(time -> time < until);
        }

        private double level(DoubleUnaryOperator value, Map<Integer, Double> known, double time) {
            int found = Arrays.binarySearch(ends, time);
            int tooth = found >= 0 ? found : -found - 1;
            if (tooth == ends.length) {
                return value.applyAsDouble(time);
            }
            double start = tooth == 0 ? 0 : ends[tooth - 1];
            return known.computeIfAbsent(tooth, any -> mean(value, start, ends[tooth] - start));
        }
    }
}
