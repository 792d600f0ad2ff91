package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.NumberReader;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of rates: numbers in the header's unit, rates with their own, and multiples of named ones. */
final class RateCells {
    private static final Pattern MULTIPLE = Pattern.compile("(\\d+\\.?\\d*(?:[eE][-+]?\\d{1,3})?) ?[*×]? ?(.+)");

    private static final Pattern UNIT = Pattern.compile("(/|\\bper ).*|\\bfits?$");
    private static final Pattern HINT = Pattern.compile("rateper|fit|year|annual|month|week|da(y|ily)|hour|min|sec");

    private final Column column;
    private final NumberReader numbers;
    private final Map<String, Rate> named;
    private final UnitOfTime unit;
    private final double bare;

    RateCells(Column column, Place header, Map<String, Rate> named, UnitOfTime unit, Problems problems) {
        this.column = column;
        this.named = named;
        this.unit = unit;
        numbers = column.numberReader(null, problems);
        String remark = remark(column.header());
        try {
            bare = Rate.parse("1 " + remark, unit).per(unit);
        } catch (IllegalArgumentException unreadable) {
            throw new BadInputException(
                    header,
                    "the unit in \"" + column.header() + "\" is not understood; write it as in \"rate (per year)\","
                            + " \"rate (/1e6h)\" or \"rate (FIT)\"");
        }
    }

    /** What a header says of the unit, as in "per year". A hint at one is kept too, so that it is refused and not lost. */
    private static String remark(String header) {
        String words = Text.fold(header).replaceAll("[()\\[\\]_]", " ").strip();
        Matcher stated = UNIT.matcher(words);
        if (stated.find()) {
            String before = words.substring(0, stated.start());
            return before.matches(".*(\\de|\\^|10).*") ? words : stated.group();
        }
        return header.matches(".*[(\\[].*") || HINT.matcher(words).find() ? words : "";
    }

    /** Per the study's unit. Throws {@link IllegalArgumentException} with advice if the cell is no rate. */
    double read(int row) {
        String text = Text.plain(column.text(row));
        double number = text.endsWith("%") ? Double.NaN : numbers.read(row, fault -> {});
        if (!Double.isNaN(number)) {
            return number * bare;
        }
        Rate whole = named.get(text);
        if (whole != null) {
            return whole.per(unit);
        }
        Matcher multiple = MULTIPLE.matcher(text);
        Rate part = multiple.matches() ? named.get(multiple.group(2)) : null;
        if (part != null) {
            return Double.parseDouble(multiple.group(1)) * part.per(unit);
        }
        try {
            if (text.matches(".*\\p{Alpha}")) {
                return Rate.parse(text, unit).per(unit);
            }
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(advice(multiple.matches() ? multiple.group(2) : text), unreadable);
        }
        throw new IllegalArgumentException(advice(text));
    }

    private String advice(String name) {
        return Spelling.nearest(name, named.keySet())
                .map(meant -> "did you mean \"" + meant + "\"?")
                .orElse("write a rate such as 2e-6 /h, or a name from \"rates\" as in 2 * fail; a time goes in a"
                        + " mean_time column");
    }
}
