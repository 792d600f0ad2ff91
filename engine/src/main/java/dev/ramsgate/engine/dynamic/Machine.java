package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.logic.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a module, which the chain and the simulation share. A state is which events have happened, followed by what
 * each gate remembers: a spare gate which members it runs, and a priority gate which inputs hold and which are in order.
 */
final class Machine {
    final List<Component> components;
    final int bits;

    /** Whether the top can never end once it has happened. */
    final boolean lasting;

    /** Of the state last settled: for each event, whether it waits, and how fast it ages if it does not. */
    final boolean[] waiting;

    final double[] paces;

    /** {@code slot} is an event's place in the state, or the first of a gate's. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read at every step.
    private record Part(
            Formula formula, int[] inputs, @Nullable DynamicGate gate, int slot) {}

    /** {@code rivals} are the places in the state that say that another gate runs it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Member(int part, int[] events, int slot, int[] rivals) {}

    private record Group(DynamicGate gate, int need, List<Member> members, boolean reverts) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Group> spares = new ArrayList<>();
    private final List<Group> loads = new ArrayList<>();
    private final boolean[] spare;
    private final boolean[] values;
    private final int top;

    Machine(Formula formula, List<DynamicGate> gates, Map<String, Component> named) {
        List<String> events = List.copyOf(named.keySet());
        components = List.copyOf(named.values());
        Map<Formula, DynamicGate> meanings =
                gates.stream().collect(Collectors.toMap(DynamicGate::formula, gate -> gate));
        Map<Formula, Integer> places = new HashMap<>();
        int next = events.size();
        Formula whole = whole(formula, gates);
        for (Formula part : whole.parts()) {
            DynamicGate gate = meanings.get(part);
            places.put(part, parts.size());
            parts.add(new Part(
                    part,
                    part.inputs().stream()
                            .mapToInt(input -> Objects.requireNonNull(places.get(input)))
                            .toArray(),
                    gate,
                    part.kind() == Formula.Kind.EVENT ? events.indexOf(part.name()) : next));
            next += gate == null ? 0 : 2 * part.inputs().size();
        }
        bits = next;
        top = Objects.requireNonNull(places.get(formula));
        lasting = whole.isCoherent() && components.stream().allMatch(one -> one.repair() == null);
        values = new boolean[parts.size()];
        waiting = new boolean[events.size()];
        paces = new double[events.size()];
        spare = new boolean[events.size()];
        for (DynamicGate gate : gates) {
            if (!(gate instanceof DynamicGate.PriorityAnd)) {
                group(gate, parts.get(Objects.requireNonNull(places.get(gate.formula()))), events);
            }
        }
    }

    /** With the gates that are not under it, but bear on its events. */
    static Formula whole(Formula formula, List<DynamicGate> gates) {
        return Formula.and(Stream.concat(Stream.of(formula), gates.stream().map(DynamicGate::formula))
                .toList());
    }

