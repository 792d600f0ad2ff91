package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Items that affect one another, with the clocks that they share.
 *
 * <p>Repairs are due on the calendar. Failures are due on the wear clock, which stands still while the plant is halted,
 * so that halting a plant of any size is one step.
 */
final class Section {
    /** So many events must take a five-hundredth of the horizon, or one replication would have over a billion. */
    private static final int EVENTS_BETWEEN_CHECKS = 2_000_000;

    final Clock calendar;
    final Clock wear;
    final double horizon;
    /** Units on the calendar that still have to know of each halt. */
    final List<Unit> toldOfHalts = new ArrayList<>();

    Slice slice;
    boolean halted;
    /** Whether any capacity has changed since the watchers last looked. */
    boolean changed;
    /** The cause whose start or end made that change, if it was one. */
    @Nullable
    Cause trigger;
    /** Whether anything here follows each change. */
    boolean watched;
    /** Whether anything besides the delivery does: a monitor, or a task that waits for its moment. */
    boolean eager;
    /** Follows each change, in the main section. */
    @Nullable
    Delivery delivery;

    private final Slice first;
    private final List<StandbyGroup> unstaffed = new ArrayList<>();
    private final List<Part> restless = new ArrayList<>();
    private final List<Monitor> alert = new ArrayList<>();
    private final List<Planned> offered = new ArrayList<>();
    private final List<Job> withheld = new ArrayList<>();
    private boolean unsettled;
    private double timeHalted;
    private int eventsToCheck;
    private double lastChecked;

    Section(Schedule schedule, double horizon) {
        this.horizon = horizon;
        this.calendar = new Clock(horizon);
        this.wear = new Clock(horizon);
        this.first = schedule.first();
        this.slice = first;
    }

    void reset() {
        calendar.reset();
        wear.reset();
        slice = first;
        timeHalted = 0;
        halted = false;
        changed = true;
        trigger = null;
        alert.clear();
        withheld.clear();
        eventsToCheck = EVENTS_BETWEEN_CHECKS;
        lastChecked = 0;
    }

    /** Carries out the next event, unless it falls at or after the horizon. At one instant, repairs come first. */
    boolean step() {
        double wearDue = wear.agenda.nextTime();
        // A life that runs out at the very instant of a halt still ends then.
        double failureDue = !halted ? wearDue + timeHalted : wearDue <= wear.now ? calendar.now : Agenda.NEVER;
        double calendarDue = calendar.agenda.nextTime();
        if (calendarDue <= failureDue) {
            if (calendarDue >= horizon) {
                return false;
            }
            advanceTo(calendarDue);
            counted(calendar.next()).ring();
        } else {
            if (failureDue >= horizon) {
                return false;
            }
            moveCalendar(failureDue);
            wear.now = wearDue;
            counted(wear.next()).ring();
        }
        if (unsettled || (watched && (eager || !Objects.requireNonNull(delivery).isCurrent()))) {
            settle();
        }
        return true;
    }

    void advanceTo(double time) {
        moveCalendar(time);
        if (!halted && time - timeHalted > wear.now) {
            wear.now = time - timeHalted;
        }
    }

    void moveCalendar(double time) {
        if (time > calendar.now) {
            calendar.now = time;
        }
        while (time >= slice.end) {
            slice = slice.next;
            if (wear.sliceStarts != null) {
                wear.sliceStarts[slice.index] = halted ? wear.now : slice.start - timeHalted;
            }
        }
    }

    /** Every event passes through here, so that a model which cannot advance is caught. */
    Timer counted(Timer timer) {
        if (--eventsToCheck == 0) {
            checkProgress(timer);
        }
        return timer;
    }

    private void checkProgress(Timer timer) {
        if (calendar.now - lastChecked < horizon / 500) {
            throw new ModelException(
                    timer.owner,
                    timer.owner + " keeps time from advancing: two million events took under a"
                            + " five-hundredth of the horizon; check its times, their units and its restoration");
        }
        lastChecked = calendar.now;
        eventsToCheck = EVENTS_BETWEEN_CHECKS;
    }

    void halt(boolean halt) {
        if (halt != halted) {
            timeHalted = halt ? timeHalted : calendar.now - wear.now;
            halted = halt;
            for (int i = 0; i < toldOfHalts.size(); i++) {
                toldOfHalts.get(i).refresh();
            }
        }
    }

    /** Notes a change of capacity that no job made. */
    void changedOfItself() {
        changed = true;
        trigger = null;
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

    /** Has a monitor follow each change until its block is whole again. */
    void alert(Monitor monitor) {
        alert.add(monitor);
    }

    void offer(List<Planned> tasks) {
        for (int i = 0; i < tasks.size(); i++) {
            offered.add(tasks.get(i));
        }
    }

    void withhold(Job job) {
        withheld.add(job);
    }

    void settle() {
        do {
            while (!unstaffed.isEmpty()) {
                // Inner groups first: one of them may save the train that an outer group would give up on.
                int deepest = 0;
                for (int i = 1; i < unstaffed.size(); i++) {
                    deepest = unstaffed.get(i).depth >= unstaffed.get(deepest).depth ? i : deepest;
                }
                unstaffed.remove(deepest).dealDuty();
            }
            for (int i = 0; i < restless.size(); i++) {
                restless.get(i).reviewRunning();
            }
            restless.clear();
            unsettled = false;
            if (watched && changed) {
                changed = false;
                watch();
            }
        } while (unsettled || (watched && changed));
    }

    private void watch() {
        for (int i = alert.size() - 1; i >= 0; i--) {
            if (!alert.get(i).follow()) {
                alert.remove(i);
            }
        }
        if (delivery != null) {
            delivery.update();
        }
        // One job at a time, so that each sees what the last has taken out.
        while (!offered.isEmpty() && !changed) {
            offered.remove(0).takeOpportunity();
        }
        for (int i = 0; i < withheld.size() && !changed; i++) {
            if (!withheld.get(i).mustWait()) {
                withheld.remove(i--).ready();
            }
        }
    }
}
