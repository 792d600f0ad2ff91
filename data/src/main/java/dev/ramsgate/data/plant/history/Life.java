package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Provenance;

/**
 * One life, or the part of it that was watched, with the records behind it. Ages are seconds of running time.
 *
 * @param from the date on which watching it began
 * @param to the date on which it failed, was found failed, or was last known to work
 * @param entry its age at {@code from}
 * @param lower the age that it is known to have reached
 * @param upper the age by which it had failed; infinite for a suspension
 * @param begunBy what began the watching, in words
 * @param endedBy what ended it: the references of events, or words
 * @param source the file and line of the record that ended it
 */
public record Life(
        String tag,
        double from,
        double to,
        double entry,
        double lower,
        double upper,
        String begunBy,
        String endedBy,
        Provenance source) {
    public boolean failed() {
        return Double.isFinite(upper);
    }
}
