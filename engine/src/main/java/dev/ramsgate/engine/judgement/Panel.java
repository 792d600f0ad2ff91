package dev.ramsgate.engine.judgement;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Mixture;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Some experts' answers to one question. A pool that the answers cannot give is a {@link NoEstimateException}. */
public final class Panel {
    private final List<Opinion> opinions;
    private final double[] weights;
    private final double[] logs;

    private Panel(List<Opinion> opinions) {
        this.opinions = List.copyOf(opinions);
        double most = opinions.stream().mapToDouble(Opinion::weight).max().orElseThrow();
        double total = opinions.stream()
                .mapToDouble(opinion -> opinion.weight() / most)
                .sum();
        weights = opinions.stream()
                .mapToDouble(opinion -> opinion.weight() / most / total)
                .toArray();
        logs = opinions.stream()
                .mapToDouble(opinion -> Math.log(opinion.median()))
                .toArray();
    }

    public static Panel of(List<Opinion> opinions) {
        Require.positive("the number of opinions", opinions.size());
        return new Panel(opinions);
    }

    /** exp(Σ w ln x) over the experts' medians, with weights that sum to 1. */
    public double geometricMean() {
        return Math.exp(average(i -> logs[i]));
    }

    /** The number of equally weighted experts that the panel is worth: 1/Σw². */
    public double effectiveSize() {
        return 1 / average(i -> weights[i]);
    }

    /** The geometric standard deviation of the medians, a factor of 1 or more; empty for one expert. */
    public OptionalDouble disagreement() {
        return logs.length < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.exp(Math.sqrt(between())));
    }

    /**
     * The lognormal about the geometric mean whose variance, on logarithms, is the experts' own average plus that between
     * them. So it does not narrow as experts are added.
     */
    public Distribution geometricPool() {
        double variance = between() + within().orElse(0);
        if (!(variance > 1e-20)) {
            throw new NoEstimateException("one value with no range says nothing of how sure it is");
        }
        return new Lognormal(average(i -> logs[i]), Math.sqrt(variance));
    }

    /** The weighted mixture of the experts' distributions. */
    public Distribution linearPool() {
        return new Mixture(IntStream.range(0, logs.length)
                .mapToObj(i -> new Mixture.Part(weights[i], distribution(i)))
                .toList());
    }

    /**
     * The distribution whose every quantile is the weighted geometric mean of the experts'. It leaves their disagreement out,
     * and so suits a time that varies from one occasion to the next. All must be of one family.
     */
    public Distribution averageQuantiles() {
        List<LogScale> scales = IntStream.range(0, logs.length)
                .mapToObj(i -> LogScale.of(distribution(i)))
                .toList();
        if (scales.stream().map(LogScale::family).distinct().count() > 1) {
            throw new NoEstimateException("the experts' distributions are of different families");
        }
        return LogScale.of(
                scales.get(0).family(),
                average(i -> scales.get(i).mu()),
                average(i -> scales.get(i).sigma()));
    }

    /**
     * The posterior, when each answer's logarithm is a measurement of the truth's with a normal error. Its variance is the
     * expert's own plus τ², times the largest weight over the expert's. τ is the error that nobody owns up to: it has a
     * half-normal prior of scale 1, and is learnt from their disagreement. The prior on the truth's logarithm is flat.
     *
     * @param correlation the share of the error's variance that is common to all, from 0 up to but not including 1
     */
    public Distribution bayesianPool(double correlation) {
        return hierarchy(correlation).posterior(0, 0);
    }

    /** Likewise with a prior. */
    public Distribution bayesianPool(double correlation, Lognormal prior) {
        return hierarchy(correlation).posterior(prior.mu(), 1 / (prior.sigma() * prior.sigma()));
    }

    /** One of the opinions, with a chance in proportion to its weight. */
    public Opinion draw(RandomGenerator random) {
        double left = random.nextDouble();
        int chosen = 0;
        while (chosen < weights.length - 1 && left >= weights[chosen]) {
            left -= weights[chosen++];
        }
        return opinions.get(chosen);
    }

    private Hierarchy hierarchy(double correlation) {
        Require.that(correlation >= 0 && correlation < 1, "correlation", correlation, "from 0 and below 1");
        double usual = within().orElseThrow(() -> new NoEstimateException("no expert gives a range"));
        double most = Arrays.stream(weights).max().orElseThrow();
        return new Hierarchy(
                logs,
                opinions.stream()
                        .mapToDouble(opinion -> variance(opinion).orElse(usual))
                        .toArray(),
                Arrays.stream(weights).map(weight -> weight / most).toArray(),
                correlation);
    }

    /** Unbiased for unequal weights: the weighted mean of (x − y)²/2 over the pairs of experts. */
    private double between() {
        double squares = 0;
        double pairs = 0;
        for (int i = 0; i < logs.length; i++) {
            for (int j = 0; j < i; j++) {
                squares += weights[i] * weights[j] * Math.pow(logs[i] - logs[j], 2) / 2;
                pairs += weights[i] * weights[j];
            }
        }
        return pairs == 0 ? 0 : squares / pairs;
    }

    /** The average among those who give a range, which stands in for the rest. */
    private OptionalDouble within() {
        double share = average(i -> opinions.get(i).distribution().isPresent() ? 1 : 0);
        return share == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(average(i -> variance(opinions.get(i)).orElse(0.0)) / share);
    }

    private static Optional<Double> variance(Opinion opinion) {
        return opinion.distribution()
                .map(distribution -> LogScale.of(distribution).variance());
    }

    private Distribution distribution(int expert) {
        return opinions.get(expert)
                .distribution()
                .orElseThrow(() -> new NoEstimateException("not every expert gives a range"));
    }

    private double average(IntToDoubleFunction ofExpert) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * ofExpert.applyAsDouble(i))
                .sum();
    }
}
