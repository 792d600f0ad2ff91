package dev.ramsgate.study.kinds.measure;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Origin;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a table's times count: time, which is converted to the study's unit, or a measure of use such as cycles.
 *
 * @param written the unit of the column's bare numbers; null for a measure of use
 */
public record TimeScale(String label, @Nullable UnitOfTime written, UnitOfTime unit) {

    /** Beyond these, a time is a slip, and its powers would overflow. */
    private static final double SHORTEST = 1e-12;

    private static final double LONGEST = 1e15;

    /** By the unit that a header such as "Age (days)" names, or else the study's. */
    public static TimeScale of(String header, UnitOfTime unit) {
        LifeUnit named = LifeUnit.inHeader(header).orElse(LifeUnit.of(unit));
        return new TimeScale(named.time() == null ? named.name() : Digits.label(unit), named.time(), unit);
    }

    /** Accepts a header that is one of these names with or without a unit; an empty name accepts a unit alone. */
    public static Predicate<String> timed(String names) {
        Pattern pattern = Pattern.compile(names);
        return header -> {
            String rest = LifeUnit.rest(header);
            return pattern.matcher(rest).matches() && (!rest.isEmpty() || header.matches("\\D*\\p{L}{2}\\D*"));
        };
    }

    /** Accepts a header that is one of these names, with or without a remark in brackets. */
    public static Predicate<String> plain(String names) {
        Pattern pattern = Pattern.compile("(" + names + ")([(\\[].*)?");
        return header -> pattern.matcher(Text.key(header)).matches();
    }

    public boolean isTime() {
        return written != null;
    }

    /** NaN where a cell is missing or is reported as wrong, as a negative one is. */
    public double[] read(Table table, Column column, int[] rows, Problems problems) {
        double[] values = written == null
                ? column.numbers(rows, problems)
                : Arrays.stream(column.times(rows, written, problems))
                        .map(value -> written.convert(value, unit))
                        .toArray();
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isNaN(values[i]) && !isSane(values[i])) {
                problems.add(
                        table.place(rows[i]),
                        column.header() + " is " + column.text(rows[i]) + "; it must be "
                                + (values[i] < 0 ? "0 or more" : "0, or from 1e-12 to 1e15"));
                values[i] = Double.NaN;
            }
        }
        return values;
    }

    /** A time written in the study, on this scale. */
    public double stated(Time time, String key, Origin origin) {
        if (written == null && time.unit() != unit) {
            throw new BadInputException(
                    origin.of(key), "the table is in " + label + "; give \"" + key + "\" as a bare number of those");
        }
        if (!isSane(time.in(unit))) {
            throw new BadInputException(origin.of(key), key + " is out of range; it must be from 1e-12 to 1e15");
        }
        return time.in(unit);
    }

    public String format(double time) {
        return isTime() ? Digits.time(time, unit) : cell(time).text();
    }

    public Cell cell(double time) {
        return Cell.number(time).withUnit(label);
    }

    /** As in "Age (h)". */
    public String headed(String name) {
        return name + " (" + label + ")";
    }

    private static boolean isSane(double time) {
        return time == 0 || (time >= SHORTEST && time <= LONGEST);
    }
}
