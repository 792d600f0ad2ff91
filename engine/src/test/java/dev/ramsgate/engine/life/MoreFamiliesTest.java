package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.distribution.GeneralisedGamma;
import dev.ramsgate.engine.distribution.Mixture;
import dev.ramsgate.engine.distribution.Pareto;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Uniform;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The families beyond the usual seven. The lives are synthetic. */
class MoreFamiliesTest {
    static final double[] LIVES = {212, 265, 301, 330, 352, 379, 402, 431, 460, 497, 538, 590, 655, 742, 871};
    static final LifeData COMPLETE = LifeData.builder().failures(LIVES).build();
    static final LifeData CENSORED =
            LifeData.builder().failures(LIVES).suspensions(300, 500, 700, 900).build();
    static final Confidence NINETY = Confidence.twoSided(0.9);

    enum Watching {
        COMPLETE,
        SUSPENDED,
        INSPECTED,
        TRUNCATED
    }

    private static void assertFit(Fit fit, double... parameters) {
        assertThat(fit.parameters().values()).hasSize(parameters.length);
        List<Double> found = List.copyOf(fit.parameters().values());
        IntStream.range(0, parameters.length)
                .forEach(i -> assertThat(found.get(i)).isCloseTo(parameters[i], withinPercentage(1e-4)));
    }

    @Test
    void matchesSciPysDensitiesMaximisedByNelderMead() {
        assertFit(MaximumLikelihood.fit(Family.GAMMA, CENSORED), 5.46967281, 98.76356964);
        assertFit(MaximumLikelihood.fit(Family.RAYLEIGH, CENSORED), 424.41972733);
        assertFit(MaximumLikelihood.fit(Family.WEIBULL3, CENSORED), 1.29367649, 373.94918774, 203.73025525);
        assertFit(MaximumLikelihood.fit(Family.GENERALISED_GAMMA, CENSORED), 6.10728284, 0.44882933, -0.46483626);
        assertFit(
                MaximumLikelihood.fit(
                        Family.LIMITED_FAILURE,
                        LifeData.builder().failures(LIVES).suspension(1000, 40).build()),
                0.273490097,
                2.78259496,
                528.994227);
        Fit mixture = MaximumLikelihood.fit(
                Family.WEIBULL_MIXTURE,
                LifeData.builder()
                        .failures(LIVES)
                        .failures(4, 9, 15, 22, 31, 44, 60, 85)
                        .build());
        assertFit(mixture, 0.336842096, 1.27697427, 35.0024518, 0.663157904, 2.68975269, 519.727417);
        assertThat(mixture.logLikelihood()).isCloseTo(-149.05385752, within(1e-7));
    }

    @Test
    void thresholdsMaximiseTheProductOfSpacings() {
        // From SciPy; the uniform's are the least and greatest life, widened by the range over n − 1.
        assertFit(MaximumLikelihood.fit(Family.PARETO, COMPLETE), 1.21546414, 201.03689211);
        assertFit(MaximumLikelihood.fit(Family.EXPONENTIAL2, COMPLETE), 297.32797901, 192.81089149);
        assertFit(MaximumLikelihood.fit(Family.UNIFORM, COMPLETE), 212 - 659 / 14.0, 871 + 659 / 14.0);
    }

    @Test
    void aLocationNeverSticksToTheFirstOfManyTiedFailures() {
        LifeData.Builder binned = LifeData.builder();
        IntStream.range(0, 25)
                .forEach(bin -> binned.failure(0.75 + 0.5 * bin, 1 + (long) (30_000 * Math.exp(-0.4 * bin))));
        Fit fit = MaximumLikelihood.fit(Family.WEIBULL3, binned.build());

        assertThat(fit.estimator()).isEqualTo(Fit.Estimator.MAXIMUM_SPACING);
        assertThat(fit.parameters().get("location")).isLessThan(0.74);
    }

    @Test
    void aMixtureDoesNotCollapseOntoTiedAges() {
        LifeData tied = LifeData.builder()
                .failures(2, 5, 13, 27, 41)
                .failure(8, 9)
                .failure(20, 6)
                .suspension(50, 5)
                .build();

        MaximumLikelihood.rank(List.of(Family.WEIBULL_MIXTURE, Family.WEIBULL), tied)
                .fits()
                .forEach(fit -> assertThat(fit.logLikelihood()).isLessThan(-75));
    }

    @Test
    void evaluatesAsSciPyAndCalixtoDo() {
        // Calixto (2016), sections 1.2.7 and 1.2.9, recomputed; the second from SciPy's gengamma.
        Distribution blade = new GeneralisedGamma(1.52, 0.58, 0.116);
        Distribution skewed = new GeneralisedGamma(1.5, 0.6, -1.2);
        Distribution pump = new Mixture(List.of(
                new Mixture.Part(0.245, new Weibull(0.85, 45.43)),
                new Mixture.Part(0.3673, new Weibull(5.1, 315.14)),
                new Mixture.Part(0.3877, new Weibull(0.72, 4100.8))));
        double[] found = {
            blade.reliability(7),
            blade.hazard(7),
            blade.mean(),
            blade.quantile(0.1),
            skewed.reliability(7),
            skewed.mean(),
            skewed.quantile(0.1),
            pump.unreliability(45.43),
            pump.unreliability(4100.8),
            pump.hazard(315.14),
            pump.mean(),
            new Pareto(2.20732, 6913.6).mean(),
            Roots.top(blade::hazard, 2, 20)
        };
        double[] expected = {
            0.216724,
            0.343161,
            5.217,
            2.083215,
            0.411209,
            13.51567,
            2.826069,
            0.16975,
            0.857373,
            0.00497197,
            2079.2,
            12640,
            8.00261
        };

        IntStream.range(0, found.length)
                .forEach(i -> assertThat(found[i]).as("figure " + i).isCloseTo(expected[i], withinPercentage(5e-4)));
    }

