package dev.ramsgate.engine.bayes;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A table over some nodes, the last varying fastest. It holds logarithms, so that no amount of evidence underflows. */
final class Factor {
    final int[] nodes;
    final double[] logs;

    private final int[] sizes;

    /** All ones. {@code states} has the number of states of every node in the network. */
    Factor(int[] nodes, IntUnaryOperator states) {
        this.nodes = nodes;
        sizes = Arrays.stream(nodes).map(states).toArray();
        logs = new double[Arrays.stream(sizes).reduce(1, Math::multiplyExact)];
    }

    /** By a factor over some of the same nodes. */
    void multiply(Factor part) {
        int[] index = indexIn(part);
        for (int i = 0; i < logs.length; i++) {
            logs[i] += part.logs[index[i]];
        }
    }

    /** By a factor over the same nodes in the same order; 0/0 is 0. */
    void divide(Factor other) {
        for (int i = 0; i < logs.length; i++) {
            logs[i] = other.logs[i] == Double.NEGATIVE_INFINITY ? other.logs[i] : logs[i] - other.logs[i];
        }
    }

    /** Sums out all nodes but these. */
    Factor onto(int[] kept, IntUnaryOperator states) {
        Factor sum = new Factor(kept, states);
        int[] index = indexIn(sum);
        Arrays.fill(sum.logs, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < logs.length; i++) {
            sum.logs[index[i]] = Math.max(sum.logs[index[i]], logs[i]);
        }
        double[] scaled = new double[sum.logs.length];
        for (int i = 0; i < logs.length; i++) {
            if (logs[i] > Double.NEGATIVE_INFINITY) {
                scaled[index[i]] += Math.exp(logs[i] - sum.logs[index[i]]);
            }
        }
        for (int i = 0; i < scaled.length; i++) {
            sum.logs[i] += Math.log(scaled[i]);
        }
        return sum;
    }

    /** Scaled to a sum of 1. */
    double[] probabilities() {
        double greatest = Arrays.stream(logs).max().orElseThrow();
        double[] scaled =
                Arrays.stream(logs).map(log -> Math.exp(log - greatest)).toArray();
        double sum = Arrays.stream(scaled).sum();
        return Arrays.stream(scaled).map(value -> value / sum).toArray();
    }

    /** For each entry, the entry of {@code part} that agrees with it. */
    private int[] indexIn(Factor part) {
        int[] index = new int[logs.length];
        int filled = 1;
        for (int axis = nodes.length - 1; axis >= 0; axis--) {
            int stride = part.strideOf(nodes[axis]);
            for (int i = filled; i < filled * sizes[axis]; i++) {
                index[i] = index[i - filled] + stride;
            }
            filled *= sizes[axis];
        }
        return index;
    }

    private int strideOf(int node) {
        int stride = 1;
        for (int axis = nodes.length - 1; axis >= 0; axis--) {
            if (nodes[axis] == node) {
                return stride;
            }
            stride *= sizes[axis];
        }
        return 0;
    }
}
