package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;
import java.util.List;

/** Carries the sum of its members while enough of them work. A parallel block is a vote that needs one. */
final class VoteGroup extends Group {
    /** How much faster than normal the survivors age under their load. */
    double pace;

    private final int need;
    private double loadExponent;
    private List<Unit> sharers = List.of();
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
        pace = 1;
        working = members.length;
    }

    @Override
    void recount(Part member, long before) {
        sum += member.capacity - before;
        working += Long.signum(member.capacity) - Long.signum(before);
        deliver(working >= need ? sum : 0);
        if (loadExponent > 0 && sum > 0) {
            // Load is shared in proportion to capacity.
            pace = StrictMath.pow((double) nominal / (double) sum, loadExponent);
            for (int i = 0; i < sharers.size(); i++) {
                sharers.get(i).loadChanged();
            }
        }
    }

    void shareLoad(double exponent, List<Unit> units) {
        loadExponent = exponent;
        sharers = units;
        units.forEach(unit -> unit.places.loadSharers.add(this));
    }

    @Override
    int need() {
        return need;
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
