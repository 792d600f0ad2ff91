package dev.ramsgate.engine.ram.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part made of others. It keeps a list of its degraded members, so that no event has to visit the sound ones. */
abstract class Group extends Part {
    final Section section;
    final Part[] members;
    final Part[] degraded;
    int degradedCount;
    /** Whether its items stand idle while it carries nothing. Not needed where that halts the whole plant. */
    boolean idlesWhenDown;
    /** Keeps the results of a named block. */
    @Nullable
    Monitor monitor;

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
        if (monitor != null) {
            monitor.alert();
        }
        carry(next);
    }

    /** How many members must work. */
    abstract int need();

    boolean canCallOn(int member) {
        return true;
    }

    @Override
    final boolean survives(Set<Part> holders) {
        if (capacity == 0 || !holders.contains(this)) {
            return capacity > 0;
        }
        int working = 0;
        for (int i = 0; i < members.length; i++) {
            working += canCallOn(i) && members[i].survives(holders) ? 1 : 0;
        }
        return working >= need();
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
