package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.table.Records;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a table of answers, and reads their values in the study's unit. */
final class AnswerCells {
    static final List<String> PERCENTILES =
            List.of("q01", "q05", "q10", "q20", "q25", "q75", "q80", "q90", "q95", "q99");
    static final List<String> VALUES = Stream.concat(
                    Stream.of("low", "median", "high", "min", "likely", "max", "pessimistic", "optimistic"),
                    PERCENTILES.stream())
            .toList();

    /** A unit at the end of a header: "low (days)", "median [per year]", "high /1e6h", "likely_h". */
    private static final Pattern UNIT =
            Pattern.compile("(.+?)(?: ?[(\\[](.*)[)\\]]| ?(/.+)| (per .+)|[ _](?:in )?(\\p{L}+))");

    private static final Map<String, String> NAMES = Map.of(
            "low", "low(er)?(bound)?",
            "median", "median|(best)?estimate|best|value|[qp]50",
            "high", "high|upper(bound)?",
            "min", "min(imum)?",
            "likely", "(most)?likely|mode",
            "max", "max(imum)?");

    private AnswerCells() {}

    static Map<String, Predicate<String>> headers() {
        Map<String, Predicate<String>> headers = new LinkedHashMap<>();
        headers.put("expert", header -> Text.key(header).matches("expert|name|source|assessor|specialist"));
        headers.put("round", header -> Text.key(header).matches("(delphi)?round"));
        headers.put("weight", header -> Text.key(split(header).name()).matches("weight(ing)?"));
        for (String ours : VALUES) {
            String names = NAMES.getOrDefault(ours, ours.replaceFirst("^q0?", "[qp]0?"));
            headers.put(ours, header -> Text.key(split(header).name()).matches(names));
        }
        return headers;
    }

    /** NaN where a cell is empty, or is reported as wrong. */
    static double[] read(Records records, Column column, Quantity quantity, UnitOfTime unit, Problems problems) {
        int[] rows = records.kept();
        String named = split(column.header()).unit();
        try {
            if (quantity == Quantity.PROBABILITY && !named.matches("%?")) {
                throw new IllegalArgumentException("a probability has none, unless it is %");
            }
            if (quantity == Quantity.PROBABILITY || quantity == Quantity.RATE) {
                double bare = named.isEmpty() ? 1 : suffixed("1 " + named, quantity, unit);
                return numbers(records, column, bare, text -> suffixed(text, quantity, unit), problems);
            }
            UnitOfTime own = named.isEmpty()
                    ? unit
                    : UnitOfTime.named(named)
                            .orElseThrow(
                                    () -> new IllegalArgumentException("give one of time, such as hours or years"));
            return Arrays.stream(column.times(rows, own, problems))
                    .map(time -> own.convert(time, unit))
                    .toArray();
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    records.table().headerPlace(),
                    "the unit in \"" + column.header() + "\" does not suit a " + quantity.words() + "; "
                            + (quantity == Quantity.RATE ? "write it as in (per year)" : unknown.getMessage()));
        }
    }

    /** Shares may be written as 30%. */
    static double[] shares(Records records, Column column, Problems problems) {
        return numbers(records, column, 1, text -> suffixed(text, Quantity.PROBABILITY, UnitOfTime.HOURS), problems);
    }

    static String unitOf(Column column) {
        return split(column.header()).unit();
    }

    private static double[] numbers(
            Records records, Column column, double bare, ToDoubleFunction<String> withSuffix, Problems problems) {
        int[] rows = records.kept();
        IntPredicate hasSuffix =
                row -> !column.isMissing(row) && Text.plain(column.text(row)).matches("[-+.\\d].*[%\\p{L}]");
        double[] plain =
                column.numbers(Arrays.stream(rows).filter(hasSuffix.negate()).toArray(), problems);
        double[] values = new double[rows.length];
        int next = 0;
        for (int i = 0; i < rows.length; i++) {
            try {
                values[i] = hasSuffix.test(rows[i])
                        ? withSuffix.applyAsDouble(Text.plain(column.text(rows[i])))
                        : bare * plain[next++];
            } catch (IllegalArgumentException unreadable) {
                values[i] = Double.NaN;
                problems.add(records.table().place(rows[i]), column.header() + ": " + unreadable.getMessage());
            }
        }
        return values;
    }

    private static double suffixed(String text, Quantity quantity, UnitOfTime unit) {
        if (quantity == Quantity.RATE) {
            return Rate.parse(text, unit).per(unit);
        }
        if (!text.matches("\\d+([.,]\\d+)? ?%")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a share; write it as 0.02 or 2%");
        }
        return Double.parseDouble(text.replace("%", "").replace(',', '.')) / 100;
    }

    private record Header(String name, String unit) {}

    private static Header split(String header) {
        Matcher parts = UNIT.matcher(Text.fold(header));
        if (!parts.matches()
                || (parts.group(5) != null && UnitOfTime.named(parts.group(5)).isEmpty())) {
            return new Header(header, "");
        }
        return new Header(
                parts.group(1),
                IntStream.rangeClosed(2, 5)
                        .mapToObj(parts::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .strip());
    }
}
