package dev.ramsgate.data.plant.store;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.entry.Provenance;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the rows of the plant's tables. Nothing is ever deleted: a row is current, superseded or withdrawn. */
public final class Rows {
    private static final int KEYS_AT_ONCE = 1000;

    /** A stored version of a row. */
    public record Version(int number, long key, long digest, String state, Entry entry) {}

    /** The current rows that later batches brought, and where the rows came from that they corrected. */
    public record Changes(List<Entry> added, Set<Provenance> superseded) {}

    /** A row to store. It is put into its stored form at once, so that the thread that reads does that work. */
    public static final class Keyed {
        private final long key;
        private final long digest;
        private final Entry entry;
        private final @Nullable Object[] stored;

        public Keyed(long key, long digest, Entry entry) {
            this.key = key;
            this.digest = digest;
            this.entry = entry;
            List<Field> fields = entry.table().fields();
            stored = new Object[5 + fields.size()];
            stored[1] = key;
            stored[2] = digest;
            stored[3] = entry.provenance().line();
            stored[4] = Attributes.write(entry.attributes());
            for (int i = 0; i < fields.size(); i++) {
                Object value = entry.value(fields.get(i));
                stored[5 + i] = value instanceof Timestamp ? value.toString() : value;
            }
        }

        public long key() {
            return key;
        }

        public long digest() {
            return digest;
        }

        public Entry entry() {
            return entry;
        }
    }

    private final Database database;

    public Rows(Database database) {
        this.database = database;
    }

    /** In the order of their arrival. */
    public List<Entry> current(PlantTable table) {
        List<Entry> entries = new ArrayList<>();
        each(table, "state = 'current'", version -> entries.add(version.entry()));
        return entries;
    }

    /** As they stood after a batch, less whatever has been withdrawn since. */
    public List<Entry> asOf(PlantTable table, int batch) {
        Map<Long, Entry> latest = new LinkedHashMap<>();
        each(
                table,
                "state <> 'withdrawn' AND batch <= " + batch,
                version -> latest.put(version.key(), version.entry()));
        return List.copyOf(latest.values());
    }

    /** What has changed after a batch. Rows are numbered in the order of their batches, so only the table's end is read. */
    public Changes since(PlantTable table, int batch) {
        int last = database.number(
                "SELECT (SELECT number FROM " + table.key() + " WHERE batch <= ? ORDER BY number DESC LIMIT 1)", batch);
        List<Entry> added = new ArrayList<>();
        each(table, "state = 'current' AND number > " + last, version -> added.add(version.entry()));
        Set<Provenance> superseded = new HashSet<>();
        each(
                table,
                "state = 'superseded' AND row_key IN (SELECT row_key FROM " + table.key() + " WHERE number > " + last
                        + ")",
                version -> superseded.add(version.entry().provenance()));
        return new Changes(added, superseded);
    }

    /** Every version, oldest first. */
    public void history(PlantTable table, Consumer<Version> receiver) {
        each(table, "1 = 1", receiver);
    }

    public boolean isEmpty(PlantTable table) {
        return lastNumber(table) == 0;
    }

    /** The digests of the current rows that have these keys. */
    public Map<Long, Long> digests(PlantTable table, List<Long> keys) {
        Map<Long, Long> digests = new HashMap<>();
        among(keys)
                .forEach(condition -> database.each(
                        "SELECT row_key, digest FROM " + table.key() + " WHERE " + condition,
                        row -> Map.entry(row.getLong(1), row.getLong(2)),
                        found -> digests.put(found.getKey(), found.getValue())));
        return digests;
    }

    /** The current rows that have these keys. */
    public Map<Long, Entry> entries(PlantTable table, List<Long> keys) {
        Map<Long, Entry> entries = new HashMap<>();
        among(keys)
                .forEach(condition -> each(table, condition, version -> entries.put(version.key(), version.entry())));
        return entries;
    }

