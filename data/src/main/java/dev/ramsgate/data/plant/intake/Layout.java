package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of an export's columns is which of ours. A column that is none of them is kept as an attribute. */
final class Layout {
    /** What our own exports and files of rejected rows add, and an import passes over. */
    private static final Pattern OURS =
            Pattern.compile("source(batch|file|line)|derived(outcome|mode|basis)|rejectedbecause|pseudonym");

    /** Fields of the built-in data sheets, which would pass for slips of "description" and "detected". */
    private static final Set<String> NO_SLIPS = Set.of("descriptor", "detection");

    /** By the key of a field or an attribute's name. */
    final Map<String, List<Column>> columns = new LinkedHashMap<>();

    /** For an event's id, start and end: the other usual columns, which stand in where its cell is empty. */
    final Map<String, List<Column>> standIns = new HashMap<>();

    final Map<String, String> constants = new LinkedHashMap<>();

    private final PlantTable target;
    private final Table table;
    private final Mapping mapping;
    private final Problems problems;
    private final Set<Column> taken = new HashSet<>();

    Layout(PlantTable target, Table table, Mapping mapping, Problems problems) {
        this.target = target;
        this.table = table;
        this.mapping = mapping;
        this.problems = problems;
        mapping.ignore()
                .forEach(header -> column(header, mapping.place("ignore")).ifPresent(taken::add));
        mapping.columns()
                .forEach((name, headers) -> columns.put(
                        name(name, "columns"),
                        headers.stream()
                                .flatMap(header -> column(header, mapping.place("columns", name)).stream())
                                .toList()));
        columns.values().removeIf(List::isEmpty);
        columns.values().forEach(taken::addAll);
        mapping.constants().forEach((name, value) -> constants.put(name(name, "constants"), value));
        // Our own names come first, so that no other field takes a column by one of its usual headers.
        names().forEach(name -> recognise(name, List.of(UsualHeaders.key(name))));
        names().forEach(name -> recognise(name, UsualHeaders.of(target, name)));
        if (target == PlantTable.EVENTS) {
            Map.of("start", UsualHeaders.START_TIME, "end", UsualHeaders.END_TIME)
                    .forEach((date, time) -> timeOfDay(date, time));
            recognise(Field.START.key(), UsualHeaders.TEST_DATES);
            Stream.of(Field.ID, Field.START, Field.END)
                    .map(Field::key)
                    .filter(name -> columns.containsKey(name)
                            && !mapping.columns().containsKey(name)
                            && !UsualHeaders.key(columns.get(name).get(0).header())
                                    .equals(name))
                    .forEach(name -> standIns.put(name, free(UsualHeaders.of(target, name))));
        }
        table.columns().stream().filter(column -> !taken.contains(column)).forEach(this::keepAsAttribute);
        mapping.codes().keySet().stream()
                .filter(name -> !has(name(name, "codes")))
                .forEach(name -> problems.add(
                        mapping.place("codes", name),
                        "codes has \"" + name + "\", but no column is read as that; "
                                + Spelling.advice(name, columns.keySet())));
    }

    boolean has(String name) {
        return columns.containsKey(name) || constants.containsKey(name);
    }

    List<Field> missing() {
        return target.required().stream().filter(field -> !has(field.key())).toList();
    }

    List<String> attributes() {
        return Stream.concat(columns.keySet().stream(), constants.keySet().stream())
                .filter(name -> !UsualHeaders.names(target).contains(name))
                .distinct()
                .toList();
    }

    /** The column of the time of day that usually goes with one of dates. */
    Optional<Column> clockOf(Column date) {
        return free(UsualHeaders.timeOfDay(date.header())).stream().findFirst();
    }

    private List<Column> free(List<String> headers) {
        return headers.stream()
                .flatMap(header -> table.columns().stream()
                        .filter(column -> !taken.contains(column)
                                && UsualHeaders.key(column.header()).equals(header)))
                .toList();
    }

    /** Our spelling of a name in the mapping. */
    String name(String written, String section) {
        List<String> ours = UsualHeaders.names(target);
        String name = ours.stream()
                .filter(one -> Text.key(one).equals(Text.key(written)))
                .findFirst()
                .orElse(Entry.nameFor(written));
        if (!ours.contains(name) && !NO_SLIPS.contains(name) && !section.equals("codes")) {
            Spelling.nearest(written, ours)
                    .filter(meant -> Math.abs(meant.length() - name.length()) < 2
                            && name.length() > 2
                            && meant.charAt(0) == name.charAt(0)
                            && !mapping.columns().containsKey(meant)
                            && !mapping.constants().containsKey(meant))
                    .ifPresent(meant -> problems.add(
                            mapping.place(section, written),
                            section + " has \"" + written + "\"; did you mean \"" + meant
                                    + "\"? If not, give this attribute a name less like it"));
        }
        return name;
    }

    private List<String> names() {
        return UsualHeaders.names(target).stream()
                .filter(name -> !name.equals(UsualHeaders.START_TIME) && !name.equals(UsualHeaders.END_TIME))
                .toList();
    }

    /** "Start time" is the time of day beside a date, and otherwise the start itself. */
    private void timeOfDay(String date, String time) {
        List<Column> dates = columns.get(date);
        if (dates == null) {
            recognise(date, List.of(UsualHeaders.key(time)));
        } else {
            recognise(time, UsualHeaders.timeOfDay(dates.get(0).header()));
        }
    }

    private void recognise(String name, List<String> headers) {
        for (String header : headers) {
            List<Column> found = table.columns().stream()
                    .filter(column -> !taken.contains(column)
                            && UsualHeaders.key(column.header()).equals(header))
                    .toList();
            if (has(name) || found.isEmpty()) {
                continue;
            }
            // SAP heads the texts of an order and of its equipment alike.
            if (found.size() > 1 && !name.equals(Field.DESCRIPTION.key())) {
                problems.add(
                        table.headerPlace(),
                        "two columns are headed \"" + found.get(0).header() + "\"; rename one");
            }
            columns.put(name, found.subList(0, 1));
            taken.add(found.get(0));
        }
    }

    private void keepAsAttribute(Column column) {
        if (OURS.matcher(UsualHeaders.key(column.header())).matches()) {
            return;
        }
        Set<String> used = Stream.concat(UsualHeaders.names(target).stream(), attributes().stream())
                .map(Text::key)
                .collect(Collectors.toSet());
        String plain = Entry.nameFor(column.header());
        String name = plain;
        for (int copy = 2; used.contains(Text.key(name)); copy++) {
            name = plain + "_" + copy;
        }
        columns.put(name, List.of(column));
    }

    private Optional<Column> column(String header, Place place) {
        Optional<Column> column = table.column(header);
        if (column.isEmpty()) {
            problems.add(
                    place,
                    table.headerPlace().source() + " has no column \"" + header + "\"; "
                            + Spelling.advice(header, table.headers()));
        }
        return column;
    }
}
