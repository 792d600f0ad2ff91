package dev.ramsgate.study.kinds.ram.model;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.kinds.plant.SelectionInput;
import dev.ramsgate.study.kinds.ram.input.BlockInput;
import dev.ramsgate.study.kinds.ram.input.FromDatabaseInput;
import dev.ramsgate.study.kinds.ram.input.RamInput;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Workspace;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives items the lives and repair times of their equipment type, through one life-data analysis for each type. */
final class RecordedTypes {
    /** {@code analysis} is null if the type has no failures on record. */
    private record Fits(@Nullable String analysis, boolean repairs) {}

    private final RamInput written;
    private final FromDatabaseInput input;
    private final Workspace workspace;
    private final Problems problems;
    private final Plant plant;
    private final Place place;
    private final Map<String, Fits> types = new HashMap<>();

    RecordedTypes(RamInput written, FromDatabaseInput input, Workspace workspace, Problems problems) {
        this.written = written;
        this.input = input;
        this.workspace = workspace;
        this.problems = problems;
        place = input.origin().place();
        plant = PlantRecords.open(input.tables(), input.origin(), workspace).plant();
        if (input.selection().where().keySet().stream().map(Text::key).anyMatch("type"::equals)) {
            throw new BadInputException(
                    input.origin().of("where"), "each item brings its own type; remove that from where");
        }
    }

    /** Adds the tags that the diagrams name, and fills each item's gaps. */
    void fill(Map<String, Node.Mapping> items, Predicate<String> inLibrary) {
        written.diagrams()
                .flatMap(BlockInput::all)
                .forEach(block -> Optional.ofNullable(block.item())
                        .filter(name -> tag(name).isPresent())
                        .ifPresent(name -> items.putIfAbsent(
                                name, Node.Mapping.empty(block.origin().place()))));
        items.replaceAll((name, item) -> {
            String type = item.get("type")
                    .map(Node::text)
                    .or(() -> tag(name).map(Tag::type))
                    .orElse("");
            boolean needsLife =
                    item.get("failure").isEmpty() && item.get("modes").isEmpty();
            boolean needsRepair =
                    item.get("repair").isEmpty() && item.get("modes").isEmpty();
            Node.Mapping filled = type.isEmpty() ? item : item.with("type", new Node.Scalar(type, item.place()));
            if (type.isEmpty() || !(needsLife || needsRepair)) {
                return filled;
            }
            Fits fits = types.computeIfAbsent(Text.fold(type), any -> fits(type));
            String analysis = fits.analysis();
            if (!inLibrary.test(type) && (analysis == null || (needsRepair && !fits.repairs()))) {
                problems.add(
                        item.place(),
                        "the database has no " + (analysis == null ? "failures" : "times to restore")
                                + " of the type \"" + type + "\"; state those of " + name
                                + ", add the type to a library, or check its spelling");
            }
            filled = analysis != null && needsLife
                    ? filled.with("failure", from(analysis, input.distribution()))
                    : filled;
            return analysis != null && needsRepair && fits.repairs()
                    ? filled.with("repair", from(analysis, input.repairDistribution()))
                    : filled;
        });
    }

    private Optional<Tag> tag(String name) {
        return plant.subscribers().isPool() ? Optional.empty() : plant.tag(name);
    }

    private Fits fits(String type) {
        SelectionInput selection = input.selection();
        if (plant.tags().stream()
                .noneMatch(tag -> tag.type().equals(Text.fold(type))
                        || Text.fold(tag.entry().text(Field.TYPE)).equals(Text.fold(type)))) {
            return new Fits(null, false);
        }
        Map<String, List<String>> where = new LinkedHashMap<>(selection.where());
        where.put("type", List.of(type));
        List<Failure> failures = problems
                .attempt(() -> selection.scope().population(plant, where, selection.since(), selection.until()))
                .stream()
                .flatMap(population -> population.watches().stream())
                .flatMap(watch -> watch.failures().stream())
                .toList();
        if (failures.isEmpty()) {
            return new Fits(null, false);
        }
        Node.Mapping log = (input.origin().node() instanceof Node.Mapping keys ? keys : Node.Mapping.empty(place))
                .without("use")
                .without("distribution")
                .without("repair_distribution");
        log = log.with(
                "where", ((Node.Mapping) log.get("where").orElse(Node.Mapping.empty(place))).with("type", text(type)));
        String name = workspace
                .neighbours()
                .add(
                        Text.fold(type) + " records",
                        Node.Mapping.empty(place)
                                .with("kind", text("life-data"))
                                .with("title", text(Words.capitalised(type) + " records"))
                                .with("log", log));
        return new Fits(
                name,
                failures.stream().anyMatch(failure -> failure.latest(Field.END).isPresent()));
    }

    private Node from(String analysis, @Nullable Family family) {
        Node.Mapping from = Node.Mapping.empty(place).with("from", text(analysis));
        return family == null ? from : from.with("distribution", text(family.key()));
    }

    private Node text(String text) {
        return new Node.Scalar(text, place);
    }
}
