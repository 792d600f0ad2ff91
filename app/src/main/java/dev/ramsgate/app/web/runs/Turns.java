package dev.ramsgate.app.web.runs;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Gives tasks their turn, one at a time and each on a thread of low priority. Java cannot stop a thread, so one that is
 * cancelled is interrupted and gives up its turn at once, and one that has been silent for long lets the next start beside it.
 */
final class Turns {
    private static final int MOST_AT_ONCE = 4;

    private final long patience;
    private final Map<String, Runnable> waiting = new LinkedHashMap<>();
    private final Map<String, Thread> running = new HashMap<>();
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> thread(task, "ramsgate-turns"));
    private final Future<?> ticking;
    private volatile long heard;

    Turns(Duration patience) {
        this.patience = patience.toNanos();
        ticking = clock.scheduleWithFixedDelay(this::advance, this.patience, this.patience / 10, TimeUnit.NANOSECONDS);
    }

    /** The threads that it starts inherit its priority. */
    @SuppressWarnings("ThreadPriorityCheck") // Only a hint; the core that is left free is what keeps pages quick.
    private static Thread thread(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY);
        return thread;
    }

    synchronized void add(String id, Runnable task) {
        waiting.put(id, task);
        advance();
    }

    /** A task shows that it is getting on. */
    void beat() {
        heard = System.nanoTime();
    }

    synchronized void cancel(String id) {
        waiting.remove(id);
        Optional.ofNullable(running.remove(id)).ifPresent(Thread::interrupt);
        advance();
    }

    private synchronized void advance() {
        if (waiting.isEmpty()
                || running.size() >= MOST_AT_ONCE
                || (!running.isEmpty() && System.nanoTime() - heard < patience)) {
            return;
        }
        String id = waiting.keySet().iterator().next();
        Runnable task = Objects.requireNonNull(waiting.remove(id));
        Thread thread = thread(
                () -> {
                    try {
                        task.run();
                    } finally {
                        leave(id);
                    }
                },
                "ramsgate-run");
        running.put(id, thread);
        beat();
        thread.start();
    }

    private synchronized void leave(String id) {
        running.remove(id);
        advance();
    }

    synchronized void close() {
        ticking.cancel(false);
        clock.shutdown();
        waiting.clear();
        running.values().forEach(Thread::interrupt);
    }
}
