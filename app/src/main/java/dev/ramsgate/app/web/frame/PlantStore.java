package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Batches;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.plant.store.Release;
import dev.ramsgate.data.plant.store.Secret;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The configured database, with its records held in memory for any number of threads. One thread of its own reads the
 * database, since an import can keep a reader waiting for minutes. Meanwhile pages get the earlier snapshot.
 */
public final class PlantStore {
    /** How long a page waits for newer records of a large database. */
    static final Duration BRIEFLY = Duration.ofMillis(50);

    /** The same for one that is read in a moment, and for whoever made the change. */
    private static final Duration PATIENTLY = Duration.ofSeconds(20);

    private static final long SMALL_BYTES = 4_000_000;

    /** Some file systems keep times this coarsely, so a file is looked at once more when it is this old. */
    private static final Duration TICK = Duration.ofSeconds(2);

    /** What can be told of a change without opening the file. Opening it here would release SQLite's locks on it. */
    private record Stamp(String state, boolean small) {}

    /** One look at the database. */
    private static final class Look {
        final long asked = System.nanoTime();
        final CompletableFuture<String> version = new CompletableFuture<>();
        final CompletableFuture<Optional<Snapshot>> snapshot = new CompletableFuture<>();

        /** Null until it begins. */
        volatile @Nullable Stamp stamp;
    }

    private final Address address;
    private final ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor(PlantStore::daemon);
    private @Nullable Look newest;
    private volatile @Nullable Look finished;
    private volatile @Nullable String version;

    /** Only the reader's thread uses it. */
    private @Nullable Snapshot last;

    public PlantStore(Address address) {
        this.address = address;
    }

