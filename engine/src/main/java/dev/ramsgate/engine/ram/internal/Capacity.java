package dev.ramsgate.engine.ram.internal;

/** Capacity in whole numbers, so that sums are exact however often items come and go. */
final class Capacity {
    /** The plant's nominal rate. Divisible by every number up to 16, so thirds and sevenths add up. */
    static final long FULL = 720_720L * 100_000;

    /** More than any block can carry. */
    static final long BOUNDLESS = Long.MAX_VALUE / 4;

    /** A shortfall below this share is rounding, as in three trains of 0.3333333. */
    private static final double ROUNDING = 1e-6;

    private Capacity() {}

    static long of(double share) {
        return Math.round(share * FULL);
    }

    static double share(long capacity) {
        return (double) capacity / FULL;
    }

    /** The demand that goes unmet. */
    static double shortfall(double delivered, double demand) {
        return delivered >= demand * (1 - ROUNDING) ? 0 : demand - delivered;
    }
}
