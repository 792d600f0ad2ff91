package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a source's columns and codes were taken, for a page that shows that and lets it be corrected. */
public record Matching(Source source) {
    /** As a column's name: it is kept as an attribute, under a name made from its header. */
    public static final String KEPT = "*kept";

    /** As a column's name: it is not stored. */
    public static final String LEFT_OUT = "*left out";

    private static final int SAMPLE = 500;

    /** The names that a column may be given, beside those of attributes. */
    public static List<String> names(PlantTable table) {
        return UsualHeaders.names(table).stream()
                .filter(name -> !name.startsWith("keyword") && !name.equals(Field.FROM_EVENTS.key()))
                .toList();
    }

    /** The values that a field takes, if it takes only some. */
    public static List<String> values(Field field) {
        return Codes.values(field);
    }

    /** What a code means without a mapping; empty if that is not known. */
    public static String usualMeaning(Field field, String code) {
        return Codes.of(field).getOrDefault(Text.key(code), "");
    }

    /** The table that a file is named for, or else the one that its columns suit best. */
    public static PlantTable likeliest(Table table) {
        String file = Text.key(table.headerPlace().source());
        return Arrays.stream(PlantTable.values())
                .filter(target -> file.matches(Text.key(target.key()) + "\\.\\w+"))
                .findFirst()
                .orElseGet(() -> Stream.concat(Stream.of(PlantTable.EVENTS), Arrays.stream(PlantTable.values()))
                        .max(Comparator.comparingInt(
                                target -> new Matching(new Source(target, table, Mapping.none(table.headerPlace()), ""))
                                        .suitability()))
                        .orElseThrow());
    }

    /** Most files are of events, and a list of equipment has each tag once. */
    private int suitability() {
        int recognised =
                source.layout.columns.size() - source.layout.attributes().size();
        List<Field> lacking = lacking();
        return switch (source.target) {
            case EVENTS ->
                recognised
                        - (lacking.contains(Field.START)
                                        && suiting(Field.START, any -> false).isEmpty()
                                ? 2
                                : 0);
            case EQUIPMENT ->
                recognised
                        - lacking.size()
                        - (counts(Field.TAG.key(), SAMPLE).values().stream().anyMatch(rows -> rows > 2) ? 2 : 0);
            default -> recognised - 1 - 3 * lacking.size();
        };
    }

    public Mapping mapping() {
        return source.mapping;
    }

    /** The required fields that have neither a column nor a constant. */
    public List<Field> lacking() {
        return source.layout.missing();
    }

    /** Our name for it, its name as an attribute, or {@link #LEFT_OUT}. */
    public String nameOf(Column column) {
        return source.layout.columns.entrySet().stream()
                .filter(read -> read.getValue().contains(column))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(LEFT_OUT);
    }

    public List<Column> columnsOf(String name) {
        return source.layout.columns.getOrDefault(name, List.of());
    }

    /** How many rows have each text under a name, the commonest first. It stops once it has more than {@code most} texts. */
    public Map<String, Long> counts(String name, int most) {
        Map<String, Long> counts = new TreeMap<>(Comparator.comparing(Text::key));
        Map<String, Long> spellings = new LinkedHashMap<>();
        columnsOf(name).stream().limit(1).forEach(column -> {
            for (int row = 0; row < source.table.size() && spellings.size() <= most; row++) {
                if (!column.isMissing(row)) {
                    spellings.merge(column.text(row), 1L, Long::sum);
                }
            }
        });
        spellings.forEach((text, rows) -> counts.merge(text, rows, Long::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum, LinkedHashMap::new));
    }

    /** What stands in the way of reading any row. Afterwards the table can tell how it reads its dates and numbers. */
    public List<Problem> problems(Catalogue catalogue) {
        Problems problems = new Problems();
        source.problems().forEach(problem -> problems.add(problem.place(), problem.message()));
        problems.attempt(() -> new EntryReader(source, catalogue, 0, ""));
        source.layout.columns.forEach((name, columns) -> {
            boolean single = name.endsWith("_time")
                    || source.target
                            .field(name)
                            .filter(field -> !Codes.of(field).isEmpty())
                            .isPresent();
            if (single && columns.size() > 1) {
                problems.add(source.table.headerPlace(), "several columns are read as \"" + name + "\"; choose one");
            }
        });
        return problems.list();
    }

