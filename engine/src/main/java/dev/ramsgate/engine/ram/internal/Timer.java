package dev.ramsgate.engine.ram.internal;

/** Something that happens at a time on a clock. */
abstract class Timer {
    static final int UNSET = -1;

    final Clock clock;
    /** The part of the model to name if this rings without end. */
    final String owner;

    int slot = UNSET;

    Timer(Clock clock, String owner) {
        this.clock = clock;
        this.owner = owner;
    }

    /** A timer for something that happens seldom. */
    static Timer of(Clock clock, String owner, Runnable action) {
        return new Timer(clock, owner) {
            @Override
            void ring() {
                cancel();
                action.run();
            }
        };
    }

    final void ringAt(double time) {
        if (!(time < clock.horizon)) {
            cancel();
            return;
        }
        if (slot == UNSET) {
            slot = clock.takeSlot(this);
        }
        clock.agenda.set(slot, time);
    }

    final void ringAfter(double delay) {
        ringAt(clock.now + delay);
    }

    final void cancel() {
        if (slot != UNSET) {
            clock.freeSlot(slot);
            slot = UNSET;
        }
    }

    /** Must set the timer again or cancel it. */
    abstract void ring();
}
