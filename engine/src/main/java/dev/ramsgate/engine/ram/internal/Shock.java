package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.CommonCause;
import java.util.List;

/** A common cause. Its timer rings at each shock. */
final class Shock extends Timer {
    private final double chance;
    private final Sampler interval;
    private final RandomStream luck;
    private final List<Mode> victims;

    Shock(Site site, CommonCause cause, List<Unit> units) {
        super(site.main.wear, cause.name());
        chance = cause.chance();
        interval = site.sampler(cause.interval(), "common cause", cause.name());
        luck = site.stream("common cause", cause.name(), "chance");
        victims = units.stream()
                .flatMap(unit -> unit.equipment.named(cause.name()).stream())
                .map(Mode.class::cast)
                .toList();
    }

    void reset() {
        ringAfter(interval.draw());
    }

    @Override
    void ring() {
        reset();
        for (int i = 0; i < victims.size(); i++) {
            Mode victim = victims.get(i);
            if (luck.nextDouble() < chance && victim.unit.capacity > 0 && !victim.failed) {
                victim.fail();
            }
        }
    }
}
