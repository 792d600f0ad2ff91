package dev.ramsgate.engine.testing;

import static dev.ramsgate.engine.testing.Checks.NINETY;
import static dev.ramsgate.engine.testing.Checks.assertCovers;
import static dev.ramsgate.engine.testing.Checks.assertCoversAtLeast;
import static dev.ramsgate.engine.testing.Checks.assertDigits;
import static dev.ramsgate.engine.testing.Checks.powerLaw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.testing.CrowExtended.Failure;
import dev.ramsgate.engine.testing.CrowExtended.Fix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures from Calixto (2016) are recomputed from its data, since several are misprinted. */
class GrowthModelsTest {
    /** Calixto, Table 2.12. */
    private static final double[] SENSOR = {2978.4, 3591.6, 22776, 32566, 43666, 56700};

    /** ReliaWiki's example of Crow-AMSAA. */
    private static final double[] PROTOTYPE = Checks.numbers(
            "2.7 10.3 12.5 30.6 57 61.3 80 109.5 125 128.6 143.8 167.9 229.2 296.7 320.6 328.2 366.2 396.7 421.1 438.2 501.2 620");

    private static double mtbf(double lambda, double beta, double time) {
        return 1 / (lambda * beta * Math.pow(time, beta - 1));
    }

    @Test
    void duaneMatchesTheSensor() {
        // Calixto, §2.4.1.
        Duane fit = Duane.failureTerminated(SENSOR);

        assertDigits(Duane.growthRateBetween(2978, 2300, 56700, 10343), 0.510229);
        assertDigits(fit.growthRate(), 0.511941);
        assertDigits(fit.cumulativeMtbf(1), 38.1252);
        assertDigits(fit.cumulativeMtbf(2978.4), 2289.21);
        assertDigits(fit.cumulativeMtbf(56700), 10345.8);
        assertDigits(fit.mtbf(56700), 21197.8);
    }

    @Test
    void crowAmsaaMatchesTheSensor() {
        // Calixto, §2.4.2.
        CrowAmsaa fit = CrowAmsaa.failureTerminated(SENSOR);

        assertDigits(fit.beta(), 0.807174);
        assertDigits(fit.lambda(), 0.000873338);
        assertDigits(1 / fit.mtbf(56700), 8.54152e-05);
        assertDigits(fit.mtbf(56700), 11707.5);
        assertDigits(fit.cumulativeMtbf(56700), 9450);
        assertDigits(fit.unbiasedBeta().orElseThrow(), 0.538116);
        assertDigits(
                CrowAmsaa.failureTerminated(Arrays.copyOfRange(SENSOR, 1, 6)).beta(), 1.11434);
    }

    @ParameterizedTest
    @CsvSource({"1.7585, -0.7585", "2.94, -1.94", "1.1705, -0.1705", "0.8474, 0.1526", "0.6185, 0.3815"})
    void theGrowthRateIsOneLessBeta(double beta, double rate) {
        // Calixto, Table 2.8, which gives no times; these have Σ ln(T/t) = 3/β.
        double[] times = {Math.exp(-1.5 / beta), Math.exp(-1 / beta), Math.exp(-0.5 / beta)};

        assertDigits(CrowAmsaa.timeTerminated(times, 1).growthRate(), rate);
    }

    @Test
    void exactBoundsMatchSciPy() {
        // β and λ as published; the rest by SciPy's chi2, quad over the product of gammas, and Bessel's iv.
        CrowAmsaa fit = CrowAmsaa.failureTerminated(PROTOTYPE);
        CrowAmsaa timed = CrowAmsaa.timeTerminated(PROTOTYPE, 700);

        assertDigits(fit.beta(), 0.6142104);
        assertDigits(fit.lambda(), 0.4239422);
        assertDigits(fit.betaBounds(NINETY), 0.392872, 0.811372);
        assertDigits(fit.mtbfBounds(620, NINETY), 30.74451, 84.79723);
        assertDigits(timed.mtbfBounds(700, NINETY), 0.605785 * timed.mtbf(700), 1.795981 * timed.mtbf(700));
    }

    @Test
    void cramerVonMisesMatchesNumPyAndRejectsAStep() {
        // The p-value is from 400,000 samples in NumPy; four of our standard errors are 0.018.
        CrowAmsaa.Goodness test =
                CrowAmsaa.failureTerminated(PROTOTYPE).goodness().orElseThrow();
        double[] burst = IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> i <= 10 ? 30 * i : 300 + i)
                .toArray();

