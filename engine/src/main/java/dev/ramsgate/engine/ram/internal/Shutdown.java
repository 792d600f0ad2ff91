package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Turnaround;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.List;

/** A turnaround. Its timer rings at each start and each end. */
final class Shutdown extends Timer {
    private final Turnaround turnaround;
    private final Site site;
    private final Sampler duration;
    private final List<Cause> stops;
    private boolean underWay;

    Shutdown(Site site, Turnaround turnaround, List<Unit> units) {
        super(site.main.calendar, turnaround.name());
        this.turnaround = turnaround;
        this.site = site;
        duration = site.sampler(turnaround.duration(), "turnaround", turnaround.name());
        stops = units.stream()
                .flatMap(unit -> unit.equipment.named(turnaround.name()).stream())
                .toList();
    }

    void reset() {
        underWay = false;
        ringAt(turnaround.first());
    }

    @Override
    void ring() {
        underWay = !underWay;
        if (underWay) {
            ringAfter(duration.draw());
            site.accounts.spend(site.main, Cost.PREVENTIVE, turnaround.cost());
        } else if (turnaround.isIntervalACampaign()) {
            ringAfter(turnaround.interval());
        } else {
            // A date that it overran is skipped.
            double rounds = Math.floor((clock.now - turnaround.first()) / turnaround.interval() + 1e-9) + 1;
            ringAt(turnaround.first() + rounds * turnaround.interval());
        }
        for (int i = 0; i < stops.size(); i++) {
            Cause stop = stops.get(i);
            if (underWay) {
                stop.tally();
            } else {
                for (Mode mode : stop.unit.equipment.modes) {
                    mode.restore(turnaround.restoration());
                }
                stop.unit.modesRestored();
            }
            stop.unit.setLoss(stop, underWay ? 1 : 0);
        }
    }
}
