package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.dynamic.Component;
import dev.ramsgate.engine.dynamic.DynamicGate;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.study.report.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses the uses of dynamic gates that have no single meaning, or that the engine cannot follow. */
final class DynamicRules {
    private DynamicRules() {}

    static void check(Map<Formula, Dynamics.Written> gates) {
        Problems problems = new Problems();
        Map<String, Dynamics.Written> owners = new HashMap<>();
        Set<Set<String>> onDuty = new HashSet<>();
        for (Dynamics.Written gate : gates.values()) {
            Formula members = Formula.and(gate.members());
            boolean spare = gate.gate() instanceof DynamicGate.Spare;
            members.parts().stream()
                    .flatMap(part -> Stream.ofNullable(gates.get(part)))
                    .findFirst()
                    .ifPresent(inner -> problems.add(
                            inner.place(),
                            "this " + inner.word() + " lies within a member of a " + gate.word()
                                    + ", which is not supported; list all the units in one, or use a markov analysis"));
            if (!members.isCoherent()) {
                problems.add(
                        gate.place(),
                        "a member of this " + gate.word()
                                + " holds a NOT or XOR gate; write each as the failure of a unit");
            }
            for (String event : members.events()) {
                Dynamics.Written other = event.isEmpty() ? null : owners.putIfAbsent(event, gate);
                if (other != null && !(spare && other.gate() instanceof DynamicGate.Spare)) {
                    problems.add(
                            gate.place(),
                            event + " shares a load, and is also under another " + other.word() + " or " + gate.word()
                                    + "; keep it in one");
                } else if (other != null && other.dormancy() != gate.dormancy()) {
                    problems.add(
                            gate.place(),
                            event + " has another dormancy in an earlier " + other.word() + "; give both the same");
                }
            }
            gate.members().stream()
                    .limit(spare ? gate.members().size() - gate.gate().formula().least() + 1 : 0)
                    .map(Formula::events)
                    .filter(events -> !events.isEmpty() && !events.contains(""))
                    .distinct()
                    .forEach(events -> {
                        if (!onDuty.add(Set.copyOf(events))) {
                            problems.add(
                                    gate.place(),
                                    Words.listed(events)
                                            + " would start on duty in two places, but serves one at a time; list a shared spare after the duty units");
                        }
                    });
        }
        problems.throwIfAny();
    }

    static void checkEvents(Dynamics.Written gate, List<String> events, LogicModel model) {
        Problems problems = new Problems();
        for (String event : events) {
            BasicEvent own = model.event(event);
            if (!Component.admits(own.model())) {
                problems.add(
                        gate.place(),
                        event
                                + (own.initiator()
                                        ? " is a frequency"
                                        : own.model() instanceof EventModels.Tested
                                                ? " is tested"
                                                : " is only a curve of probabilities")
                                + ", and this " + gate.word()
                                + (gate.gate().formula().events().contains(event)
                                        ? " holds it"
                                        : " must be solved with it, through an event that they share")
                                + "; give it a probability, a life, or a rate with a time to restore");
            }
        }
        problems.throwIfAny();
    }
}
