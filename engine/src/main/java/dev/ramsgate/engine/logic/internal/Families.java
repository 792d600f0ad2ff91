package dev.ramsgate.engine.logic.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The minimal cut sets of a whole formula: those of its last module, with each module in them standing for any of its own. */
public final class Families {
    /** The steps still to take through some diagrams, sharing their tail. */
    private record Pending(int node, @Nullable Pending rest) {}

    private record Chosen(int event, @Nullable Chosen rest) {}

    /** {@code cost} is that of its best completion. */
    private record Partial(
            double cost,
            long number,
            @Nullable Pending pending,
            @Nullable Chosen chosen) {}

    private final int events;
    /** Source, low and high for the nodes of all the modules, children first. A source past the events is the node that it stands for, plus that many. */
    private int[] nodes = new int[3 << 6];

    private int size = 2;
    private final int root;

    private Families(Compiled formula, int mostNodes, BooleanSupplier late) {
        events = formula.events;
        int[] roots = new int[formula.modules.size()];
        for (int i = 0; i < roots.length; i++) {
            Decisions module = formula.modules.get(i);
            Zdd sets = new Zdd(module, Math.max(100, mostNodes - size), late);
            roots[i] = copy(
                    sets,
                    sets.root,
                    new int[sets.size],
                    level -> module.sources[level] < events
                            ? module.sources[level]
                            : events + roots[module.sources[level] - events]);
        }
        int source = (formula.top >> 1) - 1;
        // A negated source is true with nothing failed.
        root = formula.top == Circuit.FALSE
                ? Zdd.NONE
                : formula.top == Circuit.TRUE || (formula.top & 1) == 1
                        ? Zdd.EMPTY
                        : source < events ? add(source, Zdd.NONE, Zdd.EMPTY) : roots[source - events];
    }

    /** Empty if they outgrow the budget. */
    public static Optional<Families> of(Compiled formula, int mostNodes, BooleanSupplier late) {
        try {
            return Optional.of(new Families(formula, mostNodes, late));
        } catch (OverBudget over) {
            return Optional.empty();
        }
    }

    public BigInteger count() {
        BigInteger[] counts = new BigInteger[size];
        counts[Zdd.NONE] = BigInteger.ZERO;
        counts[Zdd.EMPTY] = BigInteger.ONE;
        for (int node = 2; node < size; node++) {
            int source = nodes[3 * node];
            BigInteger with = counts[nodes[3 * node + 2]];
            counts[node] =
                    counts[nodes[3 * node + 1]].add(source < events ? with : with.multiply(counts[source - events]));
        }
        return counts[root];
    }

    /** How many sets have no events, one, two and so on. Exact up to 2⁵³. */
    public double[] countsByOrder(int highest) {
        double[][] counts = new double[highest + 1][size];
        counts[0][Zdd.EMPTY] = 1;
        for (int order = 0; order <= highest; order++) {
            for (int node = 2; node < size; node++) {
                int source = nodes[3 * node];
                double sum = counts[order][nodes[3 * node + 1]];
                for (int own = 1; own <= (source < events ? Math.min(1, order) : order); own++) {
                    sum += (source < events ? 1 : counts[own][source - events])
                            * counts[order - own][nodes[3 * node + 2]];
                }
                counts[order][node] = sum;
            }
        }
        return Arrays.stream(counts).mapToDouble(ofOrder -> ofOrder[root]).toArray();
    }

    /** The sets of least total cost, in order. Each is found by following best choices, and queueing the turns not taken. */
    public List<int[]> cheapest(int most, double[] costs) {
        double[] best = new double[size];
        best[Zdd.NONE] = Double.POSITIVE_INFINITY;
        IntToDoubleFunction taking =
                node -> (nodes[3 * node] < events ? costs[nodes[3 * node]] : best[nodes[3 * node] - events])
                        + best[nodes[3 * node + 2]];
        for (int node = 2; node < size; node++) {
            best[node] = Math.min(best[nodes[3 * node + 1]], taking.applyAsDouble(node));
        }
        PriorityQueue<Partial> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Partial::cost).thenComparingLong(Partial::number));
        queue.add(new Partial(best[root], 0, new Pending(root, null), null));
        List<int[]> found = new ArrayList<>();
        long made = 0;
        while (found.size() < most
                && !queue.isEmpty()
                && Double.isFinite(queue.peek().cost())) {
            Partial path = queue.remove();
            for (Pending next = path.pending(); next != null; next = path.pending()) {
                int node = next.node();
                if (node == Zdd.EMPTY) {
                    path = new Partial(path.cost(), 0, next.rest(), path.chosen());
                    continue;
                }
                int source = nodes[3 * node];
                Pending after = new Pending(nodes[3 * node + 2], next.rest());
                Partial leaving = new Partial(
                        path.cost() + (best[nodes[3 * node + 1]] - best[node]),
                        ++made,
                        new Pending(nodes[3 * node + 1], next.rest()),
                        path.chosen());
                Partial holding = new Partial(
                        path.cost() + (taking.applyAsDouble(node) - best[node]),
                        ++made,
                        source < events ? after : new Pending(source - events, after),
                        source < events ? new Chosen(source, path.chosen()) : path.chosen());
                path = holding.cost() <= leaving.cost() ? holding : leaving;
                Partial other = holding.cost() <= leaving.cost() ? leaving : holding;
                if (Double.isFinite(other.cost())) {
                    queue.add(other);
                }
            }
            found.add(Stream.iterate(path.chosen(), Objects::nonNull, Chosen::rest)
                    .mapToInt(Chosen::event)
                    .toArray());
        }
        return found;
    }

    private int copy(Zdd sets, int node, int[] copies, IntUnaryOperator source) {
        if (node > Zdd.EMPTY && copies[node] == 0) {
            int low = copy(sets, sets.nodes[4 * node + 1], copies, source);
            copies[node] = add(
                    source.applyAsInt(sets.nodes[4 * node]), low, copy(sets, sets.nodes[4 * node + 2], copies, source));
        }
        return node > Zdd.EMPTY ? copies[node] : node;
    }

    private int add(int source, int low, int high) {
        if (3 * size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodes.length);
        }
        nodes[3 * size] = source;
        nodes[3 * size + 1] = low;
        nodes[3 * size + 2] = high;
        return size++;
    }
}
