package dev.ramsgate.engine.logic.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Splits a circuit into modules, after Dutuit and Rauzy: in one depth-first walk, a gate is a module if all visits to
 * what lies below it fall between its own entry and exit. Inputs of one gate that are independent in that sense are split off too.
 */
final class Modules {
    /** Each after those that it uses. Each is false when all its events are, as cut sets need. */
    final List<Module> all = new ArrayList<>();
    /** A literal of {@link #flat}: a constant, an event or the last module. */
    final int top;

    private final Circuit circuit;
    /** Its variables are the events, and then room for the modules. */
    private final Circuit flat;

    private final int[] entered;
    private final int[] left;
    private final int[] last;
    private int clock;

    Modules(Rewriting formula) {
        circuit = formula.circuit();
        int nodes = circuit.nodes();
        flat = new Circuit(circuit.variables + 2 * nodes + formula.size());
        entered = new int[nodes];
        left = new int[nodes];
        last = new int[nodes];
        visit(formula.root() >> 1);
        int[] earliest = entered.clone();
        int[] latest = last.clone();
        int[] mapped = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            if (!circuit.isGate(node)) {
                mapped[node] = 2 * node;
            } else if (entered[node] > 0) {
                mapped[node] = split(node, earliest, latest, mapped);
            }
        }
        top = mapped[formula.root() >> 1] ^ (formula.root() & 1);
    }

    private void visit(int node) {
        if (entered[node] == 0) {
            entered[node] = ++clock;
            for (int input : circuit.inputs(node)) {
                visit(input >> 1);
            }
            left[node] = ++clock;
        }
        last[node] = ++clock;
    }

    /** Inputs whose spans of visits overlap may share something, and stay together. */
    private int split(int gate, int[] earliest, int[] latest, int[] mapped) {
        List<Integer> inputs = Arrays.stream(circuit.inputs(gate))
                .boxed()
                .sorted(Comparator.comparingInt(input -> earliest[input >> 1]))
                .toList();
        IntStream.Builder own = IntStream.builder();
        IntStream.Builder shared = IntStream.builder();
        for (int first = 0, end; first < inputs.size(); first = end) {
            int from = earliest[inputs.get(first) >> 1];
            int to = from;
            for (end = first; end < inputs.size() && earliest[inputs.get(end) >> 1] <= to; end++) {
                to = Math.max(to, latest[inputs.get(end) >> 1]);
            }
            int[] literals = inputs.subList(first, end).stream()
                    .mapToInt(input -> mapped[input >> 1] ^ (input & 1))
                    .toArray();
            if (from > entered[gate] && to < left[gate]) {
                own.add(module(flat.and(literals)));
            } else {
                Arrays.stream(literals).forEach(shared::add);
            }
            earliest[gate] = Math.min(earliest[gate], from);
            latest[gate] = Math.max(latest[gate], to);
        }
        shared.add(module(flat.and(own.build().toArray())));
        return flat.and(shared.build().toArray());
    }

    /** Copies what lies under a literal into a module, and returns the literal that stands for it from now on. */
    private int module(int literal) {
        if (!flat.isGate(literal >> 1)) {
            return literal;
        }
        Set<Integer> nodes = new TreeSet<>();
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(literal >> 1)); !pending.isEmpty(); ) {
            int node = pending.pop();
            if (nodes.add(node)) {
                Arrays.stream(flat.inputs(node)).forEach(input -> pending.push(input >> 1));
            }
        }
        List<Integer> sources = nodes.stream()
                .filter(node -> !flat.isGate(node))
                .map(node -> node - 1)
                .toList();
        Circuit own = new Circuit(sources.size());
        Map<Integer, Integer> copies = new HashMap<>();
        BitSet trueAtRest = new BitSet();
        for (int node : nodes) {
            int[] inputs = Arrays.stream(flat.inputs(node))
                    .map(input -> Objects.requireNonNull(copies.get(input >> 1)) ^ (input & 1))
                    .toArray();
            int copy = flat.isGate(node) ? own.and(inputs) : Circuit.variable(copies.size());
            trueAtRest.set(
                    copy >> 1,
                    flat.isGate(node)
                            && Arrays.stream(inputs)
                                    .allMatch(input -> trueAtRest.get(input >> 1) == ((input & 1) == 0)));
            copies.put(node, copy);
        }
        int root = Objects.requireNonNull(copies.get(literal >> 1));
        int flip = trueAtRest.get(root >> 1) ? 1 : 0;
        all.add(new Module(own, root ^ flip, sources));
        return Circuit.variable(circuit.variables + all.size() - 1) ^ flip ^ (literal & 1);
    }
}
