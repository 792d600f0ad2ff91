package dev.ramsgate.engine.markov;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The steady state of an irreducible chain by the method of Grassmann, Taksar and Heyman: states are removed one by one
 * and the paths through them rerouted, with no subtraction. The state that makes the fewest new paths goes first.
 */
final class Elimination {
    private static final long MOST_WORK = 3_000_000_000L;
    private static final long MOST_FILL = 8_000_000;

    private final Entries[] rows;
    /** The states that lead to each. Once it is removed: those that still did, and their rates. */
    private final Entries[] columns;

    private final int[] sources;
    private final boolean[] removed;
    private final double[] exit;
    private final int[] position;
    private long work;
    private long fill;

    private Elimination(Rates rates) {
        rows = new Entries[rates.size];
        columns = new Entries[rates.size];
        Arrays.setAll(rows, state -> new Entries());
        Arrays.setAll(columns, state -> new Entries());
        sources = new int[rates.size];
        removed = new boolean[rates.size];
        exit = new double[rates.size];
        position = new int[rates.size];
        for (int state = 0; state < rates.size; state++) {
            for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                link(state, rates.target[at], rates.rate[at]);
            }
        }
    }

    /** Empty if it would take too much time or memory, or if rates underflow. */
    static Optional<double[]> steady(Rates rates) {
        return new Elimination(rates).solve();
    }

    private Optional<double[]> solve() {
        int size = rows.length;
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int state = 0; state < size; state++) {
            queue.add(key(state));
        }
        int[] order = new int[size];
        int count = 0;
        while (count < size - 1) {
            if (queue.isEmpty() || work > MOST_WORK || fill > MOST_FILL) {
                return Optional.empty();
            }
            long key = queue.remove();
            int state = (int) key;
            if (key < key(state)) {
                queue.add(key(state));
                continue;
            }
            exit[state] = Arrays.stream(rows[state].values, 0, rows[state].size).sum();
            // A state whose ways out have underflowed outweighs all the rest, and is kept for last.
            if (exit[state] > 1e-200) {
                remove(state);
                order[count++] = state;
            }
        }
        order[count] = IntStream.range(0, size)
                .filter(state -> !removed[state])
                .findFirst()
                .orElseThrow();
        return Optional.of(restore(order));
    }

    private long key(int state) {
        return (Math.min((long) sources[state] * rows[state].size, Integer.MAX_VALUE) << 32) | state;
    }

    private void link(int from, int to, double rate) {
        rows[from].add(to, rate);
        columns[to].add(from, 0);
        sources[to]++;
        fill++;
    }

    private void remove(int state) {
        removed[state] = true;
        Entries onward = rows[state];
        Entries feeders = new Entries();
        for (int i = 0; i < columns[state].size; i++) {
            int source = columns[state].states[i];
            if (removed[source]) {
                continue;
            }
            Entries row = rows[source];
            double rate = row.take(state);
            feeders.add(source, rate);
            for (int at = 0; at < row.size; at++) {
                position[row.states[at]] = at;
            }
            for (int at = 0; at < onward.size; at++) {
                int next = onward.states[at];
                double through = rate * (onward.values[at] / exit[state]);
                if (position[next] < row.size && row.states[position[next]] == next) {
                    row.values[position[next]] += through;
                } else if (next != source) {
                    link(source, next, through);
                }
            }
            work += row.size + onward.size;
        }
        for (int at = 0; at < onward.size; at++) {
            sources[onward.states[at]]--;
        }
        columns[state] = feeders;
        rows[state] = new Entries();
    }

    /** Each weight has a binary exponent of its own, since their ratios may lie beyond the range of a double. */
    private double[] restore(int[] order) {
        double[] weight = new double[order.length];
        int[] exponent = new int[order.length];
        weight[order[order.length - 1]] = 1;
        int greatest = 0;
        for (int i = order.length - 2; i >= 0; i--) {
            int state = order[i];
            Entries feeders = columns[state];
            int scale = Integer.MIN_VALUE / 2;
            for (int at = 0; at < feeders.size; at++) {
                if (feeders.values[at] > 0) {
                    scale = Math.max(scale, exponent[feeders.states[at]] + Math.getExponent(feeders.values[at]));
                }
            }
            double flow = 0;
            for (int at = 0; at < feeders.size; at++) {
                int source = feeders.states[at];
                flow += weight[source] * Math.scalb(feeders.values[at], exponent[source] - scale);
            }
            int shift = flow > 0 ? Math.getExponent(flow / exit[state]) : 0;
            weight[state] = Math.scalb(flow / exit[state], -shift);
            exponent[state] = scale + shift;
            greatest = Math.max(greatest, exponent[state]);
        }
        for (int state = 0; state < weight.length; state++) {
            weight[state] = Math.scalb(weight[state], exponent[state] - greatest);
        }
        return Sums.normalised(weight);
    }

    private static final class Entries {
        int size;
        int[] states = new int[2];
        double[] values = new double[2];

        void add(int state, double value) {
            if (size == states.length) {
                states = Arrays.copyOf(states, size + size / 2 + 1);
                values = Arrays.copyOf(values, states.length);
            }
            states[size] = state;
            values[size++] = value;
        }

        double take(int state) {
            int at = 0;
            while (states[at] != state) {
                at++;
            }
            double value = values[at];
            states[at] = states[--size];
            values[at] = values[size];
            return value;
        }
    }
}
