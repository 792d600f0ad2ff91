package dev.ramsgate.engine.ram.internal;

/** One place in the diagram where an item stands. */
final class Leaf extends Part {
    private final Unit unit;

    Leaf(Unit unit) {
        super(unit.nominal);
        this.unit = unit;
    }

    @Override
    void runningChanged() {
        unit.wanted(running);
    }

    @Override
    void blame(Blame blame) {
        unit.blame(blame);
    }
}
