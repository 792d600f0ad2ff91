package dev.ramsgate.engine.ram.internal;

import java.util.Arrays;

/** Carries what its smallest member does. */
final class SeriesGroup extends Group {
    SeriesGroup(Section section, Part[] members) {
        super(
                section,
                members,
                Arrays.stream(members).mapToLong(member -> member.nominal).min().orElseThrow());
    }

    @Override
    void recount(Part member, long before) {
        long least = Math.min(capacity, member.capacity);
        if (member.capacity > before && before == capacity) {
            // The bottleneck has eased, unless another member is as low.
            least = nominal;
            for (int i = 0; i < degradedCount && least > capacity; i++) {
                least = Math.min(least, degraded[i].capacity);
            }
        }
        deliver(least);
    }

    @Override
    int need() {
        return members.length;
    }

    /** Only the bottleneck is to blame: mending any other member would gain nothing. */
    @Override
    void blame(Blame blame) {
        for (int i = 0; i < degradedCount; i++) {
            if (degraded[i].capacity == capacity && capacity < nominal) {
                degraded[i].blame(blame);
            }
        }
    }
}
