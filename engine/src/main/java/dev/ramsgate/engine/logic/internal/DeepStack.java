package dev.ramsgate.engine.logic.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursions that go as deep as a tree has gates or events. */
public final class DeepStack {
    /** Only the part that is used takes memory. */
    private static final long BYTES = 1L << 30;

    private static final String NAME = "logic";

    private DeepStack() {}

    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread().getName().equals(NAME)) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, NAME, BYTES).start())
                    .join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
