package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;

/**
 * Finds the earliest of some numbered times. It is a tournament tree: the path that a change climbs is known
 * beforehand, so it runs without a branch to mispredict, and moving or cancelling a timer costs the same as setting it.
 * Of equal times, the lowest slot comes first.
 */
final class Agenda {
    static final double NEVER = Double.POSITIVE_INFINITY;

    // Times are never negative, so their bits sort as they do.
    private long[] times = new long[2];
    private int[] slots = new int[2];
    private int leaves = 1;

    void clear() {
        Arrays.fill(times, Double.doubleToRawLongBits(NEVER));
    }

    void makeRoomFor(int slot) {
        while (slot >= leaves) {
            long[] old = times;
            leaves *= 2;
            times = new long[2 * leaves];
            slots = new int[2 * leaves];
            clear();
            for (int kept = 0; kept < leaves / 2; kept++) {
                set(kept, Double.longBitsToDouble(old[leaves / 2 + kept]));
            }
        }
    }

    void set(int slot, double time) {
        long[] times = this.times;
        int[] slots = this.slots;
        long best = Double.doubleToRawLongBits(time) & Long.MAX_VALUE;
        int winner = slot;
        int node = leaves + slot;
        while (true) {
            times[node] = best;
            slots[node] = winner;
            if (node == 1) {
                return;
            }
            long lead = times[node ^ 1] - best;
            long rivalWins = (lead - (node & 1)) >> 63;
            best += lead & rivalWins;
            winner ^= (winner ^ slots[node ^ 1]) & (int) rivalWins;
            node >>= 1;
        }
    }

    double nextTime() {
        return Double.longBitsToDouble(times[1]);
    }

    int nextSlot() {
        return slots[1];
    }
}