    static Stream<Arguments> everyFamilyAndWatching() {
        return moreFamilies()
                .flatMap(family -> Arrays.stream(Watching.values()).map(watching -> Arguments.of(family, watching)));
    }

    static Stream<Family> moreFamilies() {
        return Arrays.stream(Family.values()).filter(family -> !Family.usual().contains(family));
    }

    @ParameterizedTest
    @MethodSource("everyFamilyAndWatching")
    void recoversAKnownLife(Family family, Watching watching) {
        Distribution truth = truth(family);
        Fit fit = MaximumLikelihood.fit(family, observe(truth, 800, watching, new Random(7)))
                .withFisherBounds();

        for (double share : new double[] {0.1, 0.3, 0.5}) {
            assertThat(fit.quantileBounds(share, Confidence.twoSided(0.9999)).contains(truth.quantile(share)))
                    .as("B" + share)
                    .isTrue();
            assertThat(fit.distribution().unreliability(truth.quantile(share))).isCloseTo(share, within(0.07));
        }
    }

    @ParameterizedTest
    @MethodSource("moreFamilies")
    void ninetyPercentBoundsCoverNineTimesInTen(Family family) {
        Distribution truth = truth(family);
        Random random = new Random(3);
        int samples = family == Family.WEIBULL_MIXTURE3 ? 20 : 100;
        List<Fit> fits = Stream.generate(() -> observe(truth, 100, Watching.SUSPENDED, random))
                .limit(samples)
                .flatMap(lives -> MaximumLikelihood.rank(List.of(family), lives).fits().stream())
                .toList();
        double covered = fits.stream()
                        .filter(fit -> fit.quantileBounds(0.3, NINETY).contains(truth.quantile(0.3)))
                        .count()
                / (double) fits.size();

        assertThat(fits.size()).isGreaterThan(samples * 8 / 10);
        // Three standard errors of a binomial share.
        assertThat(covered).isCloseTo(0.9, within(3 * Math.sqrt(0.09 / fits.size())));
    }

    @ParameterizedTest
    @MethodSource("moreFamilies")
    void givesTheSameFitInAnyUnit(Family family) {
        LifeData lives = observe(truth(family), 150, Watching.SUSPENDED, new Random(5));

        assertThat(MaximumLikelihood.fit(family, lives.scaled(3.6e6))
                                .distribution()
                                .quantile(0.3)
                        / 3.6e6)
                .isCloseTo(MaximumLikelihood.fit(family, lives).distribution().quantile(0.3), withinPercentage(1e-4));
    }

    private static Distribution truth(Family family) {
        return switch (family) {
            case WEIBULL3 -> new Shifted(new Weibull(1.6, 100), 50);
            case EXPONENTIAL2 -> new Shifted(new Exponential(100), 50);
            case GAMMA -> new Gamma(2.5, 40);
            case GENERALISED_GAMMA -> new GeneralisedGamma(4.5, 0.5, 0.4);
            case RAYLEIGH -> new Weibull(2, 100);
            case PARETO -> new Pareto(2.5, 60);
            case UNIFORM -> new Uniform(40, 160);
            case WEIBULL_MIXTURE ->
                new Mixture(List.of(
                        new Mixture.Part(0.4, new Weibull(1.5, 10)), new Mixture.Part(0.6, new Weibull(4, 100))));
            case WEIBULL_MIXTURE3 ->
                new Mixture(List.of(
                        new Mixture.Part(0.2, new Weibull(2, 3)),
                        new Mixture.Part(0.4, new Weibull(4, 25)),
                        new Mixture.Part(0.4, new Weibull(6, 100))));
            default -> new Mixture(List.of(new Mixture.Part(0.7, new Weibull(2, 100))));
        };
    }

    private static LifeData observe(Distribution truth, int units, Watching watching, Random random) {
        LifeData.Builder lives = LifeData.builder();
        double last = Math.min(truth.quantile(0.995), 300);
        for (int unit = 0; unit < units; unit++) {
            double entry =
                    watching == Watching.TRUNCATED && unit % 2 == 0 ? truth.quantile(0.4 * random.nextDouble()) : 0;
            double life = truth.inverseCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential());
            double end = watching == Watching.COMPLETE ? 1e6 : truth.quantile(0.5) + last * random.nextDouble();
            double step = 1.1 + 0.2 * random.nextDouble();
            double found = Math.pow(step, Math.ceil(Math.log(life) / Math.log(step)));
            if ((watching == Watching.INSPECTED ? found : life) > end) {
                lives.suspension(
                        watching == Watching.INSPECTED
                                ? Math.pow(step, Math.floor(Math.log(end) / Math.log(step)))
                                : end,
                        1,
                        entry);
            } else if (watching == Watching.INSPECTED) {
                lives.failureBetween(found / step, found, 1);
            } else {
                lives.failure(life, 1, entry);
            }
        }
        return lives.build();
    }
}
