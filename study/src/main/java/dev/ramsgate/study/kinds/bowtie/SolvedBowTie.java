package dev.ramsgate.study.kinds.bowtie;

import dev.ramsgate.study.kinds.accident.Accident;
import dev.ramsgate.study.kinds.accident.Assessment;
import dev.ramsgate.study.kinds.accident.LikelihoodOutput;
import dev.ramsgate.study.kinds.accident.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a bow tie offers to others: its values again, with barriers failed or worse than designed. Frequencies and ages are in the
 * study's unit.
 */
public final class SolvedBowTie {
    private final Assessment assessment;
    private final String top;

    /** {@code limit} is in the same measure as the values. */
    public record Consequence(String name, OptionalDouble limit, Map<String, Double> losses) {}

    public record Values(double top, Map<String, Double> consequences) {}

    SolvedBowTie(Assessment assessment, String top) {
        this.assessment = assessment;
        this.top = top;
    }

    /** The name of the top event. */
    public String top() {
        return top;
    }

    /** If not, the values are probabilities. */
    public boolean isFrequency() {
        return assessment.solver().accident().isFrequency();
    }

    /** If not, some event has no number, and values that need it are NaN. */
    public boolean hasValues() {
        return assessment.hasValues();
    }

    public double missionTime() {
        return assessment.solver().time();
    }

    /** By name, each one's probability of failure at the mission time: 1 if it is out of service. */
    public Map<String, Double> barriers() {
        Map<String, Double> barriers = new LinkedHashMap<>();
        assessment.common().barriers().forEach((name, barrier) -> barriers.put(name, barrier.probability()));
        return barriers;
    }

    public OptionalDouble topLimit() {
        return limit(assessment.top());
    }

    public List<Consequence> consequences() {
        return assessment.outcomes().entrySet().stream()
                .map(one -> new Consequence(
                        one.getKey(),
                        limit(one.getValue()),
                        assessment.input(one.getKey()).losses()))
                .toList();
    }

    /** At the mission time. */
    public Values evaluate(Map<String, Double> overrides) {
        return evaluate(overrides, missionTime());
    }

    /**
     * With some barriers given these probabilities of failure; 1 is a failed barrier. A barrier that is made worse keeps its own
     * causes of failure, shared ones too, and gains an independent one for the difference. Those that the study has out of
     * service stay so unless they are named.
     *
     * @throws IllegalArgumentException for a name that is not a barrier's, or a probability outside [0, 1]
     */
    public Values evaluate(Map<String, Double> overrides, double age) {
        Solver solver = assessment.solver();
        Accident accident = solver.accident();
        overrides.forEach((name, probability) -> {
            if (!accident.barriers().containsKey(name) || !(probability >= 0 && probability <= 1)) {
                throw new IllegalArgumentException(name + " is given " + probability + "; give a probability to one of "
                        + accident.barriers().keySet());
            }
        });
        Map<String, Double> switches = solver.switches(overrides, age);
        Map<String, Double> consequences = new LinkedHashMap<>();
        accident.outcomes().forEach((name, ways) -> consequences.put(name, solver.value(ways, age, switches)));
        return new Values(solver.value(List.of(accident.top()), age, switches), consequences);
    }

    private static OptionalDouble limit(LikelihoodOutput output) {
        return output.limit() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(output.limit().value());
    }
}
