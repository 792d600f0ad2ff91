package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The configured database, with its records held in memory for the pages. */
public final class PlantStore {
    private record Snapshot(String version, Plant plant) {}

    private final Address address;
    private @Nullable Snapshot snapshot;

    public PlantStore(Address address) {
        this.address = address;
    }

    public Address address() {
        return address;
    }

    /** It changes whenever the records do, here or on the command line. It is empty while there is no database. */
    public String version() {
        if (address.file().filter(file -> !Files.exists(file)).isPresent()) {
            return "";
        }
        try (Database database = Database.toRead(address)) {
            return new Batches(database)
                    .all().stream()
                            .map(batch -> batch.number() + (batch.stands() ? "+" : "-"))
                            .collect(Collectors.joining());
        }
    }

    /** Empty while there is no database. */
    public synchronized Optional<Plant> records() {
        String version = version();
        if (version.isEmpty()) {
            return Optional.empty();
        }
        if (snapshot == null || !snapshot.version().equals(version)) {
            try (Database database = Database.toRead(address)) {
                snapshot = new Snapshot(version, Plant.read(database));
            }
        }
        return Optional.of(snapshot.plant());
    }
}
