package dev.ramsgate.engine.logic.internal;

import java.util.Arrays;

/** Binary decision diagrams with complement edges. Literals are as in a {@link Circuit}, and a high edge is never negated. */
final class Bdd extends NodeTable {
    Bdd(int mostNodes) {
        super(1, mostNodes);
    }

    int level(int literal) {
        return nodes[4 * (literal >> 1)];
    }

    int low(int literal) {
        return nodes[4 * (literal >> 1) + 1] ^ (literal & 1);
    }

    int high(int literal) {
        return nodes[4 * (literal >> 1) + 2] ^ (literal & 1);
    }

    int decide(int level, int low, int high) {
        int sign = high & 1;
        return low == high ? low : 2 * node(level, low ^ sign, high ^ sign) + sign;
    }

    int and(int first, int second) {
        int one = Math.min(first, second);
        int other = Math.max(first, second);
        if (one == Circuit.TRUE || one == other) {
            return other;
        }
        if (one == Circuit.FALSE || one == (other ^ 1)) {
            return Circuit.FALSE;
        }
        int known = cached(one, other);
        if (known != MISSING) {
            return known;
        }
        int level = Math.min(level(one), level(other));
        boolean splitsOne = level(one) == level;
        boolean splitsOther = level(other) == level;
        int low = and(splitsOne ? low(one) : one, splitsOther ? low(other) : other);
        int high = and(splitsOne ? high(one) : one, splitsOther ? high(other) : other);
        return cache(one, other, decide(level, low, high));
    }

    /** Drops the nodes that no root reaches, and renumbers the roots in place. */
    void collect(int[] roots) {
        compact(roots);
        reindex();
    }

    /** The same, for a table that will make no more nodes. */
    void compact(int[] roots) {
        for (int at = 1; at < size; at++) {
            nodes[4 * at + 3] = 0;
        }
        Arrays.stream(roots).forEach(root -> nodes[4 * (root >> 1) + 3] = 1);
        for (int at = size - 1; at > 0; at--) {
            if (nodes[4 * at + 3] != 0) {
                nodes[4 * (nodes[4 * at + 1] >> 1) + 3] = 1;
                nodes[4 * (nodes[4 * at + 2] >> 1) + 3] = 1;
            }
        }
        // A node's new number stays in its old place, which moving the first three fields leaves alone.
        nodes[3] = 0;
        int kept = 1;
        for (int at = 1; at < size; at++) {
            if (nodes[4 * at + 3] != 0) {
                nodes[4 * kept] = nodes[4 * at];
                nodes[4 * kept + 1] = moved(nodes[4 * at + 1]);
                nodes[4 * kept + 2] = moved(nodes[4 * at + 2]);
                nodes[4 * at + 3] = kept++;
            }
        }
        Arrays.setAll(roots, i -> moved(roots[i]));
        size = kept;
    }

    private int moved(int literal) {
        return 2 * nodes[4 * (literal >> 1) + 3] + (literal & 1);
    }
}
