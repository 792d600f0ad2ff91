package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.Magnitude;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.TableSettings.DecimalMark;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides a column's decimal mark, and reads its numbers. */
public final class NumberReader {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{Alpha}+)");

    private static final Pattern OUTLINE = Pattern.compile("(\\d+\\.)([1-9]\\d?)");
    private static final Pattern NUMBERING = Pattern.compile(
            "(.*[ _-])?(id|no|nr|number|ref|#|code)\\.?|(item|row|line|node|step|tag|pos|position|section|wbs|rev|revision|version)\\.?");

    private final Column column;
    private final Table table;
    private final @Nullable UnitOfTime unit;
    private final DecimalMark mark;

    /** Only a doubt in {@code rows} is a problem. */
    NumberReader(Column column, @Nullable UnitOfTime unit, int[] rows, Problems problems) {
        this.column = column;
        this.table = column.table;
        this.unit = unit;
        DecimalMark stated = table.reading.settings().decimal();
        mark = stated != null ? stated : shownBy(column.texts()).orElseGet(() -> settle(rows, problems));
        if (mark == DecimalMark.COMMA) {
            table.reading.notes().add("decimal commas in \"" + column.header() + "\"");
        }
    }

    /** The mark of most of the cells that can be read in one way only. */
    private static Optional<DecimalMark> shownBy(Stream<String> texts) {
        int lead = texts.filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
                .limit(10_000)
                .map(NumberReader::withoutUnit)
                .mapToInt(text -> (Double.isNaN(NumberForm.read(text, DecimalMark.POINT)) ? 0 : 1)
                        - (Double.isNaN(NumberForm.read(text, DecimalMark.COMMA)) ? 0 : 1))
                .sum();
        return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** For a column whose own cells do not tell, as when each is like 980 or 1,234. */
    private DecimalMark settle(int[] rows, Problems problems) {
        OptionalInt doubtful = Arrays.stream(rows)
                .filter(row -> column.cell(row) instanceof String text && readsBothWays(withoutUnit(text)))
                .findFirst();
        if (doubtful.isEmpty()) {
            return DecimalMark.POINT;
        }
        String text = column.text(doubtful.getAsInt());

        if (text.contains(".") && table.reading.commaSeparated()) {
            return DecimalMark.POINT;
        }
        Map<DecimalMark, String> elsewhere = new EnumMap<>(DecimalMark.class);
        table.columns().stream()
                .filter(other -> !isNumbering(other))
                .forEach(other ->
                        shownBy(other.texts()).ifPresent(shown -> elsewhere.putIfAbsent(shown, other.header())));
        if (elsewhere.size() == 1) {
            Map.Entry<DecimalMark, String> only =
                    elsewhere.entrySet().iterator().next();
            table.reading
                    .notes()
                    .add("\"" + text + "\" read with a decimal "
                            + Text.fold(only.getKey().name()) + ", as in \"" + only.getValue() + "\"");
            return only.getKey();
        }
        if (table.reading.commaSeparated()) {
            table.reading
                    .warnings()
                    .add(
                            new Warning(
                                    "thousands-assumed",
                                    table.place(doubtful.getAsInt()) + ": the comma in \"" + text
                                            + "\" was read as a thousands separator. Set decimal: comma if it is a decimal mark."));
        } else {
            problems.add(
                    table.place(doubtful.getAsInt()),
                    column.header() + " is \"" + text
                            + "\", and "
                            + (elsewhere.isEmpty() ? "nothing in the table shows" : "the other columns disagree on")
                            + " whether that is a decimal mark or a thousands separator;"
                            + " set decimal: point or decimal: comma");
        }
        return DecimalMark.POINT;
    }

    /** Rows are numbered 1.1, 1.2 in every country, so such a column says nothing of the decimal mark. */
    private static boolean isNumbering(Column other) {
        List<String> cells =
                other.texts().filter(text -> !text.isEmpty()).limit(200).toList();
        long counted = IntStream.range(1, cells.size())
                .filter(row -> follows(cells.get(row - 1), cells.get(row)))
                .count();
        return NUMBERING.matcher(Text.fold(other.header())).matches() || (counted > 0 && 3 * counted >= cells.size());
    }

    private static boolean follows(String before, String after) {
        Matcher parts = OUTLINE.matcher(before);
        return parts.matches() && after.equals(parts.group(1) + (Integer.parseInt(parts.group(2)) + 1));
    }

    private static boolean readsBothWays(String text) {
        return Math.abs(NumberForm.read(text, DecimalMark.POINT) - NumberForm.read(text, DecimalMark.COMMA)) > 0;
    }

    private static String withoutUnit(String text) {
        Matcher timed =
                text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1)) ? null : WITH_UNIT.matcher(text);
        return timed != null
                        && timed.matches()
                        && UnitOfTime.named(timed.group(2)).isPresent()
                ? timed.group(1)
                : text;
    }

    /** NaN where the cell is missing, or is reported to {@code fault}. */
    public double read(int row, Consumer<String> fault) {
        Object cell = column.cell(row);
        if (cell instanceof String text && Text.isMissing(text)) {
            return Double.NaN;
        }
        double number = cell instanceof Double exact
                ? exact
                : cell instanceof String text ? NumberForm.read(text, mark) : Double.NaN;
        if (Double.isNaN(number) && unit != null) {
            number = cell instanceof Time time
                    ? time.in(unit)
                    : withItsOwnUnit(Text.plain(column.text(row)), mark, unit);
        }
        if (Magnitude.isTooLarge(number)) {
            fault.accept(column.header() + " is \"" + column.text(row) + "\"; " + Magnitude.TOO_LARGE);
            return Double.NaN;
        }
        if (Double.isNaN(number)) {
            String text = column.text(row);
            fault.accept(column.header() + " is \"" + text + "\"; "
                    + (NumberForm.isNumber(text)
                            ? "the decimal mark here is a " + Text.fold(mark.name())
                                    + ", so write this number like the others"
                            : row == 0 && !text.matches(".*\\d.*")
                                    ? "it must be a number, so if this is a row of units, move them into the headers"
                                    : "it must be a number"));
        }
        return number;
    }

    private static double withItsOwnUnit(String text, DecimalMark mark, UnitOfTime unit) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return UnitOfTime.SECONDS.convert(
                    3600 * Double.parseDouble(clock.group(1))
                            + 60 * Double.parseDouble(clock.group(2))
                            + Double.parseDouble(Objects.requireNonNullElse(clock.group(3), "0")),
                    unit);
        }
        Matcher timed = WITH_UNIT.matcher(text);
        return !timed.matches()
                ? Double.NaN
                : UnitOfTime.named(timed.group(2))
                        .map(own -> own.convert(NumberForm.read(timed.group(1), mark), unit))
                        .orElse(Double.NaN);
    }
}
