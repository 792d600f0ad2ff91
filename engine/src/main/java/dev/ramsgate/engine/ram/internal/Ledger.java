package dev.ramsgate.engine.ram.internal;

/** Books production, period by period, and each loss to its causes. Its timer rings at the end of a period. */
final class Ledger extends Timer {
    private final Layout layout;
    private final Part system;
    private final Blame culprits = new Blame();
    private double[] row = new double[0];
    private int period;
    private double since;
    private double shortfall;
    private double lastRestart;

    Ledger(Section section, Layout layout, Part system) {
        super(section);
        this.layout = layout;
        this.system = system;
    }

    void reset(double[] row) {
        this.row = row;
        period = 0;
        since = 0;
        shortfall = 0;
        lastRestart = -1;
        ringAt(layout.periodEnd(0));
    }

    /** Notes what the system delivers from now on. */
    void update() {
        double next = Capacity.shortfall(system.capacity);
        if (next == 0 && shortfall == 0) {
            return;
        }
        book();
        if (next == 1 && shortfall < 1 && section.now != lastRestart) {
            row[layout.period(period) + Layout.OUTAGES]++;
        } else if (next < 1 && shortfall == 1) {
            lastRestart = section.now;
        }
        shortfall = next;
        culprits.clear();
        if (next > 0) {
            system.blame(culprits);
        }
    }

    @Override
    void ring() {
        book();
        ringAt(layout.periodEnd(++period));
    }

    /** Books the time since the last entry. */
    void book() {
        double lasted = section.now - since;
        since = section.now;
        if (shortfall > 0) {
            int at = layout.period(period);
            row[at + Layout.STOPPED] += shortfall == 1 ? lasted : 0;
            row[at + Layout.SHORT] += lasted;
            row[at + Layout.LOST] += shortfall * lasted;
            row[culprits.charge(shortfall * lasted) ? Layout.ATTRIBUTED : Layout.UNATTRIBUTED] += shortfall * lasted;
        }
    }
}
