package dev.ramsgate.engine.life.internal;

import java.util.stream.IntStream;

/** The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations. */
final class Eigen {
    private static final int MOST_SWEEPS = 50;

    final double[] values;
    /** One for each value. */
    final double[][] vectors;

    /** The matrix is used up. */
    Eigen(double[][] matrix) {
        int size = matrix.length;
        vectors = new double[size][size];
        IntStream.range(0, size).forEach(i -> vectors[i][i] = 1);
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p][q]) > 1e-15 * (Math.abs(matrix[p][p]) + Math.abs(matrix[q][q]))) {
                        rotate(matrix, p, q);
                        turned = true;
                    }
                }
            }
        }
        values = IntStream.range(0, size).mapToDouble(i -> matrix[i][i]).toArray();
    }

    private void rotate(double[][] matrix, int p, int q) {
        double angle = Math.atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        mix(matrix[p], matrix[q], cos, sin);
        mix(vectors[p], vectors[q], cos, sin);
        for (double[] row : matrix) {
            double first = row[p];
            row[p] = cos * first + sin * row[q];
            row[q] = cos * row[q] - sin * first;
        }
    }

    private static void mix(double[] one, double[] other, double cos, double sin) {
        for (int i = 0; i < one.length; i++) {
            double first = one[i];
            one[i] = cos * first + sin * other[i];
            other[i] = cos * other[i] - sin * first;
        }
    }
}
