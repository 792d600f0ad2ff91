package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;

/** The failures that cause the present loss, each once. */
final class Blame {
    private Mode[] causes = new Mode[4];
    private int count;

    void clear() {
        count = 0;
    }

    void add(Mode cause) {
        if (cause.unit.isShared()) {
            for (int i = 0; i < count; i++) {
                if (causes[i] == cause) {
                    return;
                }
            }
        }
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

    /** Splits a loss equally among the causes; false if there are none. */
    boolean charge(double loss) {
        for (int i = 0; i < count; i++) {
            causes[i].loss += loss / count;
        }
        return count > 0;
    }
}
