package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Block;

/** The log of a named block, which is held against its own capacity or the nominal rate, whichever is less. */
final class Monitor extends Log {
    private final Group block;
    private final double full;
    private boolean alert;

    Monitor(Directory directory, Block definition, Group block) {
        super(block.section, directory.book(Cells.OfBlock.WIDTH));
        this.block = block;
        this.full = Math.min(1, Capacity.share(block.nominal));
        section.watched = true;
        section.eager = true;
        directory.blocks.put(
                definition.name().orElseThrow(),
                new Directory.BlockEntry(definition, book, full, columns(directory, Directory.Role.DETAIL)));
    }

    @Override
    void reset() {
        super.reset();
        alert = false;
    }

    void alert() {
        if (!alert) {
            alert = true;
            section.alert(this);
        }
    }

    /** Takes in the block's state; true while it is short. */
    boolean follow() {
        double unmet = Capacity.shortfall(Capacity.share(block.capacity), full);
        if (unmet > 0 || shortfall > 0) {
            end();
            block.blame(culprits);
            begin(unmet, block.capacity == 0);
        }
        alert = unmet > 0;
        return alert;
    }
}
