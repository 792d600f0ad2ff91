package dev.ramsgate.engine.ram.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Plays replications on several threads and hands them over in order, so that no sum depends on timing. */
public final class Replicator implements AutoCloseable {
    private static final int NUMBERS_PER_BATCH = 16_384;

    private final Layout layout;
    private final long seed;
    private final int threads;
    private final ExecutorService workers;

    @SuppressWarnings("ThreadLocalUsage") // The threads belong to this object and end with it.
    private final ThreadLocal<Plant> plants;

    public Replicator(Layout layout, long seed, int threads) {
        this.layout = layout;
        this.seed = seed;
        this.threads = Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
        this.plants = ThreadLocal.withInitial(() -> new Plant(layout));
        this.workers = Executors.newFixedThreadPool(this.threads, work -> {
            Thread thread = new Thread(work, "ramsgate-simulation");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Plays the replications from {@code first} up to, and without, {@code end}. */
    public void run(int first, int end, Consumer<Batch> receiver) {
        int size = Math.max(1, Math.min(NUMBERS_PER_BATCH / layout.width(), (end - first) / 64));
        Deque<Future<Batch>> pending = new ArrayDeque<>();
        int next = first;
        while (next < end || !pending.isEmpty()) {
            while (next < end && pending.size() < 4 * threads) {
                int from = next;
                int count = Math.min(size, end - from);
                pending.add(workers.submit(() -> play(from, count)));
                next += count;
            }
            receiver.accept(await(pending.remove()));
        }
    }

    private Batch play(int first, int count) {
        Plant plant = plants.get();
        List<double[]> rows = new ArrayList<>(count);
        long events = 0;
        for (int i = 0; i < count && !Thread.currentThread().isInterrupted(); i++) {
            double[] row = new double[layout.width()];
            events += plant.play(seed, first + i, row);
            rows.add(row);
        }
        return new Batch(rows, events);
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
