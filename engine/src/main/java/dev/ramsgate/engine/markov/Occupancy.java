package dev.ramsgate.engine.markov;

/** Where a chain is at some time, and where it has been until then. */
public final class Occupancy {
    final double[] now;
    final double[] spent;

    Occupancy(double[] now, double[] spent) {
        this.now = now;
        this.spent = spent;
    }

    public double probability(int state) {
        return now[state];
    }

    /** The expected time in the state since the start. */
    public double timeIn(int state) {
        return spent[state];
    }
}
