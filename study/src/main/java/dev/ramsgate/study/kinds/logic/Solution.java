package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.logic.Budget;
import dev.ramsgate.engine.logic.Course;
import dev.ramsgate.engine.logic.CutSets;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.logic.Importance;
import dev.ramsgate.engine.logic.Structure;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A formula with its events' numbers. Its value is a probability or, if it needs an initiator, a frequency. An initiator
 * is then evaluated as its chance in an instant so short that two never meet, which is exact to the last digit.
 */
public final class Solution implements EventModel, TestCycle.Whole {
    private static final double INSTANT = 0x1p-130;
    /** Without numbers, the smallest cut sets come first. */
    private static final double UNKNOWN = 0.01;

    private final Formula formula;
    private final LogicModel model;
    private final Structure structure;
    private final boolean frequency;
    private final boolean coherent;
    private final List<String> unquantified;
    private final Budget budget;
    private final double horizon;

    /** Any bounds are made tight at {@code time}. */
    public Solution(Formula formula, LogicModel model, Budget budget, double time) {
        this.formula = formula;
        this.model = model;
        this.budget = budget;
        horizon = time;
        Formula collapsed = model.dynamics().collapsed(formula, model, time);
        List<String> missing = formula.events().stream()
                .filter(event -> !model.events().containsKey(event))
                .toList();
        // A module also lacks a number if a rival for its spare does.
        unquantified = !missing.isEmpty() || collapsed.equals(formula)
                ? missing
                : collapsed.events().stream()
                        .filter(event -> !model.events().containsKey(event)
                                && model.dynamics().module(event) == null)
                        .toList();
        frequency = model.isFrequency(formula);
        coherent = formula.isCoherent();
        structure = Structure.of(collapsed, budget, chances(time));
    }

    public Formula formula() {
        return formula;
    }

    public Structure structure() {
        return structure;
    }

    public boolean isFrequency() {
        return frequency;
    }

    public boolean isCoherent() {
        return coherent;
    }

    /** The events that have no number. */
    public List<String> unquantified() {
        return unquantified;
    }

    public boolean hasValue() {
        return unquantified.isEmpty() && structure.isExact();
    }

    public double value(double time) {
        return structure.probability(chances(time)) / scale();
    }

    /** The value to give out: infinite where {@link #value} has capped an infinite hazard, as of a new item with early failures. */
    public double uncapped(double time) {
        double value = value(time);
        return value > 0 && endless(time).findAny().isPresent() ? Double.POSITIVE_INFINITY : value;
    }

    /** Throws {@link BadInputException} at {@code place} if an initiator's hazard is infinite then. */
    public void requireFinite(double time, Place place) {
        List<String> endless = endless(time).toList();
        if (!endless.isEmpty()) {
            throw new BadInputException(
                    place,
                    "the hazard of " + Words.listed(endless)
                            + " is infinite at the mission time, as that life cannot last so long; shorten the mission, or give a \"frequency\"");
        }
    }

    private Stream<String> endless(double time) {
        return structure.events().stream().filter(event -> {
            BasicEvent own = model.events().get(event);
            return own != null
                    && own.initiator()
                    && Double.isInfinite(own.model().frequency(time));
        });
    }

    /** With each event's model as one sample has it. */
    public double value(double time, Sample sample) {
        return structure.probability(event ->
                        chance(model.event(event).in(sample), model.event(event).initiator(), time))
                / scale();
    }

    /** With the probabilities of some events replaced. */
    public double value(double time, Map<String, Double> given) {
        ToDoubleFunction<String> own = chances(time);
        return structure.probability(event -> given.containsKey(event) ? given.get(event) : own.applyAsDouble(event))
                / scale();
    }

    public Interval bounds(double time) {
        Interval bounds = structure.bounds(chances(time));
        return new Interval(
                bounds.lower() / scale(),
                frequency && !structure.isExact() ? Double.POSITIVE_INFINITY : bounds.upper() / scale());
    }

    /** An event's own probability, or an initiator's frequency. */
    public double of(String event, double time) {
        BasicEvent own = model.event(event);
        return own.initiator() ? own.model().frequency(time) : own.model().probability(time);
    }

