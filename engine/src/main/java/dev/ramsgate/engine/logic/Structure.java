package dev.ramsgate.engine.logic;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.logic.internal.Circuit;
import dev.ramsgate.engine.logic.internal.Compiled;
import dev.ramsgate.engine.logic.internal.DeepStack;
import dev.ramsgate.engine.logic.internal.Families;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A formula made ready for any number of exact evaluations, with independent events. One past its budget gives bounds instead. */
public final class Structure {
    /** Below this share of P, a conditional probability is worked out afresh, since a difference would have lost its digits. */
    private static final double CANCELLING = 1e-4;

    /** Allows for rounding in a bound that is taken from 1. */
    private static final double SLACK = 1e-13;

    private final List<String> events;
    private final Compiled compiled;
    private final Budget budget;

    private Structure(Formula formula, Budget budget, ToDoubleFunction<String> guide) {
        this.budget = budget;
        events = formula.events();
        Map<String, Integer> indexes = new HashMap<>();
        events.forEach(event -> indexes.put(event, indexes.size()));
        Circuit circuit = new Circuit(events.size());
        int root = formula.<Integer>fold((part, own) -> {
            int[] inputs = own.stream().mapToInt(literal -> literal).toArray();
            return switch (part.kind()) {
                case TRUE -> Circuit.TRUE;
                case FALSE -> Circuit.FALSE;
                case EVENT -> Circuit.variable(Objects.requireNonNull(indexes.get(part.name())));
                case GATE, AND -> circuit.and(inputs);
                case OR -> circuit.or(inputs);
                case AT_LEAST -> circuit.atLeast(part.least(), inputs);
                case NOT -> inputs[0] ^ 1;
                case XOR ->
                    Arrays.stream(inputs)
                            .reduce(
                                    Circuit.FALSE,
                                    (one, other) ->
                                            circuit.or(circuit.and(one, other ^ 1), circuit.and(one ^ 1, other)));
            };
        });
        double[] chances = chances(guide);
        compiled =
                DeepStack.call(() -> new Compiled(circuit, root, chances, budget.affordableNodes(), budget.deadline()));
    }

    public static Structure of(Formula formula) {
        return of(formula, Budget.DEFAULT, event -> 0.01);
    }

    /** {@code guide} gives the probabilities at which any bounds should be tight. They hold at all others too. */
    public static Structure of(Formula formula, Budget budget, ToDoubleFunction<String> guide) {
        return new Structure(formula, budget, guide);
    }

    public List<String> events() {
        return events;
    }

    /** If not, only {@link #bounds} can be used. */
    public boolean isExact() {
        return compiled.isExact();
    }

    /** The size of its diagrams, to which the time of an evaluation is proportional. */
    public long nodes() {
        return compiled.nodes();
    }

    public double probability(ToDoubleFunction<String> chances) {
        requireExact();
        return Math.min(1, compiled.evaluate(chances(chances))[0]);
    }

    /** Certain bounds on the probability; a single point if it is exact. */
    public Interval bounds(ToDoubleFunction<String> chances) {
        double[] found = compiled.evaluate(chances(chances));
        double lower = Math.min(1, found[0]);
        return isExact()
                ? new Interval(lower, lower)
                : new Interval(lower * (1 - SLACK), Math.max(lower, Math.min(1, 1 - found[1] + SLACK)));
    }

    /** The rate at which a coherent formula comes true: the sum of each event's frequency times its Birnbaum importance. */
    public double frequency(ToDoubleFunction<String> chances, ToDoubleFunction<String> frequencies) {
        requireExact();
        double[] slopes = compiled.slopes(chances(chances));
        return IntStream.range(0, slopes.length)
                .filter(i -> slopes[i] > 0)
                .mapToDouble(i -> slopes[i] * frequencies.applyAsDouble(events.get(i)))
                .sum();
    }

    /** For each event, in the order of {@link #events}. */
    public Map<String, Importance> importance(ToDoubleFunction<String> chances) {
        requireExact();
        double[] own = chances(chances);
        double top = compiled.evaluate(own)[0];
        double[] slopes = compiled.slopes(own);
        Map<String, Importance> all = new LinkedHashMap<>();
        for (int i = 0; i < own.length; i++) {
            double birnbaum = slopes[i] + 0.0;
            double without = given(own, i, 0, top, top - own[i] * birnbaum);
            double with = given(own, i, 1, top, top + (1 - own[i]) * birnbaum);
            double share = without == 0 && top > 0 ? 1 : own[i] * birnbaum / top + 0.0;
            all.put(
                    events.get(i),
                    top > 0
                            ? new Importance(birnbaum, share, share, with / top, top / without)
                            : new Importance(birnbaum, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
        }
        return Collections.unmodifiableMap(all);
    }

    /** Empty if the structure is not exact, or if they outgrow its budget. */
    public Optional<CutSets> cutSets() {
        return isExact()
                ? DeepStack.call(() -> Families.of(compiled, budget.affordableNodes(), budget.deadline()))
                        .map(families -> new CutSets(events, families))
                : Optional.empty();
    }

    private double given(double[] chances, int event, double state, double top, double byDifference) {
        if (byDifference >= CANCELLING * top) {
            return byDifference;
        }
        double[] changed = chances.clone();
        changed[event] = state;
        return compiled.evaluate(changed)[0];
    }

    private double[] chances(ToDoubleFunction<String> chances) {
        double[] all = new double[events.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = chances.applyAsDouble(events.get(i));
            if (!(all[i] >= 0 && all[i] <= 1)) {
                throw new IllegalArgumentException(
                        "the probability of " + events.get(i) + " is " + all[i] + "; it must be from 0 to 1");
            }
        }
        return all;
    }

    private void requireExact() {
        if (!isExact()) {
            throw new IllegalStateException("the formula outgrew its budget, so it has only bounds");
        }
    }
}
