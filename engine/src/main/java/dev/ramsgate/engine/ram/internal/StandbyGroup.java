package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Block;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps {@code need} members on duty and the rest as spares. */
final class StandbyGroup extends Group {
    private final Block block;
    /** For each member: its units that can fail to start or hide a failure, and those that serve one group at a time. */
    private final Unit[][] doubtful;

    private final Unit[][] exclusive;
    private final Timer rotation;
    /** The member that stands first in the order of duty. */
    private int first;

    private long rotations;
    private boolean awaitingDeal;
    private boolean reordering;
    private boolean opening;

    StandbyGroup(Section section, Part[] members, Block block, List<List<Unit>> units) {
        super(
                section,
                members,
                Arrays.stream(members)
                        .map(member -> member.nominal)
                        .sorted(Comparator.reverseOrder())
                        .limit(block.need())
                        .reduce(0L, Math::addExact));
        this.block = block;
        doubtful = those(
                units, unit -> unit.item.modes().stream().anyMatch(mode -> mode.isHidden() || mode.startFailure() > 0));
        Set<String> own = SharedSpares.claimable(block).collect(Collectors.toSet());
        exclusive = those(units, unit -> unit.item.isSharedSpare() && own.contains(unit.owner));

        Arrays.stream(exclusive).flatMap(Arrays::stream).forEach(unit -> unit.places.services.add(this));
        rotation = Timer.of(
                section.calendar, "the standby block of " + units.get(0).get(0).owner, this::rotate);
    }

    private static Unit[][] those(List<List<Unit>> units, Predicate<Unit> test) {
        return units.stream()
                .map(member -> member.stream().filter(test).toArray(Unit[]::new))
                .toArray(Unit[][]::new);
    }

    @Override
    void reset() {
        super.reset();
        for (Part member : members) {
            member.onDuty = false;
        }
        first = 0;
        rotations = 1;
        rotation.ringAt(block.rotation());
        opening = true;
        reordering = false;
        awaitingDeal = false;
        askForDeal();
    }

    @Override
    int need() {
        return block.need();
    }

    @Override
    void recount(Part member, long before) {
        askForDeal();
    }

    /** False while a group of this priority or higher has the member's shared spare. */
    @Override
    boolean canCallOn(int member) {
        for (Unit unit : exclusive[member]) {
            StandbyGroup claimant = unit.places.claimant;
            if (claimant != null && claimant != this && claimant.block.priority() >= block.priority()) {
                return false;
            }
        }
        return true;
    }

    /** Relieves the members that are out, and calls others in their order. */
    void dealDuty() {
        awaitingDeal = false;
        // Blocks that passed a spare back and forth at one instant would never reach another event.
        section.counted(rotation);
        int serving = 0;
        for (int member = 0; member < members.length; member++) {
            if (members[member].onDuty && (members[member].capacity == 0 || !canCallOn(member))) {
                demand(member);
                assign(member, false);
            }
            serving += members[member].onDuty ? 1 : 0;
        }
        boolean inOrder = reordering || block.reverts();
        for (int turn = 0; turn < members.length && (serving < need() || inOrder); turn++) {
            int member = inTurn(turn);
            int relieved = serving < need() ? -1 : lastOnDuty();
            if (!members[member].onDuty && (serving < need() || relieved > turn) && start(member)) {
                assign(member, true);
                if (relieved < 0) {
                    serving++;
                } else {
                    assign(inTurn(relieved), false);
                }
            }
        }
        reordering = false;
        opening = false;
        long sum = 0;
        for (Part member : members) {
            sum += member.onDuty ? member.capacity : 0;
        }
        deliver(serving >= need() ? sum : 0);
    }

    private int inTurn(int turn) {
        return first + turn < members.length ? first + turn : first + turn - members.length;
    }

    private int lastOnDuty() {
        int turn = members.length - 1;
        while (!members[inTurn(turn)].onDuty) {
            turn--;
        }
        return turn;
    }

    private boolean start(int member) {
        if (!canCallOn(member)) {
            return false;
        }
        demand(member);
        // Nothing starts inside a train that is itself on standby, and the opening state is given.
        if (!opening && onDuty && (parent == null || parent.running || parent.stopsItself())) {
            for (int i = 0; i < doubtful[member].length && members[member].capacity > 0; i++) {
                doubtful[member][i].equipment.tryToStart();
            }
        }
        return members[member].capacity > 0;
    }

    private void demand(int member) {
        for (int i = 0; i < doubtful[member].length && !opening; i++) {
            doubtful[member][i].equipment.demanded();
        }
    }

    private void assign(int member, boolean duty) {
        members[member].onDuty = duty;
        section.review(members[member]);
        for (Unit unit : exclusive[member]) {
            if (duty || unit.places.claimant == this) {
                unit.places.claimant = duty ? this : null;
                for (int i = 0; i < unit.places.services.size(); i++) {
                    unit.places.services.get(i).askForDeal();
                }
            }
        }
    }

    private void askForDeal() {
        if (!awaitingDeal) {
            awaitingDeal = true;
            section.restaff(this);
        }
    }

    private void rotate() {
        rotation.ringAt(++rotations * block.rotation());
        first = inTurn(1 % members.length);
        reordering = true;
        section.changedOfItself();
        askForDeal();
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
