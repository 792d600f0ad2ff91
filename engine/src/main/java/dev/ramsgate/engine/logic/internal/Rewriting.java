package dev.ramsgate.engine.logic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A circuit with its root, and the rewritings that shrink it without changing its function. */
record Rewriting(Circuit circuit, int root) {
    private static final int MOST_ROUNDS = 12;

    /** Merges and factors gates until nothing more is gained. */
    Rewriting simplified() {
        Rewriting best = this;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Rewriting next = best.merged();
            if (round > 1 && next.size() >= best.size()) {
                break;
            }
            best = next;
        }
        return best.grouped();
    }

    int size() {
        int[] uses = circuit.uses(root);
        return Arrays.stream(uses).sum();
    }

    private Rewriting merged() {
        int[] uses = circuit.uses(root);
        Circuit next = new Circuit(circuit.variables);
        int[] mapped = new int[uses.length];
        for (int node = 0; node < uses.length; node++) {
            if (!circuit.isGate(node)) {
                mapped[node] = 2 * node;
            } else if (uses[node] > 0) {
                Set<Integer> kept = new LinkedHashSet<>();
                List<int[]> excluded = new ArrayList<>();
                for (int input : circuit.inputs(node)) {
                    int literal = mapped[input >> 1] ^ (input & 1);
                    if (uses[input >> 1] > 1 || !next.isGate(literal >> 1)) {
                        kept.add(literal);
                    } else if ((literal & 1) == 0) {
                        Arrays.stream(next.inputs(literal >> 1)).forEach(kept::add);
                    } else {
                        excluded.add(next.inputs(literal >> 1));
                    }
                }
                mapped[node] = conjoin(next, kept, excluded);
            }
        }
        return new Rewriting(next, mapped[root >> 1] ^ (root & 1));
    }

    /** All of {@code kept}, and none of the conjunctions in {@code excluded}, which nothing else uses. */
    private static int conjoin(Circuit next, Set<Integer> kept, List<int[]> excluded) {
        // Within a conjunction its other members may be taken as true.
        Predicate<int[]> absorbed = inputs -> Arrays.stream(inputs).anyMatch(input -> kept.contains(input ^ 1));
        List<int[]> rest = new ArrayList<>();
        excluded.stream()
                .filter(absorbed.negate())
                .forEach(inputs -> rest.add(Arrays.stream(inputs)
                        .filter(input -> !kept.contains(input))
                        .toArray()));
        IntStream.Builder all = IntStream.builder();
        kept.stream()
                .filter(literal -> (literal & 1) == 0 || !absorbed.test(next.inputs(literal >> 1)))
                .forEach(all::add);
        // ab + ac = a(b + c), for the commonest literals first.
        Map<Integer, List<Integer>> holders = new TreeMap<>();
        for (int i = 0; i < rest.size(); i++) {
            for (int input : rest.get(i)) {
                holders.computeIfAbsent(input, any -> new ArrayList<>()).add(i);
            }
        }
        BitSet taken = new BitSet();
        holders.entrySet().stream()
                .sorted(Comparator.comparingInt(holder -> -holder.getValue().size()))
                .forEachOrdered(holder -> {
                    int common = holder.getKey();
                    int[] sharing = holder.getValue().stream()
                            .filter(i -> !taken.get(i))
                            .mapToInt(i -> i)
                            .toArray();
                    if (sharing.length > 1) {
                        Arrays.stream(sharing).forEach(taken::set);
                        all.add(next.and(
                                        common,
                                        next.or(Arrays.stream(sharing)
                                                .map(i -> next.and(Arrays.stream(rest.get(i))
                                                        .filter(input -> input != common)
                                                        .toArray()))
                                                .toArray()))
                                ^ 1);
                    }
                });
        IntStream.range(0, rest.size()).filter(i -> !taken.get(i)).forEach(i -> all.add(next.and(rest.get(i)) ^ 1));
        return next.and(all.build().toArray());
    }

    /** Inputs that always stand together in several gates get a gate of their own, which is often a module. */
    private Rewriting grouped() {
        int[] uses = circuit.uses(root);
        Map<Integer, List<Integer>> parents = new TreeMap<>();
        for (int node = 0; node < uses.length; node++) {
            for (int input : uses[node] > 0 ? circuit.inputs(node) : new int[0]) {
                parents.computeIfAbsent(input, any -> new ArrayList<>()).add(node);
            }
        }
        Circuit next = new Circuit(circuit.variables);
        int[] mapped = new int[uses.length];
        for (int node = 0; node < uses.length; node++) {
            if (!circuit.isGate(node)) {
                mapped[node] = 2 * node;
            } else if (uses[node] > 0) {
                Map<Object, IntStream.Builder> groups = new LinkedHashMap<>();
                for (int input : circuit.inputs(node)) {
                    List<Integer> own = Objects.requireNonNull(parents.get(input));
                    groups.computeIfAbsent(own.size() > 1 ? own : input, any -> IntStream.builder())
                            .add(mapped[input >> 1] ^ (input & 1));
                }
                mapped[node] = next.and(groups.values().stream()
                        .mapToInt(group -> next.and(group.build().toArray()))
                        .toArray());
            }
        }
        return new Rewriting(next, mapped[root >> 1] ^ (root & 1));
    }
}
