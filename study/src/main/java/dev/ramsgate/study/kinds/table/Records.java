package dev.ramsgate.study.kinds.table;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Comparison;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with the study's {@code columns} and {@code where} applied to it. */
public final class Records {
    private final TableInput input;
    private final Table table;
    private final Map<String, Predicate<String>> usual;
    private final Map<String, Column> found = new LinkedHashMap<>();

    Records(TableInput input, Table table, Map<String, Predicate<String>> usual) {
        this.input = input;
        this.table = table;
        this.usual = usual;
        Problems problems = new Problems();
        input.columns().forEach((ours, header) -> {
            Place place = input.origin().of("columns", ours);
            if (usual.containsKey(ours)) {
                problems.attempt(() -> column(header, place)).ifPresent(column -> found.put(ours, column));
            } else {
                problems.add(
                        place,
                        "columns has \"" + ours + "\"; " + Spelling.advice(ours, usual.keySet())
                                + " (our name first, then your header)");
            }
        });
        usual.forEach((ours, test) -> {
            if (!input.columns().containsKey(ours)) {
                problems.attempt(() -> usualColumn(ours, test))
                        .flatMap(column -> column)
                        .ifPresent(column -> found.put(ours, column));
            }
        });
        input.where()
                .keySet()
                .forEach(header ->
                        problems.attempt(() -> column(header, input.origin().of("where", header))));
        problems.throwIfAny();
    }

    /** The same columns of a table that was made from this one. */
    public Records over(Table changed) {
        return new Records(input, changed, usual);
    }

    public Table table() {
        return table;
    }

    public Optional<Column> column(String ours) {
        return Optional.ofNullable(found.get(ours));
    }

    /** The refusal of a table that lacks one of our columns. */
    public BadInputException missing(String ours) {
        return new BadInputException(
                table.headerPlace(),
                "no column is recognised as \"" + ours + "\" among " + Words.listed(table.headers())
                        + "; head one so, or name it with columns: {" + ours + ": YOUR HEADER} in a study or --column "
                        + ours + "=HEADER in fit");
    }

    /** The columns that neither stand for one of ours nor select rows. */
    public List<Column> unused() {
        return table.columns().stream()
                .filter(column -> !found.containsValue(column)
                        && input.where().keySet().stream()
                                .noneMatch(header -> Text.key(header).equals(Text.key(column.header()))))
                .toList();
    }

    /** The rows that {@code where} keeps; there is at least one. */
    public int[] kept() {
        int[] rows = matching(input.where(), "where");
        if (rows.length == 0) {
            throw new BadInputException(
                    input.origin().of("where"), "no row meets all of these conditions at once; relax one");
        }
        return rows;
    }

    /** The rows that, under each header, have one of the wanted values and meet every comparison. A value that no row has is a mistake. */
    public int[] matching(Map<String, List<String>> conditions, String key) {
        int[] rows = IntStream.range(0, table.size()).toArray();
        Map<Comparison, List<Column>> comparisons = new LinkedHashMap<>();
        for (Map.Entry<String, List<String>> condition : conditions.entrySet()) {
            Place place = input.origin().of(key, condition.getKey());
            Column column = column(condition.getKey(), place);
            List<String> values = new ArrayList<>();
            for (String value : condition.getValue()) {
                Optional<Comparison> comparison = Comparison.of(value).filter(any -> !has(column, value));
                if (comparison.isEmpty()) {
                    values.add(known(column, value, place));
                } else if (comparison.get().excludes()) {
                    String unwanted = known(column, comparison.get().value(), place);
                    rows = Arrays.stream(rows)
                            .filter(row -> !column.matches(row, unwanted))
                            .toArray();
                } else {
                    comparisons
                            .computeIfAbsent(comparison.get(), any -> new ArrayList<>())
                            .add(column);
                }
            }
            if (!values.isEmpty() || condition.getValue().isEmpty()) {
                rows = Arrays.stream(rows)
                        .filter(row -> values.stream().anyMatch(value -> column.matches(row, value)))
                        .toArray();
            }
        }
        // These come last, so that the cells of rows that are left out anyway need not be numbers.
        for (Map.Entry<Comparison, List<Column>> comparison : comparisons.entrySet()) {
            for (Column column : comparison.getValue()) {
                rows = meeting(comparison.getKey(), column, rows);
            }
        }
        return rows;
    }

    private static int[] meeting(Comparison comparison, Column column, int[] rows) {
        Problems problems = new Problems();
        double[] amounts = comparison.ofDates()
                ? column.dates(rows, problems).stream()
                        .mapToDouble(date -> date.map(Timestamp::seconds).orElse(Double.NaN))
                        .toArray()
                : column.numbers(rows, problems);
        problems.throwIfAny();
        return IntStream.range(0, rows.length)
                .filter(i -> comparison.holds(amounts[i]))
                .map(i -> rows[i])
                .toArray();
    }

    private boolean has(Column column, String value) {
        return IntStream.range(0, table.size()).anyMatch(row -> column.matches(row, value));
    }

    private String known(Column column, String value, Place place) {
        if (!has(column, value)) {
            throw new BadInputException(
                    place,
                    "no row has \"" + value + "\" under " + column.header() + "; "
                            + (value.matches("[<>].*")
                                    ? "compare with a bare number, or a date such as 2024-01-31"
                                    : Spelling.advice(
                                            value,
                                            IntStream.range(0, table.size())
                                                    .mapToObj(column::text)
                                                    .distinct()
                                                    .limit(1000)
                                                    .toList())));
        }
        return value;
    }

    /** For the report: which file, how it was read, and which of its rows and columns were used. */
    public String provenance(int rowsUsed) {
        return "Data: " + Objects.requireNonNullElse(input.file(), "a table") + " (" + table.howRead() + "). "
                + Digits.places(rowsUsed, 0) + " of " + Digits.counted(table.size(), "row", "rows") + " used"
                + input.where().entrySet().stream()
                        .map(condition -> condition.getKey() + " is "
                                + String.join(
                                        condition.getValue().stream()
                                                        .anyMatch(value -> Comparison.of(value)
                                                                .isPresent())
                                                ? ", "
                                                : " or ",
                                        condition.getValue()))
                        .reduce((a, b) -> a + " and " + b)
                        .map(text -> ", where " + text)
                        .orElse("")
                + found.entrySet().stream()
                        .map(column -> "; " + column.getKey() + " from \""
                                + column.getValue().header() + "\"")
                        .collect(Collectors.joining())
                + ".";
    }

    /** By the user's header, which was written at {@code place}. */
    public Column column(String header, Place place) {
        return table.column(header)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "the table has no column \"" + header + "\"; " + Spelling.advice(header, table.headers())));
    }

    private Optional<Column> usualColumn(String ours, Predicate<String> test) {
        List<Column> candidates = table.columns().stream()
                .filter(column -> test.test(column.header()) && !found.containsValue(column))
                .toList();
        if (candidates.size() < 2) {
            return candidates.stream().findFirst();
        }
        return Optional.of(table.column(ours)
                .orElseThrow(() -> new BadInputException(
                        table.headerPlace(),
                        Words.listed(candidates.stream()
                                        .map(column -> "\"" + column.header() + "\"")
                                        .toList()) + " could each be the " + ours + "; choose with columns: {" + ours
                                + ": " + candidates.get(0).header() + "} in a study or --column in fit")));
    }
}
