package dev.ramsgate.engine.logic.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;

/** Builds a module's diagram gate by gate under one ordering. It can be stopped after any number of steps, and resumed. */
final class Attempt {
    final int[] levels;
    final Bdd bdd;
    /** The next gate to build. */
    int gate;
    /** The steps that it took to get there. */
    long stepsToGate;

    private final Module module;
    private final Circuit circuit;
    private final int[] built;
    private final int[] waiting;
    private int lastLive;

    Attempt(Module module, int[] levels, int mostNodes) {
        this.module = module;
        this.levels = levels;
        circuit = module.circuit();
        bdd = new Bdd(Math.max(mostNodes, 2 * circuit.variables + 2));
        built = new int[circuit.nodes()];
        waiting = circuit.uses(module.root());
        for (gate = 1; gate <= circuit.variables; gate++) {
            built[gate] = bdd.decide(levels[gate], Circuit.FALSE, Circuit.TRUE);
        }
    }

    /** The inputs from the bottom of the order up, so that each new one mostly goes on top of what is there. */
    static int[] bottomFirst(Bdd bdd, int[] inputs, IntUnaryOperator diagram) {
        return Arrays.stream(inputs)
                .boxed()
                .sorted(Comparator.comparingInt(input -> -bdd.level(diagram.applyAsInt(input))))
                .mapToInt(input -> input)
                .toArray();
    }

    /** True once it is done. Throws {@link OverBudget} if the nodes have run out. */
    boolean advance(long mostSteps) {
        bdd.mostSteps = mostSteps;
        while (gate < built.length) {
            if (bdd.size > 2L * lastLive + (1 << 21)) {
                tidy();
            }
            int before = bdd.size;
            try {
                build();
            } catch (OverBudget over) {
                if (bdd.steps > mostSteps) {
                    return false;
                }
                // It is worth another try only if that has a good deal more room.
                tidy();
                if (before - lastLive < bdd.mostNodes / 5 + 1) {
                    throw over;
                }
            }
        }
        return true;
    }

    Decisions finish() {
        int root = built[module.root() >> 1] ^ (module.root() & 1);
        return Decisions.of(bdd, module, levels, root, root ^ 1);
    }

    private void build() {
        IntUnaryOperator diagram = input -> built[input >> 1] ^ (input & 1);
        int all = Circuit.TRUE;
        for (int input : bottomFirst(bdd, circuit.inputs(gate), diagram)) {
            all = bdd.and(all, diagram.applyAsInt(input));
        }
        for (int input : circuit.inputs(gate)) {
            built[input >> 1] = --waiting[input >> 1] == 0 ? Circuit.TRUE : built[input >> 1];
        }
        built[gate++] = all;
        stepsToGate = bdd.steps;
    }

    private void tidy() {
        bdd.collect(built);
        lastLive = bdd.size;
    }
}
