package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.EventInput;
import dev.ramsgate.study.kinds.logic.GateInput;
import dev.ramsgate.study.kinds.logic.LogicBuilder;
import dev.ramsgate.study.kinds.logic.LogicInput;
import dev.ramsgate.study.kinds.logic.LogicModel;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.RunContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the threats, barriers, gates and events of one analysis under one set of names, with every fault in them. */
public final class Parts {
    private static final double ROUNDING = 1e-6;

    private final Problems problems = new Problems();
    private final Settings settings;
    private final Map<String, PartInput> declared;
    private final LogicBuilder builder;
    private final Set<String> defined = new HashSet<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Formula> barriers = new LinkedHashMap<>();
    private final Map<String, BasicEvent> shares = new HashMap<>();
    private final Map<String, Double> shareValues = new HashMap<>();
    private final Map<Formula, Place> chances = new LinkedHashMap<>();

    /** Without a context it only checks. {@code others} are gates that the analysis writes elsewhere. */
    public Parts(
            Settings settings,
            Map<String, EventInput> written,
            Map<String, PartInput> threats,
            Map<String, PartInput> declared,
            List<GateInput> others,
            UnitOfTime unit,
            @Nullable RunContext context) {
        this.settings = settings;
        this.declared = declared;
        Map<String, GateInput> gates = new LinkedHashMap<>(settings.gates());
        Map<String, EventInput> events = new LinkedHashMap<>(written);
        List<Map.Entry<String, PartInput>> parts = Stream.concat(
                        threats.entrySet().stream(), declared.entrySet().stream())
                .toList();
        // A model with no events at all takes every name as one, and defining its threats and barriers would end that.
        boolean strict = !events.isEmpty()
                || parts.stream().anyMatch(part -> part.getValue().hasModel())
                || Stream.of(
                                gates.values().stream(),
                                others.stream(),
                                parts.stream()
                                        .flatMap(part -> Stream.ofNullable(
                                                part.getValue().gate())))
                        .flatMap(some -> some)
                        .flatMap(GateInput::all)
                        .anyMatch(gate -> gate.transfer() != null);
        for (Map.Entry<String, PartInput> entry : parts) {
            String name = entry.getKey();
            PartInput part = entry.getValue();
            boolean taken = gates.containsKey(name) || events.containsKey(name);
            if (!defined.add(name) || (taken && (part.gate() != null || part.hasModel()))) {
                problems.add(
                        part.origin().place(),
                        name
                                + " is defined twice among the threats, barriers, gates and events; define it once, or rename one");
            } else if (part.gate() != null) {
                gates.put(name, part.gate());
            } else if (!taken && strict) {
                events.put(name, part.event());
            }
            Optional.ofNullable(part.event().label()).ifPresent(label -> labels.put(name, label));
        }
        defined.addAll(gates.keySet());
        defined.addAll(events.keySet());
        builder = new LogicBuilder(new LogicInput(gates, events, settings.commonCauses()), others, unit, context);
        declared.forEach(
                (name, part) -> barriers.put(name, chance(name, part.origin().place())));
    }

    public Problems problems() {
        return problems;
    }

    public LogicBuilder logic() {
        return builder;
    }

    public boolean isBarrier(String name) {
        return barriers.containsKey(name);
    }

    /** Its failure. If none is declared, every name that is used as a barrier is one. */
    public Formula barrier(String name, Place place) {
        if (!declared.isEmpty() && !declared.containsKey(name)) {
            problems.add(place, "no barrier is named \"" + name + "\"; " + Spelling.advice(name, declared.keySet()));
            return Formula.event(name);
        }
        return barriers.computeIfAbsent(name, any -> chance(name, place));
    }

    /** A gate or event that must not be a frequency. */
    public Formula chance(String name, Place place) {
        Formula formula = builder.named(name, place);
        chances.putIfAbsent(formula, place);
        return formula;
    }

    /**
     * An event for each of some exclusive branches, in order. The events are independent, so formulas that hold them are to be
     * summed and never joined.
     *
     * @param written their shares, which are all given or all null
     */
    public List<Formula> shares(List<String> names, List<@Nullable Double> written, Place place) {
        List<Double> given = written.stream().flatMap(Stream::ofNullable).toList();
        double sum = given.stream().mapToDouble(share -> share).sum();
        boolean sound = given.size() == names.size() && Math.abs(sum - 1) <= ROUNDING;
        if (!given.isEmpty() && !sound) {
            problems.add(
                    place,
                    given.size() < names.size()
                            ? "only some of these have a share; give one to each, so that they sum to 1"
                            : "these shares sum to " + Digits.significant(sum, 8)
                                    + "; they must sum to 1, so correct them or add what is missing");
        }
        List<Formula> events = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Double share = sound ? given.get(i) / sum : Double.NaN;
            String name = names.get(i);
            for (int copy = 2;
                    defined.contains(name)
                            || !shareValues.computeIfAbsent(name, any -> share).equals(share);
                    copy++) {
                name = names.get(i) + " (" + copy + ")";
            }
            if (sound) {
                shares.put(name, Accident.constant(share));
            }
            events.add(Formula.event(name));
        }
        return events;
    }

    /** Throws {@link BadInputException} with every fault found. {@code outcomes} has the exclusive ways to each. */
    public Accident build(Formula top, Map<String, List<Formula>> outcomes) {
        List<Formula> used = Stream.concat(
                        Stream.of(top), outcomes.values().stream().flatMap(List::stream))
                .toList();
        Optional<LogicModel> built = problems.attempt(() -> builder.build(used));
        built.ifPresent(model -> chances.forEach((formula, place) -> {
            if (model.isFrequency(formula)) {
                problems.add(
                        place,
                        formula.name()
                                + " is a frequency, where the chance on a demand belongs; give it a probability, or a rate with a test or mttr");
            }
        }));
        if (problems.isEmpty()) {
            Set<Formula> reached = Set.copyOf(Formula.and(used).parts());
            declared.forEach((name, part) -> {
                if (!reached.contains(barriers.get(name))) {
                    problems.add(
                            part.origin().place(), "the barrier " + name + " stands on no path; use it, or remove it");
                }
            });
        }
        Accident.checkOutages(settings, barriers.keySet(), problems);
        problems.throwIfAny();
        LogicModel model = built.orElseThrow();
        model.labels().putAll(labels);
        return new Accident(model, shares, barriers, top, outcomes, settings);
    }
}
