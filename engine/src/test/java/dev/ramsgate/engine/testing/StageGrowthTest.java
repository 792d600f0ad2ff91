package dev.ramsgate.engine.testing;

import static dev.ramsgate.engine.testing.Checks.NINETY;
import static dev.ramsgate.engine.testing.Checks.assertCovers;
import static dev.ramsgate.engine.testing.Checks.assertDigits;
import static dev.ramsgate.engine.testing.Checks.assertNear;
import static dev.ramsgate.engine.testing.Checks.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.Proportion;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures from Calixto (2016) are recomputed from its data, since several are misprinted. */
class StageGrowthTest {
    private static double[] stages(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }

    private static void assertParameters(Map<String, Double> actual, double... expected) {
        assertThat(actual).hasSize(expected.length);
        Iterator<Double> values = actual.values().iterator();
        Arrays.stream(expected).forEach(value -> assertDigits(values.next(), value));
    }

    @Test
    void lloydLipowMatchesTheBearing() {
        // Calixto, Table 2.9; the bounds are from R's predict.lm.
        long[] trials = {12, 12, 11, 13, 12, 13, 13, 13, 14, 14};
        long[] failures = {5, 6, 3, 6, 4, 4, 5, 6, 6, 4};
        List<Proportion> results = IntStream.range(0, 10)
                .mapToObj(i -> new Proportion(failures[i], trials[i]))
                .toList();
        double[] shares = results.stream().mapToDouble(one -> 1 - one.mean()).toArray();
        StageGrowth fit = StageGrowth.of(GrowthCurve.LLOYD_LIPOW, stages(1, 10), results);

        assertDigits(Arrays.stream(shares).sum(), 6.1476);
        assertParameters(fit.parameters(), 0.636512, 0.0742639);
        assertDigits(fit.reliability(10), 0.629086);
        assertDigits(
                StageGrowth.of(GrowthCurve.LLOYD_LIPOW, stages(1, 10), shares).reliabilityBounds(10, NINETY),
                0.568548,
                0.689623);
        assertThat(fit.reliabilityBounds(10, NINETY).lower())
                .as("so few trials scatter more than these happened to")
                .isLessThan(0.55);
        assertThat(fit.showsGrowth(NINETY)).isFalse();
    }

    @Test
    void gompertzMatchesTheBearing() {
        // Calixto, Table 2.10; the bounds are from R's confint on nls.
        StageGrowth fit = StageGrowth.of(
                GrowthCurve.GOMPERTZ,
                stages(0, 8),
                numbers("0.4747 0.6395 0.6945 0.7219 0.7384 0.7494 0.7572 0.7631 0.7677"));
        List<Double> byHand = List.copyOf(fit.threeGroupEstimate().values());

        assertParameters(fit.threeGroupEstimate(), 0.767895, 0.661071, 0.547302);
        assertDigits(byHand.get(0) * Math.pow(byHand.get(1), Math.pow(byHand.get(2), 10)), 0.767129);
        assertDigits(byHand.get(0) * Math.pow(byHand.get(1), Math.pow(byHand.get(2), 9)), 0.766496);
        assertParameters(fit.parameters(), 0.757564, 0.632963, 0.418768);
        assertNear(fit.parameterBounds("a", NINETY), 0.747817, 0.768011);
        assertNear(fit.parameterBounds("b", NINETY), 0.607633, 0.658330);
        assertNear(fit.parameterBounds("c", NINETY), 0.350295, 0.485810);
    }

    @Test
    void theModifiedGompertzMatchesNls() {
        // R's nls and confint, on a synthetic S-shaped curve.
        StageGrowth fit = StageGrowth.of(
                GrowthCurve.MODIFIED_GOMPERTZ,
                stages(0, 9),
                numbers("0.31 0.355 0.493 0.701 0.83 0.922 0.964 0.986 0.99 0.993"));

        assertDigits(fit.reliability(3), 0.31076198 + 0.68846883 * Math.exp(-6.28061484 * Math.pow(0.45430372, 3)));
        assertDigits(fit.reliability(Double.POSITIVE_INFINITY), 0.31076198 + 0.68846883);
        assertNear(fit.parameterBounds("a", NINETY), 0.673912, 0.703724);
        assertNear(fit.parameterBounds("d", NINETY), 0.299151, 0.321879);
    }

    @Test
    void theLogisticMatchesTheShaft() {
        // Calixto, Table 2.11.
        StageGrowth fit = StageGrowth.of(
                GrowthCurve.LOGISTIC,
                stages(0, 10),
                numbers("0.6219 0.6345 0.6444 0.6677 0.6711 0.7011 0.8384 0.8494 0.8572 0.8631 0.8677"));

        assertParameters(fit.parameters(), 0.729776, 0.169683);
        assertDigits(fit.reliability(12), 0.913031);
        assertDigits(fit.reliability(11), 0.898579);
    }

    @Test
    void anExactCurveIsRecovered() {
        double[] shares = Arrays.stream(stages(0, 7))
                .map(stage -> 0.95 * Math.pow(0.5, Math.pow(0.6, stage)))
                .toArray();

        assertParameters(
                StageGrowth.of(GrowthCurve.GOMPERTZ, stages(1, 8), shares).parameters(), 0.95, 0.5, 0.6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1 0.12 0.16 0.24 0.4 0.72",
                "0.9 0.8 0.7 0.6 0.5 0.4",
                "0.5 0.9 0.9 0.9 0.9 0.9",
                "1 1 1 1 1 1"
            })
    void aBestFitAtTheEdgeOfTheParametersIsNoEstimate(String shares) {
        assertThatThrownBy(() -> StageGrowth.of(GrowthCurve.GOMPERTZ, stages(1, 6), numbers(shares)))
                .isInstanceOf(NoEstimateException.class);
    }

    @Test
    void gompertzBoundsCover() {
        DoubleUnaryOperator truth = stage -> 0.9 * Math.pow(0.5, Math.pow(0.6, stage));
        assertCovers(300, random -> {
            StageGrowth fit = StageGrowth.of(
                    GrowthCurve.GOMPERTZ,
                    stages(0, 8),
                    Arrays.stream(stages(0, 8))
                            .map(stage -> truth.applyAsDouble(stage) + 0.015 * random.nextGaussian())
                            .toArray());
            return List.of(
                    fit.parameterBounds("c", NINETY).contains(0.6),
                    fit.reliabilityBounds(12, NINETY).contains(truth.applyAsDouble(12)));
        });
    }
}
