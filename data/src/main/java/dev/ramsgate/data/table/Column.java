package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table. The form of its numbers or dates is decided from all of its cells, but only the rows that are
 * asked for can raise a problem.
 */
public final class Column {
    final Table table;

    final int index;
    private final String header;

    Column(Table table, int index, String header) {
        this.table = table;
        this.index = index;
        this.header = header;
    }

    public String header() {
        return header;
    }

    public String text(int row) {
        return table.rows.get(row).text(index);
    }

    /** Whether the cell is empty, or says so with NA, null or a dash. */
    public boolean isMissing(int row) {
        return cell(row) instanceof String text && Text.isMissing(text);
    }

    /** Whether the cell is this value, whatever its letter case and spacing; 1 is 1.0. */
    public boolean matches(int row, String value) {
        String text = Text.fold(text(row));
        String wanted = Text.fold(value);
        return text.equals(wanted)
                || (text.length() > wanted.length() ? isPadded(text, wanted) : isPadded(wanted, text));
    }

    /** One number for each of the rows: NaN where the cell is missing, or is reported as wrong. */
    public double[] numbers(int[] rows, Problems problems) {
        return read(new NumberReader(this, null, rows, problems), rows, problems);
    }

    /** As {@link #numbers}, in {@code unit}: a cell may also carry its own, as "3 days" or "12:30" does. */
    public double[] times(int[] rows, UnitOfTime unit, Problems problems) {
        return read(new NumberReader(this, unit, rows, problems), rows, problems);
    }

    /** One date for each of the rows: empty where the cell is missing, or is reported as wrong. */
    public List<Optional<Timestamp>> dates(int[] rows, Problems problems) {
        DateReader reader = dateReader(problems);
        return Arrays.stream(rows)
                .mapToObj(row -> Optional.ofNullable(reader.read(row, fault -> problems.add(table.place(row), fault))))
                .toList();
    }

    /** For a row at a time. Only a doubt about the whole column goes to {@code problems}. */
    public DateReader dateReader(Problems problems) {
        return new DateReader(this, problems);
    }

    /** Whether its first cells are all dates, written with a year of four digits. */
    public boolean looksLikeDates() {
        return IntStream.range(0, table.size())
                .filter(row -> !isMissing(row))
                .limit(50)
                .mapToObj(this::text)
                .allMatch(text -> text.matches(".*\\D.*")
                        && text.matches("(.*\\D)?(19|20)\\d\\d(\\D.*)?")
                        && DateForm.parse(text).isPresent());
    }

    /** Likewise for numbers or, given a unit, for times. */
    public NumberReader numberReader(@Nullable UnitOfTime unit, Problems problems) {
        return new NumberReader(this, unit, IntStream.range(0, table.size()).toArray(), problems);
    }

    /** Seconds from midnight, written as 14:30, 2:30 PM, 143000 or a share of the day; otherwise NaN. */
    public double timeOfDay(int row) {
        if (cell(row) instanceof Time time) {
            return time.in(UnitOfTime.SECONDS);
        }
        String text = text(row);
        if (text.indexOf(':') < 0 && text.matches("0([.,]\\d+)?")) {
            return Math.rint(86_400 * Double.parseDouble(text.replace(',', '.')));
        }
        String clock = text.indexOf(':') < 0 ? text.replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3") : text;
        return DateForm.parse("1970-01-01 " + clock)
                .flatMap(form -> form.read(TableSettings.DateOrder.YMD))
                .map(Timestamp::seconds)
                .orElse(Double.NaN);
    }

    private double[] read(NumberReader reader, int[] rows, Problems problems) {
        return Arrays.stream(rows)
                .mapToDouble(row -> reader.read(row, fault -> problems.add(table.place(row), fault)))
                .toArray();
    }

    Object cell(int row) {
        return table.rows.get(row).cell(index);
    }

    /** The cells that are text, and so open to interpretation. */
    Stream<String> texts() {
        return table.rows.stream()
                .map(row -> row.cell(index))
                .filter(String.class::isInstance)
                .map(String.class::cast);
    }

    private static boolean isPadded(String longer, String shorter) {
        return longer.startsWith(shorter)
                && longer.substring(shorter.length()).matches("[.,]0{1,2}")
                && shorter.matches("-?\\d+");
    }
}
