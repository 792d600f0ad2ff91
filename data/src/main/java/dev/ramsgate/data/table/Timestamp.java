package dev.ramsgate.data.table;

import dev.ramsgate.data.table.TableSettings.DateOrder;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/**
 * A date, with or without a time of day. One that was written with a zone is held in UTC; the others are taken as they
 * stand, with no daylight saving.
 */
public record Timestamp(LocalDateTime time, boolean hasTimeOfDay) {
    /**
     * Reads one date, such as a study's {@code since}.
     *
     * @throws IllegalArgumentException with a message for the user, unless it can be read in exactly one way
     */
    public static Timestamp parse(String text) {
        List<Timestamp> readings = DateForm.parse(text).stream()
                .flatMap(form -> Arrays.stream(DateOrder.values())
                        .filter(form::suggests)
                        .flatMap(order -> form.read(order).stream()))
                .distinct()
                .toList();
        if (readings.size() != 1) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is " + (readings.isEmpty() ? "not a date" : "either day/month or month/day")
                            + "; write it as in 2024-01-31 or 2024-01-31 14:30");
        }
        return readings.get(0);
    }

    /** Since 1970. */
    public double seconds() {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0;
    }
}