    /** Its mapping, with a column for each lacking field that one of the spare columns suits by its content. */
    public Mapping guessed(Predicate<String> isTag) {
        Map<Column, String> wanted = new LinkedHashMap<>();
        lacking().forEach(field -> suiting(field, isTag).ifPresent(column -> wanted.putIfAbsent(column, field.key())));
        return reading(wanted);
    }

    private Optional<Column> suiting(Field field, Predicate<String> isTag) {
        List<Column> spare = source.layout.attributes().stream()
                .flatMap(name -> columnsOf(name).stream())
                .filter(column -> cells(column).findAny().isPresent())
                .toList();
        Predicate<Column> byContent = column -> field.holds() == Field.Holds.DATE
                ? column.looksLikeDates()
                : 2
                                * cells(column)
                                        .filter(
                                                field == Field.TAG
                                                        ? isTag
                                                        : text -> !usualMeaning(field, text)
                                                                .isEmpty())
                                        .count()
                        > cells(column).count();
        String byHeader = field == Field.TAG
                ? ".*(tag|equip|asset|machine|item).*"
                : field == Field.EVENT ? ".*(kind|type|category)" : "";
        return Stream.concat(
                        spare.stream().filter(byContent),
                        spare.stream()
                                .filter(column -> Text.key(column.header()).matches(byHeader)))
                .findFirst();
    }

    private Stream<String> cells(Column column) {
        return IntStream.range(0, Math.min(SAMPLE, source.table.size()))
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text);
    }

    /**
     * Its mapping, changed as little as will read these columns under these names. What is recognised anyway is not
     * written down, since a named column has no others to stand in for its empty cells.
     */
    public Mapping reading(Map<Column, String> wanted) {
        Mapping mapping = source.mapping;
        Map<String, List<String>> columns = new LinkedHashMap<>();
        mapping.columns().forEach((name, headers) -> columns.put(name, new ArrayList<>(headers)));
        List<String> ignored = new ArrayList<>(mapping.ignore());
        wanted.forEach((column, name) -> {
            if (!reads(column, name)) {
                Predicate<String> itsHeader = header -> Text.key(header).equals(Text.key(column.header()));
                columns.values().forEach(headers -> headers.removeIf(itsHeader));
                ignored.removeIf(itsHeader);
            }
        });
        columns.values().removeIf(List::isEmpty);
        // Naming one column frees another to be recognised, so go on until each is read as wanted.
        Set<Column> named = new HashSet<>();
        while (true) {
            Matching trial =
                    new Matching(new Source(source.target, source.table, mapping.withColumns(columns, ignored), ""));
            Optional<Map.Entry<Column, String>> wrong = wanted.entrySet().stream()
                    .filter(one -> !named.contains(one.getKey()) && !trial.reads(one.getKey(), one.getValue()))
                    .findFirst();
            if (wrong.isEmpty()) {
                Map<String, Map<String, String>> codes = new LinkedHashMap<>(mapping.codes());
                codes.keySet().removeIf(name -> !trial.source.layout.has(name));
                return trial.mapping().withValues(mapping.constants(), codes);
            }
            Column column = wrong.get().getKey();
            String name = wrong.get().getValue();
            named.add(column);
            (name.equals(LEFT_OUT)
                            ? ignored
                            : columns.computeIfAbsent(
                                    name.equals(KEPT) ? "own_" + Entry.nameFor(column.header()) : name,
                                    any -> new ArrayList<>()))
                    .add(column.header());
        }
    }

    private boolean reads(Column column, String name) {
        return name.equals(KEPT)
                ? source.layout.attributes().contains(nameOf(column))
                : nameOf(column).equals(name);
    }
}
