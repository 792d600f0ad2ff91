package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.ram.internal.Layout;
import dev.ramsgate.engine.ram.internal.Replicator;
import dev.ramsgate.engine.ram.internal.stats.Collector;
import dev.ramsgate.engine.ram.internal.stats.Results;
import java.util.function.DoubleConsumer;

/**
 * Runs a {@link RamModel}. The result depends on the model, the seed and the number of replications, and not on the
 * number of threads.
 *
 * <pre>{@code
 * RamResult result = Simulation.of(model).withReplications(10_000).run();
 * }</pre>
 */
public final class Simulation extends Description<Simulation> {
    private final RamModel model;
    private int replications = 1000;
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private DoubleConsumer progress = done -> {};

    private Simulation(RamModel model) {
        this.model = model;
    }

    /**
     * Checks the model, for 1000 replications from seed 1.
     *
     * @throws IllegalArgumentException if the model names something that it does not define, or cannot advance
     */
    public static Simulation of(RamModel model) {
        ModelChecks.check(model);
        return new Simulation(model);
    }

    public Simulation withReplications(int replications) {
        Require.positive("replications", replications);
        return with(simulation -> simulation.replications = replications);
    }

    public Simulation withSeed(long seed) {
        return with(simulation -> simulation.seed = seed);
    }

    /** By default, one for each processor. */
    public Simulation withThreads(int threads) {
        Require.positive("threads", threads);
        return with(simulation -> simulation.threads = threads);
    }

    /** Tells the listener the share done, on the thread that called {@link #run}. It may throw to cancel the run. */
    public Simulation withProgress(DoubleConsumer progress) {
        return with(simulation -> simulation.progress = progress);
    }

    /**
     * Plays the replications.
     *
     * @throws StalledModelException if some item turns out to fail without end
     */
    public RamResult run() {
        Layout layout = new Layout(model);
        Collector collector = new Collector(layout);
        try (Replicator replicator = new Replicator(layout, seed, threads)) {
            replicator.run(0, replications, batch -> {
                collector.add(batch);
                progress.accept((double) collector.replications() / replications);
            });
        }
        return Results.of(collector);
    }
}
