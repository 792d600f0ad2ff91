package dev.ramsgate.study.kinds.worksheet;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Map;

/** How planners write an interval: "every 6 months", or "quarterly". */
public final class Cycles {
    private static final Map<String, String> NAMED = Map.of(
            "daily",
            "1 day",
            "weekly",
            "1 week",
            "monthly",
            "1 month",
            "quarterly",
            "3 months",
            "yearly",
            "1 year",
            "annual",
            "1 year",
            "annually",
            "1 year");

    private Cycles() {}

    /** A cell's text in lower case, without a leading "every". */
    public static String words(String text) {
        return Text.fold(text).replaceFirst("^every ", "");
    }

    /** Whether a header asks how often, as "Frequency (/year)" does, and not how long, as "Interval / years" does. */
    public static boolean isPerTime(String header) {
        return Text.fold(header).matches(".*((?<!\\p{L})per(?!\\p{L})|[(\\[] ?1? ?/|(freq|times).*(/|per)).*");
    }

    /** Reads {@link #words} as a number of the unit, or throws {@link IllegalArgumentException}. */
    public static double length(String words, UnitOfTime unit) {
        return Time.parse(NAMED.getOrDefault(words, words), unit).in(unit);
    }
}
