package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.Fingerprint;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.entry.Provenance;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.plant.store.Rows.Keyed;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes one source into its table. While one chunk of rows is stored, the next is read on another thread. */
final class Intake {
    private static final int CHUNK = 2000;
    private static final int MOST_CHANGES_SHOWN = 20;

    /** What the reading thread hands over. */
    private record Chunk(
            List<Keyed> rows,
            List<SourceReport.Rejection> rejections,
            int repeats,
            int duplicates,
            int skipped,
            List<Long> skippedKeys) {}

    private final Source source;
    private final PlantTable table;
    private final EntryReader reader;
    private final Inventory inventory;
    private final Rows stored;
    private final Seen seen;
    private final Fingerprint reading = new Fingerprint();
    private final Fingerprint merging = new Fingerprint();
    private final List<SourceReport.Rejection> rejections = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();
    private final Map<String, String> reasons = new HashMap<>();

    private int skippedButStored;
    private int replaced;
    private int newestCorrected;

    Intake(Source source, EntryReader reader, Inventory inventory, Rows stored) {
        this.source = source;
        this.table = source.target;
        this.reader = reader;
        this.inventory = inventory;
        this.stored = stored;
        seen = new Seen(source.table.size());
    }

    SourceReport store(int batch, int number) {
        int size = source.table.size();
        if (table == PlantTable.EQUIPMENT) {
            inventory.expect(
                    IntStream.range(0, size)
                            .mapToObj(row -> reader.read(row).entry())
                            .flatMap(Stream::ofNullable)
                            .toList(),
                    reader.fieldsGiven.contains(Field.PARENT));
        }
        Batch.Counts counts = stored.isEmpty(table)
                ? stored.filling(table, () -> storeAll(true, batch, number))
                : storeAll(false, batch, number);
        rejections.sort(Comparator.comparingInt(rejection -> rejection.place().line()));
        return new SourceReport(source, counts, rejections, changes, warnings(counts), newestCorrected);
    }

    private Batch.Counts storeAll(boolean empty, int batch, int number) {
        int size = source.table.size();
        Batch.Counts counts = Batch.Counts.NONE;
        ExecutorService ahead = Executors.newSingleThreadExecutor();
        try {
            CompletableFuture<Chunk> next = CompletableFuture.supplyAsync(() -> read(0), ahead);
            for (int first = 0; first < size; first += CHUNK) {
                Chunk chunk = next.join();
                int following = first + CHUNK;
                next = CompletableFuture.supplyAsync(() -> read(following), ahead);
                counts = counts.plus(store(chunk, empty, batch, number));
            }
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed;
        } finally {
            ahead.shutdownNow();
        }
        return counts;
    }

    private Chunk read(int first) {
        List<Keyed> rows = new ArrayList<>(CHUNK);
        List<SourceReport.Rejection> rejected = new ArrayList<>();
        List<Long> skippedKeys = new ArrayList<>();
        int repeats = 0;
        int duplicates = 0;
        int skipped = 0;
        for (int row = first; row < Math.min(first + CHUNK, source.table.size()); row++) {
            EntryReader.Reading read = reader.read(row);
            Entry entry = read.entry();
            String fault = entry == null ? read.fault() : inventory.fault(entry);
            if (entry != null && fault == null) {
                long content = reading.content(entry);
                long digest = Fingerprint.digest(content, entry);
                boolean named = Fingerprint.isNamed(entry);
                long key = named ? reading.identity(entry) : content;
                int earlier = named ? seen.name(key, digest, entry.provenance().line()) : seen.count(content);
                duplicates += earlier > 0 ? 1 : 0;
                if (earlier < 0) {
                    fault = clash(entry, -earlier);
                } else if (named && earlier > 0) {
                    repeats++;
                } else {
                    rows.add(new Keyed(named ? key : Fingerprint.occurrence(content, earlier), digest, entry));
                }
            }
            if (fault != null) {
                rejected.add(new SourceReport.Rejection(
                        source.table.place(row), reasons.computeIfAbsent(fault, same -> same)));
            }
            skipped += entry == null && fault == null ? 1 : 0;
            if (read.skippedId() != null) {
                skippedKeys.add(reading.identity(
                        Entry.of(table, Map.of(Field.ID, read.skippedId()), Map.of(), new Provenance(0, "", 0))));
            }
        }
        return new Chunk(rows, rejected, repeats, duplicates, skipped, skippedKeys);
    }

