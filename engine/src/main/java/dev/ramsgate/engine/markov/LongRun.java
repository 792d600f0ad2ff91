package dev.ramsgate.engine.markov;

import java.util.Arrays;
import java.util.List;

/** The limit of a chain's probabilities. With several closed classes, it depends on where the chain started. */
public final class LongRun {
    private final double[] limit;
    private final List<List<Integer>> closedClasses;
    private final double timeToClose;

    private LongRun(double[] limit, List<List<Integer>> closedClasses, double timeToClose) {
        this.limit = limit;
        this.closedClasses = closedClasses;
        this.timeToClose = timeToClose;
    }

    public double probability(int state) {
        return limit[state];
    }

    /** The sets of states that can be reached and are then never left. An absorbing state is a class of one. */
    public List<List<Integer>> closedClasses() {
        return closedClasses;
    }

    /** The mean time until a closed class is entered. */
    double timeToClose() {
        return timeToClose;
    }

    static LongRun of(Rates rates, double[] start) {
        Classes classes = new Classes(rates, start);
        int[] passing = classes.passing.stream().toArray();
        int[] local = new int[rates.size];
        double[] entered = start.clone();
        double time = 0;
        if (passing.length > 0) {
            // Restart the chain whenever it closes: the shares of time in a cycle are then a steady state.
            double mass =
                    Arrays.stream(passing).mapToDouble(state -> start[state]).sum();
            double[] cycle = steady(restarted(rates, start, passing, mass, local));
            double[] shares = new double[rates.size];
            Arrays.stream(passing).forEach(state -> shares[state] = cycle[local[state]]);
            double[] flow = rates.inflow(shares);
            Arrays.stream(passing).forEach(state -> flow[state] = 0);
            if (cycle[passing.length] > 1e-150) {
                double closing = Arrays.stream(flow).sum();
                time = mass * Arrays.stream(shares).sum() / closing;
                Sums.addTo(entered, mass / closing, flow);
            } else if (classes.closed.size() == 1) {
                time = Double.POSITIVE_INFINITY;
                entered[classes.closed.get(0)[0]] += mass;
            } else {
                throw new UnsolvedException("the chain takes too long to reach its final states to tell which it will");
            }
        }
        double[] limit = new double[rates.size];
        for (int[] members : classes.closed) {
            double weight =
                    Arrays.stream(members).mapToDouble(state -> entered[state]).sum();
            double[] within =
                    steady(among(rates, members, members.length, local).rates());
            for (int i = 0; i < members.length; i++) {
                limit[members[i]] = weight * within[i];
            }
        }
        return new LongRun(
                Sums.normalised(limit),
                classes.closed.stream()
                        .map(members -> Arrays.stream(members).boxed().toList())
                        .toList(),
                time);
    }

    private static Rates restarted(Rates rates, double[] start, int[] passing, double mass, int[] local) {
        Arrays.fill(local, passing.length);
        Rates.Gatherer cycle = among(rates, passing, passing.length + 1, local);
        double pace = rates.fastest();
        for (int i = 0; i < passing.length; i++) {
            cycle.add(passing.length, i, pace * start[passing[i]] / mass);
        }
        return cycle.rates();
    }

    /** The rates out of some states, which are numbered afresh in {@code local}. */
    private static Rates.Gatherer among(Rates rates, int[] members, int size, int[] local) {
        for (int i = 0; i < members.length; i++) {
            local[members[i]] = i;
        }
        Rates.Gatherer part = new Rates.Gatherer(size);
        for (int state : members) {
            for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                part.add(local[state], local[rates.target[at]], rates.rate[at]);
            }
        }
        return part;
    }

    private static double[] steady(Rates irreducible) {
        return irreducible.size == 1
                ? new double[] {1}
                : Elimination.steady(irreducible).orElseGet(() -> Regeneration.steady(irreducible));
    }
}