    private void group(DynamicGate gate, Part part, List<String> events) {
        List<Formula> inputs = gate.formula().inputs();
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Set<String> own = Set.copyOf(inputs.get(i).events());
            int[] rivals = parts.stream()
                    .filter(other ->
                            other.gate() instanceof DynamicGate.Spare && other.slot() != part.slot() && !own.isEmpty())
                    .flatMapToInt(other -> IntStream.range(0, other.inputs().length)
                            .filter(j -> own.equals(
                                    Set.copyOf(other.formula().inputs().get(j).events())))
                            .map(j -> other.slot() + j))
                    .toArray();
            // What several members have in common, such as a common cause, carries no share of the load.
            int[] aged = inputs.get(i).events().stream()
                    .filter(event -> gate instanceof DynamicGate.Spare
                            || inputs.stream()
                                            .filter(other -> other.events().contains(event))
                                            .count()
                                    == 1)
                    .mapToInt(events::indexOf)
                    .toArray();
            members.add(new Member(part.inputs()[i], aged, part.slot() + i, rivals));
        }
        int need = inputs.size() - gate.formula().least() + 1;
        if (gate instanceof DynamicGate.Spare own) {
            spares.add(new Group(
                    gate,
                    need,
                    members,
                    own.reverts() || members.stream().anyMatch(member -> member.rivals().length > 0)));
            members.forEach(member -> Arrays.stream(member.events()).forEach(event -> spare[event] = true));
        } else {
            loads.add(new Group(gate, need, members, false));
        }
    }

    /** Brings the gates up to date with the events, and says whether the top holds. */
    boolean settle(boolean[] state) {
        if (!spares.isEmpty()) {
            evaluate(state, false);
            boolean moved = true;
            // A spare that one gate lets go may be wanted by another.
            while (moved) {
                moved = false;
                for (Group group : spares) {
                    moved |= assign(group, state);
                }
            }
        }
        evaluate(state, true);
        pace(state);
        return values[top];
    }

    private boolean assign(Group group, boolean[] state) {
        int running = 0;
        for (Member member : group.members()) {
            running += !group.reverts() && state[member.slot()] && !values[member.part()] ? 1 : 0;
        }
        boolean moved = false;
        for (Member member : group.members()) {
            boolean kept = !group.reverts() && state[member.slot()] && !values[member.part()];
            boolean called =
                    !kept && running < group.need() && !values[member.part()] && count(state, member.rivals()) == 0;
            running += called ? 1 : 0;
            moved |= state[member.slot()] != (kept || called);
            state[member.slot()] = kept || called;
        }
        return moved;
    }

    private void evaluate(boolean[] state, boolean withGates) {
        for (int i = 0; i < values.length; i++) {
            Part part = parts.get(i);
            int failed = count(values, part.inputs());
            if (withGates && part.gate() instanceof DynamicGate.PriorityAnd) {
                values[i] = inOrder(part, state);
            } else if (part.gate() instanceof DynamicGate.Spare) {
                int idle = 0;
                for (int member = 0; member < part.inputs().length; member++) {
                    idle += state[part.slot() + member] ? 0 : 1;
                }
                values[i] = idle >= part.formula().least();
            } else {
                values[i] = switch (part.formula().kind()) {
                    case TRUE -> true;
                    case FALSE -> false;
                    case EVENT -> state[part.slot()];
                    case GATE, AND -> failed == part.inputs().length;
                    case OR -> failed > 0;
                    case AT_LEAST -> failed >= part.formula().least();
                    case NOT -> failed == 0;
                    case XOR -> failed % 2 == 1;
                };
            }
        }
    }

    /** Two neighbours are in order from when the second comes true with the first holding, until either ends. */
    private boolean inOrder(Part part, boolean[] state) {
        boolean all = true;
        for (int i = 1; i < part.inputs().length; i++) {
            int held = part.slot() + 2 * i;
            boolean now = values[part.inputs()[i]];
            state[held + 1] = now && values[part.inputs()[i - 1]] && (state[held + 1] || !state[held]);
            state[held] = now;
            all &= state[held + 1];
        }
        return all;
    }

    private void pace(boolean[] state) {
        System.arraycopy(spare, 0, waiting, 0, spare.length);
        Arrays.fill(paces, 1);
        for (Group group : spares) {
            for (Member member : group.members()) {
                boolean idle = !state[member.slot()] && !values[member.part()] && count(state, member.rivals()) == 0;
                for (int event : member.events()) {
                    waiting[event] &= idle;
                }
            }
        }
        for (Group group : loads) {
            int left = 0;
            for (Member member : group.members()) {
                left += values[member.part()] ? 0 : 1;
            }
            double pace = Math.pow(
                    (double) group.members().size() / Math.max(left, group.need()),
                    ((DynamicGate.LoadSharing) group.gate()).exponent());
            for (Member member : group.members()) {
                for (int event : member.events()) {
                    paces[event] = values[member.part()] ? 1 : pace;
                }
            }
        }
    }

    private static int count(boolean[] flags, int[] places) {
        int count = 0;
        for (int place : places) {
            count += flags[place] ? 1 : 0;
        }
        return count;
    }
}
