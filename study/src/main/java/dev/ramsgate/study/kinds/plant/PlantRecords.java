package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Selection;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.intake.SourceReport;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Release;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.plant.store.Subscribers;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.StudyInput;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Origin;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The records that an analysis reads: the study's database, or tables taken through the same import into a temporary
 * one.
 *
 * @param name what they are, for the report
 * @param imports what became of the tables; empty for a database
 */
public record PlantRecords(Plant plant, String name, List<SourceReport> imports) {
    /** Refuses tables that have invalid rows. */
    public static PlantRecords open(@Nullable TablesInput tables, Origin origin, Workspace workspace) {
        PlantRecords records = withInvalidRows(tables, origin, workspace, true);
        Problems problems = new Problems();
        records.imports.forEach(
                report -> report.problems().forEach(problem -> problems.add(problem.place(), problem.message())));
        problems.throwIfAny();
        return records;
    }

    /** Leaves invalid rows for the caller to report. {@code released} is whether a pool shows only its releases. */
    public static PlantRecords withInvalidRows(
            @Nullable TablesInput tables, Origin origin, Workspace workspace, boolean released) {
        InputFiles files = workspace.files();
        if (tables != null) {
            return files.shared(
                    tables.origin().node(),
                    PlantRecords.class,
                    () -> imported(tables.sources(files), "the study's tables"));
        }
        StudyInput study = workspace.study();
        String written = study.database();
        if (written == null) {
            throw new BadInputException(
                    origin.place(),
                    origin.name()
                            + " reads the plant database, and the study names none; add \"database: plant.db\" at the top, or give \""
                            + (origin.name().equals("log") ? "file" : "tables") + "\" here");
        }
        Place place = study.origin().of("database");
        Address address = files.database(written, place);
        Path folder = address.file().filter(Files::isDirectory).orElse(null);
        try {
            return folder != null
                    ? files.shared(
                            folder,
                            PlantRecords.class,
                            () -> imported(
                                    files.tablesIn(folder).entrySet().stream()
                                            .map(file -> Source.read(
                                                    file.getKey(), files.read(file.getValue()), Mapping.none(place)))
                                            .toList(),
                                    "the tables in " + written))
                    : files.shared(
                            List.of(written, released), PlantRecords.class, () -> stored(address, workspace, released));
        } catch (BadInputException refused) {
            throw new BadInputException(refused.problems().stream()
                    .map(problem -> problem.place().equals(address.place())
                            ? new Problem(place, address + ": " + problem.message())
                            : problem)
                    .toList());
        }
    }

    public List<Warning> warnings() {
        return imports.stream().flatMap(report -> report.warnings().stream()).toList();
    }

    /** For the report's assumptions: where the records came from, and which were picked. */
    public List<String> notes(Population population) {
        Selection selection = population.selection();
        List<Watch> watches = population.watches();
        List<String> notes = new ArrayList<>(List.of("Records: " + name + ". "
                + Digits.counted(
                        watches.stream()
                                .map(watch -> watch.spell().tag())
                                .distinct()
                                .count(),
                        "tag",
                        "tags")
                + (plant.subscribers().isPool() ? " of " + Population.companies(watches) + " companies" : "")
                + ", watched between "
                + Dates.day(watches.stream()
                        .mapToDouble(watch -> watch.spell().start())
                        .min()
                        .orElseThrow())
                + " and "
                + Dates.day(watches.stream()
                        .mapToDouble(watch -> watch.spell().end())
                        .max()
                        .orElseThrow())
                + conditions(", where ", selection.where(), " and ")
                + conditions(", except where ", selection.exclude(), " or ") + "."));
        if (!Double.isFinite(selection.until())
                && watches.stream()
                        .anyMatch(watch -> !watch.spell().period().has(Field.UNTIL)
                                && !watch.spell().tag().isFromEvents())) {
            notes.add("A period with no end is taken to run to the latest record.");
        }
        if (watches.stream()
                .anyMatch(watch -> watch.failures().stream()
                        .anyMatch(failure -> !failure.tag().equals(watch.spell().tag())))) {
            notes.add("Failures of subordinate systems, such as drivers, count for their parents.");
        }
        if (population.isHidden()) {
            notes.add(
                    "The failures stay hidden until a test or demand, so nothing is counted after an item's last one. A test with no result recorded is taken as passed.");
        }
        return notes;
    }

    private static String conditions(String lead, Map<String, List<String>> conditions, String joint) {
        return conditions.isEmpty()
                ? ""
                : conditions.entrySet().stream()
                        .map(one -> one.getKey() + " is " + String.join(" or ", one.getValue()))
                        .collect(Collectors.joining(joint, lead, ""));
    }

    private static PlantRecords imported(List<Source> sources, String name) {
        try (Database database = Database.toWrite(Address.temporary(name))) {
            List<SourceReport> reports =
                    new Importer(database).run(sources, Importer.Submission.OWN).sources();
            return new PlantRecords(Plant.read(database), name, reports);
        }
    }

    private static PlantRecords stored(Address address, Workspace workspace, boolean released) {
        StudyInput study = workspace.study();
        Plant plant = workspace
                .files()
                .heldRecords()
                .filter(held -> !held.subscribers().isPool() && study.release() == null && study.subscriber() == null)
                .orElseGet(() -> read(address, study, released));
        List<Batch> standing = plant.batches().stream().filter(Batch::stands).toList();
        // The files behind the records identify them, whatever kind of database holds them.
        String ledger = standing.stream()
                .flatMap(batch -> batch.sources().stream())
                .map(source -> source.table() + " " + source.sha256() + " "
                        + source.counts().added() + " " + source.counts().updated() + "\n")
                .collect(Collectors.joining());
        workspace.files().note(InputFile.of(address.toString(), ledger.getBytes(StandardCharsets.UTF_8)));
        return new PlantRecords(
                plant,
                plant.release()
                        .map(chosen -> "release " + chosen.name() + " of " + address + ", made on "
                                + Dates.day(chosen.made().seconds()) + " with records to " + chosen.cutoff())
                        .orElse(address + ", up to batch "
                                + standing.get(standing.size() - 1).number()),
                List.of());
    }

    private static Plant read(Address address, StudyInput study, boolean released) {
        try (Database database = Database.toRead(address)) {
            Optional<Release> release = released ? release(database, study) : Optional.empty();
            return release.map(chosen -> Plant.read(database, chosen)).orElseGet(() -> Plant.read(database));
        }
    }

    private static Optional<Release> release(Database database, StudyInput study) {
        Subscribers register = new Subscribers(
                new Rows(database).current(PlantTable.SUBSCRIBERS),
                study.origin().of("subscriber"));
        if (!register.isPool()) {
            if (study.release() != null || study.subscriber() != null) {
                throw new BadInputException(
                        database.address().place(),
                        "this is not a pool, so it has no releases or subscribers; remove those keys");
            }
            return Optional.empty();
        }
        if (study.subscriber() != null) {
            register.certified(study.subscriber(), LocalDate.now(ZoneOffset.UTC));
        }
        List<Release> releases = Release.all(database);
        String wanted = study.release();
        return Optional.of(releases.stream()
                .filter(release -> wanted == null || Text.fold(release.name()).equals(Text.fold(wanted)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> wanted == null
                        ? new BadInputException(
                                database.address().place(),
                                "this pool has no release yet; make one with \"ramsgate db release\"")
                        : new BadInputException(
                                study.origin().of("release"),
                                "no release is named \"" + wanted + "\"; "
                                        + Spelling.advice(
                                                wanted,
                                                releases.stream()
                                                        .map(Release::name)
                                                        .toList()))));
    }
}
