package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.logic.Budget;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.LogicModel;
import dev.ramsgate.study.kinds.logic.Solution;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * An accident's exact values, for any state of its barriers. Each barrier's failure F is solved as (F AND kept) OR forced, with
 * two further events. So a barrier can be given any probability without solving again, and still shares its events with the
 * others: putting an independent event in its place would hide their common causes.
 */
public final class Solver {
    private static final String KEPT = "\0kept";
    private static final String FORCED = "\0forced";

    private final Accident accident;
    private final double time;
    private final LogicModel model;
    private final UnaryOperator<Formula> switched;
    private final Map<Formula, Formula> rewritten = new HashMap<>();
    private final Map<Formula, Solution> solved = new HashMap<>();

    /** Each barrier's own failure, after those of any barriers within it. */
    private final Map<String, Formula> bodies = new LinkedHashMap<>();

    public Solver(Accident accident, UnitOfTime unit) {
        this.accident = accident;
        time = accident.settings().missionTime().in(unit);
        Map<String, BasicEvent> more = new HashMap<>(accident.shares());
        for (String barrier : accident.barriers().keySet()) {
            more.put(barrier + KEPT, Accident.constant(1));
            more.put(
                    barrier + FORCED,
                    Accident.constant(accident.settings().outOfService().contains(barrier) ? 1 : 0));
        }
        model = accident.model().with(more);
        switched = accident.rewriting((barrier, failure) -> {
            bodies.put(barrier, failure);
            return Formula.or(List.of(
                    Formula.and(List.of(failure, Formula.event(barrier + KEPT))), Formula.event(barrier + FORCED)));
        });
        accident.barriers().values().forEach(this::solution);
    }

    public Accident accident() {
        return accident;
    }

    /** The mission time. */
    public double time() {
        return time;
    }

    /** At the mission time; NaN without numbers. */
    public double value(Formula formula) {
        return value(List.of(formula), time, Map.of());
    }

    /** The sum over some ways, with the {@link #switches} given; NaN without numbers. */
    public double value(List<Formula> ways, double age, Map<String, Double> switches) {
        return ways.stream()
                .map(this::solution)
                .mapToDouble(way -> way.hasValue() ? way.value(age, switches) : Double.NaN)
                .sum();
    }

    /** The switches that give barriers these probabilities of failure. */
    public Map<String, Double> switches(Map<String, Double> barriers, double age) {
        Map<String, Double> switches = new HashMap<>();
        bodies.forEach((barrier, body) -> {
            Double wanted = barriers.get(barrier);
            if (wanted != null) {
                Solution failure = exact(body);
                double own = failure.hasValue() ? failure.value(age, switches) : 0;
                switches.put(barrier + FORCED, wanted == 1 ? 1 : wanted > own ? (wanted - own) / (1 - own) : 0);
                switches.put(barrier + KEPT, wanted < own ? wanted / own : 1);
            }
        });
        return switches;
    }

    /** The switches that put every barrier back in service. */
    Map<String, Double> inService() {
        return accident.barriers().keySet().stream()
                .collect(Collectors.toMap(barrier -> barrier + FORCED, barrier -> 0.0));
    }

    public Solution solution(Formula formula) {
        return exact(rewritten.computeIfAbsent(formula, switched));
    }

    /** Any of some ways, without the switches: for its cut sets and its jumps, but not for its value. */
    Solution union(List<Formula> ways) {
        return new Solution(accident.withOutages().apply(Formula.or(ways)), model, Budget.DEFAULT, time);
    }

    private Solution exact(Formula formula) {
        Solution solution = solved.computeIfAbsent(formula, any -> new Solution(formula, model, Budget.DEFAULT, time));
        if (!solution.structure().isExact()) {
            throw new BadInputException(
                    accident.settings().origin().place(),
                    "these fault trees are too large to solve together exactly; raise the heap through JAVA_OPTS=-Xmx, or take those that share no events with \"from\"");
        }
        return solution;
    }
}
