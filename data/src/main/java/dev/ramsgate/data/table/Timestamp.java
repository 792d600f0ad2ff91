package dev.ramsgate.data.table;

import dev.ramsgate.data.table.TableSettings.DateOrder;
import dev.ramsgate.engine.life.Moment;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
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

    /** As in 2024-01-31 or 2024-01-31 14:30:00, to the second. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(19).append(time.getYear());
        two(text, '-', time.getMonthValue());
        two(text, '-', time.getDayOfMonth());
        if (hasTimeOfDay) {
            two(text, ' ', time.getHour());
            two(text, ':', time.getMinute());
            two(text, ':', time.getSecond());
        }
        return text.toString();
    }

    private static void two(StringBuilder text, char before, int number) {
        text.append(before).append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
    }

    /** Reads what {@link #toString} wrote. */
    public static Timestamp ofStored(String text) {
        return DateForm.parse(text)
                .flatMap(form -> form.read(DateOrder.YMD))
                .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not a date"));
    }

    /** A date alone if it is at midnight. */
    public static Timestamp ofSeconds(double seconds) {
        return new Timestamp(
                LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC), Math.round(seconds) % 86_400 != 0);
    }

    /** On the zone's standard time, which has no daylight saving. This is either its local time or, if {@code utc}, UTC. */
    public Timestamp onStandardTime(ZoneId zone, boolean utc) {
        if (!hasTimeOfDay) {
            return this;
        }
        Instant instant = time.atZone(utc ? ZoneOffset.UTC : zone).toInstant();
        return new Timestamp(LocalDateTime.ofInstant(instant, zone.getRules().getStandardOffset(instant)), true);
    }

    /** On a clock of {@link #seconds}. */
    public Moment moment() {
        return hasTimeOfDay ? Moment.at(seconds()) : Moment.onDay(seconds(), 86_400);
    }

    /** Since 1970. */
    public double seconds() {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0;
    }
}
