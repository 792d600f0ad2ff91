package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Release;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.plant.store.Subscribers;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A database's current records, or those of one of a pool's releases, read at one moment. It never changes, so threads may share it. */
public final class Plant {
    /** More records than this in the last month are a campaign. */
    private static final int MOST_LONE = 3;

    private final Place place;
    private final Map<PlantTable, List<Entry>> tables = new EnumMap<>(PlantTable.class);
    private final List<Batch> batches;
    private final Catalogue catalogue;
    private final Map<String, Tag> tags = new TreeMap<>();
    private final @Nullable Release release;
    private final Map<String, Double> lastRecords = new HashMap<>();
    private final Map<Entry, Failure> reported = new HashMap<>();

    private Plant(Database database, @Nullable Release release) {
        this.release = release;
        place = database.address().place();
        Rows rows = new Rows(database);
        int last = release == null ? Integer.MAX_VALUE : release.lastBatch();
        batches = new Batches(database)
                .all().stream().filter(batch -> batch.number() <= last).toList();
        for (PlantTable table : PlantTable.values()) {
            tables.put(
                    table,
                    release == null || table == PlantTable.SUBSCRIBERS ? rows.current(table) : rows.asOf(table, last));
        }
        catalogue = new Catalogue(this::entries);
        readInventory();
        readEvents(entries(PlantTable.EVENTS));
        settle(tags.values());
    }

    /** Shares with {@code earlier} every family of tags that the changes do not touch. */
    private Plant(Plant earlier, List<Batch> batches, Rows.Changes changes) {
        this.batches = batches;
        release = null;
        place = earlier.place;
        catalogue = earlier.catalogue;
        tables.putAll(earlier.tables);
        tags.putAll(earlier.tags);
        List<Entry> events = new ArrayList<>(earlier.entries(PlantTable.EVENTS));
        Set<Entry> corrected = changes.superseded().isEmpty()
                ? Set.of()
                : events.stream()
                        .filter(event -> changes.superseded().contains(event.provenance()))
                        .collect(Collectors.toSet());
        if (!corrected.isEmpty()) {
            events.removeIf(corrected::contains);
        }
        events.addAll(changes.added());
        tables.put(PlantTable.EVENTS, events);
        List<Tag> renewed = renew(
                Stream.concat(corrected.stream(), changes.added().stream())
                        .flatMap(event -> tag(event.text(Field.TAG)).stream())
                        .toList(),
                corrected);
        corrected.stream()
                .filter(Cancellation::isVoid)
                .forEach(event -> tag(event.text(Field.TAG)).ifPresent(tag -> tag.cancelled--));
        readEvents(changes.added());
        earlier.reported.forEach((report, failure) -> {
            if (tag(failure.tag().name()).equals(Optional.of(failure.tag()))) {
                reported.put(report, failure);
            }
        });
        settle(renewed);
    }

    /** The records of the same database as they are now. That is quick if no more than events have been imported since. */
    public Plant updated(Database database) {
        List<Batch> now = new Batches(database).all();
        boolean onlyEvents = release == null
                && now.size() >= batches.size()
                && now.subList(0, batches.size()).equals(batches)
                && now.stream()
                        .skip(batches.size())
                        .flatMap(batch -> batch.sources().stream())
                        .allMatch(source -> source.table().equals(PlantTable.EVENTS.key()));
        return onlyEvents
                ? new Plant(this, now, new Rows(database).since(PlantTable.EVENTS, batches.size() - 1))
                : read(database);
    }

    public static Plant read(Database database) {
        return new Plant(database, null);
    }

    public static Plant read(Database database, Release release) {
        return new Plant(database, release);
    }

    public Place place() {
        return place;
    }

    public List<Entry> entries(PlantTable table) {
        return tables.getOrDefault(table, List.of());
    }

