package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.RamModel;

/** Where each figure of a replication stands in its row of numbers. */
public final class Layout {
    // The row's head.
    public static final int ATTRIBUTED = 0;
    public static final int UNATTRIBUTED = 1;
    public static final int OVERALL = 2;

    // From OVERALL or from a period's start: time without production, time short of demand, production lost, outages.
    public static final int STOPPED = 0;
    public static final int SHORT = 1;
    public static final int LOST = 2;
    public static final int OUTAGES = 3;
    static final int PERFORMANCE_FIGURES = 4;

    // From an item's start; a mode has the first two.
    public static final int FAILURES = 0;
    public static final int LOSS = 1;
    public static final int DOWNTIME = 2;
    public static final int RUNNING = 3;
    private static final int MODE_FIGURES = 2;
    private static final int ITEM_FIGURES = 4;

    private final RamModel model;
    private final int periods;
    private final int[] items;
    private final int width;

    public Layout(RamModel model) {
        this.model = model;
        periods = (int) Math.ceil(model.horizon() / model.period() - 1e-9);
        items = new int[model.items().size()];
        int next = OVERALL + PERFORMANCE_FIGURES * (1 + periods);
        for (int item = 0; item < items.length; item++) {
            items[item] = next;
            int modes = model.items().get(item).modes().size();
            next += ITEM_FIGURES + (modes > 1 ? MODE_FIGURES * modes : 0);
        }
        width = next;
    }

    public RamModel model() {
        return model;
    }

    public int width() {
        return width;
    }

    public int periods() {
        return periods;
    }

    public int period(int period) {
        return OVERALL + PERFORMANCE_FIGURES * (1 + period);
    }

    public double periodEnd(int period) {
        return period >= periods - 1 ? model.horizon() : (period + 1) * model.period();
    }

    public int item(int item) {
        return items[item];
    }

    /** A lone mode's figures are its item's. */
    public int mode(int item, int mode) {
        return model.items().get(item).modes().size() == 1
                ? items[item]
                : items[item] + ITEM_FIGURES + MODE_FIGURES * mode;
    }

    /** The share of demand that the system can meet with every item working. */
    public double designCapacity() {
        return 1 - Capacity.shortfall(new Assembly(model).system.nominal);
    }
}
