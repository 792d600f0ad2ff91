package dev.ramsgate.data.plant.store;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.util.List;

/** A pool's records as they stood after a batch, up to a cut-off date. */
public record Release(String name, Timestamp cutoff, int lastBatch, Timestamp made) {
    /** Oldest first. */
    public static List<Release> all(Database database) {
        return database.query(
                "SELECT name, cutoff, last_batch, made FROM releases ORDER BY number",
                row -> new Release(
                        row.getString(1),
                        Timestamp.ofStored(row.getString(2)),
                        row.getInt(3),
                        Timestamp.ofStored(row.getString(4))));
    }

    public static Release make(Database database, String name, Timestamp cutoff) {
        Place place = database.address().place();
        List<Release> earlier = all(database);
        if (name.isBlank()
                || earlier.stream()
                        .anyMatch(release -> Text.fold(release.name()).equals(Text.fold(name)))) {
            throw new BadInputException(
                    place, "\"" + name + "\" is empty or names an earlier release; give this one a name of its own");
        }
        if (new Rows(database).current(PlantTable.SUBSCRIBERS).isEmpty()) {
            throw new BadInputException(
                    place, "this database is not a pool; import its register with --subscribers first");
        }
        Release release = new Release(name, cutoff, database.number("SELECT MAX(number) FROM batches"), Batches.now());
        if (cutoff.seconds() > release.made().seconds()) {
            throw new BadInputException(
                    place, "the cut-off, " + cutoff + ", is still to come; give a date that has passed");
        }
        database.update(
                "INSERT INTO releases (number, name, cutoff, last_batch, made) VALUES (?, ?, ?, ?, ?)",
                earlier.size() + 1,
                name,
                cutoff.toString(),
                release.lastBatch(),
                release.made().toString());
        return release;
    }
}
