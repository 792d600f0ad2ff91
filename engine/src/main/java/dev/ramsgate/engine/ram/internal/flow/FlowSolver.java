package dev.ramsgate.engine.ram.internal.flow;

import dev.ramsgate.engine.ram.FlowNode;
import dev.ramsgate.engine.ram.Link;
import dev.ramsgate.engine.ram.Tank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the flows that serve the products in their order, then steer the tanks, and then prefer the earlier links. Fixed
 * yields make this a linear programme and not a maximum flow. A plant keeps returning to the same few states, so each is
 * solved once.
 */
public final class FlowSolver {
    /** The capacity of a node without equipment. */
    public static final double JUNCTION = 100;

    private static final double TINY = 1e-9;
    private static final int MOST_REMEMBERED = 20_000;

    private final List<FlowNode> nodes;
    private final double[] nominal;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Integer> sources = new ArrayList<>();
    /** For each node, the variables that flow in and out; and its own supply and delivery, or −1. */
    private final double[][] in;

    private final double[][] out;
    private final int[] supplies;
    private final int[] deliveries;
    /** For each tank, a variable that is at least the size of its net flow. */
    private final int[] drifts;

    private final int variables;
    private final Map<FlowState, Flows> solved = new HashMap<>();

    public FlowSolver(List<FlowNode> nodes, double[] nominal) {
        this.nodes = nodes;
        this.nominal = nominal;
        for (FlowNode node : nodes) {
            node.links().forEach(link -> sources.add(numbers.size()));
            links.addAll(node.links());
            numbers.put(node.name(), numbers.size());
        }
        int next = links.size();
        supplies = new int[nodes.size()];
        deliveries = new int[nodes.size()];
        drifts = new int[nodes.size()];
        for (int node = 0; node < nodes.size(); node++) {
            supplies[node] = nodes.get(node).supply().isPresent() ? next++ : -1;
            drifts[node] = nodes.get(node).tank().isPresent() ? next++ : -1;
            deliveries[node] = nodes.get(node).demand().isPresent() ? next++ : -1;
        }
        variables = next;
        in = IntStream.range(0, nodes.size())
                .mapToObj(node -> only(supplies[node]))
                .toArray(double[][]::new);
        out = IntStream.range(0, nodes.size())
                .mapToObj(node -> only(deliveries[node]))
                .toArray(double[][]::new);
        for (int link = 0; link < links.size(); link++) {
            out[sources.get(link)][link] = 1;
            in[number(links.get(link).target())][link] = 1;
        }
    }

    public Flows solve(FlowState state) {
        Flows flows = solved.get(state);
        if (flows == null) {
            if (solved.size() == MOST_REMEMBERED) {
                solved.clear();
            }
            flows = flows(state);
            solved.put(state.withCapacities(state::capacity), flows);
        }
        return flows;
    }

    private Flows flows(FlowState state) {
        Simplex programme = served(state);
        for (int node = nodes.size() - 1; node >= 0; node--) {
            if (nodes.get(node).tank().isPresent()) {
                double aim = state.aim(node);
                programme.maximise(
                        aim == 0
                                ? combined(only(-1), -1, only(drifts[node]))
                                : combined(only(-1), aim, combined(in[node], -1, out[node])));
            }
        }
        // Each later link or supply in turn is used as little as it can be.
        for (int variable = variables - 1; variable >= 0; variable--) {
            programme.maximise(combined(only(-1), -1, only(variable)));
        }
        double[] x = programme.solution();
        double[] inflows = byNode(node -> dot(in[node], x));
        double[] delivered = byNode(node -> dot(only(deliveries[node]), x));
        return new Flows(
                Arrays.copyOf(x, links.size()),
                inflows,
                delivered,
                byNode(node -> dot(combined(in[node], -1, out[node]), x)),
                culprits(state, delivered, x));
    }

