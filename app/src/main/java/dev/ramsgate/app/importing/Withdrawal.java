package dev.ramsgate.app.importing;

import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.List;

/** Takes a batch out of use. */
public final class Withdrawal {
    private Withdrawal() {}

    /** Returns what to tell the user, with the batches that should be imported again. */
    public static String of(Address address, int batch, String reason) {
        try (Database open = Database.toChange(address)) {
            Batches batches = new Batches(open);
            int rows = batches.withdraw(batch, reason);
            List<Batch> all = batches.all();
            List<String> repeating = all.stream()
                    .filter(later -> later.number() > batch
                            && later.stands()
                            && later.subscriber().equals(all.get(batch).subscriber())
                            && later.sources().stream()
                                    .anyMatch(source -> source.counts().unchanged() > 0))
                    .map(later -> String.valueOf(later.number()))
                    .toList();
            List<String> correcting =
                    batches.correcting(batch).stream().map(String::valueOf).toList();
            open.commit();
            return "Withdrew batch " + batch + ", of " + Digits.counted(rows, "row", "rows") + "."
                    + (correcting.isEmpty()
                            ? ""
                            : " Warning: batch " + Words.listed(correcting)
                                    + " corrected some of them, and keeps their values in the columns that its file lacked;"
                                    + " to be rid of those, withdraw it and import it again.")
                    + (repeating.isEmpty()
                            ? ""
                            : " Any of them that batch " + Words.listed(repeating)
                                    + " repeated unchanged are out too; import that again to bring them back.");
        }
    }
}
