package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.plant.store.Secret;
import dev.ramsgate.data.plant.store.Subscribers;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.table.Table;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.table.Timestamp;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes sources into a database as one batch. The caller decides whether to commit it. */
public final class Importer {
    /**
     * What the batch says of itself.
     *
     * @param subscriber who submits it to a pool, or ""
     * @param since with {@code until}, the period that it reports on
     */
    public record Submission(
            String subscriber,
            @Nullable Timestamp since,
            @Nullable Timestamp until) {
        public static final Submission OWN = new Submission("", null, null);
    }

    public record Result(int batch, List<SourceReport> sources) {
        public Batch.Counts counts(Predicate<PlantTable> tables) {
            return sources.stream()
                    .filter(report -> tables.test(report.source().target()))
                    .map(SourceReport::counts)
                    .reduce(Batch.Counts.NONE, Batch.Counts::plus);
        }
    }

    private final Database database;
    private final Rows rows;
    private final Batches batches;

    /** Gives a new database the built-in catalogue. */
    public Importer(Database database) {
        this.database = database;
        rows = new Rows(database);
        batches = new Batches(database);
        if (database.isFresh()) {
            Secret.create(database);
            List<Source> builtIn = Arrays.stream(PlantTable.values())
                    .filter(PlantTable::isCatalogue)
                    .map(table -> Source.read(table, Catalogue.builtIn(table), Mapping.none(Place.of("built-in"))))
                    .toList();
            if (run(builtIn, Submission.OWN).counts(any -> true).rejected() > 0) {
                throw new IllegalStateException("the built-in catalogue has invalid rows");
            }
        }
    }

    /** Stores the valid rows and reports the others. Throws {@link BadInputException} for a fault in a whole source. */
    public Result run(List<Source> sources, Submission submission) {
        List<Problem> problems =
                sources.stream().flatMap(source -> source.problems().stream()).toList();
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        String subscriber = admit(sources, submission.subscriber());
        List<Batch> earlier = batches.all();
        int batch = batches.open(subscriber, submission.since(), submission.until());
        String prefix = subscriber.isEmpty() ? "" : subscriber + "/";
        List<SourceReport> reports = new ArrayList<>();
        Catalogue catalogue = new Catalogue(table -> List.of());
        boolean current = false;
        for (Source source :
                sources.stream().sorted(Comparator.comparing(Source::target)).toList()) {
            if (!source.target.isCatalogue() && !current) {
                catalogue = new Catalogue(rows::current);
                current = true;
            }
            Inventory inventory = new Inventory(
                    // Advice on a misspelt tag must not name another subscriber's.
                    rows.current(PlantTable.EQUIPMENT).stream()
                            .filter(tag -> tag.text(Field.TAG).startsWith(prefix))
                            .toList(),
                    source.target == PlantTable.EVENTS && source.mapping.newTags() != null);
            SourceReport report = take(source, new EntryReader(source, catalogue, batch, prefix), inventory, batch);
            Cautions cautions = new Cautions(earlier, subscriber, report);
            cautions.refuseAnothersFile();
            reports.add(report.with(
                    source.target == PlantTable.RULES
                            ? Cautions.ofRules(
                                    rows.current(PlantTable.RULES).stream()
                                            .filter(rule -> rule.provenance().batch() == batch)
                                            .toList(),
                                    new Catalogue(rows::current))
                            : cautions.all()));
            if (!inventory.created().isEmpty()) {
                Source tags = tagsOf(source, inventory.created());
                reports.add(take(tags, new EntryReader(tags, catalogue, batch, ""), inventory, batch));
                // Skipping these rows would leave events without their tag.
                reports.get(reports.size() - 1).rejections().stream()
                        .findFirst()
                        .ifPresent(rejection -> {
                            throw new BadInputException(source.mapping.place("new_tags"), rejection.reason());
                        });
            }
        }
        return new Result(batch, reports);
    }

    private SourceReport take(Source source, EntryReader reader, Inventory inventory, int batch) {
        int number = batches.addSource(batch, source.target, source.file(), source.sha256);
        SourceReport report = new Intake(source, reader, inventory, rows).store(batch, number);
        batches.count(number, report.counts());
        if (source.target == PlantTable.EVENTS && report.counts().added() > 0) {
            refuseRereading(source, number, batch);
        }
        return report;
    }

    /** Rows without an id are known by their content, so under another mapping they would be stored twice. */
    private void refuseRereading(Source source, int number, int batch) {
        for (Batch earlier : batches.all()) {
            for (Batch.Source same : earlier.sources()) {
                if (earlier.stands()
                        && earlier.number() < batch
                        && same.sha256().equals(source.sha256)
                        && same.table().equals(source.target.key())
                        && rows.eventsRepeated(number, same.number()) > 0) {
                    throw new BadInputException(
                            Place.of(source.file()),
                            "batch " + earlier.number()
                                    + " holds these rows as another mapping read them, so they would count twice; first use \"ramsgate db withdraw\" on that batch");
                }
            }
        }
    }

    /** The subscriber's id as the register spells it, once it is known that they may submit. */
    private String admit(List<Source> sources, String subscriber) {
        Subscribers register = new Subscribers(
                rows.current(PlantTable.SUBSCRIBERS), database.address().place());
        boolean records = sources.stream().anyMatch(source -> source.target.isPooled());
        if (subscriber.isEmpty()) {
            boolean registering = sources.stream().anyMatch(source -> source.target == PlantTable.SUBSCRIBERS);
            if (records && (register.isPool() || registering)) {
                throw new BadInputException(
                        database.address().place(),
                        "a pool takes records only from its subscribers; import the register by itself, and then name the sender with --subscriber");
            }
            if (registering
                    && !register.isPool()
                    && !rows.current(PlantTable.EQUIPMENT).isEmpty()) {
                throw new BadInputException(
                        database.address().place(),
                        "this database holds a plant's own records; keep a pool's register in a new one");
            }
            return "";
        }
        sources.stream().filter(source -> !source.target.isPooled()).findFirst().ifPresent(source -> {
            throw new BadInputException(
                    Place.of(source.file()),
                    "a subscriber may submit only equipment, periods, items, installations and events; leave this table out");
        });
        return register.certified(subscriber, LocalDate.now(ZoneOffset.UTC));
    }

    private static Source tagsOf(Source events, Collection<Entry> firstEvents) {
        Table table = Table.of(
                events.table.headerPlace(),
                List.of(Field.TAG.key(), Field.FROM_EVENTS.key()),
                firstEvents.stream()
                        .map(event -> List.of(event.text(Field.TAG), Entry.YES))
                        .toList(),
                firstEvents.stream().map(event -> event.provenance().line()).toList(),
                TableSettings.DETECT);
        Source tags = new Source(
                PlantTable.EQUIPMENT,
                table,
                Mapping.ofConstants(
                        Objects.requireNonNull(events.mapping.newTags()),
                        path -> events.mapping.place("new_tags", path.get(path.size() - 1))),
                events.sha256);
        if (!tags.problems().isEmpty()) {
            throw new BadInputException(tags.problems());
        }
        return tags;
    }
}
