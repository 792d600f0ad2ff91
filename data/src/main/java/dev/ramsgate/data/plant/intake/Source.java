package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.catalogue.Results;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.TableReader;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.text.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An export with its columns matched to one of the plant's tables. */
public final class Source {
    final PlantTable target;
    final Table table;
    final Mapping mapping;
    final String sha256;
    final Layout layout;
    private final Problems problems = new Problems();

    /** For a table that is already read, such as one written in a study. */
    public Source(PlantTable target, Table table, Mapping mapping, String sha256) {
        this.target = target;
        this.table = table;
        this.mapping = mapping;
        this.sha256 = sha256;
        layout = new Layout(target, table, mapping, problems);
        layout.missing()
                .forEach(field -> problems.add(
                        table.headerPlace(),
                        "no column is recognised as \"" + field.key()
                                + "\"; head one so, or give it under columns or constants in a mapping"));
        if (!mapping.keywords().isEmpty() && !(target == PlantTable.EVENTS && layout.has(Field.DESCRIPTION.key()))) {
            problems.add(
                    mapping.place("keywords"),
                    "keywords are looked for in the description of events; name that column under columns");
        }
    }

    public static Source read(PlantTable target, InputFile file, Mapping mapping) {
        Set<String> known = Stream.concat(
                        UsualHeaders.names(target).stream().flatMap(name -> UsualHeaders.of(target, name).stream()),
                        mapping.columns().values().stream()
                                .flatMap(List::stream)
                                .map(UsualHeaders::key))
                .collect(Collectors.toSet());
        return new Source(
                target,
                TableReader.readWithFaults(
                        file, mapping.settings(), header -> known.contains(UsualHeaders.key(header))),
                mapping,
                file.sha256());
    }

    /** The files of one import. Throws {@link BadInputException} with the faults of all that cannot be read. */
    public static List<Source> readAll(
            Map<PlantTable, Supplier<InputFile>> files, Map<PlantTable, Mapping> mappings, boolean createTags) {
        Problems problems = new Problems();
        List<Source> sources = new ArrayList<>();
        files.forEach((table, reading) -> problems.attempt(() -> {
                    InputFile file = reading.get();
                    Mapping mapping = mappings.getOrDefault(table, Mapping.none(file.place()));
                    return read(table, file, createTags ? mapping.creatingTags() : mapping);
                })
                .ifPresent(sources::add));
        problems.throwIfAny();
        return sources;
    }

    public PlantTable target() {
        return target;
    }

    public Table table() {
        return table;
    }

    public String file() {
        return table.headerPlace().source();
    }

    /** What is wrong with its columns. */
    public List<Problem> problems() {
        return problems.list();
    }

    /** How it was read, and which columns were taken for what. */
    public String howRead() {
        List<String> attributes = layout.attributes();
        List<String> kept =
                attributes.stream().filter(name -> use(name).isEmpty()).toList();
        return table.howRead()
                + layout.columns.entrySet().stream()
                        .filter(read -> !attributes.contains(read.getKey())
                                && !Text.key(read.getValue().get(0).header()).equals(Text.key(read.getKey())))
                        .map(read -> "; " + read.getKey() + " from "
                                + read.getValue().stream()
                                        .map(column -> "\"" + column.header() + "\"")
                                        .collect(Collectors.joining(" and ")))
                        .collect(Collectors.joining())
                + attributes.stream().map(this::use).collect(Collectors.joining())
                + (kept.isEmpty() ? "" : "; kept as attributes: " + String.join(", ", kept));
    }

    /** What is made of an attribute that has a meaning of its own; otherwise empty. */
    private String use(String attribute) {
        if (target == PlantTable.EVENTS && Results.isHeader(attribute) && layout.columns.containsKey(attribute)) {
            return "; a test's result from \""
                    + layout.columns.get(attribute).get(0).header() + "\"";
        }
        return target != PlantTable.ACTIONS
                ? ""
                : switch (attribute) {
                    case "barrier" -> "; barrier ties each action to its safety function, layer or tag";
                    case "action_status" -> "; action_status closes an action that has no date done";
                    default -> "";
                };
    }
}
