package dev.ramsgate.engine.ram.internal;

/** One block diagram against one demand. */
final class SystemDelivery extends Delivery {
    private final Part system;
    private final int demandLevel;
    private final int priceLevel;
    private long capacity;
    private double[] levels = new double[0];
    private double haltedSince;

    SystemDelivery(Site site, Part system) {
        super(site);
        this.system = system;
        demandLevel = site.directory.schedule.levelOf(site.model.demand());
        priceLevel = site.directory.schedule.levelOf(site.model.price());
        if (operating) {
            section.wear.sliceStarts = new double[site.directory.schedule.slices()];
        }
    }

    @Override
    void reset() {
        super.reset();
        capacity = -1;
    }

    @Override
    boolean isCurrent() {
        return system.capacity == capacity && levels == section.slice.levels && ledger.shortfall == 0;
    }

    @Override
    void update() {
        capacity = system.capacity;
        levels = section.slice.levels;
        double demand = levels[demandLevel];
        double unmet = Capacity.shortfall(Capacity.share(capacity), demand);
        if (unmet > 0 || ledger.shortfall > 0) {
            ledger.end();
            if (unmet > 0) {
                system.blame(ledger.culprits);
            }
            ledger.begin(unmet, demand, unmet * levels[priceLevel]);
        }
        halt(operating && (capacity == 0 || demand == 0));
    }

    @Override
    void close() {
        super.close();
        bookHalt();
    }

    private void halt(boolean halt) {
        if (halt != section.halted) {
            bookHalt();
            haltedSince = section.calendar.now;
            section.halt(halt);
        }
    }

    private void bookHalt() {
        if (section.halted) {
            ledger.book.lasted(section, Cells.OfBlock.HALTED, haltedSince, 1);
        }
    }
}
