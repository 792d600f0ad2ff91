package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.Guarded;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A scenario whose layers can be found worse than they are credited.
 *
 * @param start when everything was new, in seconds since 1970; NaN if that is not known
 */
record GuardedScenario(Scenario scenario, double start) implements Guarded.Scenario {

    @Override
    public String name() {
        return scenario.name();
    }

    @Override
    public List<Guarded.Barrier> barriers(UnitOfTime unit) {
        Defences defences = scenario.defences();
        Map<String, Double> demands = defences.demands(scenario.age());
        return defences.layers().stream()
                .map(layer -> new Guarded.Barrier(
                        layer.name(),
                        layer.analysis(),
                        layer.part(),
                        layer.tags(),
                        defences.allowed(layer, scenario.age()),
                        Objects.requireNonNull(demands.get(layer.name()))))
                .toList();
    }

    /** The creditable frequency, since decisions rest on that. A change acts on the credit, lest a high claim absorb it. */
    @Override
    public List<Guarded.Consequence> consequences(
            Map<String, DoubleUnaryOperator> changes, double date, UnitOfTime unit) {
        double age = date >= start ? UnitOfTime.SECONDS.convert(date - start, unit) : scenario.age();
        Defences defences = scenario.defences();
        List<Layer> found = defences.layers().stream()
                .flatMap(layer -> Stream.ofNullable(changes.get(layer.name()))
                        .map(change -> layer.withPfd(change.applyAsDouble(defences.allowed(layer, age)))))
                .toList();
        Criteria criteria = scenario.criteria();
        Judgement judgement = criteria.judge(defences.changed(List.of(), found), age);
        return List.of(new Guarded.Consequence(
                scenario.consequence().isEmpty() ? name() : scenario.consequence(),
                judgement.creditableFrequency(),
                true,
                Double.isFinite(criteria.limit()) ? criteria.limit() : Double.NaN,
                judgement.shown()));
    }
}
