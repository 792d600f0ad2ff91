package dev.ramsgate.engine.logic.internal;

import java.util.function.BooleanSupplier;

/** The minimal cut sets of one module, as a zero-suppressed diagram, after Rauzy. */
final class Zdd extends NodeTable {
    /** No sets at all. */
    static final int NONE = 0;
    /** The empty set alone. */
    static final int EMPTY = 1;

    /** Between looks at the clock. */
    private static final long STRIDE = 1 << 22;

    final int root;

    private final Decisions module;
    private final BooleanSupplier late;
    /** By literal, one more than its family. */
    private final int[] families;

    private long nextLook = STRIDE;

    Zdd(Decisions module, int mostNodes, BooleanSupplier late) {
        super(2, mostNodes);
        this.module = module;
        this.late = late;
        families = new int[2 * module.size()];
        root = minimal(module.whenTrue);
    }

    /** Those without the top event, and those with it that hold none of the first kind. That also drops negated events. */
    private int minimal(int literal) {
        if (literal <= Circuit.FALSE) {
            return literal == Circuit.TRUE ? EMPTY : NONE;
        }
        if (families[literal] == 0) {
            int at = 3 * (literal >> 1);
            int low = minimal(module.nodes[at + 1] ^ (literal & 1));
            int high = low == EMPTY ? NONE : without(minimal(module.nodes[at + 2] ^ (literal & 1)), low);
            families[literal] = 1 + family(module.nodes[at], low, high);
            if (steps > nextLook) {
                nextLook = steps + STRIDE;
                mostSteps = late.getAsBoolean() ? 0 : mostSteps;
            }
        }
        return families[literal] - 1;
    }

    /** The sets of one family that contain no set of the other. */
    private int without(int sets, int others) {
        int rest = others;
        while (rest > EMPTY && nodes[4 * rest] < nodes[4 * sets]) {
            rest = nodes[4 * rest + 1];
        }
        if (sets == NONE || rest == NONE) {
            return sets;
        }
        if (rest == EMPTY || rest == sets) {
            return NONE;
        }
        int known = cached(sets, rest);
        if (known != MISSING) {
            return known;
        }
        int level = nodes[4 * sets];
        boolean both = nodes[4 * rest] == level;
        int lacking = both ? nodes[4 * rest + 1] : rest;
        int high = both ? without(nodes[4 * sets + 2], nodes[4 * rest + 2]) : nodes[4 * sets + 2];
        high = without(high, lacking);
        return cache(sets, rest, family(level, without(nodes[4 * sets + 1], lacking), high));
    }

    private int family(int level, int low, int high) {
        return high == NONE ? low : node(level, low, high);
    }
}
