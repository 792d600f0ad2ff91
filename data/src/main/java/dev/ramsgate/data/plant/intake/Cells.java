package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.DateReader;
import dev.ramsgate.data.table.NumberReader;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.units.UnitOfTime;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the reader of each field and attribute of an export. */
final class Cells {
    /** What a code that leaves its row out is read as. */
    static final Object SKIPPED = new Object();

    /** Where "NA" or "none" may be meant. */
    private static final Set<Field> LITERAL = EnumSet.of(
            Field.TAG, Field.DESCRIPTION, Field.SITE, Field.PLANT, Field.UNIT, Field.VALUE, Field.CONSEQUENCE);

    private static final int MOST_REMEMBERED = 1000;

    @FunctionalInterface
    interface Reader {
        /** Null where the cell is missing, or is reported to {@code fault}. */
        @Nullable
        Object read(int row, Consumer<String> fault);
    }

    /** SAP's codes that were taken at their standard meaning, with that meaning. */
    final Map<String, String> assumed = new TreeMap<>();

    private final Table table;
    private final Layout layout;
    private final Mapping mapping;
    private final Problems problems;

    Cells(Table table, Layout layout, Mapping mapping, Problems problems) {
        this.table = table;
        this.layout = layout;
        this.mapping = mapping;
        this.problems = problems;
    }

    Reader field(Field field) {
        return orConstant(field.key(), columns -> switch (field.holds()) {
            case TEXT ->
                field == Field.ID || field == Field.FOLLOWS || field == Field.FAILURE
                        ? firstOf(
                                id(field, columns), standIns(field, columns).map(column -> id(field, List.of(column))))
                        : field.isName()
                                ? name(text(field.key(), columns, LITERAL.contains(field)))
                                : text(field.key(), columns, LITERAL.contains(field));
            case CODE, FLAG -> code(field, columns.get(0));
            case DATE ->
                firstOf(
                        date(
                                columns.get(0),
                                Optional.ofNullable(layout.columns.get(field.key() + "_time"))
                                        .map(times -> times.get(0))),
                        Stream.concat(columns.stream().skip(1), standIns(field, columns))
                                .map(column -> date(column, layout.clockOf(column))));
            case NUMBER, HOURS -> sum(columns, field.holds() == Field.Holds.HOURS);
        });
    }

    Reader duration() {
        return orConstant(UsualHeaders.DURATION, columns -> sum(columns, true));
    }

    /** Its values are Strings. One that does not suit its data sheet is kept as written, for the quality report to find. */
    Reader attribute(String name, Optional<Entry> sheet) {
        String holds = sheet.map(field -> field.text(Field.HOLDS)).orElse("");
        return orConstant(name, columns -> {
            Reader text = text(name, columns, holds.isEmpty());
            Reader typed = holds.equals("number")
                    ? sum(columns, false)
                    : holds.isEmpty() ? datesThroughout(columns.get(0)) : null;
            return (row, fault) -> {
                Object value = typed == null ? null : typed.read(row, ignored -> {});
                if (value != null) {
                    return value instanceof Double number ? Entry.written(number) : value.toString();
                }
                Object written = text.read(row, fault);
                return holds.equals("flag") && written instanceof String flag
                        ? emptyAsNull(Codes.flags().getOrDefault(Text.key(flag), flag))
                        : written;
            };
        });
    }

    /** A field's code as the export has it, in capitals, unless that is one of our own values. */
    Reader ownCode(Field field) {
        Column column = Objects.requireNonNull(layout.columns.get(field.key())).get(0);
        Set<String> ours = Set.copyOf(Codes.values(field));
        Set<String> keys = ours.stream().map(Text::key).collect(Collectors.toSet());
        return (row, fault) -> {
            String text = column.text(row);
            return ours.contains(text) || Text.isMissing(text) || keys.contains(Text.key(text))
                    ? null
                    : Text.plain(text).toUpperCase(Locale.ROOT);
        };
    }

    /** A constant stands in for a column, or fills its empty cells. It is read as a table of one cell. */
    private Reader orConstant(String name, Function<List<Column>, Reader> reading) {
        List<Column> columns = layout.columns.get(name);
        String written = layout.constants.get(name);
        Place place = mapping.place("constants", name);
        Object constant = written == null
                ? null
                : reading.apply(Table.of(
                                        place,
                                        List.of(name),
                                        List.of(List.of(written)),
                                        List.of(place.line()),
                                        TableSettings.DETECT)
                                .columns())
                        .read(0, fault -> problems.add(place, fault));
        if (columns == null) {
            return (row, fault) -> constant;
        }
        Reader reader = reading.apply(columns);
        return constant == null
                ? reader
                : (row, fault) -> Objects.requireNonNullElse(reader.read(row, fault), constant);
    }

    private Stream<Column> standIns(Field field, List<Column> columns) {
        Column own = columns.get(0);
        List<Column> others = layout.standIns.getOrDefault(field.key(), List.of());
        return !others.isEmpty()
                        && table.columns().contains(own)
                        && IntStream.range(0, table.size())
                                .anyMatch(row ->
                                        own.isMissing(row) || own.text(row).startsWith("00.00"))
                ? others.stream()
                : Stream.of();
    }

    private static Reader firstOf(Reader first, Stream<Reader> others) {
        return others.reduce(first, (earlier, later) -> (row, fault) -> {
            Object value = earlier.read(row, fault);
            return value == null ? later.read(row, fault) : value;
        });
    }

