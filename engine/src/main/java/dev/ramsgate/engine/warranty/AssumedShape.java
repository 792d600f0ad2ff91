package dev.ramsgate.engine.warranty;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Weibayes: the failures are a Poisson count in the exposure Σ(t/oldest)^β. A failure known only by an interval is put
 * at whichever end widens the bound.
 *
 * @param least the exposure with each failure at its earliest
 * @param most the exposure with each at its latest
 */
record AssumedShape(double shape, double oldest, long failures, double least, double most) implements LifeEvidence {
    static AssumedShape of(double shape, LifeData lives) {
        Require.positive("shape", shape);
        IntToDoubleFunction latest = row -> Double.isFinite(lives.upper(row)) ? lives.upper(row) : lives.lower(row);
        double oldest =
                IntStream.range(0, lives.rows()).mapToDouble(latest).max().orElse(1);
        ToDoubleFunction<IntToDoubleFunction> exposure = end -> IntStream.range(0, lives.rows())
                .mapToDouble(row -> lives.count(row)
                        * (Math.pow(end.applyAsDouble(row) / oldest, shape)
                                - Math.pow(lives.entry(row) / oldest, shape)))
                .sum();
        double least = exposure.applyAsDouble(lives::lower);
        if (!(least > 0)) {
            throw new NoEstimateException("no unit is known to have run for any time");
        }
        return new AssumedShape(shape, oldest, lives.failures(), least, exposure.applyAsDouble(latest));
    }

    @Override
    public Optional<Distribution> distribution() {
        return failures == 0 ? Optional.empty() : Optional.of(at(2.0 * failures / (least + most)));
    }

    @Override
    public Assessment reliability(double age, double confidence) {
        Require.positive("age", age);
        return assess(life -> life.reliability(age), 1, confidence);
    }

    @Override
    public Assessment life(double failed, double confidence) {
        Require.that(failed > 0 && failed < 1, "failed", failed, "above 0 and below 1");
        return assess(life -> life.quantile(failed), Double.POSITIVE_INFINITY, confidence);
    }

    @Override
    public Assessment meanLife(double confidence) {
        return assess(Distribution::mean, Double.POSITIVE_INFINITY, confidence);
    }

    /** The life at which so few failures have this chance: χ² on 2r + 2 degrees of freedom. */
    Distribution shortest(double chance) {
        return at(GammaDistribution.of(failures + 1.0, 1).inverseSurvivalProbability(chance) / least);
    }

    /** The life at which so many failures, one at least, have this chance: χ² on 2r. */
    Distribution longest(double chance) {
        return at(GammaDistribution.of((double) failures, 1).inverseCumulativeProbability(chance) / most);
    }

    private Assessment assess(ToDoubleFunction<Distribution> figure, double ifNoneFails, double confidence) {
        double tail = (1 - Assessment.eachSide(confidence).level()) / 2;
        return Assessment.of(
                distribution().map(figure::applyAsDouble).orElse(Double.NaN),
                figure.applyAsDouble(shortest(tail)),
                failures == 0 ? ifNoneFails : figure.applyAsDouble(longest(tail)));
    }

    private Distribution at(double rate) {
        return new Weibull(
                shape, Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, oldest * Math.pow(rate, -1 / shape))));
    }
}
