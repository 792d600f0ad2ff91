package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;

/** The causes of a present loss, one for each item. */
final class Blame {
    Cause[] causes = new Cause[2];
    int count;

    private long round;

    void clear() {
        count = 0;
        round++;
    }

    void add(Cause cause) {
        if (contains(cause)) {
            return;
        }
        cause.blamedIn = this;
        cause.blamedRound = round;
        if (count == causes.length) {
            causes = Arrays.copyOf(causes, 2 * count);
        }
        causes[count++] = cause;
    }

    void addAll(Blame other) {
        for (int i = 0; i < other.count; i++) {
            add(other.causes[i]);
        }
    }

    /** Holds only until another list is filled. */
    boolean contains(Cause cause) {
        return cause.blamedIn == this && cause.blamedRound == round;
    }
}