    /** A batch's number is its position. */
    public List<Batch> batches() {
        return batches;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** In order of their names. */
    public Collection<Tag> tags() {
        return tags.values();
    }

    public Optional<Tag> tag(String name) {
        return Optional.ofNullable(tags.get(Text.fold(name)));
    }

    public Subscribers subscribers() {
        return new Subscribers(entries(PlantTable.SUBSCRIBERS), place);
    }

    public Optional<Release> release() {
        return Optional.ofNullable(release);
    }

    /** The failure that a report is about. */
    public Optional<Failure> failureOf(Entry report) {
        return Optional.ofNullable(reported.get(report));
    }

    /** The latest date in a company's records; NaN if there are none. A date that lay in the future when it was imported does not count. */
    public double lastRecord(String company) {
        return lastRecords.getOrDefault(company, Double.NaN);
    }

    public double lastRecord() {
        return lastRecords.values().stream().max(Double::compare).orElse(Double.NaN);
    }

    /** When the records all but stop, if the latest comes alone after a silence that would usually hold ten or more. */
    OptionalDouble beforeLoneLastRecord() {
        double last = lastRecord();
        double cut = last - Proofs.GRACE;
        double[] starts = tags.values().stream()
                .flatMap(tag -> tag.events.stream())
                .mapToDouble(Event::start)
                .filter(time -> time <= last)
                .sorted()
                .toArray();
        int earlier = (int) Arrays.stream(starts).filter(time -> time < cut).count();
        boolean stated = batches.stream()
                .anyMatch(batch ->
                        batch.stands() && batch.until() != null && batch.until().seconds() >= last);
        if (stated || earlier <= 2 || starts.length - earlier > MOST_LONE) {
            return OptionalDouble.empty();
        }
        double before = starts[earlier - 1];
        double silence = cut - before;
        // Tests come in campaigns, so a silence that the plant has had before is nothing strange.
        return silence > Proofs.GRACE
                        && silence * (earlier - 1) > 10 * (before - starts[0])
                        && IntStream.range(1, earlier).allMatch(i -> starts[i] - starts[i - 1] < silence)
                ? OptionalDouble.of(before)
                : OptionalDouble.empty();
    }

    /** Whether the date was still to come, in every time zone, when its row was imported. */
    public boolean wasInTheFuture(Entry entry, Field date) {
        return entry.seconds(date)
                > batches.get(entry.provenance().batch()).imported().seconds() + 86_400;
    }

    private void readInventory() {
        Map<String, Entry> items = new HashMap<>();
        entries(PlantTable.ITEMS).forEach(item -> items.put(Text.fold(item.text(Field.SERIAL)), item));
        entries(PlantTable.EQUIPMENT)
                .forEach(entry -> tags.put(
                        Text.fold(entry.text(Field.TAG)),
                        new Tag(entry, batches.get(entry.provenance().batch()).subscriber(), catalogue, items)));
        for (Tag tag : tags.values()) {
            // Withdrawing a batch can bring back a parent that closes a circle.
            tag(tag.entry().text(Field.PARENT))
                    .filter(parent -> Stream.iterate(parent, Objects::nonNull, above -> above.parent)
                            .noneMatch(tag::equals))
                    .ifPresent(parent -> {
                        tag.parent = parent;
                        parent.subordinates.add(tag);
                    });
        }
        entries(PlantTable.PERIODS).stream()
                .sorted(Comparator.comparingDouble(period -> period.seconds(Field.SINCE)))
                .forEach(period -> tag(period.text(Field.TAG)).ifPresent(tag -> tag.periods.add(period)));
        entries(PlantTable.INSTALLATIONS).stream()
                .sorted(Comparator.comparingDouble(fitted -> fitted.seconds(Field.INSTALLED)))
                .forEach(fitted -> tag(fitted.text(Field.TAG)).ifPresent(tag -> tag.installations.add(fitted)));
    }

    /** Puts copies in the place of these tags and of their relatives, who point to one another. */
    private List<Tag> renew(List<Tag> touched, Set<Entry> corrected) {
        Map<Tag, Tag> copies = new HashMap<>();
        Deque<Tag> pending = new ArrayDeque<>(touched);
        while (!pending.isEmpty()) {
            Tag old = pending.remove();
            if (!copies.containsKey(old)) {
                copies.put(old, old.bare());
                old.parent().ifPresent(pending::add);
                pending.addAll(old.subordinates);
            }
        }
        copies.forEach((old, copy) -> {
            copy.parent = copies.get(old.parent);
            old.subordinates.stream().map(copies::get).forEach(copy.subordinates::add);
            old.events.stream()
                    .filter(event -> !corrected.contains(event.entry()))
                    .forEach(event -> add(copy, event));
            copy.cancelled = old.cancelled;
            tags.put(Text.fold(copy.name()), copy);
        });
        return List.copyOf(copies.values());
    }

    private void readEvents(List<Entry> events) {
        Map<String, Optional<Tag>> spellings = new HashMap<>();
        // The rules ask a tag's data sheet the same few things at each of its events.
        Map<Tag, Map<Optional<Entry>, Map<String, String>>> sheets = new HashMap<>();
        for (Entry entry : events) {
            spellings.computeIfAbsent(entry.text(Field.TAG), this::tag).ifPresent(tag -> {
                if (Cancellation.isVoid(entry)) {
                    tag.cancelled++;
                    return;
                }
                Event event = Event.of(entry, catalogue.rules().judge(entry, tag.type(), key -> {
                    Entry serving = tag.installationAt(entry.seconds(Field.START));
                    return sheets.computeIfAbsent(tag, any -> new HashMap<>())
                            .computeIfAbsent(Optional.ofNullable(serving), any -> new HashMap<>())
                            .computeIfAbsent(key, any -> tag.named(key, serving));
                }));
                add(tag, event);
            });
        }
    }

    private void add(Tag tag, Event event) {
        tag.events.add(event);
        for (Field date : List.of(Field.START, Field.END)) {
            if (event.entry().has(date) && !wasInTheFuture(event.entry(), date)) {
                tag.lastRecord = Math.max(tag.lastRecord, event.entry().seconds(date));
            }
        }
    }

    /** Derives the rest, once these tags have their events. */
    private void settle(Collection<Tag> fresh) {
        tags.values().stream()
                .filter(tag -> Double.isFinite(tag.lastRecord))
                .forEach(tag -> lastRecords.merge(tag.company(), tag.lastRecord, Math::max));
        batches.stream()
                .filter(Batch::stands)
                .forEach(batch -> Optional.ofNullable(batch.until())
                        .ifPresent(until -> lastRecords.merge(batch.subscriber(), until.seconds(), Math::max)));
        fresh.forEach(Incidents::gather);
        attachReports(new LinkedHashSet<>(fresh));
    }

    private void attachReports(Set<Tag> fresh) {
        Set<String> wanted = entries(PlantTable.REPORTS).stream()
                .map(report -> Text.fold(report.text(Field.FAILURE)))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        Map<String, Failure> byId = new HashMap<>();
        if (!wanted.isEmpty()) {
            fresh.stream()
                    .flatMap(tag -> tag.failures.stream())
                    .forEach(failure -> failure.events().stream()
                            .map(event -> Text.fold(event.entry().text(Field.ID)))
                            .filter(wanted::contains)
                            .forEach(id -> byId.put(id, failure)));
        }
        for (Entry report : entries(PlantTable.REPORTS)) {
            Optional<Failure> found = report.has(Field.FAILURE)
                    ? Optional.ofNullable(byId.get(Text.fold(report.text(Field.FAILURE))))
                    : tag(report.text(Field.TAG)).stream()
                            .filter(fresh::contains)
                            .flatMap(tag -> tag.failures.stream())
                            .filter(failure -> Math.floor(failure.start() / 86_400)
                                    == Math.floor(report.seconds(Field.START) / 86_400))
                            .min(Comparator.comparingDouble(
                                    failure -> Math.abs(failure.start() - report.seconds(Field.START))));
            found.ifPresent(failure -> {
                failure.report = report;
                reported.put(report, failure);
            });
        }
    }
}
