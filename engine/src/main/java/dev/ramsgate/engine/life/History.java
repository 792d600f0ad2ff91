package dev.ramsgate.engine.life;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The failures and renewals of one tag, in any order, on a calendar clock with any origin.
 *
 * <p>Whole numbers, such as seconds, keep equal lives exactly equal; {@link LifeData#scaled} then changes the unit.
 */
public final class History {
    record Event(Moment start, @Nullable Moment end, boolean failure) {
        /** When the next life starts. An end known by its date may read as earlier than the start on that day. */
        double backInService() {
            return end == null ? start.time() : Math.max(start.time(), end.time());
        }
    }

    private final List<Event> events;
    private final OptionalDouble since;
    private final double until;
    private final double utilisation;
    private final Map<Double, Double> readings;

    private History(Builder builder) {
        // Of rows with one start a failure comes first, so that a renewal made because of it does not hide it.
        events = builder.events.stream()
                .sorted(Comparator.<Event>comparingDouble(event -> event.start().time())
                        .thenComparing(event -> !event.failure())
                        .thenComparingDouble(event -> event.start().span()))
                .toList();
        since = builder.since;
        until = builder.until.orElseGet(() -> DoubleStream.concat(
                        events.stream().mapToDouble(Event::backInService),
                        builder.readings.keySet().stream().mapToDouble(time -> time))
                .max()
                .orElse(Double.NEGATIVE_INFINITY));
        utilisation = builder.utilisation;
        readings = new TreeMap<>(builder.readings);
    }

    public static Builder builder() {
        return new Builder();
    }

    List<Event> events() {
        return events;
    }

    OptionalDouble since() {
        return since;
    }

    double until() {
        return until;
    }

    double utilisation() {
        return utilisation;
    }

    /** In order of time. */
    Map<Double, Double> readings() {
        return readings;
    }

    /** Collects a tag's records. An end before its start is an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final List<Event> events = new ArrayList<>();
        private final Map<Double, Double> readings = new HashMap<>();
        private OptionalDouble since = OptionalDouble.empty();
        private OptionalDouble until = OptionalDouble.empty();
        private double utilisation = 1;

        private Builder() {}

        /** When the item was new. Without it, the time before the first record is not a life. */
        public Builder since(double time) {
            since = OptionalDouble.of(Require.finite("since", time));
            return this;
        }

        /** When observation ended; by default the latest start, end or reading. Nothing after it is used. */
        public Builder until(double time) {
            until = OptionalDouble.of(Require.finite("until", time));
            return this;
        }

        /** The share of its time in service that the item runs. It is not used when there are readings. */
        public Builder utilisation(double share) {
            utilisation = Require.that(share > 0 && share <= 1, "utilisation", share, "above 0 and at most 1");
            return this;
        }

        /** What the running-time meter showed, in the clock's unit. Of several at one time, the highest counts. */
        public Builder reading(double time, double meter) {
            readings.merge(Require.finite("time", time), Require.notNegative("meter", meter), Math::max);
            return this;
        }

        /** A failure whose end is not recorded; the next life runs from its start. */
        public Builder failure(Moment start) {
            return add(start, null, true);
        }

        public Builder failure(Moment start, Moment end) {
            return add(start, end, true);
        }

        /** A planned replacement or the like, which censors one life and starts another. */
        public Builder renewal(Moment start) {
            return add(start, null, false);
        }

        public Builder renewal(Moment start, Moment end) {
            return add(start, end, false);
        }

        public History build() {
            return new History(this);
        }

        private Builder add(Moment start, @Nullable Moment end, boolean failure) {
            if (end != null && end.isBefore(start)) {
                throw new IllegalArgumentException(
                        "end is " + end.time() + "; it must not be before the start, " + start.time());
            }
            events.add(new Event(start, end, failure));
            return this;
        }
    }
}
