package dev.ramsgate.engine.life;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Tests of whether lives come from a distribution. They need exact failures, with or without suspensions, watched from new. */
public final class GoodnessOfFit {
    /** Up to this many lives, Kolmogorov's distribution is worked out exactly. */
    private static final int MOST_EXACT = 500;

    /** {@code critical} is the statistic's 5 % point. */
    public record Test(double statistic, double critical, double p) {}

    public record Distances(Test kolmogorovSmirnov, Test cramerVonMises, Test andersonDarling, int simulations) {}

    public record ChiSquare(Test test, int degreesOfFreedom, List<Long> observed, List<Double> expected) {}

    private GoodnessOfFit() {}

    public static boolean appliesTo(LifeData data) {
        return KaplanMeier.appliesTo(data) && !data.isTruncated() && data.failures() > 0;
    }

    /** Against a distribution that was stated before the data were seen. */
    public static Distances against(Distribution stated, LifeData data, int simulations, long seed) {
        Distances simulated = bootstrap(stated, data, sample -> stated, simulations, seed);
        if (data.suspensions() > 0 || data.units() > MOST_EXACT) {
            return simulated;
        }
        int n = (int) data.units();
        double distance = simulated.kolmogorovSmirnov().statistic();
        Test exact = new Test(
                distance,
                Roots.between(d -> Kolmogorov.below(n, d) - 0.95, 0.5 / n, Math.min(1, 2 / Math.sqrt(n))),
                1 - Kolmogorov.below(n, distance));
        return new Distances(exact, simulated.cramerVonMises(), simulated.andersonDarling(), simulated.simulations());
    }

    /** By a parametric bootstrap that refits each sample as {@code refit} does, so that the p-values allow for the fitting. */
    public static Distances ofFit(Fit fit, Function<LifeData, Fit> refit, int simulations, long seed) {
        return bootstrap(
                fit.distribution(), fit.data(), sample -> refit.apply(sample).distribution(), simulations, seed);
    }

    /**
     * Pearson's test of a complete sample. The edges are the inner ones; the first and last classes are open.
     *
     * @throws NoEstimateException if too few classes are left for the fitted parameters
     */
    public static ChiSquare chiSquare(Distribution life, int fittedParameters, LifeData data, List<Double> edges) {
        int freedom = edges.size() - fittedParameters;
        if (!appliesTo(data) || data.suspensions() > 0 || freedom < 1) {
            throw new NoEstimateException(
                    freedom < 1
                            ? "there are too few classes for so many fitted parameters"
                            : "it needs the age at failure of every unit");
        }
        double[] cuts = edges.stream().mapToDouble(edge -> edge).sorted().toArray();
        long[] observed = new long[cuts.length + 1];
        for (int row = 0; row < data.rows(); row++) {
            int found = Arrays.binarySearch(cuts, data.lower(row));
            observed[found >= 0 ? found : -found - 1] += data.count(row);
        }
        List<Double> expected = IntStream.rangeClosed(0, cuts.length)
                .mapToObj(i -> data.units()
                        * ((i == 0 ? 1 : life.reliability(cuts[i - 1]))
                                - (i == cuts.length ? 0 : life.reliability(cuts[i]))))
                .toList();
        double statistic = IntStream.range(0, observed.length)
                .filter(i -> observed[i] > 0 || expected.get(i) > 0)
                .mapToDouble(i -> Math.pow(observed[i] - expected.get(i), 2) / expected.get(i))
                .sum();
        ChiSquaredDistribution reference = ChiSquaredDistribution.of(freedom);
        return new ChiSquare(
                new Test(
                        statistic,
                        reference.inverseSurvivalProbability(0.05),
                        reference.survivalProbability(statistic)),
                freedom,
                Arrays.stream(observed).boxed().toList(),
                expected);
    }

    private static Distances bootstrap(
            Distribution life, LifeData data, Function<LifeData, Distribution> refit, int simulations, long seed) {
        if (!appliesTo(data)) {
            throw new NoEstimateException("it needs exact failures of units that were watched from new");
        }
        SplittableRandom random = new SplittableRandom(seed);
        Censor censor = new Censor(data);
        List<double[]> samples = new ArrayList<>();
        for (int i = 0; i < simulations; i++) {
            LifeData sample = censor.sample(life, random);
            refitted(sample, refit).ifPresent(again -> samples.add(distances(sample, again)));
        }
        if (samples.size() < Math.max(19, simulations / 4)) {
            throw new NoEstimateException("too few of the simulated samples could be fitted");
        }
        double[] own = distances(data, life);
        IntFunction<Test> test = which -> {
            double[] simulated = samples.stream()
                    .mapToDouble(sample -> sample[which])
                    .sorted()
                    .toArray();
            return new Test(
                    own[which],
                    simulated[(int) Math.ceil(0.95 * (simulated.length + 1)) - 1],
                    (1.0
                                    + Arrays.stream(simulated)
                                            .filter(value -> value >= own[which])
                                            .count())
                            / (simulated.length + 1));
        };
        return new Distances(test.apply(0), test.apply(1), test.apply(2), samples.size());
    }

    /** The data did have a fit, so they are compared with the samples that have one. */
    private static Optional<Distribution> refitted(LifeData sample, Function<LifeData, Distribution> refit) {
        try {
            return Optional.of(refit.apply(sample));
        } catch (NoEstimateException unfitted) {
            return Optional.empty();
        }
    }

    /**
     * With u = F(t) and the Kaplan-Meier estimate p: max |p − u|, n∫(p − u)²du and n∫(p − u)²/(u(1 − u))du, as far as the
     * data reach. For a complete sample these are the usual D, W² and A².
     */
    private static double[] distances(LifeData data, Distribution life) {
        double[] found = new double[3];
        double failed = 0;
        double hazard = 0;
        for (KaplanMeier.Step step : KaplanMeier.of(data).steps()) {
            double next = life.cumulativeHazard(step.time());
            addStretch(found, failed, hazard, next);
            failed = 1 - step.reliability();
            hazard = next;
        }
        addStretch(
                found,
                failed,
                hazard,
                failed == 1
                        ? Double.POSITIVE_INFINITY
                        : life.cumulativeHazard(IntStream.range(0, data.rows())
                                .mapToDouble(data::lower)
                                .max()
                                .orElseThrow()));
        return new double[] {found[0], data.units() * found[1], data.units() * found[2]};
    }

    private static void addStretch(double[] found, double p, double hazardFrom, double hazardTo) {
        double from = -Math.expm1(-hazardFrom);
        double to = -Math.expm1(-hazardTo);
        found[0] = Math.max(found[0], Math.max(Math.abs(p - from), Math.abs(p - to)));
        found[1] += (Math.pow(to - p, 3) - Math.pow(from - p, 3)) / 3;
        if (hazardTo > hazardFrom) {
            found[2] += (p == 0 ? 0 : p * p * Math.log(to / from))
                    + (p == 1 ? 0 : (1 - p) * (1 - p) * (hazardTo - hazardFrom))
                    - (to - from);
        }
    }
}