        assertDigits(test.statistic(), 0.0492807);
        assertThat(test.pValue()).isCloseTo(0.7363, within(0.018));
        assertThat(CrowAmsaa.timeTerminated(burst, 1000)
                        .goodness()
                        .orElseThrow()
                        .pValue())
                .isLessThan(0.001);
    }

    @Test
    void groupedFailuresMatchSciPy() {
        // SciPy: the Poisson likelihood and its profiles; chisquare with the fourth interval joined to the fifth.
        CrowAmsaa fit =
                CrowAmsaa.grouped(new double[] {62, 100, 187, 210, 350, 500}, new long[] {12, 6, 15, 3, 18, 16});

        assertDigits(fit.beta(), 0.8136085);
        assertDigits(fit.lambda(), 0.4458543);
        assertDigits(fit.betaBounds(NINETY), 0.6494327, 1.0037555);
        assertDigits(fit.mtbfBounds(500, NINETY), 6.594289, 11.855790);
        assertDigits(fit.goodness().orElseThrow().statistic(), 0.682142);
        assertDigits(fit.goodness().orElseThrow().pValue(), 0.877396);
    }

    @Test
    void theTimeToATargetIsWhereTheMtbfAndItsBoundsReachIt() {
        CrowAmsaa fit = CrowAmsaa.failureTerminated(PROTOTYPE);
        Interval bounds = fit.timeToReachBounds(100, NINETY);

        assertDigits(mtbf(0.4239422, 0.6142104, fit.timeToReach(100)), 100);
        assertDigits(fit.mtbfBounds(bounds.lower(), NINETY).upper(), 100);
        assertDigits(fit.mtbfBounds(bounds.upper(), NINETY).lower(), 100);
        assertThat(CrowAmsaa.failureTerminated(50, 80, 90, 95).timeToReach(100)).isInfinite();
    }

    @Test
    void boundsCoverWhenTheTestStopsAtItsSixthFailure() {
        assertCovers(600, random -> {
            CrowAmsaa fit = CrowAmsaa.failureTerminated(powerLaw(random, 0.4, 0.6, Double.MAX_VALUE, 6));
            double later = 3 * fit.end();
            return List.of(
                    fit.betaBounds(NINETY).contains(0.6),
                    fit.lambdaBounds(NINETY).contains(0.4),
                    fit.mtbfBounds(fit.end(), NINETY).contains(mtbf(0.4, 0.6, fit.end())),
                    fit.mtbfBounds(later, NINETY).contains(mtbf(0.4, 0.6, later)));
        });
    }

    @Test
    void boundsCoverWhenTheTestStopsAtATime() {
        assertCoversAtLeast(600, random -> {
            CrowAmsaa fit = CrowAmsaa.timeTerminated(powerLaw(random, 0.4, 0.6, 500, 1000), 500);
            return List.of(
                    fit.betaBounds(NINETY).contains(0.6),
                    fit.mtbfBounds(500, NINETY).contains(mtbf(0.4, 0.6, 500)),
                    fit.mtbfBounds(1500, NINETY).contains(mtbf(0.4, 0.6, 1500)));
        });
    }

    @Test
    void groupedBoundsCover() {
        assertCovers(400, random -> {
            long[] counts = new long[5];
            Arrays.stream(powerLaw(random, 1, 0.6, 500, 1000)).forEach(time -> counts[(int) (time / 100)]++);
            CrowAmsaa fit = CrowAmsaa.grouped(new double[] {100, 200, 300, 400, 500}, counts);
            return List.of(
                    fit.betaBounds(NINETY).contains(0.6),
                    fit.mtbfBounds(500, NINETY).contains(mtbf(1, 0.6, 500)));
        });
    }

    @Test
    void duanesBoundsCover() {
        assertCovers(400, random -> {
            double[] times = powerLaw(random, 0.4, 0.6, Double.MAX_VALUE, 8);
            Duane stopped = Duane.failureTerminated(times);
            Duane timed = Duane.timeTerminated(powerLaw(random, 0.4, 0.6, 500, 1000), 500);
            return List.of(
                    stopped.growthRateBounds(NINETY).contains(0.4),
                    stopped.mtbfBounds(times[7], NINETY).contains(mtbf(0.4, 0.6, times[7])),
                    timed.mtbfBounds(500, NINETY).contains(mtbf(0.4, 0.6, 500)),
                    timed.cumulativeMtbfBounds(500, NINETY).contains(0.6 * mtbf(0.4, 0.6, 500)));
        });
    }

    @Test
    void aLongTestRecoversItsParametersInAnyUnit() {
        double[] hours = powerLaw(new SplittableRandom(3), 2, 0.7, Double.MAX_VALUE, 20_000);
        CrowAmsaa fit = CrowAmsaa.failureTerminated(hours);
        CrowAmsaa inSeconds = CrowAmsaa.failureTerminated(
                Arrays.stream(hours).map(time -> 3600 * time).toArray());

        assertThat(fit.beta()).isCloseTo(0.7, within(4 * 0.7 / Math.sqrt(20_000)));
        assertDigits(
                inSeconds.mtbfBounds(inSeconds.end(), NINETY).lower() / 3600,
                fit.mtbfBounds(fit.end(), NINETY).lower());
    }

    @Test
    void failuresThatShowNoTrendHaveNoEstimate() {
        assertThatThrownBy(() -> CrowAmsaa.failureTerminated(5, 9)).isInstanceOf(NoEstimateException.class);
        assertThatThrownBy(() -> CrowAmsaa.failureTerminated(5, 5, 5)).isInstanceOf(NoEstimateException.class);
        assertThatThrownBy(() -> Duane.timeTerminated(new double[] {5, 5, 5}, 9))
                .isInstanceOf(NoEstimateException.class);
        assertThatThrownBy(() -> CrowAmsaa.grouped(new double[] {1, 2, 3}, new long[] {9, 0, 0}))
                .hasMessageContaining("first interval");
    }

    @Test
    void crowExtendedMatchesTheSensor() {
        // Calixto, §2.4.6, counting only each mode's first failure in β.
        List<String> modes = List.of("1", "2", "1", "2", "3", "4");
        CrowExtended fit = CrowExtended.of(
                IntStream.range(0, 6)
                        .mapToObj(i -> new Failure(
                                SENSOR[i], modes.get(i).equals("1") ? Fix.NEVER : Fix.DELAYED, modes.get(i)))
                        .toList(),
                Map.of("2", 0.8, "3", 0.85, "4", 0.9),
                56700);

        assertDigits(fit.discoveryBeta(), 0.993252);
        assertDigits(fit.modesFoundBy(1), 5.69658e-05);
        assertDigits(fit.meanEffectiveness(), 0.85);
        assertDigits(fit.demonstratedIntensity(), 0.00010582);
        assertDigits(fit.growthPotentialIntensity(), 4.67372e-05);
        assertDigits(fit.projectedIntensity(), 9.14073e-05);
        assertDigits(fit.unbiasedProjectedIntensity(), 7.65173e-05);
        assertDigits(
                (fit.unbiasedProjectedIntensity() - fit.growthPotentialIntensity()) * 56700 / (3 * 0.85), 0.662168);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void aProjectionsBoundsCover(double fixedInTest) {
        // Modes are found on a power law of β 0.7, and repeats come at a constant rate. The truth is the formula's
        // value there.
        assertCoversAtLeast(600, random -> {
            List<Failure> failures = new ArrayList<>();
            Map<String, Double> effectiveness = new HashMap<>();
            Arrays.stream(powerLaw(random, 20, 1, 1, 1000))
                    .forEach(time -> failures.add(new Failure(time, Fix.NEVER, "")));
            Arrays.stream(powerLaw(random, fixedInTest, 0.7, 1, 1000))
                    .forEach(time -> failures.add(new Failure(time, Fix.DURING_TEST, "")));
            double[] firsts = powerLaw(random, 25, 0.7, 1, 1000);
            double[] delayed = powerLaw(random, 15, 1, 1, 1000);
            for (int i = 0; i < firsts.length; i++) {
                failures.add(new Failure(firsts[i], Fix.DELAYED, "m" + i));
                effectiveness.put("m" + i, 0.7);
            }
            Arrays.stream(delayed)
                    .forEach(time -> failures.add(new Failure(firsts[0] + time * (1 - firsts[0]), Fix.DELAYED, "m0")));
            CrowExtended fit = CrowExtended.of(failures, effectiveness, 1);
            // With fixes in the test, the intensity at the end is that of the power law nearest to the mixture.
            double count = 60 + fixedInTest;
            double demonstrated = fixedInTest == 0 ? count : count * count / (35 + (25 + fixedInTest) / 0.7);
            double potential = demonstrated - 0.7 * 40;
            return List.of(
                    fit.growthPotentialBounds(NINETY).contains(potential),
                    fit.projectedBounds(NINETY).contains(potential + 0.7 * 25 * 0.7));
        });
    }
}
