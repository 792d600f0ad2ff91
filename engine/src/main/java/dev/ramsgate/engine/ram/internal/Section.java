package dev.ramsgate.engine.ram.internal;

import java.util.ArrayList;
import java.util.Arrays;

/**
 * Items that affect one another, with the clocks and agendas that they share.
 *
 * <p>There are two clocks. Repairs are due on the calendar. Failures are due on the wear clock, which stands still
 * while the plant is halted, so that halting a plant of any size is one step.
 */
final class Section {
    final Agenda calendar = new Agenda();
    final Agenda wear = new Agenda();
    double now;
    double wearNow;
    /** Whether any item's capacity has changed since the section's owner last looked. */
    boolean changed;

    private Timer[] timers = new Timer[1];
    private Unit[] units = new Unit[1];
    private int timerCount;
    private int unitCount;
    private final ArrayList<StandbyGroup> unstaffed = new ArrayList<>();
    private final ArrayList<Part> restless = new ArrayList<>();
    private boolean unsettled;
    private boolean halted;
    private double timeHalted;

    int enrol(Timer timer) {
        timers = timerCount < timers.length ? timers : Arrays.copyOf(timers, 2 * timerCount);
        timers[timerCount] = timer;
        return timerCount++;
    }

    int enrol(Unit unit) {
        units = unitCount < units.length ? units : Arrays.copyOf(units, 2 * unitCount);
        units[unitCount] = unit;
        return unitCount++;
    }

    void reset() {
        calendar.clear(timerCount);
        wear.clear(unitCount);
        now = 0;
        wearNow = 0;
        timeHalted = 0;
        halted = false;
        changed = false;
    }

    /** Carries out the next event, unless it falls at or after {@code end}. At one instant, repairs come first. */
    boolean step(double end) {
        double wearDue = wear.nextTime();
        // A life that runs out at the very instant of a halt still ends then.
        double failureDue = !halted ? wearDue + timeHalted : wearDue <= wearNow ? now : Agenda.NEVER;
        double calendarDue = calendar.nextTime();
        if (calendarDue <= failureDue) {
            if (calendarDue >= end) {
                return false;
            }
            advanceTo(calendarDue);
            timers[calendar.nextSlot()].ring();
        } else {
            if (failureDue >= end) {
                return false;
            }
            wearNow = wearDue;
            if (failureDue > now) {
                now = failureDue;
            }
            units[wear.nextSlot()].wearOut();
        }
        if (unsettled) {
            settle();
        }
        return true;
    }

    void advanceTo(double time) {
        now = time;
        if (!halted && time - timeHalted > wearNow) {
            wearNow = time - timeHalted;
        }
    }

    void halt(boolean halt) {
        if (halted && !halt) {
            timeHalted = now - wearNow;
        }
        halted = halt;
    }

    /** Asks for a standby group's duty to be dealt again once the event's direct effects are all known. */
    void restaff(StandbyGroup group) {
        unstaffed.add(group);
        unsettled = true;
    }

    /** Asks for the items under a part to be started or stopped once capacities and duty have settled. */
    void review(Part part) {
        restless.add(part);
        unsettled = true;
    }

    void settle() {
        while (!unstaffed.isEmpty()) {
            // Inner groups first: one of them may save the train that an outer group would give up on.
            int deepest = 0;
            for (int i = 1; i < unstaffed.size(); i++) {
                deepest = unstaffed.get(i).depth > unstaffed.get(deepest).depth ? i : deepest;
            }
            unstaffed.remove(deepest).dealDuty();
        }
        for (int i = 0; i < restless.size(); i++) {
            restless.get(i).reviewRunning();
        }
        restless.clear();
        unsettled = false;
    }
}