    private Batch.Counts store(Chunk chunk, boolean empty, int batch, int number) {
        int before = rejections.size();
        rejections.addAll(chunk.rejections());
        skippedButStored +=
                empty ? 0 : stored.digests(table, chunk.skippedKeys()).size();
        Map<Long, Long> digests = empty
                ? Map.of()
                : stored.digests(table, chunk.rows().stream().map(Keyed::key).toList());
        List<Keyed> fresh = new ArrayList<>();
        List<Keyed> differing = new ArrayList<>();
        for (Keyed row : chunk.rows()) {
            Long digest = digests.get(row.key());
            if (digest == null || digest != row.digest()) {
                (digest == null ? fresh : differing).add(row);
            }
        }
        int added = fresh.size();
        List<Keyed> corrections = corrections(differing, digests);
        stored.supersede(table, corrections.stream().map(Keyed::key).toList());
        fresh.addAll(corrections);
        stored.add(table, batch, number, fresh);
        int rejected = rejections.size() - before;
        int unchanged = chunk.rows().size() + chunk.rejections().size() + chunk.repeats() - fresh.size() - rejected;
        return new Batch.Counts(added, corrections.size(), unchanged, rejected, chunk.duplicates(), chunk.skipped());
    }

    /** A file corrects only the columns that it has. */
    private List<Keyed> corrections(List<Keyed> differing, Map<Long, Long> digests) {
        Map<Long, Entry> earlier =
                stored.entries(table, differing.stream().map(Keyed::key).toList());
        List<Keyed> corrections = new ArrayList<>();
        for (Keyed row : differing) {
            Entry old = Objects.requireNonNull(earlier.get(row.key()));
            Entry merged = row.entry().over(old, reader.fieldsGiven, reader.attributeKeysGiven);
            long digest = Fingerprint.digest(merging.content(merged), merged);
            if (digest == Objects.requireNonNull(digests.get(row.key()))) {
                continue;
            }
            List<String> faults = new ArrayList<>();
            RowChecks.check(merged, faults::add);
            if (table == PlantTable.RULES) {
                faults.add("this version of the rule is stored with other content; give the change a higher version");
            }
            if (!faults.isEmpty()) {
                rejections.add(new SourceReport.Rejection(merged.provenance().place(), faults.get(0)));
                continue;
            }
            corrections.add(new Keyed(row.key(), digest, merged));
            newestCorrected = Math.max(newestCorrected, old.provenance().batch());
            if (table == PlantTable.EVENTS
                    && !Text.fold(old.text(Field.TAG)).equals(Text.fold(merged.text(Field.TAG)))
                    && Math.abs(old.seconds(Field.START) - merged.seconds(Field.START)) >= 86_400) {
                replaced++;
            }
            if (changes.size() < MOST_CHANGES_SHOWN) {
                changes.add(merged.provenance().place() + ": " + merged.label() + ": " + merged.changesFrom(old));
            }
        }
        return corrections;
    }

    private String clash(Entry entry, int line) {
        return entry.label() + " is on line " + line + " too, with other values; "
                + switch (table) {
                    case EVENTS ->
                        "keep one row, or join columns into a unique id in a mapping, as in id: [Order, Operation]";
                    case EQUIPMENT ->
                        "keep one row. Further periods go in a table of periods, and a mapping can join site and tag, as in tag: [Site, Tag]";
                    default -> "keep one row";
                };
    }

    private List<Warning> warnings(Batch.Counts counts) {
        List<Warning> warnings = new ArrayList<>(source.table.warnings());
        if (!reader.cells.assumed.isEmpty()) {
            warnings.add(
                    new Warning(
                            "codes-assumed",
                            source.file() + ": "
                                    + reader.cells.assumed.entrySet().stream()
                                            .map(code -> code.getKey() + " was read as " + code.getValue())
                                            .collect(Collectors.joining(" and "))
                                    + ", as in standard SAP. If your company uses its own meanings, give them under codes in a mapping."));
        }
        if (reader.withoutResult > 0) {
            warnings.add(
                    new Warning(
                            "no-result",
                            source.file() + " has proof tests with no result: " + reader.withoutResult
                                    + ". Each counts as PASSED, so a failure among them is missed and rates are too low. If a column holds the result, name it in a mapping, as in columns: {result: YOUR HEADER}."));
        }
        if (replaced > 0) {
            warnings.add(
                    new Warning(
                            "id-reused",
                            source.file() + " changes both the tag and the date of stored events: " + replaced
                                    + ". If they are other orders with the same numbers, withdraw this batch, and join columns into a unique id, as in id: [SITEID, WONUM]."));
        }
        if (skippedButStored > 0) {
            warnings.add(
                    new Warning(
                            "skipped-but-stored",
                            source.file() + " has rows that the mapping skips, but that an earlier batch stored: "
                                    + skippedButStored
                                    + ". They stay as stored. To take them out of the figures, import them with cancelled: yes."));
        }
        if (counts.duplicates() > 0) {
            warnings.add(new Warning(
                    "duplicates",
                    source.file() + " has rows that repeat an earlier one exactly: " + counts.duplicates()
                            + (table == PlantTable.EVENTS
                                    ? ". Those without an id are all kept, but failures of one tag with one start count once."
                                    : ".")));
        }
        return warnings;
    }
}
