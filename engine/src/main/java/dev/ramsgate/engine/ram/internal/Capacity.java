package dev.ramsgate.engine.ram.internal;

/** Capacity in whole numbers, so that sums are exact however often items come and go. */
final class Capacity {
    /** All of demand. Divisible by every number up to 16, so thirds and sevenths add up. */
    static final long FULL = 720_720L * 100_000;

    /** A shortfall below a millionth is rounding, as in three trains of 0.3333333. */
    private static final long ROUNDING = FULL / 1_000_000;

    private Capacity() {}

    static long of(double share) {
        return Math.round(share * FULL);
    }

    /** The share of demand that goes unmet. */
    static double shortfall(long capacity) {
        return capacity >= FULL - ROUNDING ? 0 : (double) (FULL - capacity) / FULL;
    }
}
