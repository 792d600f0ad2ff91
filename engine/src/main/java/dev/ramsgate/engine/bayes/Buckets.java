package dev.ramsgate.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Variable elimination, followed by a pass back through its buckets that yields every node's marginal at once. */
final class Buckets {
    private final int[] states;
    private final List<int[]> cliques;
    /** The step at which each node is summed out. */
    private final int[] step;

    Buckets(int[] states, List<Factor> factors) {
        this.states = states;
        cliques = Ordering.of(states, factors).cliques;
        step = new int[states.length];
        for (int i = 0; i < cliques.size(); i++) {
            step[cliques.get(i)[0]] = i;
        }
    }

    /** Empty if the factors' product is 0 everywhere. */
    Optional<Beliefs> solve(List<Factor> factors) {
        IntUnaryOperator sizes = node -> states[node];
        List<Factor> buckets =
                cliques.stream().map(nodes -> new Factor(nodes, sizes)).toList();
        factors.forEach(factor -> buckets.get(bucketOf(factor)).multiply(factor));
        List<Factor> messages = new ArrayList<>();
        double logTotal = 0;
        for (Factor bucket : buckets) {
            Factor message = bucket.onto(Arrays.copyOfRange(bucket.nodes, 1, bucket.nodes.length), sizes);
            messages.add(message);
            if (message.nodes.length == 0) {
                logTotal += message.logs[0];
            } else {
                buckets.get(bucketOf(message)).multiply(message);
            }
        }
        if (logTotal == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        double[][] marginals = new double[states.length][];
        for (int i = buckets.size() - 1; i >= 0; i--) {
            Factor bucket = buckets.get(i);
            Factor sent = messages.get(i);
            if (sent.nodes.length > 0) {
                Factor reply = buckets.get(bucketOf(sent)).onto(sent.nodes, sizes);
                reply.divide(sent);
                bucket.multiply(reply);
            }
            marginals[bucket.nodes[0]] =
                    bucket.onto(new int[] {bucket.nodes[0]}, sizes).probabilities();
        }
        return Optional.of(new Beliefs(marginals, Math.min(0, logTotal)));
    }

    private int bucketOf(Factor factor) {
        return Arrays.stream(factor.nodes).map(node -> step[node]).min().orElseThrow();
    }
}
