package dev.ramsgate.engine.markov;

import java.util.Arrays;

/** Arithmetic on vectors. */
final class Sums {
    private Sums() {}

    static void addTo(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    static double[] dots(double[][] weights, double[] vector) {
        double[] dots = new double[weights.length];
        for (int row = 0; row < weights.length; row++) {
            double[] weight = weights[row];
            double sum = 0;
            for (int i = 0; i < vector.length; i++) {
                sum += weight[i] * vector[i];
            }
            dots[row] = sum;
        }
        return dots;
    }

    /** Scales in place to a sum of 1. */
    static double[] normalised(double[] vector) {
        double sum = Arrays.stream(vector).sum();
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= sum;
        }
        return vector;
    }

    static double[] times(double[] vector, double[][] matrix) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            // Products of smaller numbers would be subnormal, which is slow.
            if (vector[i] > 1e-140) {
                addTo(product, vector[i], matrix[i]);
            }
        }
        return product;
    }
}
