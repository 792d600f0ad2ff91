package dev.ramsgate.engine.logic.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A formula as AND gates with negatable inputs. A literal is twice a node's number, plus 1 if negated. Node 0 is true, the
 * variables come next, and a gate's inputs have lower numbers than it.
 */
public final class Circuit {
    public static final int TRUE = 0;
    public static final int FALSE = 1;

    private static final int[] NONE = {};

    final int variables;

    private final List<int[]> gates = new ArrayList<>();
    private final Map<IntBuffer, Integer> known = new HashMap<>();

    public Circuit(int variables) {
        this.variables = variables;
    }

    /** The literal of a variable counted from 0. */
    public static int variable(int index) {
        return 2 * (index + 1);
    }

    public int and(int... literals) {
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int literal : sorted) {
            if (literal == FALSE || (size > 0 && sorted[size - 1] == (literal ^ 1))) {
                return FALSE;
            }
            if (literal != TRUE && (size == 0 || sorted[size - 1] != literal)) {
                sorted[size++] = literal;
            }
        }
        if (size < 2) {
            return size == 0 ? TRUE : sorted[0];
        }
        return known.computeIfAbsent(IntBuffer.wrap(Arrays.copyOf(sorted, size)), inputs -> {
            gates.add(inputs.array());
            return 2 * (nodes() - 1);
        });
    }

    public int or(int... literals) {
        int[] negated = new int[literals.length];
        Arrays.setAll(negated, i -> literals[i] ^ 1);
        return and(negated) ^ 1;
    }

    /** By the recursion: k of a list are its first and k − 1 of the rest, or k of the rest. */
    public int atLeast(int least, int... literals) {
        int[] ofRest = new int[least + 1];
        Arrays.fill(ofRest, 1, least + 1, FALSE);
        for (int first = literals.length - 1; first >= 0; first--) {
            for (int k = Math.min(least, literals.length - first); k >= Math.max(1, least - first); k--) {
                ofRest[k] = or(and(literals[first], ofRest[k - 1]), ofRest[k]);
            }
        }
        return ofRest[least];
    }

    int nodes() {
        return 1 + variables + gates.size();
    }

    boolean isGate(int node) {
        return node > variables;
    }

    int[] inputs(int node) {
        return isGate(node) ? gates.get(node - variables - 1) : NONE;
    }

    /** How many gates under a root use each node; 1 for the root, and 0 for a node that it does not reach. */
    int[] uses(int root) {
        int[] uses = new int[nodes()];
        uses[root >> 1] = 1;
        for (int node = root >> 1; node > variables; node--) {
            for (int input : uses[node] > 0 ? inputs(node) : NONE) {
                uses[input >> 1]++;
            }
        }
        return uses;
    }
}
