package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.result.Estimate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The mean, standard error and percentiles of one figure, which may be negative only if all its values are kept. */
final class Tally {
    private final int mostKept;
    private double[] kept = new double[0];
    private @Nullable Histogram histogram;
    private int count;
    // Sums are taken about the first value, so that a nearly constant figure keeps its variance.
    private double origin;
    private double sum;
    private double squares;

    /** Keeps up to {@code mostKept} values for exact percentiles, and then turns to a histogram. */
    Tally(int mostKept) {
        this.mostKept = mostKept;
    }

    void add(double value) {
        if (count == 0) {
            origin = value;
        }
        sum += value - origin;
        squares += (value - origin) * (value - origin);
        if (count < mostKept) {
            if (count == kept.length) {
                kept = Arrays.copyOf(kept, Math.min(mostKept, Math.max(64, 2 * count)));
            }
            kept[count] = value;
        } else {
            if (histogram == null) {
                histogram = new Histogram();
                Arrays.stream(kept).forEach(histogram::add);
                kept = new double[0];
            }
            histogram.add(value);
        }
        count++;
    }

    double standardError() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1) / count);
    }

    synchronized Estimate estimate() {
        if (histogram == null) {
            Arrays.sort(kept, 0, count);
        }
        return new Estimate(origin + sum / count, standardError(), quantile(0.1), quantile(0.5), quantile(0.9));
    }

    /** Interpolates between the two nearest ranks, as Excel's PERCENTILE and R's default do. */
    private double quantile(double probability) {
        double rank = probability * (count - 1);
        double below = ranked((int) rank);
        return below + (rank - Math.floor(rank)) * (ranked(Math.min((int) rank + 1, count - 1)) - below);
    }

    private double ranked(int rank) {
        return histogram == null ? kept[rank] : histogram.ranked(rank);
    }
}
