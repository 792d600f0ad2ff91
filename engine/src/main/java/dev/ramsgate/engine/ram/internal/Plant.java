package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Ageing;
import dev.ramsgate.engine.ram.RamModel;

/** A model compiled for one thread, which plays one replication after another without allocating. */
final class Plant {
    private final Layout layout;
    private final RamModel model;
    private final Assembly assembly;
    private final Section main;
    private final Part system;
    private final Ledger ledger;

    Plant(Layout layout) {
        this.layout = layout;
        this.model = layout.model();
        this.assembly = new Assembly(model);
        this.main = assembly.main;
        this.system = assembly.system;
        this.ledger = new Ledger(main, layout, system);
    }

    /** Plays one replication into an empty row, and returns its number of events. */
    long play(long seed, int replication, double[] row) {
        assembly.reset(RandomStream.key(seed, replication));
        ledger.reset(row);
        ledger.update();
        double horizon = model.horizon();
        boolean halts = model.ageing() == Ageing.OPERATING;
        while (main.step(horizon)) {
            if (main.changed) {
                main.changed = false;
                ledger.update();
                main.halt(halts && system.capacity == 0);
            }
        }
        main.advanceTo(horizon);
        ledger.book();
        return record(row);
    }

    private long record(double[] row) {
        for (int period = 0; period < layout.periods(); period++) {
            for (int figure = 0; figure < Layout.PERFORMANCE_FIGURES; figure++) {
                row[Layout.OVERALL + figure] += row[layout.period(period) + figure];
            }
        }
        long events = 0;
        for (int item = 0; item < assembly.units.length; item++) {
            Unit unit = assembly.units[item];
            unit.close(model.horizon());
            row[layout.item(item) + Layout.RUNNING] = unit.runningTime;
            int at = layout.item(item);
            row[at + Layout.DOWNTIME] = unit.downtime;
            for (int index = 0; index < unit.modes.length; index++) {
                Mode mode = unit.modes[index];
                events += mode.failures + mode.repairs;
                row[at + Layout.FAILURES] += (double) mode.failures;
                row[at + Layout.LOSS] += mode.loss;
                if (unit.modes.length > 1) {
                    row[layout.mode(item, index) + Layout.FAILURES] = (double) mode.failures;
                    row[layout.mode(item, index) + Layout.LOSS] = mode.loss;
                }
            }
        }
        return events;
    }
}
