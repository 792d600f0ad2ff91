package dev.ramsgate.engine.ram.internal.stats;

/**
 * Counts values in 128 bins to each doubling, so a percentile is within 0.8 % of the exact one and small whole numbers
 * are exact. It spans at most 20 doublings below its greatest value; anything smaller counts as zero.
 */
final class Histogram {
    private static final int DROPPED_BITS = 52 - 7;
    private static final int MOST_BINS = 20 * 128;
    private static final int MARGIN = 32;

    private int[] counts = new int[0];
    private int firstBin;
    private int zeros;
    private boolean whole = true;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;

    void add(double value) {
        if (value < least) {
            least = value;
        }
        if (value > greatest) {
            greatest = value;
        }
        if (value <= 0) {
            zeros++;
            return;
        }
        whole = whole && value == Math.rint(value);
        int bin = (int) (Double.doubleToRawLongBits(value) >>> DROPPED_BITS);
        if (bin >= firstBin + counts.length || (bin < firstBin && counts.length < MOST_BINS)) {
            widen(bin);
        }
        if (bin < firstBin) {
            zeros++;
        } else {
            counts[bin - firstBin]++;
        }
    }

    /** The value with so many others below it. */
    double ranked(int rank) {
        int below = zeros;
        for (int i = 0; i < counts.length && rank >= zeros; i++) {
            if (rank < below + counts[i]) {
                double lower = edge(firstBin + i);
                double value = lower + (edge(firstBin + i + 1) - lower) * (rank - below + 0.5) / counts[i];
                return Math.max(least, Math.min(greatest, whole ? Math.floor(value) : value));
            }
            below += counts[i];
        }
        return least;
    }

    private void widen(int bin) {
        boolean empty = counts.length == 0;
        int end = empty || bin >= firstBin + counts.length ? bin + MARGIN : firstBin + counts.length;
        int start = Math.max(end - MOST_BINS, empty || bin < firstBin ? bin - MARGIN : firstBin);
        int[] widened = new int[end - start];
        for (int i = 0; i < counts.length; i++) {
            if (firstBin + i < start) {
                zeros += counts[i];
            } else {
                widened[firstBin + i - start] = counts[i];
            }
        }
        counts = widened;
        firstBin = start;
    }

    private static double edge(int bin) {
        return Double.longBitsToDouble((long) bin << DROPPED_BITS);
    }
}
