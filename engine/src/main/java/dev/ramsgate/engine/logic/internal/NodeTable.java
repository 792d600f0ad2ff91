package dev.ramsgate.engine.logic.internal;

import java.util.Arrays;

/** Unique (level, low, high) nodes in primitive arrays, with a cache of operations on them. A node's children have lower numbers. */
class NodeTable {
    static final int BOTTOM = Integer.MAX_VALUE;
    static final int MISSING = -1;

    /** Level, low, high and the next node in its bucket. */
    int[] nodes = new int[4 << 8];

    int size;
    /** Operations that the cache did not answer. */
    long steps;

    long mostSteps = Long.MAX_VALUE;

    final int mostNodes;
    private int[] buckets = new int[1 << 8];
    /** Two operands and their result. */
    private int[] cache = new int[3 << 8];

    private int cacheMask = (1 << 8) - 1;

    NodeTable(int terminals, int mostNodes) {
        this.mostNodes = mostNodes;
        for (; size < terminals; size++) {
            nodes[4 * size] = BOTTOM;
        }
    }

    final int node(int level, int low, int high) {
        int hash = hash(level, low, high);
        int[] all = nodes;
        for (int at = buckets[hash & (buckets.length - 1)]; at != 0; at = all[4 * at + 3]) {
            if (all[4 * at + 1] == low && all[4 * at + 2] == high && all[4 * at] == level) {
                return at;
            }
        }
        if (size >= mostNodes) {
            throw new OverBudget();
        }
        if (4 * size == nodes.length) {
            grow();
        }
        int bucket = hash & (buckets.length - 1);
        nodes[4 * size] = level;
        nodes[4 * size + 1] = low;
        nodes[4 * size + 2] = high;
        nodes[4 * size + 3] = buckets[bucket];
        buckets[bucket] = size;
        return size++;
    }

    /** The first operand is never 0. */
    final int cached(int one, int other) {
        int slot = 3 * (hash(0, one, other) & cacheMask);
        if (cache[slot] == one && cache[slot + 1] == other) {
            return cache[slot + 2];
        }
        if (++steps > mostSteps) {
            throw new OverBudget();
        }
        return MISSING;
    }

    final int cache(int one, int other, int result) {
        int slot = 3 * (hash(0, one, other) & cacheMask);
        cache[slot] = one;
        cache[slot + 1] = other;
        cache[slot + 2] = result;
        return result;
    }

    /** After nodes were renumbered. */
    final void reindex() {
        Arrays.fill(buckets, 0);
        Arrays.fill(cache, 0);
        chain();
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 4 * (int) Math.min(mostNodes, size * (size < 1 << 18 ? 4L : 2L)));
        buckets = new int[Integer.highestOneBit(nodes.length / 4)];
        chain();
        int[] old = cache;
        cacheMask = Math.min(buckets.length, 1 << 22) - 1;
        if (old.length < 3 * (cacheMask + 1)) {
            cache = new int[3 * (cacheMask + 1)];
            for (int slot = 0; slot < old.length; slot += 3) {
                cache(old[slot], old[slot + 1], old[slot + 2]);
            }
        }
    }

    private void chain() {
        for (int at = 1; at < size; at++) {
            int bucket = hash(nodes[4 * at], nodes[4 * at + 1], nodes[4 * at + 2]) & (buckets.length - 1);
            nodes[4 * at + 3] = buckets[bucket];
            buckets[bucket] = at;
        }
    }

    private static int hash(int level, int low, int high) {
        return (int) (((((long) low << 32 | high) + level * 0x2545F4914F6CDD1DL) * 0x9E3779B97F4A7C15L) >>> 35);
    }
}
