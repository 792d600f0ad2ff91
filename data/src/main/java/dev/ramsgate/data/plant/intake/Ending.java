package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.Fingerprint;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.entry.Provenance;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.data.text.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives a stored event its end, as a batch of its own. No import could do that for an event without an id. */
public final class Ending {
    /** How many identical rows without an id are looked through. */
    private static final int MOST_ALIKE = 1000;

    private Ending() {}

    /** False if that version of the event is no longer current. The caller decides whether to commit. */
    public static boolean store(Database database, Entry event, Timestamp end, String source) {
        PlantTable table = PlantTable.EVENTS;
        Rows rows = new Rows(database);
        Fingerprint fingerprint = new Fingerprint();
        long content = fingerprint.content(event);
        List<Long> keys = Fingerprint.isNamed(event)
                ? List.of(fingerprint.identity(event))
                : IntStream.range(0, MOST_ALIKE)
                        .mapToObj(earlier -> Fingerprint.occurrence(content, earlier))
                        .toList();
        Optional<Long> key = rows.entries(table, keys).entrySet().stream()
                .filter(row -> row.getValue().provenance().equals(event.provenance()))
                .map(Map.Entry::getKey)
                .findFirst();
        if (key.isEmpty()) {
            return false;
        }
        Batches batches = new Batches(database);
        int batch = batches.open("", null, null);
        Entry ended = Entry.of(table, Map.of(Field.END, end), Map.of(), new Provenance(batch, source, 1))
                .over(event, Set.of(Field.END), Set.of());
        RowChecks.check(ended, fault -> {
            throw new BadInputException(Place.of(source), fault);
        });
        int number = batches.addSource(
                batch,
                table,
                source,
                InputFile.of(source, ended.describe().getBytes(StandardCharsets.UTF_8))
                        .sha256());
        rows.supersede(table, List.of(key.get()));
        rows.add(
                table,
                batch,
                number,
                List.of(new Rows.Keyed(key.get(), Fingerprint.digest(fingerprint.content(ended), ended), ended)));
        batches.count(number, new Batch.Counts(0, 1, 0, 0, 0, 0));
        return true;
    }
}
