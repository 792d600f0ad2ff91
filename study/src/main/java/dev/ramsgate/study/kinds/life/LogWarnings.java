package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.FailureLog;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what had to be done to a log's records. */
final class LogWarnings {
    private LogWarnings() {}

    static List<Warning> of(Map<FailureLog.Adjustment, Integer> adjustments, boolean hasEnds) {
        List<Warning> warnings = new ArrayList<>();
        adjustments.forEach((adjustment, count) -> {
            String rows = Digits.counted(count, "row", "rows");
            String lives = Digits.counted(count, "life", "lives");
            String repairs = Digits.counted(count, "repair", "repairs");
            Optional.ofNullable(
                            switch (adjustment) {
                                case SAME_START ->
                                    new Warning(
                                            "same-start",
                                            "Rows of one tag with the same start count as one failure, which merged "
                                                    + rows + ".");
                                case OVERLAP ->
                                    new Warning(
                                            "overlapping-outages",
                                            "Merged into the outage before, which had not yet ended: " + rows
                                                    + ". Check the end dates.");
                                case BEFORE_SINCE ->
                                    new Warning("before-since", "Left out as earlier than \"since\": " + rows + ".");
                                case AFTER_UNTIL ->
                                    new Warning(
                                            "after-until",
                                            "Left out as later than \"until\": " + rows
                                                    + ". A date alone means 00:00.");
                                case OPEN_AT_UNTIL ->
                                    new Warning(
                                            "open-outages",
                                            "Censored because observation ended first: " + repairs + ".");
                                case ZERO_LIFE ->
                                    new Warning(
                                            "zero-lives",
                                            "Left out for having zero length: " + lives
                                                    + " ending in a failure. Such a failure often means that the repair before it did not work.");
                                // A log that ends with a failure has such a suspension as a matter of course.
                                case ZERO_SUSPENSION -> null;
                                case NO_END ->
                                    hasEnds
                                            ? new Warning(
                                                    "no-end",
                                                    "Without an end, and so without a time to restore: " + repairs
                                                            + ".")
                                            : null;
                                case ZERO_RESTORATION ->
                                    new Warning(
                                            "zero-repairs",
                                            "Left out of the times to restore for having zero length: " + repairs
                                                    + ".");
                                case RUNNING_TIME_ESTIMATED ->
                                    new Warning(
                                            "running-time-estimated",
                                            "Running time was estimated, because a reading is missing or the meter went back, for "
                                                    + lives + ".");
                                case RUNNING_TIME_UNKNOWN ->
                                    new Warning(
                                            "running-time-unknown",
                                            "Left out for want of two meter readings: " + lives + ".");
                            })
                    .ifPresent(warnings::add);
        });
        return warnings;
    }
}
