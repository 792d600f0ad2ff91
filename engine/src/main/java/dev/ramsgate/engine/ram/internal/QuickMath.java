package dev.ramsgate.engine.ram.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * exp and ln by table and short series, for drawing times. They inline, where the JDK's are calls that take a third of
 * a simulation's time, and are good to about 1e-15.
 */
final class QuickMath {
    private static final int BITS = 8;
    private static final int STEPS = 1 << BITS;
    private static final double LN_2 = 0.6931471805599453;
    // ln 2/STEPS in two parts, the first short enough that its multiples are exact.
    private static final double STEP_HIGH = 0x1.62e42feep-1 / STEPS;
    private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / STEPS;
    /** Adding this leaves a number's nearest integer in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] POWERS = table(i -> StrictMath.pow(2, (double) i / STEPS));
    private static final double[] INVERSES = table(i -> 1 / (1 + (i + 0.5) / STEPS));
    private static final double[] LOGS = table(i -> -StrictMath.log(INVERSES[i]));

    private QuickMath() {}

    /** With x = k·ln 2/256 + r, e^x = 2^(k/256)·e^r. */
    static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return StrictMath.exp(x);
        }
        double shifted = x * (STEPS / LN_2) + ROUNDER;
        int k = (int) Double.doubleToRawLongBits(shifted);
        double steps = shifted - ROUNDER;
        double r = (x - steps * STEP_HIGH) - steps * STEP_LOW;
        double square = r * r;
        double series = r + square * ((0.5 + r * (1.0 / 6)) + square * (1.0 / 24));
        double power = Double.longBitsToDouble(
                Double.doubleToRawLongBits(POWERS[k & (STEPS - 1)]) + ((long) (k >> BITS) << 52));
        return power + power * series;
    }

    /** With x = 2^e·c·(1 + r) for a tabled c, ln x = e·ln 2 + ln c + ln(1 + r). Its error is absolute, not relative. */
    static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return StrictMath.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        int step = (int) (bits >>> (52 - BITS)) & (STEPS - 1);
        double r = Double.longBitsToDouble((bits & 0xfffffffffffffL) | 0x3ff0000000000000L) * INVERSES[step] - 1;
        double square = r * r;
        double series = r + square * ((r * (1.0 / 3) - 0.5) + square * (r * 0.2 - 0.25));
        return ((int) (bits >>> 52) - 1023) * LN_2 + LOGS[step] + series;
    }

    private static double[] table(IntToDoubleFunction entry) {
        return IntStream.range(0, STEPS).mapToDouble(entry).toArray();
    }
}
