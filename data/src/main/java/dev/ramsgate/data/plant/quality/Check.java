package dev.ramsgate.data.plant.quality;

import java.util.Locale;

/** A kind of deviation. An error makes figures wrong, a doubt may, and a note limits what the records are good for. */
public enum Check {
    REJECTED_ROW(Severity.ERROR, "Correct these rows and import them again."),
    NO_SURVEILLANCE(Severity.ERROR, "Give each tag its since: without it, the tag is in no figure."),
    OUTSIDE_SURVEILLANCE(Severity.ERROR, "Correct the dates, or extend the tag's period."),
    FUTURE_DATE(Severity.ERROR, "Correct the dates, or leave out orders that are only planned."),
    OVERLAPPING_PERIODS(Severity.ERROR, "Make each period start where the last one ends."),
    OVERLAPPING_INSTALLATIONS(Severity.ERROR, "Correct the dates: an item serves one tag at a time."),
    BROKEN_LINK(Severity.ERROR, "Correct the reference, or import what it refers to."),
    DUPLICATE(Severity.DOUBT, "Remove the repeats from the export, or export the order numbers."),
    SAME_START(Severity.DOUBT, "They count as one failure. If they were not, record times of day."),
    OVERLAPPING_OUTAGES(Severity.DOUBT, "Check the ends, or link the two with follows."),
    NEGATIVE_COST(Severity.DOUBT, "Confirm that they are credits: they lower the costs shown."),
    IMPLAUSIBLE_VALUE(Severity.DOUBT, "Have the values and their units confirmed."),
    GAP(Severity.DOUBT, "Find the missing records, or leave that time out of the periods under surveillance."),
    UNDETERMINED(Severity.DOUBT, "Record the missing facts, or state the result."),
    DISAGREEMENT(Severity.DOUBT, "Correct either the statement or the facts."),
    REPAIR_WITHOUT_FAILURE(Severity.DOUBT, "Link each to its failure, or import it as one."),
    SUBSCRIBER_OVERDUE(Severity.DOUBT, "Arrange the audit or recertification."),
    MISSING_FIELD(Severity.NOTE, "Complete the data sheets."),
    ILLEGAL_CODE(Severity.NOTE, "Translate the codes in the mapping, or add them to the pick list."),
    EVENT_OUT_OF_SCOPE(Severity.NOTE, "Check the tag, or add the event to its type."),
    EARLY_SURVEILLANCE(
            Severity.NOTE, "Start surveillance at least a day after installation, so that commissioning is left out.");

    public enum Severity {
        ERROR,
        DOUBT,
        NOTE
    }

    private final Severity severity;
    private final String advice;

    Check(Severity severity, String advice) {
        this.severity = severity;
        this.advice = advice;
    }

    /** As in "negative-cost". */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }

    public String advice() {
        return advice;
    }
}
