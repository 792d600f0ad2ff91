package dev.ramsgate.engine.units;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A unit of time. A year is 8760 hours and a month 730, whatever the calendar says. */
public enum UnitOfTime {
    SECONDS(1, "s", "second", "sec", "secs"),
    MINUTES(60, "min", "minute", "mins"),
    HOURS(3600, "h", "hour", "hr", "hrs"),
    DAYS(24 * 3600, "d", "day"),
    WEEKS(168 * 3600, "wk", "week", "w", "wks"),
    MONTHS(730 * 3600, "mo", "month", "mth", "mths"),
    YEARS(8760 * 3600, "y", "year", "yr", "yrs");

    private final int seconds;
    private final String symbol;
    private final String singular;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> abbreviations;

    UnitOfTime(int seconds, String symbol, String singular, String... abbreviations) {
        this.seconds = seconds;
        this.symbol = symbol;
        this.singular = singular;
        this.abbreviations = List.of(abbreviations);
    }

    /** The unit that a word or abbreviation names, in any letter case. A lone "m" names none: it is ambiguous. */
    public static Optional<UnitOfTime> named(String word) {
        String name = word.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> name.equals(unit.symbol)
                        || name.equals(unit.singular)
                        || name.equals(unit.plural())
                        || unit.abbreviations.contains(name))
                .findFirst();
    }

    /** An amount of this unit, expressed in another. */
    public double convert(double amount, UnitOfTime to) {
        return to == this ? amount : amount * seconds / to.seconds;
    }

    /** As in "h". */
    public String symbol() {
        return symbol;
    }

    /** As in "hour". */
    public String singular() {
        return singular;
    }

    /** As in "hours". */
    public String plural() {
        return singular + "s";
    }
}
