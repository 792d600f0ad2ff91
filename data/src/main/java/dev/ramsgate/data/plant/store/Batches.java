package dev.ramsgate.data.plant.store;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ledger of imports. */
public final class Batches {
    private final Database database;

    public Batches(Database database) {
        this.database = database;
    }

    static Timestamp now() {
        return new Timestamp(LocalDateTime.now(ZoneOffset.UTC), true);
    }

    /** Oldest first, from batch 0, the built-in catalogue. */
    public List<Batch> all() {
        Map<Integer, List<Batch.Source>> sources = new HashMap<>();
        database.each(
                "SELECT batch, number, plant_table, file, sha256, added, updated, unchanged, rejected, duplicates, skipped FROM sources ORDER BY number",
                row -> Map.entry(
                        row.getInt(1),
                        new Batch.Source(
                                row.getInt(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5),
                                new Batch.Counts(
                                        row.getInt(6),
                                        row.getInt(7),
                                        row.getInt(8),
                                        row.getInt(9),
                                        row.getInt(10),
                                        row.getInt(11)))),
                source -> sources.computeIfAbsent(source.getKey(), batch -> new ArrayList<>())
                        .add(source.getValue()));
        return database.query(
                "SELECT number, imported, subscriber, since, until, withdrawn FROM batches ORDER BY number",
                row -> new Batch(
                        row.getInt(1),
                        Timestamp.ofStored(row.getString(2)),
                        row.getString(3),
                        date(row.getString(4)),
                        date(row.getString(5)),
                        row.getString(6),
                        sources.getOrDefault(row.getInt(1), List.of())));
    }

    /** Starts a batch, and returns its number. */
    public int open(String subscriber, @Nullable Timestamp since, @Nullable Timestamp until) {
        int number = database.number("SELECT MAX(number) + 1 FROM batches");
        database.update(
                "INSERT INTO batches (number, imported, subscriber, since, until, withdrawn) VALUES (?, ?, ?, ?, ?, '')",
                number,
                now().toString(),
                subscriber,
                Objects.toString(since, null),
                Objects.toString(until, null));
        return number;
    }

    /** Adds a file to a batch, and returns the source's number. */
    public int addSource(int batch, PlantTable table, String file, String sha256) {
        int number = database.number("SELECT MAX(number) FROM sources") + 1;
        database.update(
                "INSERT INTO sources (number, batch, plant_table, file, sha256) VALUES (?, ?, ?, ?, ?)",
                number,
                batch,
                table.key(),
                file,
                sha256);
        return number;
    }

    public void count(int source, Batch.Counts counts) {
        database.update(
                "UPDATE sources SET added = ?, updated = ?, unchanged = ?, rejected = ?, duplicates = ?, skipped = ? WHERE number = ?",
                counts.added(),
                counts.updated(),
                counts.unchanged(),
                counts.rejected(),
                counts.duplicates(),
                counts.skipped(),
                source);
    }

    /** Takes a batch's rows out of use, and brings back the versions that they corrected. Returns how many it took. */
    public int withdraw(int number, String reason) {
        Place place = database.address().place();
        Batch batch = all().stream()
                .filter(one -> one.number() == number && number > 0)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        place, "there is no batch " + number + "; \"ramsgate db batches\" lists them"));
        if (!batch.stands()) {
            throw new BadInputException(
                    place,
                    "batch " + number + " was withdrawn on " + batch.withdrawn()
                            + "; import its files again to bring it back");
        }
        int rows = 0;
        for (PlantTable table : PlantTable.values()) {
            String name = table.key();
            rows += database.update("UPDATE " + name + " SET state = 'withdrawn' WHERE batch = ?", number);
            database.update(
                    "UPDATE " + name + " SET state = 'current' WHERE number IN (SELECT MAX(number) FROM " + name
                            + " WHERE state <> 'withdrawn' AND row_key IN (SELECT row_key FROM " + name
                            + " WHERE batch = ?) GROUP BY row_key)",
                    number);
        }
        database.update(
                "UPDATE batches SET withdrawn = ? WHERE number = ?",
                now() + (reason.isBlank() ? "" : ": " + reason),
                number);
        refuseOrphans(number);
        // Without its register a pool would pass for one plant's records, and show them all.
        if (new Rows(database).current(PlantTable.SUBSCRIBERS).isEmpty()
                && all().stream()
                        .anyMatch(one -> one.stands() && !one.subscriber().isEmpty())) {
            throw new BadInputException(
                    place,
                    "batch " + number
                            + " holds the pool's register; import a corrected one, or first withdraw the subscribers' batches");
        }
        return rows;
    }

    /** The later batches whose current rows are corrections of this one's. */
    public List<Integer> correcting(int number) {
        return Arrays.stream(PlantTable.values())
                .flatMap(table -> database
                        .query(
                                "SELECT DISTINCT batch FROM " + table.key()
                                        + " WHERE state = 'current' AND batch > ? AND row_key IN (SELECT row_key FROM "
                                        + table.key() + " WHERE batch = ?)",
                                row -> row.getInt(1),
                                number,
                                number)
                        .stream())
                .distinct()
                .sorted()
                .toList();
    }

    Map<Integer, String> fileNames() {
        return database
                .query("SELECT number, file FROM sources", row -> Map.entry(row.getInt(1), row.getString(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private void refuseOrphans(int withdrawn) {
        Set<String> tags = new HashSet<>(database.query(
                "SELECT tag FROM equipment WHERE state = 'current'", row -> Text.fold(row.getString(1))));
        Set<String> dependent = new TreeSet<>();
        Map.of("equipment", "parent", "periods", "tag", "installations", "tag", "events", "tag")
                .forEach((table, column) -> database
                        .query(
                                "SELECT DISTINCT " + column + ", batch FROM " + table + " WHERE state = 'current' AND "
                                        + column + " IS NOT NULL",
                                row -> Map.entry(Text.fold(row.getString(1)), row.getString(2)))
                        .stream()
                        .filter(use -> !tags.contains(use.getKey()))
                        .forEach(use -> dependent.add(use.getValue())));
        if (!dependent.isEmpty()) {
            throw new BadInputException(
                    database.address().place(),
                    "batch " + withdrawn + " brought tags that later records refer to; first withdraw batch "
                            + String.join(", ", dependent));
        }
    }

    private static @Nullable Timestamp date(@Nullable String stored) {
        return stored == null ? null : Timestamp.ofStored(stored);
    }
}
