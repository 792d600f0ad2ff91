package dev.ramsgate.data.plant.intake;

/** The keys met so far in one file, in primitive arrays, since there may be millions. */
final class Seen {
    private final long[] keys;
    private final long[] digests;
    /** The first line for a row with a name, the count so far for one without, and 0 in a free slot. */
    private final int[] marks;

    Seen(int rows) {
        int slots = rows + rows / 2 + 1;
        keys = new long[slots];
        digests = new long[slots];
        marks = new int[slots];
    }

    /** Counts a row without a name, and returns how many identical ones came before it. */
    int count(long content) {
        return marks[slot(content)]++;
    }

    /** Notes a named row. Returns 0 if it is the first; otherwise the first's line, negative if that says something else. */
    int name(long key, long digest, int line) {
        int slot = slot(key);
        if (marks[slot] != 0) {
            return digests[slot] == digest ? marks[slot] : -marks[slot];
        }
        marks[slot] = Math.max(1, line);
        digests[slot] = digest;
        return 0;
    }

    private int slot(long key) {
        int slot = (int) (((key >>> 32) * keys.length) >>> 32);
        while (marks[slot] != 0 && keys[slot] != key) {
            slot = slot + 1 == keys.length ? 0 : slot + 1;
        }
        keys[slot] = key;
        return slot;
    }
}
