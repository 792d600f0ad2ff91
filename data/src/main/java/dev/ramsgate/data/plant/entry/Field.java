package dev.ramsgate.data.plant.entry;

import java.util.Locale;

/** A column that Ramsgate understands. Its name is part of the stored format. */
public enum Field {
    ID,
    TAG,
    TYPE,
    DESCRIPTION,
    INDUSTRY,
    SITE,
    PLANT,
    UNIT,
    PARENT,
    SINCE(Holds.DATE),
    UNTIL(Holds.DATE),
    INSTALLED(Holds.DATE),
    REMOVED(Holds.DATE),
    OPERATING_MODE(Holds.CODE),
    UTILISATION(Holds.NUMBER),
    CYCLES_PER_YEAR(Holds.NUMBER),
    SERIAL,
    MANUFACTURER,
    MODEL,
    FROM_EVENTS(Holds.FLAG),
    AGE(Holds.HOURS),
    EVENT(Holds.CODE),
    START(Holds.DATE),
    END(Holds.DATE),
    DETECTED(Holds.DATE),
    REPAIRED(Holds.DATE),
    ACTIVE_REPAIR(Holds.HOURS),
    COMPONENT,
    PART,
    MODE,
    CAUSE,
    CONSEQUENCE,
    COST(Holds.NUMBER),
    RESULT(Holds.CODE),
    DISPOSITION(Holds.CODE),
    FOLLOWS,
    COMMON_CAUSE,
    SCHEDULED(Holds.FLAG),
    EXTERNAL(Holds.FLAG),
    OUTAGE(Holds.FLAG),
    KEYWORD_COMPONENT,
    KEYWORD_MODE,
    KEYWORDS,
    FAILURE,
    ROOT_CAUSE,
    WHY_1,
    WHY_2,
    WHY_3,
    WHY_4,
    WHY_5,
    EVIDENCE,
    REPORTER,
    ACTION,
    REPORT,
    OWNER,
    DUE(Holds.DATE),
    DONE(Holds.DATE),
    CANCELLED(Holds.FLAG),
    FINDING,
    RAISED(Holds.DATE),
    COMPANY,
    STATUS(Holds.CODE),
    CERTIFIED(Holds.DATE),
    AUDITED(Holds.DATE),
    GROUP,
    ISO_CLASS,
    ALIASES,
    EVENTS,
    BOUNDARY,
    SHEET(Holds.CODE),
    FIELD,
    HOLDS(Holds.CODE),
    LIST,
    REQUIRED(Holds.FLAG),
    MIN(Holds.NUMBER),
    MAX(Holds.NUMBER),
    VALUE,
    CODE,
    WITHIN,
    HIDDEN(Holds.FLAG),
    RETIRED(Holds.FLAG),
    RULE,
    VERSION(Holds.NUMBER),
    CRITERION,
    OUTCOME(Holds.CODE);

    /** A value is a Timestamp for a date, a Double for a number or hours, and otherwise a String. */
    public enum Holds {
        TEXT,
        CODE,
        FLAG,
        DATE,
        NUMBER,
        HOURS
    }

    private final Holds holds;
    private final String key = name().toLowerCase(Locale.ROOT);

    Field() {
        this(Holds.TEXT);
    }

    Field(Holds holds) {
        this.holds = holds;
    }

    public Holds holds() {
        return holds;
    }

    /** As in a header or a mapping. */
    public String key() {
        return key;
    }

    /** Whether it is the name of a record, by which others refer to it whatever its letter case. */
    public boolean isName() {
        return switch (this) {
            case ID, TAG, PARENT, SERIAL, FOLLOWS, COMMON_CAUSE -> true;
            default -> false;
        };
    }

    /** Whether a mapping's keywords fill it. It is then no part of what a row is known by. */
    public boolean isFromKeywords() {
        return this == KEYWORD_COMPONENT || this == KEYWORD_MODE || this == KEYWORDS;
    }
}
