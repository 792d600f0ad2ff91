package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Crew;
import java.util.ArrayDeque;

/** The teams of one crew, and the repairs that wait for them. */
final class CrewPool {
    private final int teams;
    private final ArrayDeque<Mode> waiting = new ArrayDeque<>();
    private int free;

    CrewPool(Crew crew) {
        teams = crew.teams();
    }

    void reset() {
        free = teams;
        waiting.clear();
    }

    void call(Mode repair) {
        if (free > 0) {
            free--;
            repair.startRepair();
        } else {
            waiting.add(repair);
        }
    }

    void release() {
        Mode next = waiting.poll();
        if (next == null) {
            free++;
        } else {
            next.startRepair();
        }
    }
}
