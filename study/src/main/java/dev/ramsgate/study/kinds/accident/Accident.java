package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.LogicModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An event tree or a bow tie as logic, before it is solved.
 *
 * @param shares the events that stand for the branches of multi-way forks
 * @param barriers the failure of each
 * @param top the top event or the initiator
 * @param outcomes the ways to each, whose values add
 */
public record Accident(
        LogicModel model,
        Map<String, BasicEvent> shares,
        Map<String, Formula> barriers,
        Formula top,
        Map<String, List<Formula>> outcomes,
        Settings settings) {

    public static BasicEvent constant(double probability) {
        return new BasicEvent(new EventModels.Constant(probability), false, null);
    }

    public static void checkOutages(Settings settings, Set<String> barriers, Problems problems) {
        settings.outOfService().stream()
                .filter(name -> !barriers.contains(name))
                .forEach(name -> problems.add(
                        settings.origin().of("out_of_service"),
                        "no barrier is named \"" + name + "\"; "
                                + (barriers.isEmpty()
                                        ? "this model has none, so remove it"
                                        : Spelling.advice(name, barriers))));
    }

    public boolean isFrequency() {
        return model.isFrequency(top);
    }

    /** Whether it is sure to be one. While a study is only checked, nothing is known of a transfer. */
    public boolean isProbability(Formula formula) {
        return !model.isFrequency(formula) && model.events().keySet().containsAll(formula.events());
    }

    public void check(OutcomeInput.@Nullable Limit limit, Problems problems) {
        if (limit != null && (limit.frequency() == null ? isFrequency() : isProbability(top))) {
            problems.add(
                    limit.origin().place(),
                    isFrequency()
                            ? "the results are frequencies; write limit: {frequency: 1e-4 /year}"
                            : "the results are probabilities; give the limit as one, or start from a \"frequency\"");
        }
    }

    /** What a barrier is: the gate or event that it names, if it only names one. */
    public Formula behind(String barrier) {
        Formula formula = Objects.requireNonNull(barriers.get(barrier));
        // A member of a common-cause group is a union of causes, which has no name of its own.
        while (formula.kind() == Formula.Kind.GATE
                && (!formula.inputs().get(0).name().isEmpty()
                        || model.formulas().containsValue(formula.inputs().get(0)))) {
            formula = formula.inputs().get(0);
        }
        return formula;
    }

    /** Rewrites formulas with those barriers failed that are out of service. */
    public UnaryOperator<Formula> withOutages() {
        return rewriting((barrier, failure) -> settings.outOfService().contains(barrier) ? Formula.TRUE : failure);
    }

    /** Rewrites formulas with each barrier's failure replaced, wherever it stands. A barrier within another is met first. */
    UnaryOperator<Formula> rewriting(BiFunction<String, Formula, Formula> replacement) {
        Map<Object, List<String>> standing =
                barriers.keySet().stream().collect(Collectors.groupingBy(name -> identity(behind(name))));
        Map<Formula, Formula> done = new HashMap<>();
        return formula -> formula.<Formula>fold((part, inputs) -> done.computeIfAbsent(part, any -> {
            Formula made = part.withInputs(inputs);
            for (String barrier : standing.getOrDefault(identity(part), List.of())) {
                made = replacement.apply(barrier, made);
            }
            return made;
        }));
    }

    private static Object identity(Formula part) {
        return part.kind() == Formula.Kind.EVENT ? part.name() : part;
    }
}
