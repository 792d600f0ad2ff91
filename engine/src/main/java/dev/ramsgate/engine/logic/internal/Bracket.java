package dev.ramsgate.engine.logic.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Bounds a module that is too large. Each gate has a diagram that implies it and one that rules it out, and whenever either
 * grows past a size, its least likely parts become false. What is left is still true to the formula, so the bounds are certain.
 */
final class Bracket {
    private static final int FIRST_SIZE = 60;
    /** The work of one conjunction, for each node that its result may keep. */
    private static final int STEPS_FOR_A_NODE = 40;
    /** A round that has taken this many steps is the last, since the next would take several times as many. */
    private static final long ENOUGH_STEPS = 12_000_000;

    private static final double CLOSE_ENOUGH = 1e-7;

    private final Module module;
    private final int[] levels;
    private final Bdd bdd;
    private final int size;
    /** By level, the chances of true and false. */
    private final double[] chances;
    /** By the circuit's literal, a diagram that implies it. */
    private final int[] implying;

    private int[] seen = {};
    private int[] slots = {};
    private int walk;

    private Bracket(Module module, int[] levels, double[] ofSources, int size, int mostNodes) {
        this.module = module;
        this.levels = levels;
        this.size = size;
        int variables = module.circuit().variables;
        bdd = new Bdd(Math.max(mostNodes, 4 * FIRST_SIZE * (module.circuit().nodes() + STEPS_FOR_A_NODE)));
        chances = new double[2 * variables];
        implying = new int[2 * module.circuit().nodes()];
        for (int node = 1; node <= variables; node++) {
            System.arraycopy(ofSources, 2 * module.sources().get(node - 1), chances, 2 * levels[node], 2);
            implying[2 * node] = bdd.decide(levels[node], Circuit.FALSE, Circuit.TRUE);
            implying[2 * node + 1] = implying[2 * node] ^ 1;
        }
    }

    /** With ever larger diagrams, until the bounds are close or the budget is spent. */
    static Decisions of(Module module, int[] levels, double[] ofSources, int mostNodes, BooleanSupplier late) {
        Bracket round = new Bracket(module, levels, ofSources, FIRST_SIZE, mostNodes);
        Decisions best = round.build();
        while (round.bdd.steps < ENOUGH_STEPS
                && round.size < mostNodes / (4 * STEPS_FOR_A_NODE)
                && !late.getAsBoolean()
                && !isClose(best, ofSources)) {
            try {
                round = new Bracket(module, levels, ofSources, 3 * round.size, mostNodes);
                best = round.build();
            } catch (OverBudget full) {
                break;
            }
        }
        return best;
    }

    private static boolean isClose(Decisions found, double[] ofSources) {
        double[] values = new double[2 * found.size()];
        found.evaluate(ofSources, values);
        return 1 - values[found.whenFalse] - values[found.whenTrue] <= CLOSE_ENOUGH * values[found.whenTrue];
    }

    private Decisions build() {
        Circuit circuit = module.circuit();
        int[] waiting = circuit.uses(module.root());
        for (int gate = circuit.variables + 1; gate < circuit.nodes(); gate++) {
            implying[2 * gate + 1] = Circuit.FALSE;
            for (int input : Attempt.bottomFirst(bdd, circuit.inputs(gate), literal -> implying[literal])) {
                combine(2 * gate, input, 0);
                combine(2 * gate + 1, input ^ 1, 1);
                if (--waiting[input >> 1] == 0) {
                    implying[input] = Circuit.FALSE;
                    implying[input ^ 1] = Circuit.FALSE;
                }
            }
        }
        return Decisions.of(bdd, module, levels, implying[module.root()], implying[module.root() ^ 1]);
    }

    /** A conjunction, or with {@code sign} 1 a disjunction. If it takes too long, its operands are cut down first. */
    private void combine(int gate, int input, int sign) {
        for (int most = size; ; most /= 2) {
            if (bdd.size > bdd.mostNodes / 2) {
                bdd.collect(implying);
            }
            int one = most == size ? implying[gate] : pruned(implying[gate], most);
            int other = most == size ? implying[input] : pruned(implying[input], most);
            bdd.mostSteps = bdd.steps + (long) STEPS_FOR_A_NODE * size;
            try {
                implying[gate] = pruned(bdd.and(one ^ sign, other ^ sign) ^ sign, size);
                return;
            } catch (OverBudget over) {
                if (bdd.steps <= bdd.mostSteps) {
                    throw over;
                }
            }
        }
    }

    /** Keeps the literals through which the most probability passes. */
    private int pruned(int root, int most) {
        int[] literals = reachable(root);
        if (literals.length <= most + 2) {
            return root;
        }
        double[] values = new double[literals.length];
        values[0] = 1;
        for (int i = 2; i < literals.length; i++) {
            int level = 2 * bdd.level(literals[i]);
            values[i] = chances[level] * values[slots[bdd.high(literals[i])]]
                    + chances[level + 1] * values[slots[bdd.low(literals[i])]];
        }
        double[] through = new double[literals.length];
        through[literals.length - 1] = 1;
        for (int i = literals.length - 1; i >= 2; i--) {
            int level = 2 * bdd.level(literals[i]);
            through[slots[bdd.high(literals[i])]] += through[i] * chances[level];
            through[slots[bdd.low(literals[i])]] += through[i] * chances[level + 1];
            through[i] *= values[i];
        }
        double[] sorted = Arrays.copyOfRange(through, 2, through.length);
        Arrays.sort(sorted);
        double least = sorted[sorted.length - 1 - most];
        int[] kept = new int[literals.length];
        kept[1] = Circuit.FALSE;
        for (int i = 2; i < literals.length; i++) {
            int literal = literals[i];
            kept[i] = through[i] > least
                    ? bdd.decide(bdd.level(literal), kept[slots[bdd.low(literal)]], kept[slots[bdd.high(literal)]])
                    : Circuit.FALSE;
        }
        return kept[literals.length - 1];
    }

    /** The constants and then the literals under a root, children first, each with its place in {@link #slots}. */
    private int[] reachable(int root) {
        if (seen.length < 2 * bdd.size) {
            seen = new int[3 * bdd.size];
            slots = new int[seen.length];
        }
        walk++;
        IntStream.Builder found = IntStream.builder().add(Circuit.TRUE).add(Circuit.FALSE);
        gather(root, found);
        int[] literals = found.build().toArray();
        for (int i = 0; i < literals.length; i++) {
            slots[literals[i]] = i;
        }
        return literals;
    }

    private void gather(int literal, IntStream.Builder found) {
        if (literal > Circuit.FALSE && seen[literal] != walk) {
            seen[literal] = walk;
            gather(bdd.low(literal), found);
            gather(bdd.high(literal), found);
            found.add(literal);
        }
    }
}
