package dev.ramsgate.engine.ram.internal;

/** An outpost for any block, which runs its own section. */
final class BlockOutpost extends Outpost {
    private final Part block;

    BlockOutpost(Section main, Section remote, Part block, long enough) {
        super(main, remote, Math.min(block.nominal, enough));
        this.block = block;
    }

    @Override
    void open() {
        block.reset();
        remote.review(block);
        remote.settle();
    }

    @Override
    long remoteCapacity() {
        return block.capacity;
    }

    @Override
    void listCulprits() {
        block.blame(culprits);
    }

    @Override
    boolean runAhead(boolean isShort) {
        while (remote.step()) {
            if (isShort || block.capacity < nominal) {
                return true;
            }
        }
        return false;
    }
}
