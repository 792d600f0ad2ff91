package dev.ramsgate.engine.markov;

import java.util.Arrays;

/**
 * The steady state of a large irreducible chain, with a bound on its error. The time in each state between two visits
 * to a busy one is a series d + dG + dG² + …, where G is a Gauss-Seidel sweep and has no negative entry. Once a term
 * lies between α and β times the one before in every state, so do all later ones, and two geometric series enclose the
 * remainder. A small change from one sweep to the next would prove nothing on a stiff chain.
 */
final class Regeneration {
    private static final double TOLERANCE = 1e-9;
    private static final double MOST_WORK = 1e10;
    private static final double NEGLIGIBLE = 1e-220;
    /** The share of each term that is held back, lest the terms of a cyclic chain oscillate for ever. */
    private static final double DAMPING = 0.125;

    private Regeneration() {}

    static double[] steady(Rates rates) {
        int home = busiest(rates);
        double[] flow = new double[rates.size];
        for (int at = rates.first[home]; at < rates.first[home + 1]; at++) {
            flow[rates.target[at]] = rates.rate[at];
        }
        double[] term = forward(rates, flow, home);
        double[] sum = term.clone();
        double sweeps = Math.min(100_000, MOST_WORK / (2.0 * rates.target.length + 8.0 * rates.size));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double[] next = sweep(rates, term, home);
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            double share = 0;
            for (int state = 0; state < rates.size; state++) {
                sum[state] += next[state];
                if (Math.max(term[state], next[state]) > NEGLIGIBLE) {
                    least = Math.min(least, next[state] / term[state]);
                    most = Math.max(most, next[state] / term[state]);
                    share = Math.max(share, next[state] / sum[state]);
                }
            }
            // The ratios are themselves rounded.
            double high = most + 1e-15;
            double low = Math.max(0, Math.min(least, most) - 1e-15);
            double upper = high / (1 - high);
            double lower = low / (1 - low);
            if (high < 1 && share * (upper - lower) <= TOLERANCE * (1 + share * lower)) {
                Sums.addTo(sum, (upper + lower) / 2, next);
                sum[home] = 1 / (1 - DAMPING);
                return Sums.normalised(sum);
            }
            term = next;
        }
        throw new UnsolvedException("the chain is too large to solve directly, and iteration did not converge, as"
                + " happens when groups of states are joined only by very slow transitions");
    }

    /** A rough guess will do: it affects only the speed. */
    private static int busiest(Rates rates) {
        double[] guess = new double[rates.size];
        Arrays.setAll(guess, state -> 1 / rates.exit[state]);
        for (int sweep = 0; sweep < 100; sweep++) {
            guess = Sums.normalised(sweep(rates, guess, -1));
        }
        int best = 0;
        for (int state = 1; state < rates.size; state++) {
            best = guess[state] * rates.exit[state] > guess[best] * rates.exit[best] ? state : best;
        }
        return best;
    }

    private static double[] sweep(Rates rates, double[] term, int home) {
        double[] flow = new double[rates.size];
        for (int state = 0; state < rates.size; state++) {
            for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                if (rates.target[at] < state) {
                    flow[rates.target[at]] += term[state] * rates.rate[at];
                }
            }
        }
        double[] next = forward(rates, flow, home);
        for (int state = 0; state < rates.size; state++) {
            double damped = DAMPING * term[state] + (1 - DAMPING) * next[state];
            next[state] = damped < 1e-280 ? 0 : damped;
        }
        return next;
    }

    /** Turns flows into times in place, passing each on to the states of higher number. */
    private static double[] forward(Rates rates, double[] flow, int home) {
        for (int state = 0; state < rates.size; state++) {
            flow[state] = state == home ? 0 : flow[state] / rates.exit[state];
            for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                if (rates.target[at] > state) {
                    flow[rates.target[at]] += flow[state] * rates.rate[at];
                }
            }
        }
        return flow;
    }
}
