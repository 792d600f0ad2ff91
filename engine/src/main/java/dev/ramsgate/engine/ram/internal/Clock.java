package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A time, and the timers that are set by it. A timer holds a slot in the agenda only while it is set, so the agenda is
 * as small as the number of things pending: of two thousand repair timers, perhaps ten.
 */
final class Clock {
    final Agenda agenda = new Agenda();
    /** No clock runs ahead of the calendar, so a timer set for this time or later would never ring. */
    final double horizon;

    double now;
    /** What it read as each slice began; null if it keeps calendar time. */
    double @Nullable [] sliceStarts;

    /** By slot, the timer that holds it or last did. */
    private Timer[] holders = new Timer[1];

    private int[] freeSlots = new int[1];
    private int free;
    private int slotsUsed;

    Clock(double horizon) {
        this.horizon = horizon;
    }

    void reset() {
        agenda.clear();
        now = 0;
        for (int slot = 0; slot < slotsUsed; slot++) {
            holders[slot].slot = Timer.UNSET;
        }
        free = 0;
        slotsUsed = 0;
    }

    int takeSlot(Timer timer) {
        int slot = free > 0 ? freeSlots[--free] : newSlot();
        holders[slot] = timer;
        return slot;
    }

    private int newSlot() {
        if (slotsUsed == holders.length) {
            holders = Arrays.copyOf(holders, 2 * slotsUsed);
            freeSlots = new int[2 * slotsUsed];
            agenda.makeRoomFor(slotsUsed);
        }
        return slotsUsed++;
    }

    void freeSlot(int slot) {
        agenda.set(slot, Agenda.NEVER);
        freeSlots[free++] = slot;
    }

    Timer next() {
        return holders[agenda.nextSlot()];
    }

    double startOf(Slice slice) {
        return sliceStarts == null ? slice.start : sliceStarts[slice.index];
    }
}
