package dev.ramsgate.engine.logic;

import dev.ramsgate.engine.internal.Require;
import java.util.function.BooleanSupplier;

/** What an exact solution may take, before bounds are given instead. The nodes are also held to what the heap has room for. */
public record Budget(int nodes, double seconds) {
    public static final Budget DEFAULT = new Budget(16_000_000, 60);

    /** A node, its share of the tables, and the copy that is made as they grow. */
    private static final int BYTES_FOR_A_NODE = 100;

    public Budget {
        Require.that(nodes >= 1 && nodes <= 400_000_000, "nodes", nodes, "from 1 to 400 million");
        Require.positive("seconds", seconds);
    }

    int affordableNodes() {
        return (int) Math.min(nodes, Runtime.getRuntime().maxMemory() / BYTES_FOR_A_NODE);
    }

    /** Whether the time has run out, counted from now. */
    BooleanSupplier deadline() {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start > seconds * 1e9;
    }
}
