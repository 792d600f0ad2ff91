package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.logic.Structure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One priority gate, or one unit with cold spares, whose inputs are independent and are never repaired. */
final class Integrals {
    /** Near time 0 a hazard may be infinite, so the first cells are split. */
    private static final int SPLIT = 64;

    private static final int OCTAVES = 60;

    private Integrals() {}

    /** Empty if the module is of another form. */
    static Optional<DoubleUnaryOperator> of(Formula top, List<DynamicGate> gates, Map<String, Component> components) {
        if (gates.size() != 1
                || !gates.get(0).formula().equals(top)
                || !top.isCoherent()
                || top.inputs().stream()
                                .mapToInt(input -> input.events().size())
                                .sum()
                        != components.size()
                || components.values().stream()
                        .anyMatch(one -> one.repair() != null || Component.isLumpy(one.life()))) {
            return Optional.empty();
        }
        Function<String, Component> component = name -> Objects.requireNonNull(components.get(name));
        boolean cold = gates.get(0) instanceof DynamicGate.Spare
                && top.least() == top.inputs().size()
                && top.inputs().stream()
                        .skip(1)
                        .flatMap(spare -> spare.events().stream())
                        .map(component)
                        .allMatch(one -> one.dormancy() == 0 && one.dormant() == null);
        if (!cold && !(gates.get(0) instanceof DynamicGate.PriorityAnd)) {
            return Optional.empty();
        }
        List<DoubleUnaryOperator> inputs = top.inputs().stream()
                .map(Structure::of)
                .<DoubleUnaryOperator>map(input -> time ->
                        input.probability(name -> component.apply(name).model().probability(time)))
                .toList();
        Curve curve = new Curve((step, cells) -> cold ? sum(inputs, step, cells) : ordered(inputs, step, cells));
        double initial =
                inputs.stream().mapToDouble(input -> input.applyAsDouble(0)).reduce(1, (one, other) -> one * other);
        return Optional.of(time -> time <= 0 ? initial : curve.at(time));
    }

    /** The distribution of the sum of the lives. */
    private static double[] sum(List<DoubleUnaryOperator> lives, double step, int cells) {
        double[] masses = Curve.masses(lives.get(0), step, cells);
        for (DoubleUnaryOperator life : lives.subList(1, lives.size())) {
            double[] before = masses;
            double[] next = Curve.masses(life, step, cells);
            masses = IntStream.rangeClosed(0, cells)
                    .mapToDouble(n -> Curve.folded(before, next, n, n + 1))
                    .toArray();
        }
        double[] nodes = new double[cells + 1];
        double below = 0;
        for (int n = 0; n <= cells; n++) {
            nodes[n] = below + masses[n] / 2;
            below += masses[n];
        }
        return nodes;
    }

    /** Pₖ(t) = ∫ Pₖ₋₁ dFₖ, by the trapezoid rule. */
    private static double[] ordered(List<DoubleUnaryOperator> inputs, double step, int cells) {
        double[] failed = new double[inputs.size()];
        double[] inOrder = new double[inputs.size()];
        for (int k = 0; k < failed.length; k++) {
            failed[k] = inputs.get(k).applyAsDouble(0);
            inOrder[k] = failed[k] * (k == 0 ? 1 : inOrder[k - 1]);
        }
        double[] nodes = new double[cells + 1];
        for (int cell = 0; cell < cells; cell++) {
            int pieces = cell == 0 ? OCTAVES * SPLIT / 2 : (SPLIT + cell - 1) / cell;
            for (int piece = 1; piece <= pieces; piece++) {
                double time = step
                        * (cell == 0 ? Math.pow(2, 2.0 * (piece - pieces) / SPLIT) : cell + (double) piece / pieces);
                double earlier = 1;
                for (int k = 0; k < failed.length; k++) {
                    double now = inputs.get(k).applyAsDouble(time);
                    double before = inOrder[k];
                    inOrder[k] += earlier * (now - failed[k]);
                    failed[k] = now;
                    earlier = (before + inOrder[k]) / 2;
                }
            }
            nodes[cell + 1] = inOrder[failed.length - 1];
        }
        return nodes;
    }
}
