package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Weibull;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendTest {
    @Test
    void laplaceMatchesTheSealExample() {
        // Calixto 2016, Table 1.1.
        Trend trend = Trend.builder()
                .observedToLastFailure(6.42, 10.67, 12.67, 12.83, 12.92)
                .build();
        assertThat(trend.laplace().orElseThrow().z()).isCloseTo(2.2455, within(5e-5));
        assertThat(trend.laplace().orElseThrow().pValue()).isCloseTo(0.0247361, within(1e-7));
    }

    @Test
    void poolsItemsOnTheirOwnClocks() {
        // By hand: ((7 − 5) + (9 − 5) + (1 − 2))/√((2·10² + 4²)/12).
        Trend trend = Trend.builder()
                .observedUntil(10, 9, 7)
                .observedToLastFailure(1, 4)
                .observedUntil(50)
                .build();
        assertThat(trend.laplace().orElseThrow().z()).isCloseTo(5 / Math.sqrt(18), within(1e-12));
        assertThat(trend.failures()).isEqualTo(4);
    }

    @Test
    void theScaledStatisticHasUnitVarianceOverAllOrdersOfTheLives() {
        // For lives a, b, c the sum is a − c, so the six orders of 1, 2, 6 give ±1, ±4 and ±5, with variance 14.
        Trend trend = Trend.builder().observedToLastFailure(6, 8, 9).build();
        assertThat(trend.lewisRobinson().orElseThrow().z()).isCloseTo(5 / Math.sqrt(14), within(1e-12));
    }

    @Test
    void givesNoScoreWithoutEvidence() {
        assertThat(Trend.builder().observedToLastFailure(5).build().laplace()).isEmpty();
        assertThat(Trend.builder().observedToLastFailure(0.1, 0.2, 0.3).build().lewisRobinson())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.6, 3, 4000", "4, 60, 250"})
    void theScaledStatisticKeepsItsLevelWhereLaplaceCriesTrend(double shape, int items, double end) {
        Weibull life = new Weibull(shape, 100);
        Random random = new Random(2);
        int laplace = 0;
        int scaled = 0;
        for (int sample = 0; sample < 1000; sample++) {
            Trend.Builder fleet = Trend.builder();
            for (int item = 0; item < items; item++) {
                fleet.observedUntil(
                        end,
                        DoubleStream.iterate(0, time -> time < end, time -> time + life.quantile(random.nextDouble()))
                                .skip(1)
                                .toArray());
            }
            laplace += fleet.build().laplace().orElseThrow().pValue() < 0.05 ? 1 : 0;
            scaled += fleet.build().lewisRobinson().orElseThrow().pValue() < 0.05 ? 1 : 0;
        }
        assertThat(laplace).isGreaterThan(150);
        assertThat(scaled).isBetween(29, 71);
    }
}
