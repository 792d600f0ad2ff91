package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Restoration;
import dev.ramsgate.engine.ram.result.Category;
import org.jspecify.annotations.Nullable;

/** A failure mode as it stands now. */
final class Mode extends Job {
    final FailureMode definition;
    final @Nullable Sampler life;
    /** What an inspection orders on seeing the failure coming. */
    @Nullable
    Planned plannedRepair;

    @Nullable
    Dormancy dormancy;

    boolean failed;
    int repairs;
    /** The item's exposure when work last took all its wear away. Imperfect work must not put off an overhaul. */
    double restoredAt;
    /** The virtual age at which the present life began, and that life's length. */
    double virtualAge;

    double drawnLife;

    private final Restoration restoration;
    private final double lossInRepair;
    private final @Nullable Timer escalation;
    private final @Nullable RandomStream starts;
    private double lastFailure;

    Mode(Site site, Unit unit, FailureMode mode) {
        super(
                site,
                unit,
                mode.name(),
                mode.isProcessStop() ? Category.PROCESS_STOP : Category.CORRECTIVE,
                mode.repair());
        definition = mode;
        life = mode.life()
                .map(time -> site.sampler(time, unit.owner, name, "life"))
                .orElse(null);
        starts = mode.startFailure() > 0 ? site.stream(unit.owner, name, "start") : null;
        restoration = mode.repair().restoration();
        lossInRepair = mode.repair().loss().orElse(mode.loss());
        escalation =
                mode.escalatesAfter() == Agenda.NEVER ? null : Timer.of(section.calendar, unit.owner, this::escalate);
    }

    @Override
    void reset() {
        super.reset();
        failed = false;
        repairs = 0;
        lastFailure = -1;
        double ran = definition.runSince();
        virtualAge = definition.age().orElse(unit.item.age());
        drawnLife = life == null ? 0 : life.drawBeyond(virtualAge + ran);
        beginLife(restoration);
        drawnLife += ran;
        restoredAt = -virtualAge - ran;
    }

    @Override
    void fallDue() {
        fail();
    }

    void fail() {
        failed = true;
        bookFailure();
        heldUntil = category == Category.CORRECTIVE ? section.slice.heldUntil : 0;
        dueAt = Agenda.NEVER;
        if (plannedRepair != null) {
            plannedRepair.abandon();
        }
        if (escalation != null) {
            escalation.ringAfter(definition.escalatesAfter());
        }
        unit.setLoss(this, definition.loss());
        if (definition.isHidden()) {
            stage = Stage.HIDDEN;
        } else {
            request();
        }
    }

    /** Counts a failure now, and draws the life that will follow its repair. */
    void bookFailure() {
        tally();
        if (category == Category.CORRECTIVE) {
            book.failed(section, lastFailure);
            lastFailure = section.calendar.now;
            unit.noteFailure();
        }
        virtualAge = restoration.ageAfter(virtualAge, drawnLife);
        drawLife();
    }

    /** The item is called to start; true if it fails to. */
    boolean failsToStart() {
        if (starts == null || failed || starts.nextDouble() >= definition.startFailure()) {
            return false;
        }
        fail();
        return true;
    }

    void reveal() {
        if (stage == Stage.HIDDEN) {
            request();
        }
    }

    /** Whether an inspection could now see its failure coming. */
    boolean showsWarning() {
        return !failed && plannedRepair != null && dueAt - unit.exposure() <= definition.pfInterval();
    }

    /** The effect of planned work. A failed mode is left to its repair, which is ordered now if it was hidden. */
    void restore(Restoration effect) {
        if (failed) {
            reveal();
        } else if (life != null) {
            if (dormancy != null) {
                dormancy.wake();
            }
            virtualAge = effect.ageAfter(virtualAge, age() - virtualAge);
            drawLife();
            beginLife(effect);
            if (plannedRepair != null) {
                plannedRepair.abandon();
            }
        }
    }

    /** Its virtual age now, unless it has failed. */
    double age() {
        return virtualAge + Math.max(0, drawnLife - (dueAt - unit.exposure()));
    }

    @Override
    void started() {
        if (lossInRepair > loss || (lossInRepair < loss && loss == definition.loss())) {
            unit.setLoss(this, lossInRepair);
        }
    }

    @Override
    void finished() {
        failed = false;
        repairs++;
        if (escalation != null) {
            escalation.cancel();
        }
        beginLife(restoration);
        unit.modesRestored();
        unit.setLoss(this, 0);
    }

    private void escalate() {
        unit.setLoss(this, 1);
        reveal();
    }

    private void drawLife() {
        drawnLife = life == null ? 0 : life.drawBeyond(virtualAge);
    }

    private void beginLife(Restoration work) {
        double exposure = unit.exposure();
        restoredAt = work.q() == 0 ? exposure : restoredAt;
        dueAt = life == null ? Agenda.NEVER : exposure + drawnLife;
        if (dormancy != null) {
            dormancy.reset();
        }
    }
}
