package dev.ramsgate.engine.ram.internal;

import org.jspecify.annotations.Nullable;

/** Keeps a block down for a while after it could run again. */
final class Restart extends Group {
    private final Sampler delay;
    private final Timer ready;
    private @Nullable Cause lastJob;

    Restart(Section section, Part block, Sampler delay) {
        super(section, new Part[] {block}, block.nominal);
        this.delay = delay;
        ready = Timer.of(section.calendar, "a restart", () -> {
            section.changedOfItself();
            deliver(block.capacity);
        });
    }

    @Override
    void recount(Part member, long before) {
        if (member.capacity == 0) {
            ready.cancel();
            deliver(0);
        } else if (before == 0) {
            lastJob = section.trigger;
            ready.ringAfter(delay.draw());
        } else if (capacity > 0) {
            deliver(member.capacity);
        }
    }

    @Override
    int need() {
        return 1;
    }

    @Override
    void blame(Blame blame) {
        if (capacity > 0 || members[0].capacity == 0) {
            members[0].blame(blame);
        } else if (lastJob != null) {
            blame.add(lastJob);
        }
    }
}
