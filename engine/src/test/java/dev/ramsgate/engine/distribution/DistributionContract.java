package dev.ramsgate.engine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What every continuous distribution must do. The expected values are in values.csv, which names its source. */
abstract class DistributionContract {
    private final String name;
    private final Distribution distribution;
    private final double mean;

    DistributionContract(String name, Distribution distribution, double mean) {
        this.name = name;
        this.distribution = distribution;
        this.mean = mean;
    }

    private record Value(double time, double cumulativeHazard, double hazard) {}

    @Test
    void matchesMpmathFarIntoBothTails() throws IOException {
        for (Value value : values()) {
            double reliability = Math.exp(-value.cumulativeHazard());
            assertClose(distribution.cumulativeHazard(value.time()), value.cumulativeHazard());
            assertClose(distribution.hazard(value.time()), value.hazard());
            assertClose(distribution.reliability(value.time()), reliability);
            assertClose(distribution.unreliability(value.time()), -Math.expm1(-value.cumulativeHazard()));
            assertClose(distribution.density(value.time()), value.hazard() * reliability);
        }
    }

    @Test
    void invertsItsCumulativeHazardFarIntoBothTails() throws IOException {
        for (Value value : values()) {
            assertClose(distribution.inverseCumulativeHazard(value.cumulativeHazard()), value.time());
        }
    }

    @Test
    void quantilesHoldTheirShare() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double share = random.nextDouble();
            assertClose(distribution.unreliability(distribution.quantile(share)), share);
        }
    }

    @Test
    void hasItsMean() {
        assertClose(distribution.mean(), mean);
    }

    @Test
    void runsFromNoneFailedToAllFailed() {
        assertThat(distribution.reliability(Double.NEGATIVE_INFINITY)).isOne();
        assertThat(distribution.reliability(Double.POSITIVE_INFINITY)).isCloseTo(0, within(0.0));
        assertThat(distribution.unreliability(distribution.quantile(0))).isCloseTo(0, within(0.0));
        assertThat(distribution.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void isDefinedAtEveryTime() {
        double infinity = Double.POSITIVE_INFINITY;
        for (double time : new double[] {-infinity, -1e300, -1, 0, 1e-300, 1, 1e300, infinity}) {
            assertThat(distribution.reliability(time)).as("R(%s)", time).isBetween(0.0, 1.0);
            assertThat(distribution.hazard(time) >= 0).as("h(%s)", time).isTrue();
            assertThat(distribution.density(time) >= 0).as("f(%s)", time).isTrue();
        }
    }

    @Test
    void refusesAShareOutsideZeroToOne() {
        for (double share : new double[] {-0.1, 1.1, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> distribution.quantile(share));
        }
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-11 * Math.abs(expected)));
    }

    private List<Value> values() throws IOException {
        try (InputStream in = DistributionContract.class.getResourceAsStream("values.csv")) {
            List<Value> values = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(","))
                    .filter(cells -> cells[0].equals(name))
                    .map(cells -> new Value(
                            Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), Double.parseDouble(cells[3])))
                    .toList();
            assertThat(values).isNotEmpty();
            return values;
        }
    }
}