    /** Begins to read, and watches a file for imports on the command line. */
    @SuppressWarnings("FutureReturnValueIgnored") // A look keeps its own faults.
    void start() {
        look(true);
        if (address.file().isPresent()) {
            reader.scheduleWithFixedDelay(() -> look(false), TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    synchronized void close() {
        reader.shutdown();
    }

    public Address address() {
        return address;
    }

    /**
     * It changes whenever the records do, here or on the command line, and is the same after a restart. It is empty while
     * there is no database. During a refresh it may be ahead of {@link #records}, so keep values with {@link #derived}.
     */
    public String version() {
        Look look = look(false);
        await(look.version, patience(look));
        String known = version;
        return known == null ? joined(look.version) : known;
    }

    /** Empty while there is no database. It waits only for the first reading, which {@link #isReady} tells of. */
    public Optional<Plant> records() {
        return joined(served().snapshot).map(snapshot -> snapshot.plant);
    }

    /** The records as they are now, however long that takes. It is for studies, whose results are kept. */
    public Optional<Plant> latest() {
        return joined(look(address.file().isEmpty()).snapshot).map(snapshot -> snapshot.plant);
    }

    /**
     * Something that is computed once for each snapshot, on a thread of its own. While that goes on for a large database,
     * the value from the snapshot before is given. There must be {@link #records}.
     */
    public <T> T derived(Object key, Function<Plant, T> making) {
        Snapshot snapshot = joined(served().snapshot).orElseThrow(() -> Refusal.notFound("database"));
        return snapshot.derived(key, making, stamp().small() ? PATIENTLY : BRIEFLY);
    }

    /** False while the database is being read for the first time. */
    public boolean isReady() {
        Look look = look(false);
        await(look.snapshot, patience(look));
        return finished != null;
    }

    /** Whether pages are being given records, or derived values, that may be out of date. */
    public synchronized boolean isRefreshing() {
        Look done = finished;
        Look look = newest;
        if (done == null || look == null || done.snapshot.isCompletedExceptionally()) {
            return false;
        }
        return (!look.snapshot.isDone() && System.nanoTime() - look.asked > BRIEFLY.toNanos())
                || done.snapshot
                        .getNow(Optional.empty())
                        .filter(Snapshot::hasStandIns)
                        .isPresent();
    }

    /** To be called after a commit, so that whoever made the change sees it on their next page. */
    public void changed() {
        await(look(true).snapshot, PATIENTLY.toNanos());
    }

    private Look served() {
        Look look = look(false);
        await(look.snapshot, patience(look));
        Look done = finished;
        return done == null ? look : done;
    }

    /** It runs from the look's start, so that a long one holds up no page but the first few. */
    private long patience(Look look) {
        return look.snapshot.isDone()
                ? 0
                : look.asked + (stamp().small() ? PATIENTLY : BRIEFLY).toNanos() - System.nanoTime();
    }

    /** A look that will see every change made so far. */
    private Look look(boolean surely) {
        Stamp now = stamp();
        synchronized (this) {
            Look look = newest;
            if (look != null
                    && (reader.isShutdown()
                            || look.stamp == null
                            || (!surely && now.equals(look.stamp) && !isDueAgain(look)))) {
                return look;
            }
            Look next = new Look();
            newest = next;
            reader.execute(() -> take(next));
            return next;
        }
    }

    /** A fault may pass without any change to the file. */
    private static boolean isDueAgain(Look look) {
        return look.snapshot.isCompletedExceptionally()
                && System.nanoTime() - look.asked > TICK.multipliedBy(5).toNanos();
    }

    private void take(Look look) {
        look.stamp = stamp();
        try {
            Optional<Snapshot> snapshot = read(look);
            last = snapshot.orElse(null);
            finished = look;
            look.snapshot.complete(snapshot);
        } catch (RuntimeException | OutOfMemoryError fault) {
            // Whoever asks for the records is given the fault.
            last = null;
            publish(look, "unreadable");
            finished = look;
            look.snapshot.completeExceptionally(fault);
        }
    }

    private Optional<Snapshot> read(Look look) {
        if (Database.isBlank(address)) {
            publish(look, "");
            return Optional.empty();
        }
        try (Database database = Database.toRead(address)) {
            String identity = hash(Secret.of(database));
            String found = hash(
                    (identity + new Batches(database).all() + Release.all(database)).getBytes(StandardCharsets.UTF_8));
            publish(look, found);
            Snapshot before = last != null && last.identity.equals(identity) ? last : null;
            return Optional.of(
                    before != null && before.version.equals(found)
                            ? before
                            : new Snapshot(
                                    identity,
                                    found,
                                    before == null ? Plant.read(database) : before.plant.updated(database),
                                    before));
        }
    }

    private void publish(Look look, String found) {
        version = found;
        look.version.complete(found);
    }

    /** A server is asked once a second at most. */
    private Stamp stamp() {
        Optional<Path> file = address.file();
        if (file.isEmpty()) {
            return new Stamp(String.valueOf(Instant.now().getEpochSecond()), false);
        }
        try {
            BasicFileAttributes seen = Files.readAttributes(file.get(), BasicFileAttributes.class);
            boolean settled = seen.lastModifiedTime().toInstant().plus(TICK).isBefore(Instant.now());
            return new Stamp(
                    seen.fileKey() + " " + seen.size() + " " + seen.lastModifiedTime() + " " + settled,
                    seen.size() < SMALL_BYTES);
        } catch (IOException absent) {
            return new Stamp("", true);
        }
    }

    private static String hash(byte[] content) {
        return HexFormat.of().formatHex(InputFile.newSha256().digest(content), 0, 12);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "plant records");
        thread.setDaemon(true);
        return thread;
    }

    /** Until it is done, well or badly, or the time is up. */
    static void await(Future<?> work, long nanoseconds) {
        if (nanoseconds > 0) {
            try {
                work.get(nanoseconds, TimeUnit.NANOSECONDS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException | TimeoutException seenByTheCaller) {
                // The caller looks at what state it is in.
            }
        }
    }

    static <T> T joined(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
