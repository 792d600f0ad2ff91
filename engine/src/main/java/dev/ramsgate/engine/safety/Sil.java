package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.internal.Require;

/**
 * The bands of safety integrity. Each holds its lower edge: a PFD of 0.01 is SIL 1. A figure within rounding error of an edge
 * is on it. Level 0 is no SIL.
 */
public final class Sil {
    public static final int HIGHEST = 4;

    private static final double ROUNDING = 1e-9;

    private Sil() {}

    /** What the average probability of failure on demand must stay below. */
    public static double pfdLimit(int level) {
        return 1 / Math.pow(10, level);
    }

    /** What the dangerous failures in an hour must stay below. */
    public static double pfhLimit(int level) {
        return 1 / Math.pow(10, level + 4);
    }

    public static int ofPfd(double pfd) {
        return Math.min(HIGHEST, decades(Require.notNegative("the PFD", pfd)));
    }

    public static int ofPfh(double perHour) {
        return Math.min(HIGHEST, decades(1e4 * Require.notNegative("the PFH", perHour)));
    }

    /** The band that holds a required risk reduction: 1,000 is SIL 2. Above {@link #HIGHEST}, one function is not enough. */
    public static int forReduction(double factor) {
        return decades(1 / Require.notNegative("the risk reduction", factor));
    }

    /** Whether a figure is at or below a limit, but for rounding error. */
    public static boolean isWithin(double figure, double limit) {
        return figure <= limit * (1 + ROUNDING);
    }

    /** Whether a figure is below a limit by more than rounding error. */
    public static boolean isBelow(double figure, double limit) {
        return figure * (1 + ROUNDING) < limit;
    }

    private static int decades(double probability) {
        int level = 0;
        while (level <= HIGHEST && isBelow(probability, pfdLimit(level + 1))) {
            level++;
        }
        return level;
    }
}
