package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Batch;
import dev.ramsgate.data.table.Text;
import java.util.List;

/** Who may import what, and in whose name. */
final class Senders {
    private Senders() {}

    /** Whether they keep the whole ledger, and not just their own company's part of a pool's. */
    static boolean keeps(Plant plant, User user) {
        return !plant.subscribers().isPool() || user.may(Role.ADMINISTRATOR);
    }

    /** The subscriber that the batch is from. A pool's administrator may name one, and others send their own company's records. */
    static String subscriber(Plant plant, User user, List<Source> sources, String named) {
        if (!user.may(Role.ADMINISTRATOR)
                && sources.stream().anyMatch(source -> source.target() == PlantTable.SUBSCRIBERS)) {
            throw new Refusal(403, "Only an administrator can import the register of subscribers.");
        }
        if (keeps(plant, user)) {
            return named;
        }
        if (user.subscriber().isEmpty()
                || !(named.isEmpty() || Text.fold(named).equals(Text.fold(user.subscriber())))) {
            throw new Refusal(
                    403,
                    "A pool takes only your own company's records, and your account must name it. Ask an administrator.");
        }
        return user.subscriber();
    }

    static boolean sees(Plant plant, User user, Batch batch) {
        return batch.number() > 0
                && (keeps(plant, user)
                        || (!batch.subscriber().isEmpty()
                                && Text.fold(batch.subscriber()).equals(Text.fold(user.subscriber()))));
    }
}
