package dev.ramsgate.engine.testing;

import static dev.ramsgate.engine.testing.Checks.NINETY;
import static dev.ramsgate.engine.testing.Checks.assertCovers;
import static dev.ramsgate.engine.testing.Checks.assertDigits;
import static dev.ramsgate.engine.testing.Checks.assertNear;
import static dev.ramsgate.engine.testing.Checks.numbers;
import static dev.ramsgate.engine.testing.Degradation.Direction.FALLING;
import static dev.ramsgate.engine.testing.Degradation.Direction.RISING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.RankRegression;
import dev.ramsgate.engine.life.Ranks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures from Calixto (2016) are recomputed from its data, since several are misprinted. */
class DegradationTest {
    private static final double[] YEARS = {1, 2, 3, 4, 5, 6};
    private static final double[] BLADE = {4.47, 5.13, 9.6, 14.1, 15.2, 16.4};
    private static final double[] FLOOR_AGES = {4, 5, 6, 8, 10, 12, 15};
    private static final double[] FLOOR = {0.7, 1.9, 3.0, 4.4, 5.5, 6.1, 6.8};

    static Collection<List<String[]>> cases() throws IOException {
        try (InputStream file = Objects.requireNonNull(DegradationTest.class.getResourceAsStream("paths.csv"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(2)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.groupingBy(row -> row[0]))
                    .values();
        }
    }

    private static double parameter(Map<String, Double> parameters, String name) {
        return Objects.requireNonNull(parameters.get(name));
    }

    private static Fit weibull(double... lives) {
        return new RankRegression(RankRegression.Direction.Y_ON_X, Ranks.BENARD)
                .fit(Family.WEIBULL, LifeData.builder().failures(lives).build());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void pathsAndTheirWeibullMatchCalixto(List<String[]> points) {
        DoubleStream.Builder lives = DoubleStream.builder();
        for (String[] row : points) {
            Degradation fit = Degradation.of(DegradationPath.valueOf(row[1]), numbers(row[3]), numbers(row[4]), 0);
            double limit = Double.parseDouble(row[2]);
            double life = fit.life(limit, numbers(row[4])[0] < limit ? RISING : FALLING);
            lives.add(life);

            assertDigits(parameter(fit.parameters(), "a"), Double.parseDouble(row[5]));
            assertDigits(parameter(fit.parameters(), "b"), Double.parseDouble(row[6]));
            assertDigits(life, Double.parseDouble(row[7]));
        }
        Map<String, Double> weibull = weibull(lives.build().toArray()).parameters();

        assertDigits(parameter(weibull, "shape"), Double.parseDouble(points.get(0)[8]));
        assertDigits(parameter(weibull, "scale"), Double.parseDouble(points.get(0)[9]));
    }

    @ParameterizedTest
    @CsvSource({
        "15.26 15.15 15.16 14.11 15.02 13.46, 19.3527, 15.0621, 0.936264, 14, 0.784353",
        "18.06 17.04 15.89 16.88 16.27 15.52 16.28, 20.2303, 16.9655, 0.944986, 0, 1",
        "7.31 6.41 7.02 7.76 8.68 7.55, 10.1791, 7.79706, 0.975598, 7, 0.716307",
        "8.77 9.2 9.54 9.61 9.32 8.05, 15.4376, 9.36399, 0.970411, 9, 0.581445",
        "11.5 10.7 11.1 10.86 12.66, 13.6484, 11.7585, 0.883056, 9, 0.974318"
    })
    void thePrintedLivesGiveCalixtosWeibulls(
            String lives, double shape, double scale, double correlation, double mission, double reliability) {
        Fit fit = weibull(numbers(lives));

        assertDigits(parameter(fit.parameters(), "shape"), shape);
        assertDigits(parameter(fit.parameters(), "scale"), scale);
        assertDigits(fit.correlation().orElseThrow(), correlation);
        assertDigits(fit.distribution().reliability(mission), reliability);
    }

    @ParameterizedTest
    @CsvSource({"5, 11.5", "4.5, 10.7", "4.75, 11.1", "4.6, 10.86", "5.1, 11.66"})
    void thePhaseExponentialPathMatchesTheTankFloor(double transition, double life) {
        // Calixto, Table 2.21, which gives no readings; these lie on its curves, with the coating whole at first.
        double[] ages = {1, 3, 4, 5, 6, 8};
        Degradation fit = Degradation.of(
                DegradationPath.PHASE_EXPONENTIAL,
                ages,
                Arrays.stream(ages)
                        .map(age -> Math.max(0, -Math.expm1(-(age - 3.5) / transition)))
                        .toArray(),
                0);

        assertDigits(parameter(fit.parameters(), "coating_life"), 3.5);
        assertDigits(parameter(fit.parameters(), "transition"), transition);
        assertDigits(fit.life(0.798103, RISING), life);
    }

    @Test
    void aStraightPathsBoundsMatchR() {
        // lm with confint; uniroot on predict's band; the p-value of a quadratic term.
        Degradation fit = Degradation.of(DegradationPath.LINEAR, YEARS, BLADE, 0.01);
        Degradation lloyd = Degradation.of(DegradationPath.LLOYD_LIPOW, YEARS, BLADE, 0.01);

        assertDigits(fit.rateBounds(6, NINETY), 1.9722095, 3.4197905);
        assertNear(fit.parameterBounds("b", NINETY), -1.4380924, 4.1994257);
        assertDigits(fit.lifeBounds(20, RISING, NINETY), 6.0764292, 8.2652885);
        assertDigits(fit.pValue().orElseThrow(), 0.488269);
        assertDigits(lloyd.life(15, RISING), 14.191231 / (16.611419 - 15));
        assertThat(lloyd.life(20, RISING)).isInfinite();
    }

    @Test
    void pathsThatLevelOffMatchNls() {
        // R's nls and confint on synthetic readings; for the life, with the model rewritten in terms of it.
        Degradation fit = Degradation.of(DegradationPath.PHASE_EXPONENTIAL, FLOOR_AGES, FLOOR, 0);
        Map<String, Double> gompertz =
                Degradation.of(DegradationPath.GOMPERTZ, FLOOR_AGES, FLOOR, 0).parameters();

        assertDigits(parameter(fit.parameters(), "depth"), 7.5618991);
        assertDigits(fit.life(7, RISING), 16.686086);
        assertNear(fit.parameterBounds("depth", NINETY), 7.339245, 7.813624);
        assertNear(fit.parameterBounds("coating_life", NINETY), 3.413041, 3.591813);
        assertNear(fit.parameterBounds("transition", NINETY), 4.686995, 5.509165);
        assertNear(fit.lifeBounds(7, RISING, NINETY), 15.801879, 18.079562);
        assertDigits(parameter(gompertz, "a"), 6.291453);
        assertDigits(Math.log(parameter(gompertz, "b")), -17.76020);
        assertDigits(parameter(gompertz, "c"), 0.590473);
    }

    @Test
    void aLimitJustAboveTheCeilingIsNeverReachedButCannotBeRuledOut() {
        Degradation fit = Degradation.of(DegradationPath.PHASE_EXPONENTIAL, FLOOR_AGES, FLOOR, 0);

        assertThat(fit.life(7.6, RISING)).isInfinite();
        assertThat(fit.lifeBounds(7.6, RISING, NINETY).lower()).isBetween(15.0, 40.0);
        assertThat(fit.lifeBounds(9, RISING, NINETY).lower()).isInfinite();
    }

    @Test
    void readingsThatDoNotLevelOffGetThePathThatNeverDoes() {
        double[] faster = {1, 2.1, 4.5, 10, 23, 55};

        assertThat(Degradation.of(DegradationPath.PHASE_EXPONENTIAL, YEARS, faster, 0)
                        .path())
                .isEqualTo(DegradationPath.LINEAR);
        assertThat(Degradation.of(DegradationPath.PHASE_EXPONENTIAL, YEARS, YEARS, 0)
                        .path())
                .isEqualTo(DegradationPath.LINEAR);
        assertThat(Degradation.of(DegradationPath.GOMPERTZ, YEARS, faster, 0).path())
                .isEqualTo(DegradationPath.EXPONENTIAL);
    }

    @Test
    void identicalReadingsStillHideWhatRoundingHides() {
        Degradation fit = Degradation.of(DegradationPath.LINEAR, YEARS, numbers("10 10 10 10 10 10"), 0.1);
        Interval bounds = fit.lifeBounds(9, FALLING, NINETY);

        assertThat(fit.life(9, FALLING)).isInfinite();
        assertDigits(fit.readingBounds(bounds.lower(), NINETY).lower(), 9);
        assertThat(bounds.upper()).isInfinite();
    }

    @Test
    void twoReadingsGiveALifeWithNoBounds() {
        Degradation fit = Degradation.of(DegradationPath.LINEAR, numbers("0 5"), numbers("12 11"), 0.1);

        assertDigits(fit.life(8, FALLING), 20);
        assertThat(fit.lifeBounds(8, FALLING, NINETY)).isEqualTo(new Interval(0, Double.POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @EnumSource(DegradationPath.class)
    void boundsOnTheLifeAndTheRateCover(DegradationPath path) {
        DoubleUnaryOperator truth = age -> switch (path) {
            case LINEAR -> 12 - 0.3 * age;
            case EXPONENTIAL -> 12 * Math.exp(-0.04 * age);
            case POWER -> 2 * Math.pow(age, 0.6);
            case LOGARITHMIC -> 1 + 2 * Math.log(age);
            case GOMPERTZ -> 10 * Math.pow(0.1, Math.pow(0.8, age));
            case LLOYD_LIPOW -> 9 - 8 / age;
            case PHASE_EXPONENTIAL -> -8 * Math.expm1(-(age - 0.5) / 6);
        };
        double[] ages = numbers("1 2 3 4 5 6 7 8");
        double limit = truth.applyAsDouble(11);
        double rate = (truth.applyAsDouble(8.001) - truth.applyAsDouble(7.999)) / 0.002;
        assertCovers(400, random -> {
            Degradation fit = Degradation.of(
                    path,
                    ages,
                    Arrays.stream(ages)
                            .map(age -> path.needsPositiveReadings()
                                    ? truth.applyAsDouble(age) * Math.exp(0.02 * random.nextGaussian())
                                    : truth.applyAsDouble(age) + 0.05 * random.nextGaussian())
                            .toArray(),
                    0);
            return List.of(
                    fit.lifeBounds(limit, rate > 0 ? RISING : FALLING, NINETY).contains(11),
                    fit.rateBounds(8, NINETY).contains(rate),
                    fit.pValue().orElseThrow() > 0.1);
        });
    }
}
