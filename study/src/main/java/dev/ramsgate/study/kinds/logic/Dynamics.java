package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.dynamic.Component;
import dev.ramsgate.engine.dynamic.DynamicGate;
import dev.ramsgate.engine.dynamic.DynamicModule;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.markov.UnsolvedException;
import dev.ramsgate.study.report.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's dynamic gates, and the modules that have been solved for them. A module stands in a formula as one event. */
public final class Dynamics {
    public static final int HISTORIES = 200_000;

    /**
     * A gate as it was written.
     *
     * @param word its key, for messages
     * @param dormancy how fast the members of a spare gate age while they wait
     */
    public record Written(DynamicGate gate, String word, double dormancy, Place place) {
        List<Formula> members() {
            return gate instanceof DynamicGate.PriorityAnd
                    ? List.of()
                    : gate.formula().inputs();
        }
    }

    /** A module that has been solved. A chain that is too hard is reported where its gate was written. */
    record Solved(DynamicModule module, List<String> events, Written first, boolean varies) implements EventModel {
        @Override
        public double probability(double time) {
            try {
                return module.probability(time);
            } catch (UnsolvedException hard) {
                throw new BadInputException(
                        first.place(),
                        "the Markov chain of this " + first.word() + " gate is too hard: " + hard.getMessage()
                                + "; put fewer events under it");
            }
        }

        @Override
        public double frequency(double time) {
            return probability(time) >= 0 ? module.frequency(time) : Double.NaN;
        }

        @Override
        public double limit() {
            try {
                return module.limit();
            } catch (UnsolvedException hard) {
                return Double.NaN;
            }
        }

        @Override
        public double error(double time) {
            return module.error(time);
        }
    }

    private final Map<Formula, Written> gates;
    private final Map<String, Double> dormancies;
    private final Map<String, Distribution> dormant;
    private final int histories;
    private final long seed;

    /** For each event under a spare or load-sharing gate, all those that it affects or is affected by. */
    private final Map<String, Set<String>> groups = new HashMap<>();

    private final Map<List<Formula>, String> names = new HashMap<>();
    private final Map<String, Formula> modules = new HashMap<>();
    private final Map<String, BasicEvent> solved = new HashMap<>();

    private Dynamics(
            Map<Formula, Written> gates,
            Map<String, Double> dormancies,
            Map<String, Distribution> dormant,
            int histories,
            long seed) {
        this.gates = gates;
        this.dormancies = dormancies;
        this.dormant = dormant;
        this.histories = histories;
        this.seed = seed;
        for (Written written : gates.values()) {
            Set<String> group = new HashSet<>();
            Formula.and(written.members())
                    .events()
                    .forEach(event -> group.addAll(groups.getOrDefault(event, Set.of(event))));
            group.forEach(event -> groups.put(event, group));
        }
    }

    public static Dynamics none() {
        return new Dynamics(Map.of(), Map.of(), Map.of(), HISTORIES, 1);
    }

    /**
     * Throws {@link BadInputException} for gates that cannot go together.
     *
     * @param used the formulas that the analysis is about. An event that they need other than through a member never waits.
     * @param dormant the lives of events while they wait, where these are given
     */
    public static Dynamics of(Collection<Written> written, List<Formula> used, Map<String, Distribution> dormant) {
        Map<Formula, Written> gates = new LinkedHashMap<>();
        written.forEach(gate -> gates.put(gate.gate().formula(), gate));
        if (gates.isEmpty()) {
            return none();
        }
        DynamicRules.check(gates);
        Map<String, Double> dormancies = new HashMap<>();
        gates.values().stream()
                .filter(gate -> gate.gate() instanceof DynamicGate.Spare)
                .forEach(gate ->
                        gate.gate().formula().events().forEach(event -> dormancies.put(event, gate.dormancy())));
        Set<Formula> members =
                gates.values().stream().flatMap(gate -> gate.members().stream()).collect(Collectors.toSet());
        dormancies.keySet().removeAll(ModuleSearch.reached(Formula.and(used), members));
        return new Dynamics(gates, dormancies, dormant, HISTORIES, 1);
    }

    /** The same gates with nothing solved, and these settings for any simulation. */
    public Dynamics simulating(int count, long from) {
        return new Dynamics(gates, dormancies, dormant, count, from);
    }

    /** The same gates with nothing solved, for other events. */
    Dynamics afresh() {
        return simulating(histories, seed);
    }

    public Collection<Written> gates() {
        return gates.values();
    }

