package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.result.Estimate;
import java.util.Arrays;

/** One of the plant's own figures, replication by replication, beside that of each replication's twin. */
final class Headline {
    private final int mostKept;
    private double[] values = new double[16];
    private int count;
    private int aboveZero;
    private double origin;
    private double sum;
    private double squares;
    private double differences;

    Headline(int mostKept) {
        this.mostKept = mostKept;
    }

    void add(double value, double twin) {
        if (count < mostKept) {
            values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
            values[count] = value;
        }
        origin = count++ == 0 ? value : origin;
        aboveZero += value > 0 ? 1 : 0;
        sum += (value - origin) + (twin - origin);
        squares += (value - origin) * (value - origin) + (twin - origin) * (twin - origin);
        differences += (value - twin) * (value - twin);
    }

    int aboveZero() {
        return aboveZero;
    }

    /** Twins differ by chance alone, so half their mean squared difference is its variance; the rest is ignorance. */
    double ignorance() {
        double variance = (squares - sum * sum / (2.0 * count)) / (2.0 * count - 1);
        return variance == 0 ? 0 : Math.max(0, 1 - differences / (2.0 * count) / variance);
    }

    /** Of value × scale less the base's value × its scale, pair by pair. */
    Estimate differenceFrom(Headline base, double scale, double baseScale) {
        int pairs = Math.min(mostKept, Math.min(count, base.count));
        Tally tally = new Tally(pairs);
        for (int i = 0; i < pairs; i++) {
            tally.add(values[i] * scale - base.values[i] * baseScale);
        }
        return tally.estimate();
    }
}
