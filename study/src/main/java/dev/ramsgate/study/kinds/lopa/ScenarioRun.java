package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.risk.RiskOverAge;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.plant.Dates;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out everything that is asked of one scenario.
 *
 * @param start when everything was new, in seconds since 1970; NaN if that is not known
 */
record ScenarioRun(Scenario scenario, double horizon, double start, Yearly yearly) {
    private static final int STEPS = 600;
    private static final int STEPS_IN_OUTAGE = 24;

    LopaOutput.ScenarioOutput output() {
        Defences defences = scenario.defences();
        Criteria criteria = scenario.criteria();
        double age = scenario.age();
        Judgement judgement = criteria.judge(defences, age);
        List<String> functions = defences.layers().stream()
                .filter(layer -> layer.type() == LayerType.SIF)
                .map(Layer::name)
                .toList();
        String function = functions.size() == 1 ? functions.get(0) : null;
        Map<String, Judgement> alternatives = new LinkedHashMap<>();
        scenario.alternatives().forEach((name, other) -> alternatives.put(name, criteria.judge(other, age)));
        Map<String, LopaOutput.OutageOutput> outages = new LinkedHashMap<>();
        scenario.outages().forEach((name, outage) -> outages.put(name, outage(outage)));
        return new LopaOutput.ScenarioOutput(
                scenario.cause(),
                scenario.consequence(),
                defences.initiator().frequency(age),
                defences.unmitigated(age),
                layers(),
                criteria.limit(),
                judgement,
                function,
                !criteria.exist()
                        ? null
                        : Reduction.of(
                                function == null
                                        ? judgement.rrf()
                                        : criteria.load(time -> defences.restingOn(function, time))
                                                .applyAsDouble(age)),
                onset(defences, criteria),
                alternatives,
                outages,
                !defences.varies()
                        ? List.of()
                        : evenly(0, horizon, STEPS / 3)
                                .mapToObj(time -> new LopaOutput.PointOutput(
                                        time, defences.claimed(time), defences.creditable(time)))
                                .toList());
    }

    private Map<String, LopaOutput.LayerOutput> layers() {
        Defences defences = scenario.defences();
        double age = scenario.age();
        Map<String, Defences.Credit> credits = defences.credits(age, "");
        Map<String, Double> demands = defences.demands(age);
        Map<String, LopaOutput.LayerOutput> layers = new LinkedHashMap<>();
        for (Layer layer : defences.layers()) {
            Defences.Credit credit = Objects.requireNonNull(credits.get(layer.name()));
            Defences without = defences.without(List.of(layer.name()));
            double own = layer.model().probability(age);
            layers.put(
                    layer.name(),
                    new LopaOutput.LayerOutput(
                            layer.type(),
                            layer.pfd(age),
                            Sil.isWithin(layer.pfd(age), own) ? Double.NaN : own,
                            credit.pfd(),
                            credit.dependence().isEmpty() ? null : credit.dependence(),
                            Objects.requireNonNull(demands.get(layer.name())),
                            without.creditable(age),
                            longest(without, scenario.criteria())));
        }
        return layers;
    }

    private LopaOutput.OutageOutput outage(Scenario.Outage outage) {
        ScenarioInput.OutageInput input = outage.input();
        double duration = input.duration() == null ? 0 : input.duration().in(yearly.unit());
        boolean temporary = !input.temporary().isEmpty();
        Judgement out = atWorst(outage.out(), outage.criteria(), duration);
        Judgement compensated = temporary ? atWorst(outage.compensated(), outage.criteria(), duration) : null;
        double longest = longest(outage.out(), outage.criteria());
        double longestCompensated = temporary ? longest(outage.compensated(), outage.criteria()) : Double.NaN;
        boolean byYear = input.rule() == ScenarioInput.Rule.YEAR;
        return new LopaOutput.OutageOutput(
                out.passes() || (byYear && Sil.isWithin(duration, longest))
                        ? LopaOutput.Decision.CONTINUE
                        : compensated != null
                                        && (compensated.passes()
                                                || (byYear && Sil.isWithin(duration, longestCompensated)))
                                ? LopaOutput.Decision.COMPENSATE
                                : LopaOutput.Decision.SHUT_DOWN,
                out,
                longest,
                compensated,
                longestCompensated,
                onset(outage.out(), outage.criteria()));
    }

    private Judgement atWorst(Defences defences, Criteria criteria, double duration) {
        return criteria.judge(
                defences,
                ages(defences, scenario.age(), scenario.age() + duration, STEPS_IN_OUTAGE)
                        .boxed()
                        .max(Comparator.comparingDouble(defences::creditable))
                        .orElseThrow());
    }

    private double longest(Defences out, Criteria meanwhile) {
        if (!scenario.criteria().exist()) {
            return Double.NaN;
        }
        DoubleUnaryOperator normal = scenario.criteria().load(scenario.defences()::creditable);
        DoubleUnaryOperator raised = meanwhile.load(out::creditable);
        double age = scenario.age();
        return out.varies() || scenario.defences().varies()
                ? RiskOverAge.longestOutage(normal, raised, age, yearly.year())
                : RiskOverAge.longestOutage(normal.applyAsDouble(age), raised.applyAsDouble(age), yearly.year());
    }

    private LopaOutput.@Nullable OnsetOutput onset(Defences defences, Criteria criteria) {
        if (!defences.varies() || !criteria.exist()) {
            return null;
        }
        OptionalDouble onset = RiskOverAge.onset(
                criteria.load(defences::creditable),
                scenario.age(),
                ages(defences, 0, horizon, STEPS).toArray());
        return onset.isEmpty()
                ? null
                : new LopaOutput.OnsetOutput(
                        onset.getAsDouble(),
                        Double.isNaN(start)
                                ? null
                                : Dates.day(start + yearly.unit().convert(onset.getAsDouble(), UnitOfTime.SECONDS)));
    }

    /** With every test too, so that no step between two of them is missed. */
    private static DoubleStream ages(Defences defences, double from, double to, int steps) {
        return DoubleStream.concat(
                        evenly(from, to, steps),
                        defences.models().stream()
                                .flatMapToDouble(model -> model.jumps(to))
                                .filter(time -> time > from))
                .sorted();
    }

    private static DoubleStream evenly(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(step -> from + (to - from) * step / steps);
    }
}
