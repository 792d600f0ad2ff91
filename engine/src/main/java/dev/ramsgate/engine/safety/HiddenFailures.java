package dev.ramsgate.engine.safety;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Undetected failures that one set of tests finds. The chance of being failed is exact, and jumps only when a repair ends. */
final class HiddenFailures {
    private static final double SMALL = 0.08;

    private final double rate;
    private final double wearShare;
    private final Subsystem.@Nullable Wear wear;
    private final double[] starts;
    /** At each start: failed and not yet found, or under repair. */
    private final double[] failed;

    private int last;

    /** It is new at {@code from}. The tests are in order. */
    HiddenFailures(
            double rate, Subsystem.@Nullable Wear wear, double wearShare, double from, double[] tests, double mrt) {
        this.rate = rate;
        this.wear = wear;
        this.wearShare = wearShare;
        int count = 1 + (mrt > 0 ? 2 : 1) * tests.length;
        starts = new double[count];
        failed = new double[count];
        starts[0] = from;
        double[] found = new double[tests.length];
        double hidden = 0;
        int made = 0;
        int mended = 0;
        for (int i = 1; i < count; i++) {
            boolean repairEnds = mended < made && (made == tests.length || tests[mended] + mrt <= tests[made]);
            starts[i] = repairEnds ? tests[mended] + mrt : tests[made];
            hidden += (1 - failed[i - 1]) * failing(starts[i - 1], starts[i]);
            if (repairEnds) {
                mended++;
            } else {
                found[made++] = hidden;
                hidden = 0;
                mended = mrt > 0 ? mended : made;
            }
            failed[i] = hidden;
            for (int open = mended; open < made; open++) {
                failed[i] += found[open];
            }
        }
    }

    /** The times at which its course changes. */
    double[] breaks() {
        return starts;
    }

    /** At a break, the value from just before. */
    double probability(double time) {
        // Times are mostly asked for in order.
        if (last + 1 < starts.length && time > starts[last + 1]) {
            last++;
        }
        if (!(starts[last] < time && (last + 1 == starts.length || time <= starts[last + 1]))) {
            int at = Arrays.binarySearch(starts, time);
            last = Math.max(0, at < 0 ? -at - 2 : at);
            while (last > 0 && starts[last] >= time) {
                last--;
            }
        }
        return Math.min(1, failed[last] + (1 - failed[last]) * failing(starts[last], time));
    }

    double hazard(double time) {
        return wear == null ? rate : rate + wearShare * wear.life().hazard(wear.age() + time);
    }

    private double failing(double from, double to) {
        double worn = wear == null || wearShare == 0 ? 0 : wearShare * (wear.hazardUntil(to) - wear.hazardUntil(from));
        // Past the end of a bounded life, both cumulative hazards are infinite.
        double hazard = rate * (to - from) + worn;
        return hazard < SMALL ? series(hazard) : Double.isNaN(hazard) ? 1 : -Math.expm1(-hazard);
    }

    /** 1 − exp(−x), to the last digit below {@link #SMALL}, and several times as fast as the library's. */
    private static double series(double x) {
        return x
                * (1
                        + x
                                * (-1.0 / 2
                                        + x
                                                * (1.0 / 6
                                                        + x
                                                                * (-1.0 / 24
                                                                        + x
                                                                                * (1.0 / 120
                                                                                        + x
                                                                                                * (-1.0 / 720
                                                                                                        + x
                                                                                                                * (1.0
                                                                                                                                / 5040
                                                                                                                        + x
                                                                                                                                * (-1.0
                                                                                                                                                / 40_320
                                                                                                                                        + x
                                                                                                                                                * (1.0
                                                                                                                                                        / 362_880)))))))));
    }
}
