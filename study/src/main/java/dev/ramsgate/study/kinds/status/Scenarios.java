package dev.ramsgate.study.kinds.status;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.Guarded;
import dev.ramsgate.study.kinds.status.StatusOutput.ScenarioOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Judges the scenarios again, with their barriers as they are found. */
record Scenarios(Map<String, Guarded> analyses, UnitOfTime unit) {
    /** A figure must be so much worse to be worth a mention, unless it turns a verdict. */
    private static final double NOTABLE = 1.05;

    /** The demands that all scenarios together make on a function; NaN if none says. */
    double demandsOn(String function) {
        // Where it stands twice in one scenario, it is still called on once.
        double[] rates = all().flatMapToDouble(scenario -> scenario.barriers(unit).stream()
                        .filter(barrier -> function.equals(barrier.analysis()))
                        .mapToDouble(Guarded.Barrier::demands)
                        .filter(Double::isFinite)
                        .limit(1))
                .toArray();
        return rates.length == 0 ? Double.NaN : Arrays.stream(rates).sum();
    }

    Stream<Guarded.Barrier> barriers() {
        return all().flatMap(scenario -> scenario.barriers(unit).stream());
    }

    List<ScenarioOutput> judged(Map<String, FunctionStatus> functions, Site site) {
        List<ScenarioOutput> outputs = new ArrayList<>();
        analyses.forEach((name, analysis) ->
                analysis.scenarios().forEach(scenario -> outputs.addAll(judged(name, scenario, functions, site))));
        outputs.sort(Comparator.comparing((ScenarioOutput one) -> !Boolean.FALSE.equals(one.tolerable()))
                .thenComparing(one -> one.limit() > 0 ? -Math.max(one.today(), one.achieved()) / one.limit() : 0));
        return outputs;
    }

    /** By the layer's name, the records of the tags that it names besides its function's. */
    Map<String, List<TagRecord>> layerRecords(Map<String, FunctionStatus> functions, Site site) {
        Map<String, List<TagRecord>> records = new LinkedHashMap<>();
        all().flatMap(scenario -> states(scenario, functions, site))
                .forEach(state -> records.computeIfAbsent(state.name(), any -> new ArrayList<>())
                        .addAll(state.records));
        return records;
    }

    private Stream<BarrierState> states(Guarded.Scenario scenario, Map<String, FunctionStatus> functions, Site site) {
        return scenario.barriers(unit).stream()
                .map(barrier -> new BarrierState(
                        barrier, barrier.analysis() == null ? null : functions.get(barrier.analysis()), site));
    }

    private Stream<Guarded.Scenario> all() {
        return analyses.values().stream().flatMap(analysis -> analysis.scenarios().stream());
    }

    private List<ScenarioOutput> judged(
            String analysis, Guarded.Scenario scenario, Map<String, FunctionStatus> functions, Site site) {
        List<BarrierState> states = states(scenario, functions, site).toList();
        Map<String, DoubleUnaryOperator> design = new HashMap<>();
        Map<String, DoubleUnaryOperator> achieved = new HashMap<>();
        Map<String, DoubleUnaryOperator> today = new HashMap<>();
        states.stream().filter(BarrierState::differs).forEach(state -> {
            design.put(state.name(), state::design);
            achieved.put(state.name(), state::achieved);
            today.put(state.name(), state::today);
        });
        List<Guarded.Consequence> studied = scenario.consequences(Map.of(), Double.NaN, unit);
        boolean known = states.stream().allMatch(BarrierState::hasDesign);
        List<Guarded.Consequence> designed = known ? scenario.consequences(design, Double.NaN, unit) : studied;
        List<Guarded.Consequence> aged = scenario.consequences(Map.of(), site.asOf, unit);
        List<Guarded.Consequence> usually = scenario.consequences(achieved, site.asOf, unit);
        List<Guarded.Consequence> now = scenario.consequences(today, site.asOf, unit);
        List<ScenarioOutput> outputs = new ArrayList<>();
        for (int i = 0; i < studied.size(); i++) {
            Guarded.Consequence own = studied.get(i);
            Boolean tolerable = Boolean.FALSE.equals(usually.get(i).tolerable())
                    ? Boolean.FALSE
                    : now.get(i).tolerable();
            double notable = Objects.equals(tolerable, own.tolerable())
                            && Objects.equals(tolerable, designed.get(i).tolerable())
                    ? NOTABLE
                    : 1;
            List<String> weakened = new ArrayList<>();
            states.forEach(state -> state.weakness(notable).ifPresent(weakened::add));
            if (!Sil.isWithin(aged.get(i).value(), notable * own.value())) {
                weakened.add("its ageing up to the date");
            }
            outputs.add(new ScenarioOutput(
                    analysis,
                    scenario.name(),
                    own.name(),
                    own.isFrequency(),
                    own.limit(),
                    known ? designed.get(i).value() : Double.NaN,
                    own.value(),
                    usually.get(i).value(),
                    now.get(i).value(),
                    tolerable,
                    weakened));
        }
        return outputs;
    }
}
