package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Block;
import java.util.Arrays;
import java.util.List;

/** Is each of its members in turn. */
final class PhaseGroup extends Group {
    private final List<Double> durations;
    private final List<List<Planned>> opportunists;
    private final Timer change;
    private int current;

    PhaseGroup(Site site, Part[] members, Block block) {
        super(
                site.main,
                members,
                Arrays.stream(members).mapToLong(member -> member.nominal).max().orElseThrow());
        durations = block.durations();
        opportunists = block.members().stream()
                .map(phase -> phase.name().map(site::opportunists).orElse(List.of()))
                .toList();
        change = Timer.of(section.calendar, "a cycle of phases", () -> enter((current + 1) % members.length));
    }

    @Override
    void reset() {
        super.reset();
        for (Part member : members) {
            member.onDuty = false;
        }
        // The first phase is entered as an event, when the parts above are ready to hear of its capacity.
        current = members.length - 1;
        change.ringAt(0);
    }

    private void enter(int phase) {
        members[current].onDuty = false;
        members[phase].onDuty = true;
        // The new phase first, so that an item in both never stops.
        section.review(members[phase]);
        section.review(members[current]);
        current = phase;
        change.ringAfter(durations.get(phase));
        section.changedOfItself();
        section.offer(opportunists.get(phase));
        deliver(members[phase].capacity);
    }

    @Override
    void recount(Part member, long before) {
        deliver(members[current].capacity);
    }

    @Override
    int need() {
        return 1;
    }

    @Override
    boolean canCallOn(int member) {
        return member == current;
    }

    @Override
    void blame(Blame blame) {
        members[current].blame(blame);
    }
}
