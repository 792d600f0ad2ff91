package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.engine.logic.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Finds, round each dynamic gate, the smallest part of a formula that shares nothing with the rest (Gulati and Dugan). */
final class ModuleSearch {
    private final Formula top;
    private final Set<Formula> gates;
    private final Map<String, Set<String>> groups;

    /** The parts that hold something dynamic, and share events with the rest. */
    private final Set<Formula> open = new HashSet<>();

    /** {@code groups} gives, for an event, all those that depend on one another with it. */
    ModuleSearch(Formula top, Set<Formula> gates, Map<String, Set<String>> groups) {
        this.top = top;
        this.gates = gates;
        this.groups = groups;
    }

    /** The events that can be reached without passing any of some parts. */
    static Set<String> reached(Formula from, Set<Formula> stops) {
        Set<String> events = new HashSet<>();
        Set<Formula> seen = new HashSet<>(stops);
        Deque<Formula> left = new ArrayDeque<>(List.of(from));
        while (!left.isEmpty()) {
            Formula part = left.pop();
            if (seen.add(part)) {
                left.addAll(part.inputs());
                if (part.kind() == Formula.Kind.EVENT) {
                    events.add(part.name());
                }
            }
        }
        return events;
    }

    /** {@code standIn} takes a key that is the same whenever that module is met, and the module. */
    Formula collapsed(BiFunction<List<Formula>, Formula, Formula> standIn) {
        return top.fold((part, own) -> {
            boolean dynamic =
                    gates.contains(part) || (part.kind() == Formula.Kind.EVENT && groups.containsKey(part.name()));
            if (!dynamic && part.inputs().stream().noneMatch(open::contains)) {
                return part.withInputs(own);
            }
            if (!Collections.disjoint(support(part), reached(top, Set.of(part)))) {
                open.add(part);
                return part;
            }
            List<List<Formula>> sets = dynamic || (part.kind() != Formula.Kind.AND && part.kind() != Formula.Kind.OR)
                    ? List.of()
                    : connected(part.inputs());
            if (sets.size() < 2) {
                return standIn.apply(List.of(part), part);
            }
            // Only those inputs of an AND or an OR that are tied to a dynamic gate need be solved with it.
            List<Formula> inputs = new ArrayList<>();
            for (List<Formula> set : sets) {
                if (set.stream().anyMatch(open::contains)) {
                    inputs.add(standIn.apply(List.of(part, set.get(0)), part.withInputs(set)));
                } else {
                    set.forEach(input -> inputs.add(own.get(part.inputs().indexOf(input))));
                }
            }
            return part.withInputs(inputs);
        });
    }

    private Set<String> support(Formula part) {
        return part.events().stream()
                .flatMap(event -> groups.getOrDefault(event, Set.of(event)).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The inputs in sets that have no event in common. */
    private List<List<Formula>> connected(List<Formula> inputs) {
        List<List<Formula>> sets = new ArrayList<>();
        List<Set<String>> supports = new ArrayList<>();
        for (Formula input : inputs) {
            List<Formula> set = new ArrayList<>(List.of(input));
            Set<String> support = support(input);
            for (int i = sets.size() - 1; i >= 0; i--) {
                if (!Collections.disjoint(support, supports.get(i))) {
                    set.addAll(0, sets.remove(i));
                    support.addAll(supports.remove(i));
                }
            }
            sets.add(set);
            supports.add(support);
        }
        return sets;
    }
}
