package dev.ramsgate.engine.ram.internal;

/** A part made of others. It keeps a list of its degraded members, so that no event has to visit the sound ones. */
abstract class Group extends Part {
    final Section section;
    final Part[] members;
    final Part[] degraded;
    int degradedCount;
    /** Whether its items stand idle while it carries nothing. Not needed where that halts the whole plant. */
    boolean idlesWhenDown;

    Group(Section section, Part[] members, long nominal) {
        super(nominal);
        this.section = section;
        this.members = members;
        this.degraded = new Part[members.length];
    }

    @Override
    void reset() {
        super.reset();
        degradedCount = 0;
        for (Part member : members) {
            member.reset();
        }
    }

    final void memberChanged(Part member, long before) {
        if (before == member.nominal) {
            member.degradedIndex = degradedCount;
            degraded[degradedCount++] = member;
        } else if (member.capacity == member.nominal) {
            Part last = degraded[--degradedCount];
            if (last != member) {
                last.degradedIndex = member.degradedIndex;
                degraded[member.degradedIndex] = last;
            }
        }
        recount(member, before);
    }

    abstract void recount(Part member, long before);

    final void deliver(long next) {
        if (idlesWhenDown && (next == 0) != (capacity == 0)) {
            section.review(this);
        }
        carry(next);
    }

    @Override
    final boolean stopsItself() {
        return idlesWhenDown && capacity == 0;
    }

    @Override
    final void runningChanged() {
        for (Part member : members) {
            member.reviewRunning();
        }
    }
}
