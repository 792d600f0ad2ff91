package dev.ramsgate.engine.dynamic;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A probability over time that is worked out on even grids from time 0. Each grid serves the last three quarters of its
 * span, so early and small values are as precise, relatively, as late ones.
 */
final class Curve {
    private static final int FEWEST_CELLS = 256;
    private static final int MOST_CELLS = 8192;

    /** Between two grids. Extrapolation then removes most of what is left. */
    private static final double AGREEMENT = 3e-4;

    private static final int DEEPEST = 48;

    /** A method whose error falls as the square of the step. */
    interface Scheme {
        /** The values at 0, step, ..., cells × step. */
        double[] nodes(double step, int cells);
    }

    private final Scheme scheme;
    private final Map<Integer, double[]> grids = new ConcurrentHashMap<>();

    Curve(Scheme scheme) {
        this.scheme = scheme;
    }

    /** For a time above 0. */
    double at(double time) {
        int level = 2 * Math.floorDiv(Math.getExponent(time), 2) + 2;
        double[] nodes = grids.computeIfAbsent(level, any -> grid(Math.scalb(1.0, level)));
        double position = Math.scalb(time, -level) * (nodes.length - 1);
        int i = Math.max(1, Math.min(nodes.length - 3, (int) position));
        double x = position - i;
        // Lagrange's cubic through four nodes.
        double value = x * (x - 1) * ((x + 1) * nodes[i + 2] - (x - 2) * nodes[i - 1]) / 6
                + (x + 1) * (x - 2) * ((x - 1) * nodes[i] - x * nodes[i + 1]) / 2;
        return Math.max(0, Math.min(1, value));
    }

    /** Halves the step until two grids agree, and then extrapolates as Richardson does. */
    private double[] grid(double span) {
        double[] coarse = scheme.nodes(span / FEWEST_CELLS, FEWEST_CELLS);
        for (int cells = 2 * FEWEST_CELLS; ; cells *= 2) {
            double[] fine = scheme.nodes(span / cells, cells);
            double gap = 0;
            double highest = 0;
            for (int i = coarse.length / 4 - 2; i < coarse.length; i++) {
                gap = Math.max(gap, Math.abs(fine[2 * i] - coarse[i]));
                highest = Math.max(highest, fine[2 * i]);
                coarse[i] = (4 * fine[2 * i] - coarse[i]) / 3;
            }
            if (gap <= AGREEMENT * highest || highest < 1e-30 || cells == MOST_CELLS) {
                return coarse;
            }
            coarse = fine;
        }
    }

    /** For each cell from the first to one past the span, the mean of a monotone function, and its mean when weighted from 0 to 1 across the cell. */
    static double[][] means(DoubleUnaryOperator function, double step, int cells) {
        double[][] means = new double[cells + 1][2];
        for (int cell = 0; cell <= cells; cell++) {
            int start = cell;
            DoubleUnaryOperator within = x -> function.applyAsDouble((start + x) * step);
            add(
                    within,
                    0,
                    0,
                    new double[] {within.applyAsDouble(0), within.applyAsDouble(0.5), within.applyAsDouble(1)},
                    means[cell]);
        }
        return means;
    }

    /** Simpson's rule, since it looks at the ends, and so cannot miss a repair that is far shorter than the cell. */
    private static void add(DoubleUnaryOperator function, double from, int depth, double[] known, double[] sums) {
        double width = Math.scalb(1.0, -depth);
        double left = function.applyAsDouble(from + width / 4);
        double right = function.applyAsDouble(from + 3 * width / 4);
        double halves = width * (known[0] + 4 * left + 2 * known[1] + 4 * right + known[2]) / 12;
        if (depth < DEEPEST && Math.abs(halves - width * (known[0] + 4 * known[1] + known[2]) / 6) > 1e-11) {
            add(function, from, depth + 1, new double[] {known[0], left, known[1]}, sums);
            add(function, from + width / 2, depth + 1, new double[] {known[1], right, known[2]}, sums);
        } else {
            sums[0] += halves;
            sums[1] += from * halves + width * width * (left + known[1] + 3 * right + known[2]) / 12;
        }
    }

    /** A time moved to the nodes on either side of it, with chances that keep its mean. */
    static double[] masses(DoubleUnaryOperator distribution, double step, int cells) {
        double[][] means = means(distribution, step, cells);
        double[] masses = new double[cells + 1];
        Arrays.setAll(masses, i -> means[i][0] - (i == 0 ? 0 : means[i - 1][0]));
        return masses;
    }

    /** Σ one[j]·other[n − j] for j below {@code end}. */
    static double folded(double[] one, double[] other, int n, int end) {
        double sum = 0;
        for (int j = 0; j < end; j++) {
            sum += one[j] * other[n - j];
        }
        return sum;
    }
}