    /** The programme with each product's delivery fixed at the most that it can get. */
    private Simplex served(FlowState state) {
        List<double[]> rows = new ArrayList<>();
        List<Double> limits = new ArrayList<>();
        BiConsumer<double[], Double> atMost = (row, limit) -> {
            if (limit < Double.POSITIVE_INFINITY) {
                rows.add(row);
                limits.add(limit);
            }
        };
        for (int node = 0; node < nodes.size(); node++) {
            Optional<Tank> tank = nodes.get(node).tank();
            double capacity = isCutOff(state, node) ? 0 : state.capacity(node);
            atMost.accept(in[node], capacity);
            if (tank.isPresent()) {
                atMost.accept(combined(combined(in[node], -1, out[node]), -1, only(drifts[node])), 0.0);
                atMost.accept(combined(combined(out[node], -1, in[node]), -1, only(drifts[node])), 0.0);
            }
            atMost.accept(out[node], tank.isPresent() ? capacity : Double.POSITIVE_INFINITY);
            atMost.accept(
                    combined(in[node], -1, out[node]),
                    tank.isEmpty() || state.isFull(node) ? 0 : tank.get().refill());
            atMost.accept(
                    combined(out[node], -1, in[node]),
                    tank.isEmpty() || state.isEmpty(node) ? 0 : Double.POSITIVE_INFINITY);
            atMost.accept(only(supplies[node]), supplies[node] < 0 ? Double.POSITIVE_INFINITY : state.supply(node));
            atMost.accept(only(deliveries[node]), deliveries[node] < 0 ? Double.POSITIVE_INFINITY : state.demand(node));
        }
        for (int link = 0; link < links.size(); link++) {
            atMost.accept(only(link), links.get(link).limit());
            if (links.get(link).yieldShare().isPresent()) {
                double[] excess =
                        combined(only(link), -links.get(link).yieldShare().getAsDouble(), out[sources.get(link)]);
                atMost.accept(excess, 0.0);
                atMost.accept(combined(only(-1), -1, excess), 0.0);
            }
        }
        Simplex programme = new Simplex(rows, limits, variables);
        Arrays.stream(deliveries)
                .filter(variable -> variable >= 0)
                .forEach(variable -> programme.maximise(only(variable)));
        return programme;
    }

    private boolean isCutOff(FlowState state, int node) {
        return nodes.get(node).needs().stream()
                .map(this::number)
                .anyMatch(needed -> state.capacity(needed) == 0 || isCutOff(state, needed));
    }

    /**
     * A degraded node is to blame if mending it alone would gain production, or if it is a bottleneck that would lose
     * production on its own. Where only several together matter, the bottlenecks share the blame.
     */
    private int[] culprits(FlowState state, double[] delivered, double[] x) {
        int[] degraded = IntStream.range(0, nodes.size())
                .filter(node -> state.capacity(node) < nominal[node])
                .toArray();
        if (degraded.length == 0
                || IntStream.range(0, nodes.size()).allMatch(node -> delivered[node] > state.demand(node) - TINY)) {
            return new int[0];
        }
        double[] whole = served(state.withCapacities(node -> nominal[node])).solution();
        if (!servesMore(whole, x)) {
            return new int[0];
        }
        int[] bottlenecks = Arrays.stream(degraded)
                .filter(node -> Math.max(dot(in[node], x), dot(out[node], x)) > state.capacity(node) - TINY)
                .toArray();
        int[] guilty = Arrays.stream(degraded)
                .filter(suspect -> servesMore(
                                served(state.withCapacities(
                                                node -> node == suspect ? nominal[node] : state.capacity(node)))
                                        .solution(),
                                x)
                        || (Arrays.binarySearch(bottlenecks, suspect) >= 0
                                && servesMore(
                                        whole,
                                        served(state.withCapacities(
                                                        node -> node == suspect ? state.capacity(node) : nominal[node]))
                                                .solution())))
                .toArray();
        return guilty.length > 0 ? guilty : bottlenecks.length > 0 ? bottlenecks : degraded;
    }

    private boolean servesMore(double[] one, double[] other) {
        return Arrays.stream(deliveries).anyMatch(variable -> variable >= 0 && one[variable] > other[variable] + TINY);
    }

    private int number(String node) {
        return Objects.requireNonNull(numbers.get(node));
    }

    private double[] byNode(IntToDoubleFunction figure) {
        return IntStream.range(0, nodes.size()).mapToDouble(figure).toArray();
    }

    /** The coefficients of one variable; of none, for −1. */
    private double[] only(int variable) {
        return IntStream.range(0, variables)
                .mapToDouble(other -> other == variable ? 1 : 0)
                .toArray();
    }

    private static double[] combined(double[] one, double factor, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] + factor * other[i])
                .toArray();
    }

    private static double dot(double[] row, double[] x) {
        double sum =
                IntStream.range(0, x.length).mapToDouble(i -> row[i] * x[i]).sum();
        return Math.abs(sum) < TINY ? 0 : sum;
    }
}
