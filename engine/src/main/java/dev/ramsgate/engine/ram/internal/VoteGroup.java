package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;

/** Carries the sum of its members while enough of them work. A parallel block is a vote that needs one. */
final class VoteGroup extends Group {
    private final int need;
    private long sum;
    private int working;

    VoteGroup(Section section, Part[] members, int need) {
        super(
                section,
                members,
                Arrays.stream(members).mapToLong(member -> member.nominal).reduce(0, Math::addExact));
        this.need = need;
    }

    @Override
    void reset() {
        super.reset();
        sum = nominal;
        working = members.length;
    }

    @Override
    void recount(Part member, long before) {
        sum += member.capacity - before;
        working += Long.signum(member.capacity) - Long.signum(before);
        deliver(working >= need ? sum : 0);
    }

    /** A lost vote is the doing of the members that are out, not of those that are merely reduced. */
    @Override
    void blame(Blame blame) {
        for (int i = 0; i < degradedCount; i++) {
            if (capacity > 0 || degraded[i].capacity == 0) {
                degraded[i].blame(blame);
            }
        }
    }
}