    /** SAP pads numbers with zeros that Excel drops, and Excel rounds long ones so that different orders look alike. */
    private Reader id(Field field, List<Column> columns) {
        Reader name = name(text(field.key(), columns, false));
        return (row, fault) -> {
            Object value = name.read(row, fault);
            if (!(value instanceof String id)) {
                return value;
            }
            if (id.indexOf('+') > 0 && id.matches("\\d([.,]\\d+)?E\\+\\d+")) {
                fault.accept(
                        columns.get(0).header() + " is \"" + id
                                + "\", a number that a spreadsheet has rounded; format the column as text, and export it again");
            }
            return id.charAt(0) == '0' && id.matches("\\d+") ? id.replaceFirst("^0+(?=\\d)", "") : id;
        };
    }

    /** Some programs save order 4001 as 4001.0, which must not become another order. */
    private static Reader name(Reader text) {
        return (row, fault) -> {
            Object value = text.read(row, fault);
            return value instanceof String name && name.endsWith(".0") && name.matches("\\d+\\.0")
                    ? name.substring(0, name.length() - 2)
                    : value;
        };
    }

    private Reader text(String name, List<Column> columns, boolean literal) {
        Map<String, String> codes = codes(name);
        String joint = name.equals(Field.DESCRIPTION.key()) ? " " : "-";
        return (row, fault) -> {
            String text = columns.get(0).text(row);
            for (int i = 1; i < columns.size(); i++) {
                String more = columns.get(i).text(row);
                text = text.isEmpty() || more.isEmpty() ? text + more : text + joint + more;
            }
            String coded = codes.isEmpty() ? null : codes.get(Text.key(text));
            return coded != null
                    ? coded.equals(Mapping.SKIP) ? SKIPPED : emptyAsNull(coded)
                    : !literal && Text.isMissing(text)
                            ? null
                            : emptyAsNull(
                                    Text.unguarded(text).replace('\0', ' ').strip());
        };
    }

    private Reader code(Field field, Column column) {
        Map<String, String> usual = Codes.of(field);
        Map<String, String> own = codes(field.key());
        own.values().stream()
                .filter(value -> !value.equals(Mapping.SKIP) && !usual.containsKey(Text.key(value)))
                .forEach(value -> problems.add(
                        mapping.place("codes", field.key()),
                        field.key() + " cannot be \"" + value + "\"; " + Spelling.advice(value, Codes.values(field))));
        Map<String, String> remembered = new HashMap<>();
        return (row, fault) -> {
            String text = column.text(row);
            String value = remembered.get(text);
            if (value == null) {
                String key = Text.key(text);
                String meant = own.getOrDefault(key, key);
                value = own.containsKey(key) && meant.equals(Mapping.SKIP)
                        ? Mapping.SKIP
                        : usual.getOrDefault(Text.key(meant), Text.isMissing(text) ? "" : null);
                if (value == null) {
                    fault.accept(column.header() + " is \"" + text + "\"; "
                            + Spelling.advice(text, Codes.values(field)).replaceFirst("\\?$", "")
                            + ", or say what it means under codes: {" + field.key() + ": ...} in a mapping");
                    return null;
                }
                if (Codes.ASSUMED.contains(key) && !own.containsKey(key)) {
                    assumed.put(text, value);
                }
                if (remembered.size() < MOST_REMEMBERED) {
                    remembered.put(text, value);
                }
            }
            return value.equals(Mapping.SKIP) ? SKIPPED : emptyAsNull(value);
        };
    }

    private Reader date(Column column, Optional<Column> times) {
        DateReader dates = column.dateReader(problems);
        ZoneId zone = mapping.zone();
        Column clock = table.columns().contains(column) ? times.orElse(null) : null;
        return (row, fault) -> {
            Timestamp date = dates.read(row, fault);
            if (date != null && clock != null && !clock.isMissing(row)) {
                double seconds = clock.timeOfDay(row);
                if (!(seconds >= 0 && seconds <= 86_400)) {
                    fault.accept(
                            clock.header() + " is \"" + clock.text(row) + "\"; it must be a time of day, as in 14:30");
                    return null;
                }
                date = new Timestamp(date.time().toLocalDate().atStartOfDay().plusSeconds(Math.round(seconds)), true);
            }
            return date == null || zone == null ? date : date.onStandardTime(zone, dates.isZoned());
        };
    }

    /** So that a column of dates is the same attribute however it was saved. Null for any other column. */
    private @Nullable Reader datesThroughout(Column column) {
        Problems doubts = new Problems();
        DateReader dates = column.looksLikeDates() ? column.dateReader(doubts) : null;
        return dates == null || !doubts.isEmpty() ? null : dates::read;
    }

    private Reader sum(List<Column> columns, boolean hours) {
        List<UnitOfTime> units = columns.stream()
                .map(column -> hours ? UsualHeaders.unit(column.header()) : UnitOfTime.HOURS)
                .toList();
        List<NumberReader> readers = IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).numberReader(hours ? units.get(i) : null, problems))
                .toList();
        return (row, fault) -> {
            double sum = Double.NaN;
            for (int i = 0; i < readers.size(); i++) {
                double number = units.get(i).convert(readers.get(i).read(row, fault), UnitOfTime.HOURS);
                sum = Double.isNaN(sum)
                        ? number
                        : Double.isNaN(number)
                                ? sum
                                : BigDecimal.valueOf(sum)
                                        .add(BigDecimal.valueOf(number))
                                        .doubleValue();
            }
            return Double.isNaN(sum) ? null : (Object) sum;
        };
    }

    private Map<String, String> codes(String name) {
        Map<String, String> codes = new HashMap<>();
        mapping.codes().forEach((field, values) -> {
            if (layout.name(field, "codes").equals(name)) {
                values.forEach((code, value) ->
                        codes.put(Text.key(code), value.equalsIgnoreCase(Mapping.SKIP) ? Mapping.SKIP : value));
            }
        });
        return codes;
    }

    private static @Nullable String emptyAsNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
