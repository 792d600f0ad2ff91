package dev.ramsgate.engine.ram.internal;

import org.jspecify.annotations.Nullable;

/** One place in the diagram where an item stands. */
final class Leaf extends Part {
    /** Another place of the same item. */
    @Nullable
    Leaf twin;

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
