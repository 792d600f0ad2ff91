package dev.ramsgate.engine.ram.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bounded linear programme, Ax ≤ b with x and b not negative, whose objectives are maximised one after another
 * without giving up any of an earlier one. Bland's rule keeps it from cycling, which matters since most b are zero.
 */
final class Simplex {
    private static final double TINY = 1e-10;

    /** Each row says: its basic variable = the last entry − Σ entry × the column's variable. */
    private final double[][] rows;

    private final int[] basic;
    private final int[] outside;
    /** Columns that would spoil an earlier objective, and so stay at zero. */
    private final boolean[] frozen;

    private final int width;

    Simplex(List<double[]> coefficients, List<Double> limits, int variables) {
        width = variables;
        rows = new double[coefficients.size() + 1][];
        for (int row = 0; row < coefficients.size(); row++) {
            rows[row] = Arrays.copyOf(coefficients.get(row), width + 1);
            rows[row][width] = limits.get(row);
        }
        basic = IntStream.range(width, width + coefficients.size()).toArray();
        outside = IntStream.range(0, width).toArray();
        frozen = new boolean[width];
    }

    void maximise(double[] objective) {
        double[] costs = new double[width + 1];
        rows[basic.length] = costs;
        for (int column = 0; column < width; column++) {
            costs[column] = outside[column] < width ? -objective[outside[column]] : 0;
        }
        for (int row = 0; row < basic.length; row++) {
            for (int column = 0; basic[row] < width && column < width; column++) {
                costs[column] += objective[basic[row]] * rows[row][column];
            }
        }
        for (int column = entering(costs); column >= 0; column = entering(costs)) {
            pivot(leaving(column), column);
        }
        for (int column = 0; column < width; column++) {
            frozen[column] |= costs[column] > TINY;
        }
    }

    double[] solution() {
        double[] x = new double[width];
        for (int row = 0; row < basic.length; row++) {
            if (basic[row] < width) {
                x[basic[row]] = rows[row][width];
            }
        }
        return x;
    }

    private int entering(double[] costs) {
        int best = -1;
        for (int column = 0; column < width; column++) {
            if (!frozen[column] && costs[column] < -TINY && (best < 0 || outside[column] < outside[best])) {
                best = column;
            }
        }
        return best;
    }

    private int leaving(int column) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < basic.length; row++) {
            if (rows[row][column] > TINY) {
                double ratio = rows[row][width] / rows[row][column];
                if (ratio < least - TINY || (ratio < least + TINY && basic[row] < basic[best])) {
                    best = row;
                    least = ratio;
                }
            }
        }
        return best;
    }

    private void pivot(int pivotRow, int column) {
        double[] source = rows[pivotRow];
        double inverse = 1 / source[column];
        source[column] = 1;
        for (int i = 0; i <= width; i++) {
            source[i] *= inverse;
        }
        for (double[] row : rows) {
            double factor = row[column];
            if (row != source && factor != 0) {
                row[column] = 0;
                for (int i = 0; i <= width; i++) {
                    row[i] -= factor * source[i];
                    row[i] = Math.abs(row[i]) < TINY / 10 ? 0 : row[i];
                }
            }
        }
        int entered = outside[column];
        outside[column] = basic[pivotRow];
        basic[pivotRow] = entered;
    }
}
