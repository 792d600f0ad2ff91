package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Digits;
import org.jspecify.annotations.Nullable;

/** How a value stands against its limit, as the predicate of a sentence. */
public final class LimitWords {
    private LimitWords() {}

    /** {@code crossed} is the age at which the limit is first exceeded; NaN if none was found. */
    public static String of(String limit, boolean met, double crossed, @Nullable String date, UnitOfTime unit) {
        String stated = " its limit of " + limit;
        if (Double.isNaN(crossed)) {
            return " stays within" + stated;
        }
        return crossed == 0
                ? " is above" + stated + " from the start"
                : (met ? " is within" + stated + " during the mission, and would exceed it" : " exceeds" + stated)
                        + " after " + Digits.time(crossed, unit) + (date == null ? "" : ", on " + date);
    }
}