    Optional<Written> gate(Formula outline) {
        return Optional.ofNullable(gates.get(outline));
    }

    /** Whether a spare or load-sharing gate bears on it, so that its own model does not give its probability. */
    public boolean affects(String event) {
        return groups.containsKey(event);
    }

    /** Whether it is ever idle under a spare gate. */
    public boolean waits(String event) {
        return dormancies.containsKey(event);
    }

    synchronized @Nullable BasicEvent module(String name) {
        return solved.get(name);
    }

    /** The formula with an event in place of each module. Throws {@link BadInputException} for one that cannot be solved. */
    synchronized Formula collapsed(Formula formula, LogicModel model, double time) {
        if (gates.isEmpty()) {
            return formula;
        }
        Map<Formula, String> titles = new HashMap<>();
        formula.parts().stream()
                .filter(part -> part.kind() == Formula.Kind.GATE)
                .forEach(part -> titles.putIfAbsent(part.inputs().get(0), part.name()));
        Formula collapsed = new ModuleSearch(formula, gates.keySet(), groups)
                .collapsed((key, module) ->
                        Formula.event(names.computeIfAbsent(key, any -> register(module, titles.get(module), model))));
        Problems problems = new Problems();
        for (String name : collapsed.events()) {
            Formula module = modules.get(name);
            if (module != null && !solved.containsKey(name)) {
                problems.attempt(() -> solve(name, module, model, time))
                        .flatMap(event -> event)
                        .ifPresent(event -> solved.put(name, event));
            }
        }
        problems.throwIfAny();
        return collapsed;
    }

    private String register(Formula module, @Nullable String title, LogicModel model) {
        List<String> parts = module.inputs().stream().map(Formula::name).toList();
        String plain = title != null && module.kind() != Formula.Kind.EVENT
                ? title
                : gate(module).map(Written::word).orElse("module") + " ("
                        + Words.listed(parts.isEmpty() || parts.contains("") ? module.events() : parts) + ")";
        String name = plain;
        for (int copy = 2; modules.containsKey(name) || model.events().containsKey(name); copy++) {
            name = plain + " " + copy;
        }
        modules.put(name, module);
        return name;
    }

    /** Empty if some event has no number. */
    private Optional<BasicEvent> solve(String name, Formula module, LogicModel model, double time) {
        Set<Formula> parts = Set.copyOf(module.parts());
        Set<String> near = module.events().stream()
                .flatMap(event -> groups.getOrDefault(event, Set.of()).stream())
                .collect(Collectors.toSet());
        List<Written> own = gates.values().stream()
                .filter(gate -> parts.contains(gate.gate().formula())
                        || Formula.and(gate.members()).events().stream().anyMatch(near::contains))
                .toList();
        List<String> events = Stream.concat(
                        Stream.of(module), own.stream().map(gate -> gate.gate().formula()))
                .flatMap(part -> part.events().stream())
                .distinct()
                .toList();
        if (!model.events().keySet().containsAll(events)) {
            return Optional.empty();
        }
        Written first = own.get(0);
        DynamicRules.checkEvents(first, events, model);
        Function<Function<BasicEvent, EventModel>, Solved> solver = models -> {
            try {
                return new Solved(
                        DynamicModule.of(
                                module,
                                own.stream().map(Written::gate).toList(),
                                event -> new Component(
                                        models.apply(model.event(event)),
                                        dormancies.getOrDefault(event, 1.0),
                                        waits(event) ? dormant.get(event) : null),
                                time > 0 ? time : 1,
                                histories,
                                seed * 1_000_003 + name.hashCode()),
                        events,
                        first,
                        events.stream()
                                .anyMatch(event -> model.event(event).model().varies()));
            } catch (IllegalArgumentException impossible) {
                throw new BadInputException(
                        first.place(), "under this " + first.word() + " gate, " + impossible.getMessage());
            }
        };
        Solved stated = solver.apply(BasicEvent::model);
        return Optional.of(new BasicEvent(
                stated,
                false,
                events.stream().allMatch(event -> model.event(event).redraw() == null)
                        ? null
                        : sample -> {
                            if (stated.module().method() == DynamicModule.Method.SIMULATION) {
                                throw new BadInputException(
                                        first.place(),
                                        "this " + first.word()
                                                + " gate is simulated, which cannot be repeated for each sample; remove \"uncertainty\", or give its events constant rates");
                            }
                            return solver.apply(event -> event.in(sample));
                        }));
    }
}
