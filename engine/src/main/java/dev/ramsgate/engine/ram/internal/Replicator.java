package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.result.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;

/**
 * Plays replications on several threads and hands them over in order. The size of a batch depends on the model alone,
 * so no sum depends on the threads or their timing.
 */
public final class Replicator implements AutoCloseable {
    private static final double EVENTS_PER_BATCH = 400_000;
    private static final int MOST_PER_BATCH = 250;
    /** A generous size of a compiled plant and its batches in flight, for each cell of its books. */
    private static final long BYTES_PER_CELL = 48;

    private final RamModel model;
    private final long seed;
    private final Directory directory;
    private final int threads;
    private final ExecutorService workers;
    /** Compiled plants that no worker is using. */
    private final Queue<Plant> idle = new ConcurrentLinkedQueue<>();

    private final Queue<double[]> spareSums = new ConcurrentLinkedQueue<>();

    public Replicator(RamModel model, long seed, int threads) {
        this.model = model;
        this.seed = seed;
        Plant first = new Plant(model, new Schedule(model));
        idle.add(first);
        directory = first.site.directory;
        Runtime machine = Runtime.getRuntime();
        long affordable = Math.max(1, machine.maxMemory() / (BYTES_PER_CELL * directory.cells()) - 1);
        this.threads = (int) Math.min(Math.min(threads, 4L * machine.availableProcessors()), affordable);
        workers = Executors.newFixedThreadPool(this.threads, work -> {
            Thread thread = new Thread(work, "ramsgate-simulation");
            thread.setDaemon(true);
            return thread;
        });
    }

    public static Timeline timeline(RamModel model, long seed, double until) {
        Plant plant = new Plant(model, new Schedule(model));
        Recorder recorder = new Recorder(Math.min(until, model.horizon()));
        plant.site.recorder = recorder;
        plant.play(RandomStream.key(seed, 0), RandomStream.key(seed, 0));
        return recorder.timeline();
    }

    public Directory directory() {
        return directory;
    }

    /** Plays up to {@code most} replications, for as long as the receiver returns true. */
    public void run(int most, Predicate<Batch> receiver) {
        int size = batchSize();
        int ahead = directory.cells() > 1_000_000 ? threads + 1 : 4 * threads;
        Deque<Future<Batch>> pending = new ArrayDeque<>();
        int next = 0;
        do {
            while (next < most && pending.size() < ahead) {
                int first = next;
                int count = Math.min(size, most - first);
                pending.add(workers.submit(() -> play(first, count)));
                next += count;
            }
        } while (!pending.isEmpty() && handOver(await(pending.remove()), receiver));
    }

    /** Enough events to dwarf the cost of handing the books over. */
    private int batchSize() {
        double events = 1
                + model.items().stream()
                        .flatMap(item -> item.modes().stream())
                        .mapToDouble(mode -> mode.life()
                                .map(life -> 2
                                        * model.horizon()
                                        / (Math.abs(life.quantile(0.6))
                                                + Math.abs(
                                                        mode.repair().duration().quantile(0.6))))
                                .orElse(0.0))
                        .sum();
        return (int) Math.max(
                1, Math.min(MOST_PER_BATCH, Math.max(EVENTS_PER_BATCH, 3.0 * directory.cells()) / events));
    }

    private Batch play(int first, int count) {
        Plant plant = Objects.requireNonNullElseGet(idle.poll(), () -> new Plant(model, directory.schedule));
        Directory own = plant.site.directory;
        List<double[]> rows = new ArrayList<>(count);
        List<double[]> twins = new ArrayList<>();
        long events = 0;
        for (int i = 0; i < count && !Thread.currentThread().isInterrupted(); i++) {
            long key = RandomStream.key(seed, first + i);
            events += plant.play(key, key);
            rows.add(own.row());
        }
        double[] sums = own.drain(emptySums());
        if (!model.uncertainties().isEmpty()) {
            for (int i = 0; i < rows.size(); i++) {
                long key = RandomStream.key(seed, first + i);
                plant.play(key, ~key);
                twins.add(own.row());
            }
            spareSums.add(own.drain(emptySums()));
        }
        idle.add(plant);
        return new Batch(rows, twins, sums, events);
    }

    private double[] emptySums() {
        return Objects.requireNonNullElseGet(spareSums.poll(), () -> new double[directory.cells()]);
    }

    private boolean handOver(Batch batch, Predicate<Batch> receiver) {
        boolean more = receiver.test(batch);
        spareSums.add(batch.sums());
        return more;
    }

    private static Batch await(Future<Batch> batch) {
        try {
            return batch.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the simulation was interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
