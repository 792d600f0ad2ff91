package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.plant.history.Plant;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The records at one moment, with what pages have derived from them. */
final class Snapshot {
    /** Which database it is, so that one is never taken for an update of another. */
    final String identity;

    final String version;
    final Plant plant;

    private final Map<Object, CompletableFuture<?>> derived = new ConcurrentHashMap<>();

    /** What was derived from the snapshot before, until it has been derived from this one. */
    private final Map<Object, CompletableFuture<?>> earlier = new ConcurrentHashMap<>();

    Snapshot(String identity, String version, Plant plant, @Nullable Snapshot before) {
        this.identity = identity;
        this.version = version;
        this.plant = plant;
        if (before != null) {
            earlier.putAll(before.derived.isEmpty() ? before.earlier : before.derived);
            earlier.values().removeIf(value -> !value.isDone() || value.isCompletedExceptionally());
        }
    }

    /** If it takes longer than {@code patience}, the earlier value stands in meanwhile. */
    @SuppressWarnings("unchecked") // A key is always used with the same function.
    <T> T derived(Object key, Function<Plant, T> making, Duration patience) {
        CompletableFuture<?> standIn = earlier.get(key);
        CompletableFuture<T> mine = new CompletableFuture<>();
        CompletableFuture<?> made = derived.putIfAbsent(key, mine);
        if (made == null) {
            made = mine;
            mine.completeAsync(
                    () -> making.apply(plant), work -> PlantStore.daemon(work).start());
            if (standIn != null) {
                PlantStore.await(mine, patience.toNanos());
            }
        } else if (standIn != null && patience.compareTo(PlantStore.BRIEFLY) > 0) {
            PlantStore.await(made, patience.toNanos());
        }
        if (made.isDone()) {
            earlier.remove(key);
        }
        CompletableFuture<?> given = standIn == null || made.isDone() ? made : standIn;
        return (T) PlantStore.joined(given);
    }

    boolean hasStandIns() {
        return earlier.keySet().stream().map(derived::get).anyMatch(made -> made != null && !made.isDone());
    }
}
