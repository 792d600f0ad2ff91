package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Task;
import dev.ramsgate.engine.ram.result.Category;
import java.util.Objects;

/** A preventive task, an inspection or a planned repair as it stands now. */
final class Planned extends Job {
    private final Task task;
    private final Mode[] modes;
    private final Timer calendar;
    private final RandomStream luck;
    private final double lossInWork;
    private double lastDone;
    private long round;

    Planned(Site site, Unit unit, Task task, Mode[] modes) {
        super(site, unit, task.name(), task.isInspection() ? Category.INSPECTION : Category.PREVENTIVE, task.work());
        this.task = task;
        this.modes = modes;
        section.eager |= task.isWithheld() || !task.opportunities().isEmpty();
        calendar = Timer.of(section.calendar, unit.owner, this::dateReached);
        luck = site.stream(unit.owner, name, "detection");
        lossInWork = task.work().loss().orElse(task.work().duration().mean() == 0 ? 0 : 1);
        task.opportunities()
                .forEach(opportunity -> site.opportunists(opportunity).add(this));
    }

    @Override
    void reset() {
        super.reset();
        round = 0;
        lastDone = -unit.item.age();
        calendar.ringAt(task.first());
        reckonAge();
    }

    @Override
    void fallDue() {
        dueAt = Agenda.NEVER;
        order();
    }

    void reckonAge() {
        dueAt = stage == Stage.IDLE ? agedSince() + task.age() : Agenda.NEVER;
    }

    void takeOpportunity() {
        double age = unit.exposure() - agedSince();
        if (age > 0 && age >= task.leastAge()) {
            order();
        }
    }

    void order() {
        if (stage == Stage.IDLE) {
            if (dueAt != Agenda.NEVER) {
                dueAt = Agenda.NEVER;
                unit.refresh();
            }
            request();
        }
    }

    @Override
    boolean mustWait() {
        return task.isWithheld() && lossInWork == 1 && unit.isIndispensable();
    }

    @Override
    void started() {
        tally();
        unit.setLoss(this, lossInWork);
    }

    @Override
    void finished() {
        lastDone = unit.exposure();
        for (Mode mode : modes) {
            if (!task.isInspection()) {
                mode.restore(task.work().restoration());
            } else if (luck.nextDouble() < task.detection()) {
                mode.reveal();
                if (mode.showsWarning()) {
                    Objects.requireNonNull(mode.plannedRepair).order();
                }
            }
        }
        unit.modesRestored();
        unit.setLoss(this, 0);
    }

    private void dateReached() {
        calendar.ringAt(task.first() + ++round * task.every());
        order();
    }

    /** The exposure since which it has not been done, and some mode of its has not been restored. */
    private double agedSince() {
        double oldest = Agenda.NEVER;
        for (Mode mode : modes) {
            oldest = mode.life == null ? oldest : Math.min(oldest, mode.restoredAt);
        }
        return oldest == Agenda.NEVER ? lastDone : Math.max(lastDone, oldest);
    }
}
