package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows under headers. Rows are counted from 0, and each knows its line. */
public final class Table {
    /** How the table was read. Columns add to the notes and warnings as they decide their forms. */
    record Reading(
            TableSettings settings,
            boolean commaSeparated,
            List<String> notes,
            List<Warning> warnings,
            Map<Integer, String> faults,
            @Nullable String sheet) {}

    final List<Row> rows;
    final Reading reading;

    private final String source;
    private final Row header;
    private final List<Column> columns = new ArrayList<>();

    Table(String source, Row header, List<Row> rows, Reading reading) {
        this.source = source;
        this.header = header;
        this.rows = rows;
        this.reading = reading;
        int width = Math.max(
                header.length(), rows.stream().mapToInt(Row::length).max().orElse(0));
        for (int index = 0; index < width; index++) {
            int at = index;
            if (!header.text(index).isEmpty()) {
                columns.add(new Column(this, index, Text.plain(header.text(index))));
            } else if (rows.stream().anyMatch(row -> !"".equals(row.cell(at)))) {
                columns.add(new Column(this, index, "column " + (index + 1)));
            }
        }
    }

    /** A table written out in a study, where a point is the decimal mark. Each row has a line of {@code place}'s source. */
    public static Table of(
            Place place, List<String> headers, List<List<String>> cells, List<Integer> lines, TableSettings settings) {
        List<Row> rows = IntStream.range(0, cells.size())
                .mapToObj(i -> Row.of(lines.get(i), List.<Object>copyOf(cells.get(i))))
                .toList();
        return new Table(
                place.source(),
                Row.of(place.line(), List.<Object>copyOf(headers)),
                rows,
                new Reading(
                        settings,
                        true,
                        new ArrayList<>(List.of("written in the study")),
                        new ArrayList<>(),
                        Map.of(),
                        null));
    }

    /** The same, with each cell that {@code continues} taking the value above it. */
    public Table filledDown(BiPredicate<Integer, Column> continues) {
        List<Row> filled = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            Object[] cells = new Object[columns.get(columns.size() - 1).index + 1];
            Arrays.fill(cells, "");
            for (Column column : columns) {
                cells[column.index] = (row > 0 && continues.test(row, column) ? filled.get(row - 1) : rows.get(row))
                        .cell(column.index);
            }
            filled.add(Row.of(rows.get(row).line, Arrays.asList(cells)));
        }
        return new Table(source, header, filled, reading);
    }

    /** Its name, if the table is a workbook's. */
    public Optional<String> sheet() {
        return Optional.ofNullable(reading.sheet());
    }

    public int size() {
        return rows.size();
    }

    public Place place(int row) {
        return new Place(source, rows.get(row).line);
    }

    /** Why the row's cells cannot be trusted to stand under their headers, if they cannot. */
    public Optional<String> fault(int row) {
        return reading.faults().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(reading.faults().get(rows.get(row).line));
    }

    public Place headerPlace() {
        return new Place(source, header.line);
    }

    /** Those with a header or with data. */
    public List<Column> columns() {
        return columns;
    }

    public List<String> headers() {
        return columns.stream().map(Column::header).toList();
    }

    /**
     * The column under this header, whatever its letter case and spacing.
     *
     * @throws BadInputException if there are two
     */
    public Optional<Column> column(String header) {
        List<Column> found = columns.stream()
                .filter(column -> Text.key(column.header()).equals(Text.key(header)))
                .toList();
        if (found.size() > 1) {
            throw new BadInputException(headerPlace(), "two columns are headed \"" + header + "\"; rename one");
        }
        return found.stream().findFirst();
    }

    /** What was detected so far, for the report: "UTF-8 text separated by commas; header on line 3". */
    public String howRead() {
        return String.join("; ", new LinkedHashSet<>(reading.notes()));
    }

    public List<Warning> warnings() {
        return reading.warnings().stream().distinct().limit(10).toList();
    }
}
