package dev.ramsgate.engine.markov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts the states that can be reached into closed classes and the rest, by Tarjan's method without recursion. */
final class Classes {
    final List<int[]> closed = new ArrayList<>();
    /** The states that are left for good, sooner or later. */
    final BitSet passing = new BitSet();

    private final Rates rates;
    private final int[] order;
    private final int[] low;
    private final int[] cursor;
    /** Counted from 1; 0 until it is known. */
    private final int[] component;

    private final Deque<Integer> open = new ArrayDeque<>();
    private int seen;

    Classes(Rates rates, double[] start) {
        this.rates = rates;
        order = new int[rates.size];
        low = new int[rates.size];
        component = new int[rates.size];
        cursor = rates.first.clone();
        for (int state = 0; state < rates.size; state++) {
            if (start[state] > 0 && order[state] == 0) {
                search(state);
            }
        }
        closed.sort(Comparator.comparingInt(members -> members[0]));
    }

    private void search(int root) {
        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        while (!path.isEmpty()) {
            int state = path.element();
            if (order[state] == 0) {
                order[state] = ++seen;
                low[state] = seen;
                open.push(state);
            }
            if (cursor[state] == rates.first[state + 1]) {
                path.pop();
                if (low[state] == order[state]) {
                    gather(state);
                }
                continue;
            }
            int next = rates.target[cursor[state]];
            if (order[next] == 0) {
                path.push(next);
            } else {
                low[state] = component[next] == 0 ? Math.min(low[state], low[next]) : low[state];
                cursor[state]++;
            }
        }
    }

    private void gather(int root) {
        IntStream.Builder found = IntStream.builder();
        while (component[root] == 0) {
            int state = open.pop();
            component[state] = order[root];
            found.add(state);
        }
        int[] members = found.build().sorted().toArray();
        boolean leaks = Arrays.stream(members)
                .flatMap(state -> Arrays.stream(rates.target, rates.first[state], rates.first[state + 1]))
                .anyMatch(next -> component[next] != order[root]);
        if (leaks) {
            Arrays.stream(members).forEach(passing::set);
        } else {
            closed.add(members);
        }
    }
}
