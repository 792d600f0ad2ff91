package dev.ramsgate.app.web.accounts;

import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Rows;
import dev.ramsgate.data.plant.store.Subscribers;
import dev.ramsgate.data.problem.BadInputException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a pool's terms leave of a user's role. */
final class PoolRules {
    private record Register(String version, Subscribers subscribers) {}

    private final PlantStore plant;
    private volatile @Nullable Register register;

    PoolRules(PlantStore plant) {
        this.plant = plant;
    }

    /** Only a certified subscriber gets in. None writes studies, since two that differ by one company would give it away. */
    User limited(User user) {
        if (user.may(Role.ADMINISTRATOR)) {
            return user;
        }
        Subscribers subscribers = subscribers();
        if (!subscribers.isPool()) {
            // With the pool's file away, or another database named, its runs and studies are still in the folder.
            return user.subscriber().isEmpty() ? user : User.NOBODY;
        }
        try {
            return new User(
                    user.name(),
                    user.may(Role.CONTRIBUTOR) ? Role.CONTRIBUTOR : Role.VIEWER,
                    subscribers.certified(user.subscriber(), LocalDate.now(ZoneOffset.UTC)));
        } catch (BadInputException uncertified) {
            return User.NOBODY;
        }
    }

    private Subscribers subscribers() {
        String version = plant.version();
        Register known = register;
        if (known == null || !known.version().equals(version)) {
            known = new Register(
                    version,
                    new Subscribers(
                            version.isEmpty() ? List.of() : entries(),
                            plant.address().place()));
            register = known;
        }
        return known.subscribers();
    }

    private List<Entry> entries() {
        try (Database database = Database.toRead(plant.address())) {
            return new Rows(database).current(PlantTable.SUBSCRIBERS);
        }
    }
}
