package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.FailureMode;
import dev.ramsgate.engine.ram.Restoration;
import dev.ramsgate.engine.ram.StalledModelException;
import org.jspecify.annotations.Nullable;

/** A failure mode as it stands now. Its timer rings when its repair is done. */
final class Mode extends Timer {
    /** So many failures must take a hundredth of the horizon, or the replication would have over 1e8. */
    private static final int FAILURES_BETWEEN_CHECKS = 1 << 20;

    final Unit unit;
    /** The item's running time at which this mode fails. */
    double dueAt;

    long failures;
    long repairs;
    double loss;

    private final String item;
    private final Sampler life;
    private final Sampler repair;
    private final Restoration restoration;
    private final @Nullable CrewPool crew;
    private final double horizon;
    private double virtualAge;
    private double drawnLife;
    private double drawnRepair;
    private double lastChecked;

    Mode(Unit unit, String item, FailureMode mode, @Nullable CrewPool crew, double horizon) {
        super(unit.section);
        this.unit = unit;
        this.item = item;
        this.life = new Sampler(mode.life(), item, mode.name(), "life");
        this.repair = new Sampler(mode.repair(), item, mode.name(), "repair");
        this.restoration = mode.restoration();
        this.crew = crew;
        this.horizon = horizon;
    }

    void reset(long key, double age) {
        life.restart(key);
        repair.restart(key);
        failures = 0;
        repairs = 0;
        loss = 0;
        lastChecked = 0;
        virtualAge = age;
        drawnLife = life.drawBeyond(age);
        dueAt = drawnLife;
        drawnRepair = repair.draw();
    }

    void fail() {
        if (++failures % FAILURES_BETWEEN_CHECKS == 0) {
            checkProgress();
        }
        // The next life is drawn here, so that it is ready by the time the repair ends.
        virtualAge = restoration.ageAfter(virtualAge, drawnLife);
        drawnLife = life.drawBeyond(virtualAge);
        dueAt += drawnLife;
        if (crew == null) {
            startRepair();
        } else {
            crew.call(this);
        }
    }

    void startRepair() {
        ringAt(section.now + drawnRepair);
        drawnRepair = repair.draw();
    }

    @Override
    void ring() {
        cancel();
        repairs++;
        unit.repaired();
        if (crew != null) {
            crew.release();
        }
    }

    private void checkProgress() {
        if (section.now - lastChecked < horizon / 100) {
            throw new StalledModelException(item, "it failed a million times in under a hundredth of the horizon");
        }
        lastChecked = section.now;
    }
}
