package dev.ramsgate.engine.logic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ways to order a module's variables. None is best for every tree, so several are raced. */
enum Ordering {
    /** Depth first, with each gate's deepest input first. */
    DEEPEST,
    /** The input that most gates share, and of those the largest. */
    SHARED_LARGE,
    /** The same, but the smallest. */
    SHARED_SMALL,
    /** The input that brings the fewest new variables. */
    FEWEST_NEW,
    /** From {@link #SHARED_SMALL}, each node is drawn to the centres of its gates: Aloul, Markov and Sakallah's FORCE. */
    FORCE;

    private static final int PULLS = 30;
    /** Beyond this many nodes times variables, sets of variables would not fit in memory, and counts of paths stand in. */
    private static final long MOST_BITS = 1L << 29;

    /** The level of each variable, by its node's number. */
    int[] levels(Module module) {
        Walk walk = new Walk(module, this == FORCE ? SHARED_SMALL : this);
        walk.visit(module.root() >> 1);
        return this == FORCE ? pulled(module.circuit(), walk.levels) : walk.levels;
    }

    private static final class Walk {
        private final Circuit circuit;
        private final Ordering ordering;
        private final int[] uses;
        private final int[] depths;
        private final double[] sizes;
        private final BitSet[] below;
        private final BitSet visited = new BitSet();
        private final int[] levels;
        private int next;

        Walk(Module module, Ordering ordering) {
            this.ordering = ordering;
            circuit = module.circuit();
            uses = circuit.uses(module.root());
            depths = new int[uses.length];
            sizes = new double[uses.length];
            below = new BitSet[uses.length];
            levels = new int[circuit.variables + 1];
            boolean exact = (long) uses.length * circuit.variables <= MOST_BITS;
            for (int node = 1; node < uses.length; node++) {
                below[node] = new BitSet();
                below[node].set(exact ? node : 0, exact && !circuit.isGate(node));
                for (int input : circuit.inputs(node)) {
                    depths[node] = Math.max(depths[node], depths[input >> 1] + 1);
                    below[node].or(below[input >> 1]);
                    sizes[node] += sizes[input >> 1];
                }
                sizes[node] = exact ? below[node].cardinality() : Math.min(circuit.variables, Math.max(1, sizes[node]));
            }
        }

        void visit(int node) {
            if (visited.get(node)) {
                return;
            }
            visited.set(node);
            if (!circuit.isGate(node)) {
                levels[node] = next++;
            }
            List<Integer> inputs = Arrays.stream(circuit.inputs(node))
                    .mapToObj(input -> input >> 1)
                    .collect(Collectors.toCollection(ArrayList::new));
            // What is new changes with each visit, which is too slow to follow in a very wide gate.
            while (ordering == FEWEST_NEW && !inputs.isEmpty() && inputs.size() < 100) {
                Integer first = Collections.min(inputs, Comparator.comparingDouble(this::rank));
                inputs.remove(first);
                visit(first);
            }
            inputs.sort(Comparator.comparingDouble(this::rank));
            inputs.forEach(this::visit);
        }

        private double rank(int node) {
            return switch (ordering) {
                case DEEPEST -> -depths[node] - 1e-6 * uses[node];
                case SHARED_LARGE -> -uses[node] - 1e-7 * sizes[node];
                case SHARED_SMALL, FORCE -> -uses[node] + 1e-7 * sizes[node];
                case FEWEST_NEW -> {
                    BitSet fresh = (BitSet) below[node].clone();
                    fresh.andNot(visited);
                    yield fresh.cardinality() - 1e-6 * uses[node];
                }
            };
        }
    }

    private static int[] pulled(Circuit circuit, int[] levels) {
        int nodes = circuit.nodes();
        double[] places = new double[nodes];
        for (int node = 1; node < nodes; node++) {
            places[node] = circuit.isGate(node)
                    ? Arrays.stream(circuit.inputs(node))
                            .mapToDouble(input -> places[input >> 1])
                            .average()
                            .orElseThrow()
                    : levels[node];
        }
        for (int pull = 0; pull < PULLS; pull++) {
            double[] sums = new double[nodes];
            int[] counts = new int[nodes];
            for (int gate = circuit.variables + 1; gate < nodes; gate++) {
                int[] members = Arrays.copyOf(circuit.inputs(gate), circuit.inputs(gate).length + 1);
                members[members.length - 1] = 2 * gate;
                double centre = 0;
                for (int member : members) {
                    centre += places[member >> 1] / members.length;
                }
                for (int member : members) {
                    sums[member >> 1] += centre;
                    counts[member >> 1]++;
                }
            }
            int[] ranks = ranks(nodes, node -> sums[node] / counts[node]);
            Arrays.setAll(places, node -> ranks[node]);
        }
        return ranks(circuit.variables + 1, node -> places[node]);
    }

    private static int[] ranks(int nodes, IntToDoubleFunction place) {
        int[] ranks = new int[nodes];
        int rank = 0;
        for (int node : IntStream.range(1, nodes)
                .boxed()
                .sorted(Comparator.comparingDouble(place::applyAsDouble))
                .toList()) {
            ranks[node] = rank++;
        }
        return ranks;
    }
}
