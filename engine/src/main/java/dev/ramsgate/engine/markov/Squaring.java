package dev.ramsgate.engine.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Follows a small chain by the matrices e^(Q·h·2^k), each the square of the last. Any time is a sum of such steps and a
 * remainder, so stiffness costs only its logarithm.
 */
final class Squaring implements Method {
    private final Uniformisation uniform;
    private final double[] start;
    /** h. A power of two, so that a time splits into steps exactly. */
    private final double step;

    private final List<Rung> ladder = new ArrayList<>();

    Squaring(Rates rates, double[] start) {
        this.uniform = new Uniformisation(rates);
        this.start = start;
        step = Math.scalb(1.0, Math.getExponent(1 / uniform.pace));
    }

    @Override
    public List<Occupancy> at(double[] times) {
        return Arrays.stream(times).mapToObj(time -> at(time, true)).toList();
    }

    @Override
    public DoubleFunction<double[]> means(double[][] values) {
        return time -> Sums.dots(values, at(time, false).now);
    }

    private Occupancy at(double time, boolean withTimeSpent) {
        Occupancy remainder = uniform.after(start, time % step);
        double[] now = remainder.now;
        double[] spent = remainder.spent;
        int level = 0;
        for (double steps = Math.floor(time / step); steps > 0; steps = Math.floor(steps / 2)) {
            Rung rung = rung(level++);
            if (steps % 2 == 1) {
                now = Sums.times(now, rung.matrix);
                spent = withTimeSpent ? rung.before(spent) : spent;
            }
        }
        return new Occupancy(Sums.normalised(now), spent);
    }

    private synchronized Rung rung(int level) {
        while (ladder.size() <= level) {
            ladder.add(
                    ladder.isEmpty() ? lowest() : ladder.get(ladder.size() - 1).doubled());
        }
        return ladder.get(level);
    }

    private Rung lowest() {
        double[][] matrix = new double[start.length][];
        for (int state = 0; state < start.length; state++) {
            double[] certain = new double[start.length];
            certain[state] = 1;
            matrix[state] = uniform.after(certain, step).now;
        }
        return new Rung(matrix, uniform.after(start, step).spent);
    }

    /** One step's matrix, and the time spent in each state during one such step from the start. */
    private static final class Rung {
        final double[][] matrix;
        final double[] spent;

        Rung(double[][] matrix, double[] spent) {
            this.matrix = matrix;
            this.spent = spent;
        }

        /** L(d + s) = L(d) + L(s)·e^(Qd), as the matrices commute. */
        double[] before(double[] later) {
            double[] sum = Sums.times(later, matrix);
            Sums.addTo(sum, 1, spent);
            return sum;
        }

        /** Rows are brought back to a sum of 1; otherwise their rounding error would double with each squaring. */
        Rung doubled() {
            double[][] square = new double[matrix.length][];
            Arrays.setAll(square, row -> Sums.normalised(Sums.times(matrix[row], matrix)));
            return new Rung(square, before(spent));
        }
    }
}
