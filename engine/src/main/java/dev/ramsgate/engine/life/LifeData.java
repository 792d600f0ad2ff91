package dev.ramsgate.engine.life;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.internal.RiskTable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sample of lives. Each row says that {@code count} units, watched from the age {@code entry}, failed after
 * {@code lower} and by {@code upper}, or at that age when the two are equal.
 *
 * <p>An entry of 0 means that the row is not truncated, and a lower end of 0 that it is left-censored. For the families
 * with mass below zero, neither conditions on a positive life.
 */
public final class LifeData {
    private @Nullable RiskTable riskTable;
    private final double[] lower;
    private final double[] upper;
    private final double[] entry;
    private final long[] count;
    private final long failures;
    private final Map<Censoring, Long> unitsByCensoring = new EnumMap<>(Censoring.class);
    private final boolean truncated;

    private LifeData(Builder builder) {
        lower = Arrays.copyOf(builder.lower, builder.rows);
        upper = Arrays.copyOf(builder.upper, builder.rows);
        entry = Arrays.copyOf(builder.entry, builder.rows);
        count = Arrays.copyOf(builder.count, builder.rows);
        List<Censoring> kinds = List.of(Censoring.values());
        long[] sums = new long[kinds.size()];
        boolean anyEntry = false;
        for (int row = 0; row < builder.rows; row++) {
            sums[kinds.indexOf(censoring(row))] += count[row];
            anyEntry |= entry[row] > 0;
        }
        kinds.forEach(kind -> unitsByCensoring.put(kind, sums[kinds.indexOf(kind)]));
        failures = Arrays.stream(sums).sum() - units(Censoring.RIGHT);
        truncated = anyEntry;
    }

    /** Sorting is the slow part of a large analysis, and several estimates start from this one. */
    synchronized RiskTable riskTable() {
        if (riskTable == null) {
            riskTable = new RiskTable(this);
        }
        return riskTable;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int rows() {
        return lower.length;
    }

    /** The age that the row is known to have reached; its entry when it is left-censored. */
    public double lower(int row) {
        return lower[row];
    }

    /** The age by which the row had failed; infinite for a suspension. */
    public double upper(int row) {
        return upper[row];
    }

    public double entry(int row) {
        return entry[row];
    }

    public long count(int row) {
        return count[row];
    }

    public Censoring censoring(int row) {
        if (upper[row] == Double.POSITIVE_INFINITY) {
            return Censoring.RIGHT;
        }
        if (lower[row] == upper[row]) {
            return Censoring.EXACT;
        }
        return lower[row] == entry[row] ? Censoring.LEFT : Censoring.INTERVAL;
    }

    /** Units that failed, the left- and interval-censored ones too. */
    public long failures() {
        return failures;
    }

    public long suspensions() {
        return units(Censoring.RIGHT);
    }

    public long units() {
        return failures() + suspensions();
    }

    public long units(Censoring censoring) {
        return unitsByCensoring.getOrDefault(censoring, 0L);
    }

    /** Whether any unit came under observation after it was new. */
    public boolean isTruncated() {
        return truncated;
    }

    /** The same lives in another unit of time: every age multiplied by {@code factor}. */
    public LifeData scaled(double factor) {
        Require.positive("factor", factor);
        Builder scaled = builder();
        for (int row = 0; row < rows(); row++) {
            if (censoring(row) == Censoring.RIGHT) {
                scaled.suspension(lower[row] * factor, count[row], entry[row] * factor);
            } else {
                scaled.failureBetween(lower[row] * factor, upper[row] * factor, count[row], entry[row] * factor);
            }
        }
        return scaled.build();
    }

    /** Collects rows in any order. An impossible row is an {@link IllegalArgumentException}. */
    public static final class Builder {
        /** Up to here a double holds every whole number, so that sums of counts are exact. */
        private static final long MOST_UNITS = 1L << 53;

        private double[] lower = new double[16];
        private double[] upper = new double[16];
        private double[] entry = new double[16];
        private long[] count = new long[16];
        private int rows;
        private long units;

        private Builder() {}

        /** One failure at each of the times. */
        public Builder failures(double... times) {
            for (double time : times) {
                failure(time, 1, 0);
            }
            return this;
        }

        /** One suspension at each of the times. */
        public Builder suspensions(double... times) {
            for (double time : times) {
                suspension(time, 1, 0);
            }
            return this;
        }

        public Builder failure(double time, long count) {
            return failure(time, count, 0);
        }

        /** Failures of units watched from the age {@code entry}, which is below {@code time}. */
        public Builder failure(double time, long count, double entry) {
            return failureBetween(Require.positive("time", time), time, count, entry);
        }

        public Builder suspension(double time, long count) {
            return suspension(time, count, 0);
        }

        /** Suspensions of units watched from the age {@code entry}, which is at most {@code time}. */
        public Builder suspension(double time, long count, double entry) {
            return add(Require.positive("time", time), Double.POSITIVE_INFINITY, count, entry);
        }

        public Builder failureBefore(double time, long count) {
            return failureBefore(time, count, 0);
        }

        /** Left-censored failures: the interval (entry, time]. */
        public Builder failureBefore(double time, long count, double entry) {
            return failureBetween(Require.notNegative("entry", entry), Require.positive("time", time), count, entry);
        }

        public Builder failureBetween(double lower, double upper, long count) {
            return failureBetween(lower, upper, count, 0);
        }

        /** Failures in (lower, upper], exact when the two are equal; {@code entry} is at most {@code lower}. */
        public Builder failureBetween(double lower, double upper, long count, double entry) {
            Require.notNegative("lower", lower);
            Require.positive("upper", upper);
            Require.that(entry < upper, "entry", entry, "below the age at failure");
            Require.that(lower <= upper, "lower", lower, "at most the upper end");
            return add(lower, upper, count, entry);
        }

        public LifeData build() {
            return new LifeData(this);
        }

        private Builder add(double from, double to, long many, double entered) {
            Require.notNegative("entry", entered);
            Require.that(entered <= from, "entry", entered, "at most the age that the unit is known to have reached");
            Require.that(
                    many > 0 && many <= MOST_UNITS - units,
                    "count",
                    (double) many,
                    "1 or more, and 2^53 at most in all");
            if (rows == lower.length) {
                lower = Arrays.copyOf(lower, 2 * rows);
                upper = Arrays.copyOf(upper, 2 * rows);
                entry = Arrays.copyOf(entry, 2 * rows);
                count = Arrays.copyOf(count, 2 * rows);
            }
            // Adding zero turns −0.0, which sorts before 0.0, into 0.0.
            lower[rows] = from + 0.0;
            upper[rows] = to;
            entry[rows] = entered + 0.0;
            count[rows++] = many;
            units += many;
            return this;
        }
    }
}
