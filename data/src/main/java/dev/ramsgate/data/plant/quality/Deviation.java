package dev.ramsgate.data.plant.quality;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.problem.Place;

/**
 * One thing that a check found.
 *
 * @param subject what it is about, in words that stay the same from one import to the next
 * @param tag "" if it concerns none
 */
public record Deviation(Check check, String subject, String tag, String message, Place place) {
    static Deviation of(Check check, Entry entry, String detail, String message) {
        return new Deviation(
                check,
                entry.label() + (detail.isEmpty() ? "" : ", " + detail),
                entry.text(Field.TAG),
                message,
                entry.provenance().place());
    }

    /** By which the log of deviations refers to it. */
    public String reference() {
        return check.code() + ": " + subject;
    }
}
