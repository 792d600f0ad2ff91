package dev.ramsgate.engine.life;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The lives, times to restore and trend in the histories of like items.
 *
 * <p>A life runs from one outage's end to the next one's start, and the last is censored at {@code until}. Whatever is
 * merged, estimated or left out on the way is counted as an {@link Adjustment}.
 */
public final class FailureLog {
    /** What had to be done to the records. Later releases may add to these. */
    public enum Adjustment {
        /** A record was merged with another that has the same start. */
        SAME_START,
        /** A record started before the previous outage ended, and was merged into that outage. */
        OVERLAP,
        /** A record started before {@code since}, and was left out. */
        BEFORE_SINCE,
        /** A record started after {@code until}, and was left out. */
        AFTER_UNTIL,
        /** An outage ended after {@code until}: no life follows it, and a repair still going on is censored there. */
        OPEN_AT_UNTIL,
        /** A failure came after no running time, and that life was left out. */
        ZERO_LIFE,
        /** A renewal or {@code until} came after no running time, and that suspension was left out. */
        ZERO_SUSPENSION,
        /** A failure has no end, and so no time to restore. */
        NO_END,
        /** A failure ended at the instant it started, and that time to restore was left out. */
        ZERO_RESTORATION,
        /** A life lacks a meter reading at an end, or the meter went back, and its running time was estimated. */
        RUNNING_TIME_ESTIMATED,
        /** A life was left out because its tag has readings, but no two that give a running time. */
        RUNNING_TIME_UNKNOWN
    }

    private final LifeData lives;
    private final LifeData timesToRestore;
    private final Trend trend;
    private final List<Recurrences> recurrences;
    private final Map<Adjustment, Integer> adjustments;

    private FailureLog(LogReading reading) {
        lives = reading.lives.build();
        timesToRestore = reading.timesToRestore.build();
        trend = reading.trend.build();
        recurrences = List.copyOf(reading.recurrences);
        adjustments = Collections.unmodifiableMap(reading.adjustments);
    }

    /** Pools one history for each tag. */
    public static FailureLog of(Collection<History> histories) {
        LogReading reading = new LogReading();
        histories.forEach(reading::add);
        return new FailureLog(reading);
    }

    /** In running time where a history has a utilisation or readings; tag by tag, in order of time. */
    public LifeData lives() {
        return lives;
    }

    /**
     * The calendar time from each failure to its end. Known only by dates d days apart, it lies between d − 1 and d + 1
     * days.
     */
    public LifeData timesToRestore() {
        return timesToRestore;
    }

    /**
     * The trend in the failures on each tag's running time.
     *
     * <p>That clock runs on through renewals. Restarting it at each would show plain wear-out as a trend, whereas under
     * a steady replacement policy the times from failure to failure are alike whatever the lives' distribution. A
     * change of policy can therefore show as a trend.
     */
    public Trend trend() {
        return trend;
    }

    /** The failures on each item's age, tag by tag. A renewal starts another item, and every record of a failure counts. */
    public List<Recurrences> recurrences() {
        return recurrences;
    }

    /** How often each adjustment was made; those never made are absent. */
    public Map<Adjustment, Integer> adjustments() {
        return adjustments;
    }
}
