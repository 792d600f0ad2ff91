package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Item;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An item as it stands now. Its modes fall due on its own running time, so stopping it stops them all at once. */
final class Unit {
    final Section section;
    final long nominal;
    final Mode[] modes;
    double downtime;

    private final int slot;
    private final double initialAge;
    private Leaf[] leaves = new Leaf[0];
    /** How many of its places in the diagram call for it to run. */
    private int callers;

    private @Nullable Mode failed;
    private @Nullable Mode nextToFail;
    private double downSince;
    private boolean running;
    /** Its running time up to {@code runningSince} on the wear clock. */
    double runningTime;

    private double runningSince;
    private double due;

    Unit(Section section, Item item, @Nullable CrewPool crew, double horizon) {
        this.section = section;
        this.nominal = Capacity.of(item.capacity());
        this.initialAge = item.age();
        this.slot = section.enrol(this);
        this.modes = item.modes().stream()
                .map(mode -> new Mode(this, item.name(), mode, crew, horizon))
                .toArray(Mode[]::new);
    }

    Leaf newLeaf() {
        leaves = Arrays.copyOf(leaves, leaves.length + 1);
        leaves[leaves.length - 1] = new Leaf(this);
        return leaves[leaves.length - 1];
    }

    boolean isShared() {
        return leaves.length > 1;
    }

    void reset(long key) {
        callers = 0;
        failed = null;
        running = false;
        runningTime = 0;
        downtime = 0;
        for (Mode mode : modes) {
            mode.reset(key, initialAge);
        }
        if (leaves.length == 0) {
            wanted(true);
        }
    }

    void wanted(boolean wanted) {
        callers += wanted ? 1 : -1;
        if (callers > 0 && !running && failed == null) {
            start();
        } else if (callers == 0 && running) {
            running = false;
            runningTime += section.wearNow - runningSince;
            // A life that runs out at the very instant of the stop still ends then.
            if (due > section.wearNow) {
                section.wear.set(slot, Agenda.NEVER);
            }
        }
    }

    private void start() {
        running = true;
        runningSince = section.wearNow;
        double soonest = Agenda.NEVER;
        for (Mode mode : modes) {
            if (mode.dueAt < soonest) {
                soonest = mode.dueAt;
                nextToFail = mode;
            }
        }
        due = soonest > runningTime ? runningSince + (soonest - runningTime) : runningSince;
        section.wear.set(slot, due);
    }

    void wearOut() {
        Mode mode = Objects.requireNonNull(nextToFail);
        running = false;
        runningTime = mode.dueAt;
        section.wear.set(slot, Agenda.NEVER);
        failed = mode;
        downSince = section.now;
        carry(0);
        mode.fail();
    }

    void repaired() {
        failed = null;
        downtime += section.now - downSince;
        carry(nominal);
        if (callers > 0) {
            start();
        }
    }

    private void carry(long capacity) {
        section.changed = true;
        for (Leaf leaf : leaves) {
            leaf.carry(capacity);
        }
    }

    void blame(Blame blame) {
        blame.add(Objects.requireNonNull(failed));
    }

    /** Cuts an open outage at the horizon. */
    void close(double horizon) {
        section.advanceTo(horizon);
        if (running) {
            runningTime += section.wearNow - runningSince;
        }
        if (failed != null) {
            downtime += horizon - downSince;
        }
    }
}
