package dev.ramsgate.engine.markov;

import java.util.Arrays;

/** The rates between states, row by row: those out of state i lie from {@code first[i]} up to {@code first[i + 1]}. */
final class Rates {
    final int size;
    final int[] first;
    final int[] target;
    final double[] rate;
    /** The sum of each row. */
    final double[] exit;

    private Rates(int[] first, int[] target, double[] rate) {
        this.size = first.length - 1;
        this.first = first;
        this.target = target;
        this.rate = rate;
        exit = new double[size];
        for (int state = 0; state < size; state++) {
            for (int at = first[state]; at < first[state + 1]; at++) {
                exit[state] += rate[at];
            }
        }
    }

    double fastest() {
        return Arrays.stream(exit).max().orElse(0);
    }

    /** The flow into each state, when the chain is distributed so. */
    double[] inflow(double[] weights) {
        double[] flow = new double[size];
        for (int state = 0; state < size; state++) {
            for (int at = first[state]; at < first[state + 1]; at++) {
                flow[target[at]] += weights[state] * rate[at];
            }
        }
        return flow;
    }

    /** Takes rates in any order, and adds up those between the same two states. */
    static final class Gatherer {
        private final int size;
        private int count;
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private double[] rates = new double[16];

        Gatherer(int size) {
            this.size = size;
        }

        void add(int from, int to, double rate) {
            if (rate == 0) {
                return;
            }
            if (count == rates.length) {
                sources = Arrays.copyOf(sources, 2 * count);
                targets = Arrays.copyOf(targets, 2 * count);
                rates = Arrays.copyOf(rates, 2 * count);
            }
            sources[count] = from;
            targets[count] = to;
            rates[count++] = rate;
        }

        Rates rates() {
            int[] head = new int[size];
            int[] next = new int[count];
            Arrays.fill(head, -1);
            for (int entry = count - 1; entry >= 0; entry--) {
                next[entry] = head[sources[entry]];
                head[sources[entry]] = entry;
            }
            int[] first = new int[size + 1];
            int[] target = new int[count];
            double[] rate = new double[count];
            int[] position = new int[size];
            Arrays.fill(position, -1);
            int filled = 0;
            for (int state = 0; state < size; state++) {
                for (int entry = head[state]; entry >= 0; entry = next[entry]) {
                    int to = targets[entry];
                    if (position[to] < first[state]) {
                        position[to] = filled;
                        target[filled++] = to;
                    }
                    rate[position[to]] += rates[entry];
                }
                first[state + 1] = filled;
            }
            return new Rates(first, Arrays.copyOf(target, filled), Arrays.copyOf(rate, filled));
        }
    }
}
