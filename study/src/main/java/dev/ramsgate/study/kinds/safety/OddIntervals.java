package dev.ramsgate.study.kinds.safety;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Digits;

/** Times between tests that are more likely a slip of the unit, such as 12 for twelve months. */
public final class OddIntervals {
    private OddIntervals() {}

    public static boolean ofProofTest(Time every) {
        return every.in(UnitOfTime.DAYS) < 7 || every.in(UnitOfTime.YEARS) > 10;
    }

    public static Warning warning(String what, Time time, UnitOfTime unit) {
        return new Warning(
                "odd-interval",
                what + " is " + Digits.time(time.in(unit), unit) + ", which is unusual. A bare time is in "
                        + unit.plural() + "; if you meant another unit, write it, as in 12 months.");
    }
}
