package dev.ramsgate.engine.logic.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Runs the orderings side by side for ever more steps, and drops those that fall behind. Steps, and not time, decide, so the winner is always the same. */
final class Race {
    /** Each heat's steps, and how many go on from it. */
    private static final long[][] HEATS = {{20_000, 5}, {80_000, 5}, {300_000, 3}, {1_200_000, 2}, {4_000_000, 1}};

    /** Between looks at the clock. */
    private static final long STRIDE = 4_000_000;

    /** The ordering that got furthest. */
    int[] leader = {};

    private final Module module;
    private final int mostNodes;
    private final BooleanSupplier late;

    Race(Module module, int mostNodes, BooleanSupplier late) {
        this.module = module;
        this.mostNodes = mostNodes;
        this.late = late;
    }

    /** Empty if no ordering finishes within the budget. */
    Optional<Decisions> run() {
        List<Attempt> runners = new ArrayList<>();
        for (Ordering ordering : Ordering.values()) {
            Attempt attempt = new Attempt(module, ordering.levels(module), mostNodes);
            leader = runners.isEmpty() ? attempt.levels : leader;
            runners.add(attempt);
            if (finishes(attempt, HEATS[0][0], runners)) {
                return Optional.of(attempt.finish());
            }
        }
        for (int heat = 1; !runners.isEmpty() && !late.getAsBoolean(); heat++) {
            long steps = heat < HEATS.length ? HEATS[heat][0] : STRIDE * (heat - HEATS.length + 2);
            runners.sort(Comparator.<Attempt>comparingInt(attempt -> -attempt.gate)
                    .thenComparingLong(attempt -> attempt.stepsToGate));
            long room = Math.max(1, Math.min(HEATS[Math.min(heat, HEATS.length) - 1][1], mostNodes / steps));
            runners.subList((int) Math.min(runners.size(), room), runners.size())
                    .clear();
            leader = runners.get(0).levels;
            for (Attempt attempt : List.copyOf(runners)) {
                if (finishes(attempt, steps, runners)) {
                    return Optional.of(attempt.finish());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean finishes(Attempt attempt, long steps, List<Attempt> runners) {
        try {
            return attempt.advance(steps);
        } catch (OverBudget full) {
            runners.remove(attempt);
            return false;
        }
    }
}
