package dev.ramsgate.engine.ram.internal;

import java.util.Objects;

/**
 * Ages a mode while its item stands idle. A life is an amount of cumulative hazard; running and standing use it up by
 * their own distributions, and each change of state carries over the age at which as much would have been used.
 */
final class Dormancy extends Timer {
    private final Mode mode;
    private final Sampler running;
    private final Sampler dormant;
    private boolean asleep;
    private double since;
    private double dormantAge;

    Dormancy(Mode mode, Sampler dormant) {
        super(mode.section.calendar, mode.unit.owner);
        this.mode = mode;
        this.running = Objects.requireNonNull(mode.life);
        this.dormant = dormant;
    }

    void reset() {
        cancel();
        asleep = false;
        dormantAge = 0;
    }

    void setIdle(boolean idle) {
        if (!idle || mode.failed) {
            wake();
        } else if (!asleep) {
            asleep = true;
            since = clock.now;
            dormantAge = Math.max(dormantAge, equivalent(mode.age(), running, dormant));
            ringAfter(Math.max(0, equivalent(mode.virtualAge + mode.drawnLife, running, dormant) - dormantAge));
        }
    }

    void wake() {
        if (asleep) {
            asleep = false;
            cancel();
            dormantAge += clock.now - since;
            if (!mode.failed) {
                mode.dueAt -= Math.max(0, equivalent(dormantAge, dormant, running) - mode.age());
            }
        }
    }

    @Override
    void ring() {
        reset();
        mode.fail();
    }

    private static double equivalent(double age, Sampler from, Sampler to) {
        double used =
                from.distribution().cumulativeHazard(age) - from.distribution().cumulativeHazard(0);
        return used > 0
                ? to.distribution()
                        .inverseCumulativeHazard(used + to.distribution().cumulativeHazard(0))
                : 0;
    }
}
