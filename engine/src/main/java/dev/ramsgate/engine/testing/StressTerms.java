package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.internal.Vectors;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * ln life as a sum of powers of the transformed stresses. Each is first centred and scaled over the levels tested, since
 * raw terms such as 1/T barely vary and would make the search ill-conditioned.
 */
final class StressTerms {
    final int size;

    private final List<Stress> stresses;
    private final double[] centres;
    private final double[] spreads;
    /** The mean of what Eyring's law adds. */
    private final double offset;

    StressTerms(List<Stress> stresses, List<double[]> tested) {
        this.stresses = stresses;
        size = 1 + stresses.stream().mapToInt(Stress::degree).sum();
        centres = new double[stresses.size()];
        spreads = new double[stresses.size()];
        for (int i = 0; i < stresses.size(); i++) {
            int which = i;
            DoubleSummaryStatistics range = tested.stream()
                    .mapToDouble(levels -> stresses.get(which).law().transform(levels[which]))
                    .summaryStatistics();
            Require.finite("a transformed stress", range.getSum());
            centres[i] = (range.getMax() + range.getMin()) / 2;
            spreads[i] = (range.getMax() - range.getMin()) / 2;
        }
        offset = tested.stream().mapToDouble(this::eyring).average().orElse(0);
        requireDistinct(tested);
    }

    /** {@code point} starts with one coefficient for each term. */
    double logLife(double[] point, double[] levels) {
        double sum = eyring(levels) - offset;
        double[] terms = terms(levels);
        for (int i = 0; i < size; i++) {
            sum += point[i] * terms[i];
        }
        return sum;
    }

    /** The coefficients of the raw terms: the constant, and then each stress's powers in order. */
    double[] coefficients(double[] point) {
        double[] raw = new double[size];
        raw[0] = point[0] - offset;
        int first = 1;
        for (int i = 0; i < stresses.size(); i++) {
            for (int power = 1; power <= stresses.get(i).degree(); power++) {
                // The binomial expansion of ((x − c)/s)^power.
                double ways = 1;
                for (int k = 0; k <= power; k++) {
                    raw[k == 0 ? 0 : first + k - 1] += point[first + power - 1]
                            * ways
                            * Math.pow(-centres[i], power - k)
                            / Math.pow(spreads[i], power);
                    ways *= (power - k) / (k + 1.0);
                }
            }
            first += stresses.get(i).degree();
        }
        return raw;
    }

    private double[] terms(double[] levels) {
        double[] terms = new double[size];
        terms[0] = 1;
        int next = 1;
        for (int i = 0; i < stresses.size(); i++) {
            double scaled = (stresses.get(i).law().transform(levels[i]) - centres[i]) / spreads[i];
            for (int power = 1; power <= stresses.get(i).degree(); power++) {
                terms[next] = power == 1 ? scaled : scaled * terms[next - 1];
                next++;
            }
        }
        return terms;
    }

    private double eyring(double[] levels) {
        double sum = 0;
        for (int i = 0; i < stresses.size(); i++) {
            sum -= stresses.get(i).law() == Stress.Law.EYRING ? Math.log(levels[i]) : 0;
        }
        return sum;
    }

    /** By Gram and Schmidt: each term must have a part that the earlier ones do not explain. */
    private void requireDistinct(List<double[]> tested) {
        List<double[]> rows = tested.stream().map(this::terms).toList();
        List<double[]> basis = new ArrayList<>();
        for (int term = 0; term < size; term++) {
            int which = term;
            double[] rest = rows.stream().mapToDouble(row -> row[which]).toArray();
            for (double[] earlier : basis) {
                rest = Vectors.plus(rest, -Vectors.dot(rest, earlier), earlier);
            }
            if (!(Vectors.length(rest) > 1e-7)) {
                throw new NoEstimateException(
                        "the levels tested do not tell the model's terms apart: each stress needs one level more than its degree, and must not move in step with another");
            }
            basis.add(Vectors.times(rest, 1 / Vectors.length(rest)));
        }
    }
}