    public void supersede(PlantTable table, List<Long> keys) {
        among(keys)
                .forEach(condition ->
                        database.update("UPDATE " + table.key() + " SET state = 'superseded' WHERE " + condition));
    }

    public void add(PlantTable table, int batch, int source, List<Keyed> rows) {
        List<Field> fields = table.fields();
        int number = lastNumber(table);
        List<@Nullable Object[]> values = new ArrayList<>(rows.size());
        for (Keyed keyed : rows) {
            keyed.stored[0] = ++number;
            values.add(keyed.stored);
        }
        List<String> columns = Stream.concat(
                        Stream.of("number", "row_key", "digest", "line", "attributes"),
                        fields.stream().map(Field::key))
                .toList();
        Inserter.insert(database, table.key(), columns, Map.of("batch", batch, "source", source), values);
    }

    /** Fills an empty table without its index, which is far quicker to build at the end. */
    public <T> T filling(PlantTable table, Supplier<T> work) {
        // On a server, dropping the index would lock the readers out.
        if (database.address().isPostgresql()) {
            return work.get();
        }
        database.update("DROP INDEX " + table.key() + "_by_key");
        T result = work.get();
        database.update("CREATE INDEX " + table.key() + "_by_key ON " + table.key() + " (row_key)");
        return result;
    }

    /** How many of a source's events stand, under another key, at the same line, tag and start in an earlier source. */
    public int eventsRepeated(int source, int earlier) {
        return database.number(
                "SELECT COUNT(*) FROM (SELECT 1 FROM events WHERE source IN (?, ?) AND state = 'current'"
                        + " GROUP BY line, tag, SUBSTR(start, 1, 4) HAVING COUNT(*) > 1) AS repeated",
                source,
                earlier);
    }

    private int lastNumber(PlantTable table) {
        return database.number("SELECT MAX(number) FROM " + table.key());
    }

    private static Stream<String> among(List<Long> keys) {
        return IntStream.iterate(0, first -> first < keys.size(), first -> first + KEYS_AT_ONCE)
                .mapToObj(first -> keys.subList(first, Math.min(keys.size(), first + KEYS_AT_ONCE)).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(",", "state = 'current' AND row_key IN (", ")")));
    }

    private void each(PlantTable table, String condition, Consumer<Version> receiver) {
        Map<Integer, String> files = new Batches(database).fileNames();
        List<Field> fields = table.fields();
        // Tags and codes repeat from row to row, and one copy of each will do.
        Map<String, String> shared = new HashMap<>();
        database.each(
                fields.stream()
                        .map(Field::key)
                        .collect(Collectors.joining(
                                "\", \"",
                                "SELECT number, row_key, digest, state, batch, source, line, attributes, \"",
                                "\" FROM " + table.key() + " WHERE " + condition + " ORDER BY number")),
                row -> {
                    @Nullable Object[] values = new Object[fields.size()];
                    for (int i = 0; i < values.length; i++) {
                        Field field = fields.get(i);
                        Object value = row.getObject(9 + i);
                        values[i] = !(value instanceof String text) || field == Field.ID || field == Field.DESCRIPTION
                                ? value
                                : field.holds() == Field.Holds.DATE
                                        ? date(text, table, row.getInt(1))
                                        : shared.computeIfAbsent(text, same -> same);
                    }
                    Provenance provenance =
                            new Provenance(row.getInt(5), files.getOrDefault(row.getInt(6), ""), row.getInt(7));
                    return new Version(
                            row.getInt(1),
                            row.getLong(2),
                            row.getLong(3),
                            row.getString(4),
                            new Entry(table, values, Attributes.read(row.getString(8)), provenance));
                },
                receiver);
    }

    private Timestamp date(String text, PlantTable table, int number) {
        try {
            return Timestamp.ofStored(text);
        } catch (IllegalArgumentException edited) {
            throw new BadInputException(
                    database.address().place(),
                    "row " + number + " of " + table.key() + " was changed by another program (" + edited.getMessage()
                            + "); write it as in 2024-01-31 14:30:00");
        }
    }
}
