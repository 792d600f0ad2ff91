package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;
import java.util.Comparator;

/** Keeps {@code need} members on duty and the rest as spares. */
final class StandbyGroup extends Group {
    private final int need;
    private boolean awaitingDeal;

    StandbyGroup(Section section, Part[] members, int need) {
        super(
                section,
                members,
                Arrays.stream(members)
                        .map(member -> member.nominal)
                        .sorted(Comparator.reverseOrder())
                        .limit(need)
                        .reduce(0L, Math::addExact));
        this.need = need;
    }

    @Override
    void reset() {
        super.reset();
        for (int i = need; i < members.length; i++) {
            members[i].onDuty = false;
        }
        // The first members need not be the largest.
        awaitingDeal = true;
        section.restaff(this);
    }

    @Override
    void recount(Part member, long before) {
        if (!awaitingDeal) {
            awaitingDeal = true;
            section.restaff(this);
        }
    }

    /** Relieves the members that are out, and calls spares in their order. */
    void dealDuty() {
        awaitingDeal = false;
        int serving = 0;
        for (Part member : members) {
            if (member.onDuty && member.capacity == 0) {
                assign(member, false);
            }
            serving += member.onDuty ? 1 : 0;
        }
        long sum = 0;
        for (Part member : members) {
            if (serving < need && !member.onDuty && member.capacity > 0) {
                assign(member, true);
                serving++;
            }
            sum += member.onDuty ? member.capacity : 0;
        }
        deliver(serving >= need ? sum : 0);
    }

    private void assign(Part member, boolean duty) {
        member.onDuty = duty;
        section.review(member);
    }

    /** While it carries something, a spare is to blame only if it would carry more than a member on duty. */
    @Override
    void blame(Blame blame) {
        long weakest = Long.MAX_VALUE;
        for (Part member : members) {
            weakest = member.onDuty ? Math.min(weakest, member.capacity) : weakest;
        }
        for (int i = 0; i < degradedCount; i++) {
            Part member = degraded[i];
            if (capacity == 0
                    ? member.capacity == 0
                    : member.onDuty || (member.capacity == 0 && member.nominal > weakest)) {
                member.blame(blame);
            }
        }
    }
}
