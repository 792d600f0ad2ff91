package dev.ramsgate.engine.ram.internal;

/**
 * Stands in the main diagram for a block that nothing else can affect. The block lives in a small section of its own,
 * which runs ahead to the next moment that matters to production and waits there. Most of its events, such as a failure
 * that redundancy covers, never reach the main agenda.
 */
final class Outpost extends Part {
    final Section remote;
    final Part block;

    private final double horizon;
    private final Timer arrival;
    private final Blame culprits = new Blame();

    Outpost(Section main, Section remote, Part block, double horizon) {
        super(Math.min(block.nominal, Capacity.FULL));
        this.remote = remote;
        this.block = block;
        this.horizon = horizon;
        this.arrival = new Timer(main) {
            @Override
            void ring() {
                catchUp();
            }
        };
    }

    /** Takes over the remote block's state, which is as of now, and sends it on. */
    void catchUp() {
        carry(Math.min(block.capacity, nominal));
        culprits.clear();
        boolean wasShort = capacity < nominal;
        if (wasShort) {
            block.blame(culprits);
        }
        arrival.section.changed = true;
        while (remote.step(horizon)) {
            if (wasShort || block.capacity < nominal) {
                arrival.ringAt(remote.now);
                return;
            }
        }
        arrival.cancel();
    }

    @Override
    void runningChanged() {
        // Under calendar ageing, which outposts require, a block in the main series always runs.
    }

    @Override
    void blame(Blame blame) {
        blame.addAll(culprits);
    }
}
