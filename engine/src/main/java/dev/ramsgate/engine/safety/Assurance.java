package dev.ramsgate.engine.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The chance that a sum of independent, uncertain failure measures stays below a limit. */
public final class Assurance {
    private static final int CELLS = 1024;
    private static final int NODES = 41;
    private static final double REACH = 5;
    private static final NormalDistribution SCORES = NormalDistribution.of(0, 1);

    private Assurance() {}

    /** Each part gives its measure at a quantile of its uncertainty. The answer is good to about 0.002. */
    public static double below(double limit, List<DoubleUnaryOperator> parts) {
        List<double[]> uncertain = new ArrayList<>();
        double room = limit;
        for (DoubleUnaryOperator part : parts) {
            double[] values = IntStream.range(0, NODES)
                    .mapToDouble(node -> part.applyAsDouble(SCORES.cumulativeProbability(score(node))))
                    .toArray();
            // What a part adds at the least is certain, and needs no cells.
            room -= values[0];
            if (values[NODES - 1] > values[0]) {
                uncertain.add(values);
            }
        }
        if (room <= 0 || uncertain.isEmpty()) {
            return room > 0 ? 1 : 0;
        }
        uncertain.sort(Comparator.comparingDouble(values -> values[NODES / 2] - values[0]));
        double step = room / CELLS;
        double[] sum = new double[CELLS];
        sum[0] = 1;
        for (double[] values : uncertain.subList(0, uncertain.size() - 1)) {
            double[] wider = new double[CELLS];
            for (int cell = 0; cell < CELLS; cell++) {
                double mass = share(values, (cell + 0.5) * step) - share(values, (cell - 0.5) * step);
                for (int before = 0; before + cell < CELLS; before++) {
                    wider[before + cell] += mass * sum[before];
                }
            }
            sum = wider;
        }
        double chance = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            chance += sum[cell] * share(uncertain.get(uncertain.size() - 1), room - cell * step);
        }
        return chance;
    }

    /** The chance that a part exceeds its least by no more than this. Logarithms are interpolated in the normal score. */
    private static double share(double[] values, double excess) {
        double value = values[0] + excess;
        int above = 1;
        while (above < NODES && values[above] < value) {
            above++;
        }
        if (excess <= 0 || above == NODES) {
            return excess <= 0 ? 0 : 1;
        }
        double low = Math.max(values[above - 1], Double.MIN_NORMAL);
        double within = values[above] > low ? Math.log(value / low) / Math.log(values[above] / low) : 1;
        return SCORES.cumulativeProbability(score(above - 1 + within));
    }

    private static double score(double node) {
        return REACH * (2 * node / (NODES - 1) - 1);
    }
}
