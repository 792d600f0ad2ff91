package dev.ramsgate.engine.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.ram.Restoration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The histories are synthetic. */
class FleetTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);
    private static final Fleet FLEET = new Fleet(List.of(
            Recurrences.until(160, 35, 58, 74, 95, 104, 119, 126, 139, 145, 156),
            Recurrences.until(140, 48, 66, 90, 99, 118, 131, 137),
            Recurrences.until(110, 29, 62, 81, 88, 110)));

    private static void assertModel(RepairModel model, double shape, double scale, double q, double logLikelihood) {
        assertThat(model.life().shape()).isCloseTo(shape, withinPercentage(1e-4));
        assertThat(model.life().scale()).isCloseTo(scale, withinPercentage(1e-4));
        assertThat(model.restoration().q()).isCloseTo(q, within(1e-6));
        assertThat(model.logLikelihood()).isCloseTo(logLikelihood, within(1e-8));
    }

    private static double[] failures(Weibull life, Restoration restoration, double end, Random random) {
        DoubleStream.Builder ages = DoubleStream.builder();
        double virtual = 0;
        for (double age = 0; ; ) {
            double ran = life.scale()
                            * Math.pow(
                                    Math.pow(virtual / life.scale(), life.shape()) + random.nextExponential(),
                                    1 / life.shape())
                    - virtual;
            age += ran;
            if (age > end) {
                return ages.build().toArray();
            }
            ages.add(age);
            virtual = restoration.kijima() == 1 ? virtual + restoration.q() * ran : restoration.q() * (virtual + ran);
        }
    }

    @Test
    void matchesTheLikelihoodsWrittenOutInSciPy() {
        assertModel(FLEET.kijima(1), 6.25708565, 37.64011134, 0.2225443, -69.47711726885);
        assertModel(FLEET.kijima(2), 6.30500635, 50.10854896, 0.71187491, -73.97603773762);
        assertModel(FLEET.powerLaw(), 2.10125037, 53.60286252, 1, -81.26947217815);
        assertModel(FLEET.renewal(), 1.88001207, 20.81924991, 0, -80.52656820240);
        assertThat(FLEET.kijima(1).qBounds(NINETY).lower()).isCloseTo(0.17158525, within(1e-7));
        assertThat(FLEET.kijima(2).qBounds(NINETY).upper()).isCloseTo(0.78667435, within(1e-7));
    }

    @Test
    void theMeanCumulativeFunctionAndItsRobustErrorMatchSurvfit() {
        List<Recurrences> items = List.of(
                Recurrences.until(12, 5, 8),
                Recurrences.within(List.of(new Interval(0, 11), new Interval(20, 25)), 5, 25),
                Recurrences.within(List.of(new Interval(4, 22)), 9),
                Recurrences.until(7));
        List<Fleet.Mean> steps = new MeanCumulative(items, false).steps();

        assertThat(steps.stream().mapToDouble(Fleet.Mean::mean).toArray())
                .containsExactly(new double[] {0.5, 5 / 6.0, 7 / 6.0, 13 / 6.0}, within(1e-12));
        assertThat(steps.stream()
                        .mapToDouble(step -> Math.sqrt(step.variance()))
                        .toArray())
                .containsExactly(new double[] {0.25, 0.438325940, 0.284637521, 0.284637521}, within(1e-9));
    }

    @Test
    void tiedFailuresCountAndLeaveTheLikelihoodFinite() {
        Fleet tied = new Fleet(List.of(Recurrences.until(100, 3, 3, 10, 11, 11, 40, 42, 90)));

        assertThat(tied.powerLaw().life().shape())
                .isCloseTo(
                        8
                                / DoubleStream.of(3, 3, 10, 11, 11, 40, 42, 90)
                                        .map(age -> Math.log(100 / age))
                                        .sum(),
                        withinPercentage(1e-9));
        assertThat(tied.kijima(1).logLikelihood())
                .isFinite()
                .isGreaterThanOrEqualTo(tied.powerLaw().logLikelihood());
    }

    @Test
    void evenlySpacedFailuresHaveNoRenewalEstimate() {
        Fleet regular = new Fleet(List.of(Recurrences.until(50, 10, 20, 30, 40, 50)));

        assertThatThrownBy(regular::renewal).isInstanceOf(NoEstimateException.class);
        assertThatThrownBy(() -> regular.kijima(2)).isInstanceOf(NoEstimateException.class);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "2, 0.7", "1, 1"})
    void boundsAndForecastsCoverNineTimesInTen(int type, double q) {
        Random random = new Random(4);
        Weibull life = new Weibull(3, 10);
        int[] covered = new int[3];
        for (int sample = 0; sample < 60; sample++) {
            List<double[]> whole = Stream.generate(() -> failures(life, new Restoration(type, q), 40, random))
                    .limit(5)
                    .toList();
            Fleet fleet = new Fleet(whole.stream()
                    .map(ages -> Recurrences.until(
                            30, Arrays.stream(ages).filter(age -> age <= 30).toArray()))
                    .toList());
            RepairModel model = q == 1 ? fleet.powerLaw() : fleet.kijima(type);
            covered[0] += model.qBounds(NINETY).contains(q) ? 1 : 0;
            covered[1] += model.parameterBounds("shape", NINETY).contains(3) ? 1 : 0;
            covered[2] += model.forecast(fleet.items(), 10, NINETY, sample)
                            .bounds()
                            .contains(
                                    whole.stream().mapToInt(ages -> ages.length).sum() - fleet.failures())
                    ? 1
                    : 0;
        }

        // 54 expected, with a standard deviation of 2.3.
        assertThat(Arrays.stream(covered).boxed())
                .allSatisfy(count -> assertThat(count).isGreaterThanOrEqualTo(47));
        assertThat(covered[1]).isLessThan(60);
    }

    @Test
    void aRenewalForecastReachesOneFailureInEachMeanLife() {
        RepairModel model = FLEET.renewal();
        RepairModel.Forecast forecast = model.forecast(FLEET.items(), 2000, NINETY, 1);

        // The renewal theorem, within its constant term of under one failure an item.
        assertThat(forecast.expected()).isCloseTo(3 * 2000 / model.life().mean(), within(1.5));
    }
}
