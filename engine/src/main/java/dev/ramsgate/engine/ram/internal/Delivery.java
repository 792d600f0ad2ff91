package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Ageing;

/** Turns the capacities of the plant's diagrams into production. */
abstract class Delivery {
    final Section section;
    final Ledger ledger;
    final boolean operating;

    private final Timer levelChange;

    Delivery(Site site) {
        section = site.main;
        ledger = new Ledger(site);
        operating = site.model.ageing() == Ageing.OPERATING;
        levelChange = Timer.of(section.calendar, "a profile", this::levelsChanged);
    }

    void reset() {
        ledger.reset();
        levelsChanged();
    }

    private void levelsChanged() {
        levelChange.ringAt(section.slice.levelsChangeAt);
        section.changedOfItself();
    }

    /** Whether the last event can be seen at a glance to have changed nothing here. */
    boolean isCurrent() {
        return false;
    }

    /** Called after every change of capacity, demand or price. */
    abstract void update();

    void close() {
        ledger.end();
    }
}
