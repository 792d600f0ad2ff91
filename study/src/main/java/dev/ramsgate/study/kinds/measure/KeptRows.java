package dev.ramsgate.study.kinds.measure;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.kinds.table.Records;
import dev.ramsgate.study.report.Words;
import java.util.Map;

/** The rows of a table that a study keeps, and the faults found in their cells. */
public final class KeptRows {
    private final Records records;
    private final int[] rows;
    private final Problems problems = new Problems();

    /** Refuses a table with a row whose cells do not stand under their headers. */
    public KeptRows(Records records) {
        this.records = records;
        rows = records.kept();
        for (int row : rows) {
            records.table()
                    .fault(row)
                    .ifPresent(fault -> problems.add(records.table().place(row), fault));
        }
        problems.throwIfAny();
    }

    public Records records() {
        return records;
    }

    public int size() {
        return rows.length;
    }

    public Place place(int row) {
        return records.table().place(rows[row]);
    }

    public boolean has(String ours) {
        return records.column(ours).isPresent();
    }

    public Column column(String ours) {
        return records.column(ours)
                .orElseThrow(() -> new BadInputException(
                        records.table().headerPlace(),
                        "no column is recognised as \"" + ours + "\" among "
                                + Words.listed(records.table().headers())
                                + "; head one so, or name it with columns: {" + ours + ": YOUR HEADER}"));
    }

    /** Empty where the table has no such column. */
    public String text(String ours, int row) {
        return records.column(ours).map(column -> text(column, row)).orElse("");
    }

    public String text(Column column, int row) {
        return column.isMissing(rows[row]) ? "" : Text.plain(column.text(rows[row]));
    }

    /** A name, spelt as it first was whatever its letter case. {@code seen} keeps the spellings. */
    public String name(String ours, int row, Map<String, String> seen) {
        String text = text(ours, row);
        return seen.computeIfAbsent(Text.fold(text).replaceFirst("(?<=^\\d{1,15})[.,]0$", ""), key -> text);
    }

    public double[] numbers(Column column) {
        return column.numbers(rows, problems);
    }

    /** As shares. With {@code percent}, a cell without its own % is a percentage too. */
    public double[] percentages(Column column, boolean percent) {
        double[] values = numbers(column);
        for (int row = 0; row < values.length; row++) {
            values[row] /= percent && !text(column, row).endsWith("%") ? 100 : 1;
        }
        return values;
    }

    public double[] times(Column column, TimeScale scale) {
        return scale.read(records.table(), column, rows, problems);
    }

    /** In seconds since 1970; NaN where there is none. */
    public double[] dates(Column column) {
        return column.dates(rows, problems).stream()
                .mapToDouble(date -> date.map(Timestamp::seconds).orElse(Double.NaN))
                .toArray();
    }

    /** Reports each empty cell of one of our columns, and returns the column. */
    public Column filled(String ours) {
        Column column = column(ours);
        for (int row = 0; row < rows.length; row++) {
            if (column.isMissing(rows[row])) {
                problems.add(place(row), column.header() + " is empty; fill it in, or remove the row");
            }
        }
        return column;
    }

    /** Reports a cell, with what would be right. */
    public void refuse(String ours, int row, String advice) {
        refuse(column(ours), row, advice);
    }

    public void refuse(Column column, int row, String advice) {
        String text = text(column, row);
        problems.add(place(row), column.header() + " is " + (text.isEmpty() ? "empty" : text) + "; " + advice);
    }

    public void throwIfFaulty() {
        problems.throwIfAny();
    }

    public String provenance() {
        return records.provenance(rows.length);
    }
}
