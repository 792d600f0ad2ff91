package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.List;

/** A model compiled for one thread, which plays one replication after another on the same objects. */
final class Plant {
    final Site site;

    private final Section main;
    private final Assembly assembly;
    private final List<Shock> shocks;
    private final List<Shutdown> shutdowns;
    private final double purchaseCost;

    Plant(RamModel model, Schedule schedule) {
        site = new Site(model, schedule);
        main = site.main;
        model.crews().forEach(crew -> site.crews.put(crew.name(), new CrewPool(site, crew)));
        model.spares().forEach(pool -> site.stores.put(pool.name(), new Store(site, pool)));
        assembly = new Assembly(site);
        main.delivery = assembly.delivery;
        main.watched = true;
        shocks = model.commonCauses().stream()
                .map(cause -> new Shock(site, cause, assembly.units))
                .toList();
        shutdowns = model.turnarounds().stream()
                .map(turnaround -> new Shutdown(site, turnaround, assembly.units))
                .toList();
        purchaseCost = model.items().stream().mapToDouble(Item::purchaseCost).sum();
        assembly.units.forEach(unit -> unit.equipment.register(site.directory));
    }

    /** Plays one replication into the directory's columns and books, and returns its failures plus repairs. */
    long play(long doubtKey, long chanceKey) {
        site.reseed(doubtKey, chanceKey);
        open();
        while (main.step()) {
            // Each step carries out one event.
        }
        return close();
    }

    private void open() {
        main.reset();
        assembly.outposts.forEach(outpost -> outpost.remote.reset());
        site.accounts.total = 0;
        site.accounts.spend(main, Cost.PURCHASE, purchaseCost);
        site.crews.values().forEach(CrewPool::reset);
        site.stores.values().forEach(Store::reset);
        assembly.monitors.forEach(Monitor::reset);
        assembly.units.forEach(Unit::reset);
        shocks.forEach(Shock::reset);
        shutdowns.forEach(Shutdown::reset);
        assembly.delivery.reset();
        for (Part top : assembly.tops) {
            top.reset();
            main.review(top);
        }
        for (Outpost outpost : assembly.outposts) {
            outpost.open();
            outpost.catchUp();
        }
        main.settle();
    }

    private long close() {
        main.advanceTo(main.horizon);
        assembly.outposts.forEach(Outpost::close);
        assembly.delivery.close();
        assembly.monitors.forEach(Monitor::end);
        site.crews.values().forEach(CrewPool::close);
        site.stores.values().forEach(Store::close);
        long events = 0;
        for (Unit unit : assembly.units) {
            unit.close();
            events += unit.equipment.events();
        }
        return events;
    }
}
