package dev.ramsgate.engine.life.internal;

import java.util.stream.IntStream;

/** Arithmetic on short vectors. None changes its arguments. */
public final class Vectors {
    private Vectors() {}

    /** one + factor × other. */
    public static double[] plus(double[] one, double factor, double[] other) {
        double[] sum = one.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * other[i];
        }
        return sum;
    }

    public static double[] times(double[] vector, double factor) {
        return plus(new double[vector.length], factor, vector);
    }

    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    public static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static double[] combination(double[][] vectors, double[] weights) {
        double[] sum = new double[vectors[0].length];
        for (int i = 0; i < vectors.length; i++) {
            sum = plus(sum, weights[i], vectors[i]);
        }
        return sum;
    }

    /** The axes themselves, with these lengths. */
    public static double[][] diagonal(double... lengths) {
        double[][] axes = new double[lengths.length][lengths.length];
        IntStream.range(0, lengths.length).forEach(i -> axes[i][i] = lengths[i]);
        return axes;
    }
}
