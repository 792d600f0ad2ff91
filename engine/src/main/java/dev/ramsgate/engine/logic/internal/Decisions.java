package dev.ramsgate.engine.logic.internal;

/**
 * A module's finished diagram: each node's level, low edge and high edge, children first. It has one root that implies the
 * module and one that rules it out. They are each other's negation unless the diagram was cut down to fit.
 */
final class Decisions {
    final int[] nodes;
    /** By level, the event or module that is decided there. */
    final int[] sources;

    final int whenTrue;
    final int whenFalse;

    private Decisions(int[] nodes, int[] sources, int whenTrue, int whenFalse) {
        this.nodes = nodes;
        this.sources = sources;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    static Decisions of(Bdd bdd, Module module, int[] levels, int... roots) {
        bdd.compact(roots);
        int[] nodes = new int[3 * bdd.size];
        for (int node = 0; node < bdd.size; node++) {
            System.arraycopy(bdd.nodes, 4 * node, nodes, 3 * node, 3);
        }
        int[] sources = new int[module.sources().size()];
        for (int variable = 0; variable < sources.length; variable++) {
            sources[levels[variable + 1]] = module.sources().get(variable);
        }
        return new Decisions(nodes, sources, roots[0], roots[1]);
    }

    int size() {
        return nodes.length / 3;
    }

    boolean isExact() {
        return whenTrue == (whenFalse ^ 1);
    }

    /**
     * The chance of every literal. Each and its negation are summed apart, so both keep their precision however small.
     *
     * @param chances for each source, that it is true and then that it is false
     */
    void evaluate(double[] chances, double[] values) {
        values[Circuit.TRUE] = 1;
        values[Circuit.FALSE] = 0;
        for (int node = 1; node < size(); node++) {
            int source = 2 * sources[nodes[3 * node]];
            int low = nodes[3 * node + 1];
            int high = nodes[3 * node + 2];
            values[2 * node] = chances[source] * values[high] + chances[source + 1] * values[low];
            values[2 * node + 1] = chances[source] * values[high ^ 1] + chances[source + 1] * values[low ^ 1];
        }
    }

    /** Adds {@code weight} times the slope of the module's chance in each source's, given the evaluated literals. */
    void differentiate(double[] chances, double[] values, double weight, double[] slopes) {
        double[] reach = new double[size()];
        reach[whenTrue >> 1] = (whenTrue & 1) == 0 ? weight : -weight;
        for (int node = size() - 1; node > 0; node--) {
            int source = sources[nodes[3 * node]];
            int low = nodes[3 * node + 1];
            int high = nodes[3 * node + 2];
            slopes[source] += reach[node]
                    * (values[high] < 0.5 ? values[high] - values[low] : values[low ^ 1] - values[high ^ 1]);
            reach[high >> 1] += reach[node] * chances[2 * source];
            reach[low >> 1] += ((low & 1) == 0 ? reach[node] : -reach[node]) * chances[2 * source + 1];
        }
    }
}
