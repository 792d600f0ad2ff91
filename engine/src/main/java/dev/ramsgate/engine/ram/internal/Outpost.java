package dev.ramsgate.engine.ram.internal;

/**
 * Stands in the main diagram for a block that nothing else can affect. The block lives in a small section of its own,
 * which runs ahead to the next moment that matters to production and waits there. Most of its events, such as a failure
 * that redundancy covers, never reach the main agenda.
 */
abstract class Outpost extends Part {
    final Section remote;
    final Blame culprits = new Blame();

    private final Section main;
    private final Timer arrival;

    Outpost(Section main, Section remote, long nominal) {
        super(nominal);
        this.main = main;
        this.remote = remote;
        this.arrival = new Timer(main.calendar, "a block") {
            @Override
            void ring() {
                catchUp();
            }
        };
    }

    /** Sets the block going, once its units are reset. */
    abstract void open();

    /** What the block carries at the moment to which it has run. */
    abstract long remoteCapacity();

    abstract void listCulprits();

    /** Runs to the next event after which the block is short, or to the very next if it is now; false at the horizon. */
    abstract boolean runAhead(boolean isShort);

    /** Takes over the block's state, which is as of now, and sends it on. */
    final void catchUp() {
        main.changed = true;
        main.trigger = remote.trigger;
        carry(Math.min(remoteCapacity(), nominal));
        culprits.clear();
        if (capacity < nominal) {
            listCulprits();
        }
        arrival.ringAt(runAhead(capacity < nominal) ? remote.calendar.now : Agenda.NEVER);
    }

    void close() {
        remote.advanceTo(remote.horizon);
    }

    @Override
    final void runningChanged() {
        // Under calendar ageing, which outposts require, a block in the main series always runs.
    }

    @Override
    final void blame(Blame blame) {
        blame.addAll(culprits);
    }
}
