package dev.ramsgate.engine.life;

import dev.ramsgate.engine.life.internal.Vectors;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;

/** The exact distribution of the one-sample statistic, by Durbin's matrix as Marsaglia, Tsang and Wang (2003) set it out. */
final class Kolmogorov {
    private Kolmogorov() {}

    /** P(D < d) for a sample of n. */
    static double below(int n, double d) {
        if (n * d <= 0.5 || d >= 1 || n * d * d > 18) {
            return n * d <= 0.5 ? 0 : 1;
        }
        int k = (int) (n * d) + 1;
        int size = 2 * k - 1;
        double h = k - n * d;
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= Math.min(i + 1, size - 1); j++) {
                double entry = 1
                        - (j == 0 ? Math.pow(h, i + 1) : 0)
                        - (i == size - 1 ? Math.pow(h, size - j) : 0)
                        + (j == 0 && i == size - 1 ? Math.pow(Math.max(0, 2 * h - 1), size) : 0);
                matrix[i][j] = entry / Math.exp(LogGamma.value(i - j + 2));
            }
        }
        // n!/nⁿ times the middle element of the n-th power, one factor at a time.
        double[] vector = new double[size];
        vector[k - 1] = 1;
        for (int step = 1; step <= n; step++) {
            double[] before = Vectors.times(vector, (double) step / n);
            Arrays.setAll(vector, i -> Vectors.dot(matrix[i], before));
        }
        return Math.min(1, vector[k - 1]);
    }
}