    public Map<String, Importance> importance(double time) {
        Map<String, Importance> all = new LinkedHashMap<>(structure.importance(chances(time)));
        all.replaceAll((event, own) -> new Importance(
                own.birnbaum() / (model.event(event).initiator() ? 1 : scale()),
                own.fussellVesely(),
                own.criticality(),
                model.event(event).initiator() ? Double.NaN : own.raw(),
                own.rrw()));
        return all;
    }

    /** Each with its probability or frequency, which is NaN without numbers. */
    public List<CutSets.CutSet> mostLikely(CutSets sets, int most, double time) {
        return sets.mostLikely(most, chances(time)).stream()
                .map(set -> new CutSets.CutSet(
                        set.events(), unquantified.isEmpty() ? set.probability() / scale() : Double.NaN))
                .toList();
    }

    /** Throws {@link BadInputException} at {@code place} if the tests are too many to follow. */
    public Course course(DoubleUnaryOperator quantity, double horizon, Place place) {
        try {
            return Course.of(quantity, models().toList(), horizon);
        } catch (IllegalArgumentException tooMany) {
            throw new BadInputException(
                    place,
                    "over " + Digits.places(Course.MOST_JUMPS, 0)
                            + " tests fall in this time; shorten it, or give often-tested events a rate with mttr");
        }
    }

    /** Its probability over time in one sample. */
    EventModel in(Sample sample) {
        return new EventModel() {
            @Override
            public double probability(double time) {
                return value(time, sample);
            }

            @Override
            public double frequency(double time) {
                return Double.NaN;
            }
        };
    }

    public boolean isUncertain() {
        return structure.events().stream().anyMatch(event -> model.event(event).redraw() != null);
    }

    @Override
    public double probability(double time) {
        return frequency ? 0 : value(time);
    }

    /** NaN under a NOT gate, where a repair can bring it about too. */
    @Override
    public double frequency(double time) {
        return frequency
                ? value(time)
                : coherent
                        ? structure.frequency(
                                chances(time),
                                event -> model.event(event).model().frequency(time))
                        : Double.NaN;
    }

    @Override
    public DoubleStream jumps(double until) {
        return models().distinct()
                .flatMapToDouble(one -> one.jumps(until).limit(Course.MOST_JUMPS + 1))
                .sorted()
                .distinct();
    }

    @Override
    public boolean varies() {
        return models().anyMatch(EventModel::varies);
    }

    @Override
    public double limit() {
        Map<String, Double> limits = structure.events().stream()
                .collect(Collectors.toMap(
                        event -> event, event -> model.event(event).model().limit()));
        return frequency || limits.containsValue(Double.NaN)
                ? Double.NaN
                : structure.probability(event -> limits.getOrDefault(event, 0.0));
    }

    /** Each simulated event's error times its Birnbaum importance. They are added, since two may come from one run. */
    @Override
    public double error(double time) {
        return !hasValue() || models().allMatch(event -> event.error(time) == 0)
                ? 0
                : importance(time).entrySet().stream()
                        .mapToDouble(event -> Math.abs(event.getValue().birnbaum())
                                * model.event(event.getKey()).model().error(time))
                        .sum();
    }

    @Override
    public Optional<EventModel> unrepaired() {
        Solution bare = new Solution(formula, model.unrepaired(), budget, horizon);
        return bare.hasValue() ? Optional.of(bare) : Optional.empty();
    }

    /** Its dynamic modules that have numbers, by the names that they have among its events. */
    Map<String, Dynamics.Solved> modules() {
        Map<String, Dynamics.Solved> modules = new LinkedHashMap<>();
        for (String event : structure.events()) {
            BasicEvent own = model.dynamics().module(event);
            if (own != null && own.model() instanceof Dynamics.Solved solved) {
                modules.put(event, solved);
            }
        }
        return modules;
    }

    @Override
    public Stream<EventModel> models() {
        return structure.events().stream().map(event -> model.event(event).model());
    }

    private double scale() {
        return frequency ? INSTANT : 1;
    }

    private ToDoubleFunction<String> chances(double time) {
        return event -> unquantified.isEmpty()
                ? chance(model.event(event).model(), model.event(event).initiator(), time)
                : UNKNOWN;
    }

    /** A hazard may be infinite at an instant. */
    private static double chance(EventModel event, boolean initiator, double time) {
        return initiator ? Math.min(1e20, event.frequency(time)) * INSTANT : event.probability(time);
    }
}
