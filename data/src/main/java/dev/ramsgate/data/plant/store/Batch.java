package dev.ramsgate.data.plant.store;

import dev.ramsgate.data.table.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One import.
 *
 * @param imported in UTC
 * @param subscriber who submitted it to a pool, or ""
 * @param since with {@code until}, the period that it reports on, if that was stated
 * @param withdrawn when and why, or ""
 */
public record Batch(
        int number,
        Timestamp imported,
        String subscriber,
        @Nullable Timestamp since,
        @Nullable Timestamp until,
        String withdrawn,
        List<Source> sources) {
    /** One of its files, and what became of the rows. */
    public record Source(int number, String table, String file, String sha256, Counts counts) {}

    /** {@code duplicates} repeat an earlier row of the same file, and are also among the others. */
    public record Counts(int added, int updated, int unchanged, int rejected, int duplicates, int skipped) {
        public static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0);

        public Counts plus(Counts other) {
            return new Counts(
                    added + other.added,
                    updated + other.updated,
                    unchanged + other.unchanged,
                    rejected + other.rejected,
                    duplicates + other.duplicates,
                    skipped + other.skipped);
        }
    }

    public boolean stands() {
        return withdrawn.isEmpty();
    }
}
