package dev.ramsgate.engine.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BayesianNetworkTest {
    private static int coin(BayesianNetwork.Builder builder, double probability) {
        return builder.table(List.of(), new double[] {probability, 1 - probability});
    }

    /** The chest clinic of Lauritzen and Spiegelhalter, with its well-known marginals. */
    @Test
    void theChestClinicHasItsKnownMarginals() {
        BayesianNetwork.Builder builder = BayesianNetwork.builder();
        int asia = coin(builder, 0.01);
        int smoker = coin(builder, 0.5);
        int tuberculosis = builder.table(List.of(asia), new double[][] {{0.05, 0.95}, {0.01, 0.99}});
        int cancer = builder.table(List.of(smoker), new double[][] {{0.1, 0.9}, {0.01, 0.99}});
        int bronchitis = builder.table(List.of(smoker), new double[][] {{0.6, 0.4}, {0.3, 0.7}});
        int either = builder.atLeast(1, List.of(new NodeState(tuberculosis, 0), new NodeState(cancer, 0)));
        int breathless = builder.table(
                List.of(either, bronchitis), new double[][] {{0.9, 0.1}, {0.7, 0.3}, {0.8, 0.2}, {0.1, 0.9}});

        Beliefs prior = builder.build().given(Map.of()).orElseThrow();

        assertThat(prior.probability(new NodeState(either, 0))).isCloseTo(0.064828, within(1e-14));
        assertThat(prior.probability(new NodeState(breathless, 0))).isCloseTo(0.4359706, within(1e-14));
    }

    @Test
    void randomNetworksMatchTheSumOverEveryOutcome() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Sample sample = new Sample(random);
            Map<Integer, Set<Integer>> evidence = new HashMap<>();
            int[] seen = new int[Sample.SIZE];
            for (int node = 0; node < Sample.SIZE; node++) {
                seen[node] = random.nextInt(4) == 0 ? random.nextInt(sample.states[node]) : -1;
                if (seen[node] >= 0) {
                    evidence.put(sample.numbers[node], Set.of(seen[node]));
                }
            }
            double[][] sums = new double[Sample.SIZE][3];
            sample.enumerate(new int[Sample.SIZE], 0, 1, seen, sums);
            double total = Arrays.stream(sums[0]).sum();

            Optional<Beliefs> found = sample.builder.build().given(evidence);

            assertThat(found.isPresent()).isEqualTo(total > 0);
            found.ifPresent(beliefs -> {
                assertThat(beliefs.logEvidence()).isCloseTo(Math.log(total), within(1e-12));
                for (int node = 0; node < Sample.SIZE; node++) {
                    for (int state = 0; state < sample.states[node]; state++) {
                        double expected = sums[node][state] / total;
                        assertThat(beliefs.probability(new NodeState(sample.numbers[node], state)))
                                .isCloseTo(expected, within(1e-12 * expected));
                    }
                }
            });
        }
    }

    /** 1 − (1 − p)^n. */
    @Test
    void aGateOfAThousandRareCausesKeepsItsPrecision() {
        BayesianNetwork.Builder builder = BayesianNetwork.builder();
        int gate = builder.atLeast(
                1,
                IntStream.range(0, 1000)
                        .mapToObj(i -> new NodeState(coin(builder, 1e-18), 0))
                        .toList());

        assertThat(builder.build().given(Map.of()).orElseThrow().probability(new NodeState(gate, BayesianNetwork.TRUE)))
                .isCloseTo(1e-15, within(1e-26));
    }

    /** The observations cancel in pairs, which leaves the prior. */
    @Test
    void evidenceRarerThanADoubleCanHoldIsNotCalledImpossible() {
        BayesianNetwork.Builder builder = BayesianNetwork.builder();
        int cause = coin(builder, 0.3);
        Map<Integer, Set<Integer>> evidence = new HashMap<>();
        for (int i = 0; i < 600; i++) {
            evidence.put(
                    builder.table(List.of(cause), new double[][] {{0.999, 0.001}, {0.001, 0.999}}), Set.of(i / 300));
        }

        assertThat(builder.build().given(evidence).orElseThrow().probability(new NodeState(cause, 0)))
                .isCloseTo(0.3, within(1e-10));
    }

    @Test
    void aNetworkTooDenseIsRefusedBeforeAnyWork() {
        BayesianNetwork.Builder builder = BayesianNetwork.builder();
        List<NodeState> roots = IntStream.range(0, 30)
                .mapToObj(i -> new NodeState(coin(builder, 0.5), 0))
                .toList();
        roots.forEach(one -> roots.stream()
                .filter(other -> other.node() < one.node())
                .forEach(other -> builder.atLeast(2, List.of(one, other))));

        assertThatThrownBy(builder::build).isInstanceOf(TooLargeException.class);
    }

    /** A random network of tables and gates, with each node's law also written out from its definition. */
    private static final class Sample {
        static final int SIZE = 8;

        final BayesianNetwork.Builder builder = BayesianNetwork.builder();
        final int[] states = new int[SIZE];
        final int[] numbers = new int[SIZE];
        final List<Function<int[], double[]>> laws = new ArrayList<>();

        Sample(Random random) {
            for (int node = 0; node < SIZE; node++) {
                List<Integer> parents = IntStream.range(0, node)
                        .filter(any -> random.nextBoolean())
                        .boxed()
                        .toList();
                if (parents.isEmpty() || random.nextBoolean()) {
                    table(node, parents, random);
                } else {
                    gate(node, parents, random);
                }
            }
        }

        private void table(int node, List<Integer> parents, Random random) {
            states[node] = 2 + random.nextInt(2);
            double[][] rows = new double
                    [parents.stream().mapToInt(parent -> states[parent]).reduce(1, (a, b) -> a * b)][];
            for (int row = 0; row < rows.length; row++) {
                double[] weights =
                        random.doubles(states[node]).map(u -> Math.pow(u, 6)).toArray();
                weights[random.nextInt(weights.length)] *= random.nextInt(4);
                double sum = Arrays.stream(weights).sum();
                rows[row] = Arrays.stream(weights).map(weight -> weight / sum).toArray();
            }
            numbers[node] = builder.table(
                    parents.stream().map(parent -> numbers[parent]).toList(), rows);
            laws.add(outcome -> {
                int row = 0;
                for (int parent : parents) {
                    row = row * states[parent] + outcome[parent];
                }
                return rows[row];
            });
        }

        private void gate(int node, List<Integer> parents, Random random) {
            states[node] = 2;
            List<NodeState> causes = parents.stream()
                    .map(parent -> new NodeState(numbers[parent], 1))
                    .toList();
            int need = 1 + random.nextInt(parents.size());
            boolean noisy = random.nextBoolean();
            numbers[node] = noisy
                    ? builder.noisyOr(
                            causes,
                            parents.stream().map(parent -> 0.1 + 0.1 * parent).toList(),
                            0.05)
                    : builder.atLeast(need, causes);
            laws.add(outcome -> {
                List<Integer> active =
                        parents.stream().filter(parent -> outcome[parent] == 1).toList();
                double quiet = noisy
                        ? active.stream()
                                .mapToDouble(parent -> 0.9 - 0.1 * parent)
                                .reduce(0.95, (a, b) -> a * b)
                        : active.size() >= need ? 0 : 1;
                return new double[] {1 - quiet, quiet};
            });
        }

        void enumerate(int[] outcome, int node, double probability, int[] seen, double[][] sums) {
            if (node == SIZE) {
                IntStream.range(0, SIZE).forEach(one -> sums[one][outcome[one]] += probability);
                return;
            }
            double[] law = laws.get(node).apply(outcome);
            for (int state = 0; state < law.length; state++) {
                if (seen[node] < 0 || seen[node] == state) {
                    outcome[node] = state;
                    enumerate(outcome, node + 1, probability * law[state], seen, sums);
                }
            }
        }
    }
}
