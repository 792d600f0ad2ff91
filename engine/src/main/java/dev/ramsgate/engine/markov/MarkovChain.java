package dev.ramsgate.engine.markov;

import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * A continuous-time Markov chain with its starting distribution. States are numbered from 0, and all rates and times
 * share one unit. Probabilities are found without subtraction, so those down to 1e-30 are as precise, relatively, as
 * large ones.
 */
public final class MarkovChain {
    /** Up to here, matrices are always cheap. */
    private static final int SMALL = 100;

    /** Beyond this, the powers of a matrix would not fit in memory. */
    private static final int MOST_DENSE = 1024;

    private final Rates rates;
    private final double[] start;

    private MarkovChain(Rates rates, double[] start) {
        this.rates = rates;
        this.start = start;
    }

    public static Builder builder(int states) {
        Require.positive("states", states);
        return new Builder(states);
    }

    public int states() {
        return rates.size;
    }

    /**
     * The chain's course over time.
     *
     * @param horizon about the latest time that will be asked for; it only guides the choice of method
     */
    public Trajectory trajectory(double horizon) {
        Require.notNegative("horizon", horizon);
        double stepping = rates.fastest() * horizon * (rates.size + rates.target.length);
        boolean dense = rates.size <= SMALL || (rates.size <= MOST_DENSE && stepping > Math.pow(rates.size, 3));
        return new Trajectory(rates.size, dense ? new Squaring(rates, start) : new Marching(rates, start));
    }

    /**
     * Where the chain ends up, from its start.
     *
     * @throws UnsolvedException if it is too large to eliminate, and iteration cannot bound its error by 1e-9
     */
    public LongRun longRun() {
        return LongRun.of(rates, start);
    }

    /** The same chain, but that these states are never left: being in one then means having reached one. */
    public MarkovChain stoppedAt(BitSet states) {
        check(states);
        Rates.Gatherer kept = new Rates.Gatherer(rates.size);
        for (int state = states.nextClearBit(0); state < rates.size; state = states.nextClearBit(state + 1)) {
            for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                kept.add(state, rates.target[at], rates.rate[at]);
            }
        }
        return new MarkovChain(kept.rates(), start);
    }

    /**
     * The mean time until one of these states is first reached. It is infinite if they may never be, or if it is over
     * 1e150 times the shortest stay in a state.
     *
     * @throws UnsolvedException as {@link #longRun} does
     */
    public double meanTimeTo(BitSet states) {
        LongRun stopped = stoppedAt(states).longRun();
        return stopped.closedClasses().stream().allMatch(closed -> states.get(closed.get(0)))
                ? stopped.timeToClose()
                : Double.POSITIVE_INFINITY;
    }

    /** For each state outside the set, its rate into it; 0 within. Their mean is the frequency of entering the set. */
    public double[] ratesInto(BitSet states) {
        check(states);
        double[] into = new double[rates.size];
        for (int state = states.nextClearBit(0); state < rates.size; state = states.nextClearBit(state + 1)) {
            for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                into[state] += states.get(rates.target[at]) ? rates.rate[at] : 0;
            }
        }
        return into;
    }

    private void check(BitSet states) {
        Require.that(states.length() <= rates.size, "a state", states.length() - 1, "below " + rates.size);
    }

    /** Rates given twice between the same states add up, and so do a state's starting probabilities. */
    public static final class Builder {
        private final Rates.Gatherer rates;
        private final double[] start;

        private Builder(int states) {
            rates = new Rates.Gatherer(states);
            start = new double[states];
        }

        /** The rate is 0, or from 1e-50 to 1e50. */
        public Builder rate(int from, int to, double rate) {
            Objects.checkIndex(from, start.length);
            Objects.checkIndex(to, start.length);
            Require.that(from != to, "to", to, "another state than from");
            Require.that(rate == 0 || (rate >= 1e-50 && rate <= 1e50), "rate", rate, "0, or from 1e-50 to 1e50");
            rates.add(from, to, rate);
            return this;
        }

        public Builder start(int state, double probability) {
            start[Objects.checkIndex(state, start.length)] += Require.share("probability", probability);
            return this;
        }

        /** The starting probabilities must sum to 1, within 1e-6. */
        public MarkovChain build() {
            double sum = Arrays.stream(start).sum();
            Require.that(Math.abs(sum - 1) <= 1e-6, "the sum of the starting probabilities", sum, "1");
            return new MarkovChain(rates.rates(), Sums.normalised(start.clone()));
        }
    }
}
