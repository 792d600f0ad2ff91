package dev.ramsgate.engine.safety;

import static dev.ramsgate.engine.safety.SafetyFunction.Measure.PFD;
import static dev.ramsgate.engine.safety.SafetyFunction.Measure.PFH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.safety.Channel.Rates;
import dev.ramsgate.engine.safety.Subsystem.Beta;
import dev.ramsgate.engine.safety.Subsystem.Diagnostics;
import dev.ramsgate.engine.safety.Subsystem.Repair;
import dev.ramsgate.engine.safety.Subsystem.Response;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyFunctionTest {
    private static final double YEAR = 8760;
    private static final Channel.Test YEARLY = new Channel.Test(YEAR, 1, 0);

    private static Channel channel(double du, double dd, Channel.Test... tests) {
        return new Channel(new Rates(du, dd), Rates.NONE, List.of(tests));
    }

    private static Subsystem plain(int need, int count, Channel channel) {
        return Subsystem.of(need, count, channel, Beta.NONE, Repair.INSTANT);
    }

    // Bjartnes 2012, equation 5.4, with the exact values from SciPy.
    @ParameterizedTest
    @CsvSource({"0, 0.0219, 0.0215837", "0.6, 0.009855, 0.00979347", "1, 0.001825, 0.00182278"})
    void aPartialTestRenewsItsShare(double coverage, double simplified, double exact) {
        SafetyFunction valve =
                SafetyFunction.of(plain(1, 1, channel(5e-6, 0, YEARLY, new Channel.Test(730, coverage, 0))));
        assertThat(valve.exact(PFD)).isCloseTo(exact, withinPercentage(5e-4));
        assertThat(valve.simplified(PFD).orElseThrow()).isCloseTo(simplified, withinPercentage(1e-9));
    }

    // The equations of IEC 61508-6, worked in Python.
    @ParameterizedTest
    @CsvSource({"1, 1, 0.001115", "2, 2, 0.00223", "1, 2, 0.000222525", "2, 3, 0.000225174", "1, 3, 0.000221202"})
    void theSimplifiedEquationsHoldForEachVote(int need, int count, double expected) {
        Subsystem group =
                Subsystem.of(need, count, Channel.of(2.5e-7, 2.25e-6, YEAR), new Beta(0.2, 0.1), new Repair(8, 8));
        assertThat(SafetyFunction.of(group).simplified(PFD).orElseThrow()).isCloseTo(expected, withinPercentage(5e-4));
    }

    // SciPy. The product of the channels' averages, 0.00684, is wrong for both.
    @Test
    void staggeringLowersTheAverageOfAPair() {
        Subsystem together = plain(1, 2, Channel.of(2e-5, 0, YEAR));
        Subsystem apart = together.withChannels(
                List.of(channel(2e-5, 0, YEARLY), channel(2e-5, 0, new Channel.Test(YEAR, 1, 0.5))));
        assertThat(SafetyFunction.of(together).exact(PFD)).isCloseTo(0.00899062, withinPercentage(1e-4));
        assertThat(SafetyFunction.of(apart).exact(PFD)).isCloseTo(0.00576419, withinPercentage(1e-4));
    }

    // 1 − (1 − exp(−λT))/(λT), from far below λT = 1 to far above.
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.19, 0.21, 3, 80, 1e5})
    void oneChannelMatchesItsClosedForm(double exposure) {
        SafetyFunction one = SafetyFunction.of(plain(1, 1, Channel.of(exposure / YEAR, 0, YEAR)));
        assertThat(one.exact(PFD)).isCloseTo(1 + Math.expm1(-exposure) / exposure, withinPercentage(1e-7));
        assertThat(one.exact(PFH)).isCloseTo(-Math.expm1(-exposure) / YEAR, withinPercentage(1e-6));
        assertThat(one.curve().peak()).isCloseTo(-Math.expm1(-exposure), withinPercentage(1e-7));
    }

    // Calixto 2016, Table 6.9, recomputed.
    @Test
    void anUntestedChannelLeavesEachBandOnTime() {
        PfdCurve curve = new SafetyFunction(List.of(plain(1, 1, channel(1e-7, 0))), 12 * YEAR).curve();
        double[] yearly = {
            0.000875616,
            0.00175047,
            0.00262455,
            0.00349787,
            0.00437042,
            0.00524221,
            0.00611324,
            0.0069835,
            0.007853,
            0.00872174,
            0.00958972,
            0.0104569
        };
        for (int year = 1; year <= yearly.length; year++) {
            assertThat(curve.at(year * YEAR)).isCloseTo(yearly[year - 1], withinPercentage(5e-4));
            assertThat(Sil.ofPfd(curve.at(year * YEAR))).isEqualTo(year == 1 ? 3 : year < 12 ? 2 : 1);
        }
        assertThat(curve.at(YEAR)).isCloseTo(yearly[0], withinPercentage(1e-4));
        assertThat(curve.firstAt(Sil.pfdLimit(3)).orElseThrow()).isCloseTo(10_005, within(0.1));
        assertThat(curve.firstAt(Sil.pfdLimit(2)).orElseThrow()).isCloseTo(100_503, within(0.5));
        assertThat(curve.firstAt(Sil.pfdLimit(1))).isEmpty();
    }

    static Stream<Subsystem> features() {
        Beta beta = new Beta(0.1, 0.05);
        Repair slow = new Repair(300, 400);
        Channel often = channel(1e-4, 4e-4, YEARLY);
        Channel layered = channel(8e-5, 0, new Channel.Test(YEAR, 0.9, 0), new Channel.Test(2190, 0.6, 0));
        Channel switched = new Channel(new Rates(6e-5, 4e-4), new Rates(0, 3e-4), List.of(YEARLY));
        return Stream.of(
                Subsystem.of(1, 1, often, Beta.NONE, slow),
                Subsystem.of(2, 3, often, beta, slow),
                Subsystem.of(2, 4, often, beta, slow),
                Subsystem.of(1, 2, layered, beta, slow),
                // Repairs outlast the time between tests.
                Subsystem.of(
                        1, 1, channel(2e-4, 0, YEARLY, new Channel.Test(730, 0.8, 0)), Beta.NONE, new Repair(0, 2000)),
                Subsystem.of(2, 3, often, beta, slow)
                        .withChannels(List.of(
                                layered,
                                channel(1e-4, 0, new Channel.Test(YEAR, 1, 0.5)),
                                channel(5e-5, 2e-4, new Channel.Test(5000, 0.8, 0)))),
                new Subsystem(
                        1,
                        List.of(layered, layered),
                        beta,
                        slow,
                        Diagnostics.STANDARD,
                        new Subsystem.Wear(new Weibull(3, 2 * YEAR), 4000)),
                new Subsystem(2, List.of(often, often, often), beta, slow, Diagnostics.of(Response.SHUTDOWN), null),
                new Subsystem(1, List.of(often, often), beta, slow, Diagnostics.of(Response.RUN), null),
                new Subsystem(1, List.of(switched, switched), beta, slow, Diagnostics.switching(0.8), null));
    }

    @ParameterizedTest
    @MethodSource("features")
    void eachFeatureAgreesWithASimulation(Subsystem subsystem) {
        SafetyFunction function = new SafetyFunction(List.of(subsystem), 3 * YEAR);
        Response response = subsystem.diagnostics().response();
        Histories.Mean pfd = new Histories(subsystem, 3 * YEAR, response == Response.SHUTDOWN, 30_000).pfd();
        Histories.Mean pfh = new Histories(subsystem, 3 * YEAR, response != Response.RUN, 30_000).pfh();
        assertThat(function.exact(PFD)).isCloseTo(pfd.value(), within(3.5 * pfd.error()));
        assertThat(function.exact(PFH)).isCloseTo(pfh.value(), within(3.5 * pfh.error()));
        assertThat(pfd.error()).isLessThan(0.01 * pfd.value());
    }

    // The multi-phase Markov model of Omeiri, Innal and Liu 2021, Table 4, where the standard's equation gives
    // 5.304e-8.
    @Test
    void aHiddenFailureFollowedByADetectedOneCountsInThePfh() {
        SafetyFunction vote =
                SafetyFunction.of(Subsystem.of(2, 3, Channel.of(2e-6, 3e-6, 4380), Beta.NONE, new Repair(8, 8)));
        assertThat(vote.simplified(PFH).orElseThrow()).isCloseTo(5.304e-8, withinPercentage(0.01));
        assertThat(vote.exact(PFH)).isCloseTo(1.299e-7, withinPercentage(0.5));
    }

    @Test
    void theLongRunIsTheLimitOfALongMissionWhetherOrNotTestsCoincide() {
        for (double other : new double[] {2 * YEAR, 5003}) {
            List<Subsystem> parts = List.of(
                    Subsystem.of(1, 2, Channel.of(2e-5, 1e-5, YEAR), new Beta(0.1, 0.1), new Repair(8, 72)),
                    plain(1, 1, Channel.of(4e-6, 0, other)));
            for (SafetyFunction.Measure measure : SafetyFunction.Measure.values()) {
                assertThat(new SafetyFunction(parts, Double.POSITIVE_INFINITY).exact(measure))
                        .isCloseTo(new SafetyFunction(parts, 2000 * YEAR).exact(measure), withinPercentage(0.02));
            }
        }
    }

    // One needed: Σλ, with the common cause counted once. Two of three: 6λq/(1 + 2q), from the three-state chain.
    @Test
    void spuriousTripsMatchTheirClosedForms() {
        Channel evident = new Channel(new Rates(1e-6, 2e-6), new Rates(0, 1e-4), List.of(YEARLY));
        Repair repair = new Repair(24, 24);
        assertThat(SafetyFunction.of(Subsystem.of(1, 2, evident, new Beta(0.1, 0.1), repair))
                        .spuriousRate())
                .isCloseTo(1.9e-4, withinPercentage(1e-9));
        double down = 24e-4 / (1 + 24e-4);
        assertThat(SafetyFunction.of(Subsystem.of(2, 3, evident, Beta.NONE, repair))
                        .spuriousRate())
                .isCloseTo(6e-4 * down / (1 + 2 * down), withinPercentage(1e-9));
        assertThat(SafetyFunction.of(new Subsystem(
                                1, List.of(evident), Beta.NONE, repair, Diagnostics.of(Response.SHUTDOWN), null))
                        .spuriousRate())
                .isCloseTo(1.02e-4, withinPercentage(1e-9));
        // Hidden until the test: λ²T, to first order.
        Channel hidden = new Channel(Rates.NONE, new Rates(1e-7, 0), List.of(YEARLY));
        assertThat(SafetyFunction.of(plain(2, 2, hidden)).spuriousRate())
                .isCloseTo(1e-14 * YEAR, withinPercentage(0.2));
    }

    @Test
    void theLongestIntervalJustMeetsTheLimitAndMoreRedundancyNeverHurts() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 60; trial++) {
            int count = 1 + random.nextInt(4);
            int need = 1 + random.nextInt(count);
            Channel channel = channel(
                    Math.pow(10, -6.5 + 2 * random.nextDouble()),
                    1e-6,
                    YEARLY,
                    new Channel.Test(730, 0.5 * random.nextDouble(), 0));
            Subsystem group = Subsystem.of(need, count, channel, new Beta(0.1, 0.05), new Repair(8, 8));
            SafetyFunction function = SafetyFunction.of(group);
            double limit = function.exact(PFD) * (0.5 + 2 * random.nextDouble());
            double longest =
                    function.longestInterval(PFD, limit, 24, 100 * YEAR).orElseThrow();
            assertThat(function.testedEvery(longest).exact(PFD))
                    .isLessThan(limit)
                    .isCloseTo(limit, withinPercentage(1e-3));
            assertThat(SafetyFunction.of(group.withChannels(Collections.nCopies(count + 1, channel)))
                            .exact(PFD))
                    .isLessThan(function.exact(PFD));
            assertThat(function.longestInterval(PFD, 1e-12, 24, 100 * YEAR)).isEmpty();
            assertThat(function.longestInterval(PFD, 1, 24, 100 * YEAR)).hasValue(Double.POSITIVE_INFINITY);
        }
    }

    // Gammas of one scale sum to a gamma.
    @Test
    void theChanceOfMeetingALimitMatchesASumOfGammas() {
        List<DoubleUnaryOperator> parts = List.of(
                GammaDistribution.of(0.5, 1)::inverseCumulativeProbability,
                GammaDistribution.of(2, 1)::inverseCumulativeProbability,
                GammaDistribution.of(4, 1)::inverseCumulativeProbability,
                any -> 3);
        for (double limit : new double[] {2, 5, 8, 10, 15, 60}) {
            assertThat(Assurance.below(limit, parts))
                    .isCloseTo(GammaDistribution.of(6.5, 1).cumulativeProbability(limit - 3), within(0.002));
        }
    }

    @Test
    void aBandHoldsItsLowerEdgeDespiteRounding() {
        assertThat(DoubleStream.of(1, 0.1, 0.017, 0.01, 0.1 * 0.1 * (1 - 1e-15), 0.00999, 1e-4, 9e-5, 0)
                        .mapToInt(Sil::ofPfd))
                .containsExactly(0, 0, 1, 1, 1, 2, 3, 4, 4);
        assertThat(DoubleStream.of(1e-5, 1e-6, 9.9e-7, 1e-8, 1e-12).mapToInt(Sil::ofPfh))
                .containsExactly(0, 1, 2, 3, 4);
        assertThat(DoubleStream.of(0, 10, 11, 1e-3 / (1e-4 / 100), 1001, 1e5, 2e5)
                        .mapToInt(Sil::forReduction))
                .containsExactly(0, 0, 1, 2, 3, 4, 5);
    }

    @Test
    void eachToleratedFaultAddsALevel() {
        Architecture table =
                new Architecture(List.of(1, 2, 3, 3), List.of(0, 1, 2, 3), List.of(0, 0, 1, 2), List.of(0, 1, 1, 2));
        assertThat(DoubleStream.of(0.59, 0.6, 1 - 0.1, 0.99).mapToInt(fraction -> table.byFraction(true, fraction, 0)))
                .containsExactly(0, 1, 2, 3);
        assertThat(IntStream.range(0, 3).map(faults -> table.byFraction(false, 0.95, faults)))
                .containsExactly(3, 4, 4);
        assertThat(IntStream.range(0, 3).map(faults -> table.byTolerance(faults, false)))
                .containsExactly(2, 3, 4);
        assertThat(table.byTolerance(0, true)).isEqualTo(1);
    }
}
