package dev.ramsgate.engine.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Follows a large chain by uniformisation, a stretch at a time, until its {@link Tail} can be trusted for the rest. */
final class Marching implements Method {
    /** In multiplications: about a minute. */
    private static final double MOST_WORK = 4e10;

    private static final int MOST_STRETCHES = 5000;

    private final Rates rates;
    private final Uniformisation uniform;
    private final double[] start;
    private final double stretch;

    Marching(Rates rates, double[] start) {
        this.rates = rates;
        this.uniform = new Uniformisation(rates);
        this.start = start;
        stretch = Uniformisation.LONGEST / uniform.pace;
    }

    @Override
    public List<Occupancy> at(double[] times) {
        List<Occupancy> found = new ArrayList<>();
        Tail tail = new Tail(rates, start);
        double[] spent = new double[rates.size];
        int done = 0;
        for (double time : times) {
            while (time > (done + 1) * stretch && !tail.holdsFor(time - done * stretch)) {
                afford(done++, time);
                Occupancy next = uniform.after(tail.start, stretch);
                Sums.addTo(spent, 1, next.spent);
                tail = new Tail(rates, next.now);
            }
            double rest = Math.max(0, time - done * stretch);
            Occupancy last = tail.holdsFor(rest) ? tail.after(rest) : uniform.after(tail.start, rest);
            Sums.addTo(last.spent, 1, spent);
            found.add(last);
        }
        return found;
    }

    @Override
    public DoubleFunction<double[]> means(double[][] values) {
        return new Means(values);
    }

    private void afford(int stretches, double time) {
        double each = 1.7 * Uniformisation.LONGEST * (4.0 * rates.size + rates.target.length);
        if (stretches >= MOST_STRETCHES || stretches * each > MOST_WORK) {
            throw new UnsolvedException(String.format(
                    Locale.ROOT,
                    "the chain is both too large and too stiff to follow over time: it had not settled after %.2g %% of"
                            + " the time asked for",
                    100 * stretches * stretch / time));
        }
    }

    /** Keeps the means after every jump, so that any time already passed is only a Poisson sum. */
    private final class Means implements DoubleFunction<double[]> {
        private final double[][] values;
        private final List<List<double[]>> stretches = new ArrayList<>();
        private Tail tail = new Tail(rates, start);

        Means(double[][] values) {
            this.values = values;
        }

        @Override
        public synchronized double[] apply(double time) {
            while (time >= stretches.size() * stretch) {
                double rest = time - stretches.size() * stretch;
                if (tail.holdsFor(rest)) {
                    return Sums.dots(values, tail.after(rest).now);
                }
                afford(stretches.size(), time);
                List<double[]> jumps = new ArrayList<>();
                tail = new Tail(
                        rates, uniform.after(tail.start, stretch, jump -> jumps.add(Sums.dots(values, jump))).now);
                stretches.add(jumps);
            }
            int index = Math.min((int) (time / stretch), stretches.size() - 1);
            List<double[]> jumps = stretches.get(index);
            double[] weights = uniform.weights(Math.max(0, time - index * stretch));
            double[] means = new double[values.length];
            for (int k = 0; k < Math.min(weights.length, jumps.size()); k++) {
                Sums.addTo(means, weights[k], jumps.get(k));
            }
            return means;
        }
    }
}
