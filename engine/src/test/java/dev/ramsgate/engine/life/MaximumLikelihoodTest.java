package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MaximumLikelihoodTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);

    @ParameterizedTest
    @CsvFileSource(resources = "fits.csv")
    void matchesSurvregAndMpmathInEveryCensoringPattern(ArgumentsAccessor row) {
        Fit fit = MaximumLikelihood.fit(Family.ofKey(row.getString(1)).orElseThrow(), Samples.named(row.getString(0)));
        Interval b10 = fit.quantileBounds(0.1, NINETY);
        List<Double> found = new ArrayList<>(List.of(fit.logLikelihood(), b10.lower(), b10.upper()));
        fit.parameters().forEach((name, value) -> found.addAll(List.of(value, fit.standardError(name))));
        assertThat(found).hasSize(row.size() - 2);
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i)).isCloseTo(row.getDouble(i + 2), withinPercentage(1e-5));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ramsgate.engine.life.Family#usual")
    void givesTheSameFitInAnyUnit(Family family) {
        for (String sample : List.of("right", "status", "mixed", "truncated", "late")) {
            LifeData lives = Samples.named(sample);
            Fit fit = MaximumLikelihood.fit(family, lives);
            for (double factor : new double[] {1e-9, 1e12}) {
                Fit scaled = MaximumLikelihood.fit(family, lives.scaled(factor));
                assertThat(scaled.quantileBounds(0.3, NINETY).upper() / factor)
                        .isCloseTo(fit.quantileBounds(0.3, NINETY).upper(), withinPercentage(1e-8));
                assertThat(scaled.distribution().reliability(50 * factor))
                        .isCloseTo(fit.distribution().reliability(50), within(1e-10));
                assertThat(scaled.logLikelihood() + lives.units(Censoring.EXACT) * Math.log(factor))
                        .isCloseTo(fit.logLikelihood(), within(1e-10));
            }
        }
    }

    @Test
    void anExponentialMeanIsExposureOverFailures() {
        LifeData lives = LifeData.builder()
                .failure(30, 2, 10)
                .failures(5)
                .suspension(100, 3, 75)
                .build();
        Fit fit = MaximumLikelihood.fit(Family.EXPONENTIAL, lives);
        assertThat(fit.parameters().get("mean")).isCloseTo((40 + 5 + 75) / 3.0, within(1e-8));
        assertThat(fit.logLikelihood()).isCloseTo(-3 * Math.log(40) - 3, within(1e-12));
    }

    @Test
    void aNormalFitIsTheSampleMeanAndSdHoweverTightTheCluster() {
        LifeData lives = LifeData.builder()
                .failures(1e8 + 1, 1e8 + 2, 1e8 + 6)
                .suspensions(3)
                .build();
        Fit fit = MaximumLikelihood.fit(Family.NORMAL, lives);
        assertThat(fit.parameters().get("mean")).isCloseTo(1e8 + 3, within(1e-7));
        assertThat(fit.parameters().get("sd")).isCloseTo(Math.sqrt(14 / 3.0), within(1e-8));
        assertThat(fit.standardError("mean")).isCloseTo(Math.sqrt(14) / 3, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "LOGNORMAL", "NORMAL", "LOGLOGISTIC", "LOGISTIC", "GUMBEL"})
    void twoInspectionsAreFittedExactlyEvenFarInTheTail(Family family) {
        LifeData fleet = LifeData.builder()
                .failureBefore(100, 2)
                .failureBetween(100, 200, 5)
                .suspension(200, 1_000_000_000_000L - 7)
                .build();
        Distribution fitted = MaximumLikelihood.fit(family, fleet).distribution();
        assertThat(fitted.unreliability(100)).isCloseTo(2e-12, withinPercentage(1e-6));
        assertThat(fitted.unreliability(200)).isCloseTo(7e-12, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @MethodSource("dev.ramsgate.engine.life.Family#usual")
    void aVeryNarrowIntervalIsAnExactFailureAndAVeryWideOneASuspension(Family family) {
        double width = Math.scalb(1.0, -36);
        LifeData.Builder blurred = LifeData.builder().failureBetween(60, 1e200, 2);
        DoubleStream.of(12, 40, 95).forEach(time -> blurred.failureBetween(time, time + width, 1));
        Fit fit = MaximumLikelihood.fit(family, blurred.build());
        Fit sharp = MaximumLikelihood.fit(
                family,
                LifeData.builder().failures(12, 40, 95).suspension(60, 2).build());
        assertThat(fit.logLikelihood()).isCloseTo(sharp.logLikelihood() + 3 * Math.log(width), within(1e-10));
        sharp.parameters().forEach((name, value) -> {
            assertThat(fit.parameters().get(name)).isCloseTo(value, withinPercentage(1e-7));
            assertThat(fit.standardError(name)).isCloseTo(sharp.standardError(name), withinPercentage(1e-7));
        });
    }

    static Stream<Arguments> dataWithNoEstimate() {
        return Stream.of(
                Arguments.of(LifeData.builder(), "no failures"),
                Arguments.of(LifeData.builder().suspensions(5, 9), "no failures"),
                Arguments.of(LifeData.builder().failures(90).suspensions(20, 70, 90), "one failure"),
                Arguments.of(LifeData.builder().failure(24, 6), "at one time"),
                Arguments.of(LifeData.builder().failures(0.3, 0.1 + 0.2), "at one time"),
                Arguments.of(LifeData.builder().failureBefore(5, 2).failureBefore(9, 1), "upper limit"),
                Arguments.of(LifeData.builder().failureBetween(1, 6, 1).failureBetween(4, 9, 1), "fits every row"),
                Arguments.of(LifeData.builder().failureBetween(1, 4, 3).failureBetween(4, 9, 1), "fits every row"),
                Arguments.of(LifeData.builder().failureBefore(5, 3).suspension(5, 9), "fits every row"),
                Arguments.of(
                        LifeData.builder()
                                .failureBefore(5, 4)
                                .suspension(5, 2)
                                .failureBefore(9, 1)
                                .suspension(9, 5),
                        "does not rise"),
                Arguments.of(
                        LifeData.builder()
                                .failureBefore(5, 1)
                                .suspension(5, 2)
                                .failureBefore(9, 2)
                                .suspension(9, 4),
                        "does not rise"),
                // A hazard that falls faster than 1/t beyond the entry, which no tail of these families does.
                Arguments.of(
                        LifeData.builder()
                                .failure(101, 3, 100)
                                .failure(103, 2, 100)
                                .suspension(900, 2, 100),
                        "observation began"));
    }

    @ParameterizedTest
    @MethodSource("dataWithNoEstimate")
    void rejectsDataWithNoFiniteEstimateAndSaysWhy(LifeData.Builder lives, String reason) {
        Set<Family> families = new HashSet<>(Family.usual());
        families.remove(Family.EXPONENTIAL);
        Ranking ranking = MaximumLikelihood.rank(families, lives.build());
        assertThat(ranking.fits()).isEmpty();
        assertThat(ranking.rejected().values())
                .hasSize(6)
                .allSatisfy(said -> assertThat(said).contains(reason));
    }

    @Test
    void ranksByAiccCountingUnits() {
        // Calixto 2016, Table 1.17; the AICs were recomputed from its uptimes.
        LifeData sensor = LifeData.builder()
                .failures(9000, 2184, 25824, 1200, 552, 8544, 24, 24048, 7608, 1608, 9576)
                .build();
        Ranking ranking = MaximumLikelihood.rank(
                List.of(Family.NORMAL, Family.LOGNORMAL, Family.WEIBULL, Family.EXPONENTIAL), sensor);
        assertThat(ranking.isByAicc()).isTrue();
        assertThat(ranking.fits().stream().mapToDouble(Fit::aic).toArray())
                .containsExactly(new double[] {222.254, 222.617, 226.010, 234.596}, within(5e-4));
        Fit counted = MaximumLikelihood.fit(Family.WEIBULL, Samples.named("right"));
        assertThat(counted.aicc().orElseThrow() - counted.aic()).isCloseTo(12.0 / (17 - 3), within(1e-12));
    }

    @Test
    void ranksByAicWhenTooFewUnitsForSomeFit() {
        LifeData lives = LifeData.builder().failures(99, 100, 101).build();
        Ranking ranking = MaximumLikelihood.rank(List.of(Family.EXPONENTIAL, Family.NORMAL), lives);
        assertThat(ranking.isByAicc()).isFalse();
        assertThat(ranking.fits()).extracting(Fit::family).containsExactly(Family.NORMAL, Family.EXPONENTIAL);
        assertThat(ranking.bestOnPositiveTimes().map(Fit::family)).contains(Family.EXPONENTIAL);
    }

    @Test
    void aRejectedFamilyDoesNotStopTheOthers() {
        LifeData lives = LifeData.builder().failures(90).suspensions(20, 70).build();
        Ranking ranking = MaximumLikelihood.rank(List.of(Family.WEIBULL, Family.EXPONENTIAL), lives);
        assertThat(ranking.rejected()).containsOnlyKeys(Family.WEIBULL);
        assertThat(ranking.fits().get(0).distribution().mean()).isCloseTo(180, within(1e-7));
    }
}
