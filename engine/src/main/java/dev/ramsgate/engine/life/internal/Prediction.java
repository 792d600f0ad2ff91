package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.LifeModel;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Bounds on one more life. */
public final class Prediction {
    private static final int DRAWS = 1000;

    private Prediction() {}

    public static Interval of(LifeModel model, Confidence confidence) {
        SplittableRandom random = new SplittableRandom(1);
        List<Distribution> draws =
                Stream.generate(() -> model.draw(random)).limit(DRAWS).toList();
        double tail = (1 - confidence.level()) / 2;
        return new Interval(percentile(draws, tail), percentile(draws, 1 - tail));
    }

    /** It lies between the least and the greatest of the draws' own percentiles. */
    private static double percentile(List<Distribution> draws, double share) {
        double[] own = draws.stream()
                .mapToDouble(draw -> draw.quantile(share))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        DoubleUnaryOperator excess = time -> draws.stream()
                        .mapToDouble(draw -> draw.unreliability(time))
                        .average()
                        .orElseThrow()
                - share;
        if (own.length == 0 || excess.applyAsDouble(own[own.length - 1]) < -1e-9) {
            return Double.POSITIVE_INFINITY;
        }
        int low = 0;
        int high = own.length - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (excess.applyAsDouble(own[middle]) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (own[low] + own[high]) / 2;
    }
}
