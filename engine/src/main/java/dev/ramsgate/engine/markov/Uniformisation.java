package dev.ramsgate.engine.markov;

import java.util.Arrays;
import java.util.function.Consumer;

/** Jensen's method over a short time: p(t) = Σ Poisson(k; qt)·p(0)·P^k with P = I + Q/q. No term is negative. */
final class Uniformisation {
    /** The most jumps expected in one stretch, so that e^(−qt) does not underflow. */
    static final double LONGEST = 600;

    private static final double NEGLIGIBLE_WEIGHT = 1e-55;
    private static final double NEGLIGIBLE_PROBABILITY = 1e-90;

    /** q, a little above the fastest exit so that the diagonal of P does not cancel. */
    final double pace;

    private final Rates rates;

    Uniformisation(Rates rates) {
        this.rates = rates;
        pace = Math.max(1.05 * rates.fastest(), 1e-50);
    }

    /** Poisson probabilities from 0, until they no longer matter. */
    double[] weights(double time) {
        double mean = pace * time;
        double[] weights = new double[(int) (mean + 20 * Math.sqrt(mean)) + 60];
        weights[0] = Math.exp(-mean);
        int last = 0;
        while (last < mean || weights[last] > NEGLIGIBLE_WEIGHT) {
            last++;
            weights[last] = weights[last - 1] * mean / last;
        }
        return Sums.normalised(Arrays.copyOf(weights, last + 1));
    }

    Occupancy after(double[] start, double time) {
        return after(start, time, jump -> {});
    }

    /** Shows each p(0)·P^k to {@code watcher}. */
    Occupancy after(double[] start, double time, Consumer<double[]> watcher) {
        double[] weights = weights(time);
        // The expected time between jumps k and k + 1 is P(more than k jumps)/q.
        double[] beyond = new double[weights.length];
        for (int k = weights.length - 2; k >= 0; k--) {
            beyond[k] = beyond[k + 1] + weights[k + 1];
        }
        double[] now = new double[rates.size];
        double[] spent = new double[rates.size];
        double[] present = start.clone();
        double[] next = new double[rates.size];
        for (int k = 0; k < weights.length; k++) {
            watcher.accept(present);
            if (weights[k] > NEGLIGIBLE_WEIGHT) {
                Sums.addTo(now, weights[k], present);
            }
            Sums.addTo(spent, beyond[k] / pace, present);
            jump(present, next);
            double[] old = present;
            present = next;
            next = old;
        }
        return new Occupancy(Sums.normalised(now), spent);
    }

    private void jump(double[] from, double[] to) {
        Arrays.fill(to, 0);
        int[] target = rates.target;
        double[] rate = rates.rate;
        for (int state = 0; state < from.length; state++) {
            if (from[state] > NEGLIGIBLE_PROBABILITY) {
                double share = from[state] / pace;
                to[state] += from[state] - share * rates.exit[state];
                for (int at = rates.first[state], end = rates.first[state + 1]; at < end; at++) {
                    to[target[at]] += share * rate[at];
                }
            }
        }
    }
}
