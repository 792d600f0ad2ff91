package dev.ramsgate.study.kinds.status;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.safety.Guarded;
import dev.ramsgate.study.kinds.status.StatusOutput.ScenarioOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges the scenarios again, with their barriers as they are found. */
record Scenarios(Map<String, Guarded> analyses) {
    /** The demands that all scenarios together make on a function; NaN if none says. */
    double demandsOn(String function) {
        double[] rates = barriers()
                .filter(barrier -> function.equals(barrier.analysis()))
                .mapToDouble(Guarded.Barrier::demands)
                .filter(Double::isFinite)
                .toArray();
        return rates.length == 0 ? Double.NaN : Arrays.stream(rates).sum();
    }

    Stream<Guarded.Barrier> barriers() {
        return analyses.values().stream()
                .flatMap(analysis -> analysis.scenarios().stream())
                .flatMap(scenario -> scenario.barriers().stream());
    }

    List<ScenarioOutput> judged(Map<String, FunctionStatus> functions, Site site) {
        List<ScenarioOutput> outputs = new ArrayList<>();
        analyses.forEach((name, analysis) ->
                analysis.scenarios().forEach(scenario -> outputs.addAll(judged(name, scenario, functions, site))));
        outputs.sort(Comparator.comparing((ScenarioOutput one) -> !Boolean.FALSE.equals(one.tolerable()))
                .thenComparing(one -> one.limit() > 0 ? -Math.max(one.today(), one.achieved()) / one.limit() : 0));
        return outputs;
    }

    private static List<ScenarioOutput> judged(
            String analysis, Guarded.Scenario scenario, Map<String, FunctionStatus> functions, Site site) {
        Map<String, Double> achieved = new HashMap<>();
        Map<String, Double> today = new HashMap<>();
        List<String> weakened = new ArrayList<>();
        for (Guarded.Barrier barrier : scenario.barriers()) {
            FunctionStatus function = barrier.analysis() == null ? null : functions.get(barrier.analysis());
            double now = barrier.pfd();
            List<String> reasons = new ArrayList<>();
            if (function != null) {
                // A scenario that gives less credit than the function claims has its own reason, which still holds.
                double floor = Sil.isWithin(barrier.pfd(), function.model.pfd()) ? 0 : barrier.pfd();
                double usual = Math.max(floor, function.achieved);
                achieved.put(barrier.name(), usual);
                now = Math.max(floor, function.today);
                today.put(barrier.name(), now);
                if (function.today > function.intact) {
                    reasons.add(function.isDefeated() ? "out of service" : "a channel is out");
                }
                if (usual > 1.05 * barrier.pfd()) {
                    reasons.add("achieves " + Digits.significant(usual, 2) + ", not "
                            + Digits.significant(barrier.pfd(), 2));
                }
            }
            Set<String> late = new LinkedHashSet<>();
            Stream.concat(
                            site.overdueOn(List.of(barrier.name())).stream(),
                            function == null ? Stream.empty() : function.actions.stream())
                    .forEach(action -> late.add(action.id()));
            if (!late.isEmpty() && !Double.isNaN(now)) {
                today.put(barrier.name(), Math.min(1, now * site.input.overdueActionFactor()));
                reasons.add("action " + Words.listed(late) + " overdue");
            }
            if (!reasons.isEmpty()) {
                weakened.add(barrier.name() + ": " + String.join(", ", reasons));
            }
        }
        List<Guarded.Consequence> studied = scenario.consequences(Map.of());
        List<Guarded.Consequence> usually = scenario.consequences(achieved);
        List<Guarded.Consequence> now = scenario.consequences(today);
        return IntStream.range(0, studied.size())
                .mapToObj(i -> new ScenarioOutput(
                        analysis,
                        scenario.name(),
                        studied.get(i).name(),
                        studied.get(i).isFrequency(),
                        studied.get(i).limit(),
                        studied.get(i).value(),
                        usually.get(i).value(),
                        now.get(i).value(),
                        Boolean.FALSE.equals(usually.get(i).tolerable())
                                ? Boolean.FALSE
                                : now.get(i).tolerable(),
                        weakened))
                .toList();
    }
}
