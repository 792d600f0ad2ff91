package dev.ramsgate.engine.bayes;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A discrete Bayesian network. A node is added after its parents, so there can be no cycle. */
public final class BayesianNetwork {
    /** The state of a gate that has fired. */
    public static final int TRUE = 0;

    /** Its other state. */
    public static final int FALSE = 1;

    private final int[] states;
    private final List<Factor> factors;
    private final Buckets buckets;

    private BayesianNetwork(int[] states, List<Factor> factors) {
        this.states = states;
        this.factors = factors;
        buckets = new Buckets(states, factors);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * The exact probabilities, or nothing if the evidence is impossible.
     *
     * @param evidence for each node observed, the states in which it may be
     */
    public Optional<Beliefs> given(Map<Integer, Set<Integer>> evidence) {
        List<Factor> all = new ArrayList<>(factors);
        new TreeMap<>(evidence).forEach((node, possible) -> {
            Factor seen = new Factor(new int[] {Objects.checkIndex(node, states.length)}, any -> states[node]);
            Arrays.fill(seen.logs, Double.NEGATIVE_INFINITY);
            possible.forEach(state -> seen.logs[Objects.checkIndex(state, states[node])] = 0);
            all.add(seen);
        });
        return buckets.solve(all);
    }

    /**
     * Each method adds a node and returns its number. The numbers have gaps: a gate is built as a chain of small hidden
     * nodes, so that its cost grows with the number of its causes and not with that of their combinations.
     */
    public static final class Builder {
        private final List<Integer> states = new ArrayList<>();
        private final List<Factor> factors = new ArrayList<>();

        private Builder() {}

        /**
         * A node with a table of conditional probabilities.
         *
         * @param rows for each combination of the parents' states, the last parent's varying fastest, the
         *     probabilities of the node's two or more states; they must sum to 1 within 1e-6, and are scaled to do so
         */
        public int table(List<Integer> parents, double[]... rows) {
            if (Set.copyOf(parents).size() < parents.size()) {
                throw new IllegalArgumentException("the parents are " + parents + "; each may be given only once");
            }
            double combinations = parents.stream().mapToDouble(states::get).reduce(1, (a, b) -> a * b);
            Require.that(rows.length == combinations, "the number of rows", rows.length, "" + combinations);
            int node = states.size();
            int width = rows[0].length;
            Require.that(width > 1, "the number of states", width, "2 or more");
            Factor factor = new Factor(
                    IntStream.concat(parents.stream().mapToInt(parent -> parent), IntStream.of(node))
                            .toArray(),
                    one -> one == node ? width : states.get(one));
            for (int row = 0; row < rows.length; row++) {
                Require.that(rows[row].length == width, "the length of a row", rows[row].length, "that of the first");
                double sum = Arrays.stream(rows[row]).sum();
                Require.that(Math.abs(sum - 1) <= 1e-6, "the sum of a row", sum, "1");
                for (int state = 0; state < width; state++) {
                    factor.logs[row * width + state] = Math.log(Require.share("a probability", rows[row][state]) / sum);
                }
            }
            states.add(width);
            factors.add(factor);
            return node;
        }

        /** True when at least {@code need} of the causes hold: 1 for OR, and all of them for AND. */
        public int atLeast(int need, List<NodeState> causes) {
            Require.that(need >= 1 && need <= causes.size(), "need", need, "from 1 to the number of causes");
            // Count the causes that hold or those that do not, whichever decides the gate sooner.
            int against = causes.size() - need + 1;
            boolean holding = need <= against;
            int enough = Math.min(need, against);
            int count = table(List.of(), certain(enough + 1, 0));
            for (NodeState cause : causes) {
                count = link(
                        count,
                        cause,
                        (before, holds) -> certain(enough + 1, Math.min(enough, before + (holds == holding ? 1 : 0))));
            }
            double[][] verdict = new double[enough + 1][];
            Arrays.setAll(verdict, counted -> certain(2, (counted == enough) == holding ? TRUE : FALSE));
            return table(List.of(count), verdict);
        }

        /**
         * P(false) = (1 − leak)·Π(1 − strength) over the causes that hold.
         *
         * @param strengths the chance that each cause, acting alone, makes the node true
         * @param leak the chance that it is true with no cause
         */
        public int noisyOr(List<NodeState> causes, List<Double> strengths, double leak) {
            Require.that(
                    strengths.size() == causes.size(), "the number of strengths", strengths.size(), "that of causes");
            int fired = table(List.of(), new double[] {Require.share("leak", leak), 1 - leak});
            for (int i = 0; i < causes.size(); i++) {
                double strength = Require.share("a strength", strengths.get(i));
                fired = link(
                        fired,
                        causes.get(i),
                        (before, holds) ->
                                before == FALSE && holds ? new double[] {strength, 1 - strength} : certain(2, before));
            }
            return fired;
        }

        /** Throws {@link TooLargeException} if inference would need tables of over 20 million entries in all. */
        public BayesianNetwork build() {
            return new BayesianNetwork(states.stream().mapToInt(size -> size).toArray(), List.copyOf(factors));
        }

        private int link(int previous, NodeState cause, Link link) {
            int width = states.get(cause.node());
            Objects.checkIndex(cause.state(), width);
            double[][] rows = new double[states.get(previous) * width][];
            Arrays.setAll(rows, row -> link.next(row / width, row % width == cause.state()));
            return table(List.of(previous, cause.node()), rows);
        }

        private static double[] certain(int states, int state) {
            double[] row = new double[states];
            row[state] = 1;
            return row;
        }

        private interface Link {
            double[] next(int before, boolean holds);
        }
    }
}
