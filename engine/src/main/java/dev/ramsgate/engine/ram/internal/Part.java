package dev.ramsgate.engine.ram.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block of the diagram as it stands now. Capacity flows up through parts; permission to run flows down. */
abstract class Part {
    /** The most that it can ever carry. */
    final long nominal;

    long capacity;

    @Nullable
    Group parent;

    int depth;
    /** Its position among its parent's degraded members. */
    int degradedIndex;
    /** False while its parent keeps it on standby. */
    boolean onDuty = true;
    /** Whether the items under it may run. */
    boolean running;

    Part(long nominal) {
        this.nominal = nominal;
    }

    /** As at the start: everything works, and nothing runs yet. */
    void reset() {
        capacity = nominal;
        onDuty = true;
        running = false;
    }

    final void carry(long next) {
        long before = capacity;
        if (next != before) {
            capacity = next;
            if (parent != null) {
                parent.memberChanged(this, before);
            }
        }
    }

    final void reviewRunning() {
        boolean should = onDuty && (parent == null || parent.running) && !stopsItself();
        if (should != running) {
            running = should;
            runningChanged();
        }
    }

    boolean stopsItself() {
        return false;
    }

    abstract void runningChanged();

    /** Whether it would still carry something without one item, given the parts that hold that item. */
    boolean survives(Set<Part> holders) {
        return capacity > 0 && !holders.contains(this);
    }

    /** Adds the failed items that hold this part below its nominal capacity. */
    abstract void blame(Blame blame);
}
