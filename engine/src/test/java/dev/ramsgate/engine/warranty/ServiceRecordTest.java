package dev.ramsgate.engine.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.life.LifeData;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceRecordTest {
    @Test
    void availabilityAndMeanRestoreMatchTheirFAndChiSquareBounds() {
        // SciPy: f.ppf(0.9, 8, 6), f.ppf(0.1, 6, 6), and chi2.ppf on 6 degrees of freedom.
        ServiceRecord service = ServiceRecord.of(
                LifeData.builder().failures(1000, 2000, 3000).suspensions(4000).build(),
                LifeData.builder().failures(5, 10, 15).build());

        assertThat(service.availability(0.9).bounds().lower()).isCloseTo(0.9882085547473684, within(1e-10));
        assertThat(service.availability(0.9).bounds().upper()).isCloseTo(0.9990188224786556, within(1e-10));
        assertThat(service.meanRestore(0.9).bounds().lower()).isCloseTo(5.636639303114133, within(1e-7));
        assertThat(service.meanRestore(0.9).bounds().upper()).isCloseTo(27.221616750847524, within(1e-7));
    }

    @Test
    void withoutAFailureOnlyAnAssumedRepairTimeBoundsAvailability() {
        ServiceRecord service = ServiceRecord.of(
                LifeData.builder().suspensions(10_000).build(),
                LifeData.builder().build());

        assertThat(service.availability(0.9).atLeast(0.5)).isEqualTo(Verdict.NOT_SHOWN);
        assertThat(service.availability(8, 0.9).bounds().lower())
                .isCloseTo(1e4 / (1e4 + 8 * Math.log(10)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "0, 30", "0.5, 10", "0.8, 10", "0.8, 60"})
    void aPlantExactlyAtItsTargetsIsPassedOrFailedNoMoreOftenThanTheConfidenceAllows(double sigma, double window) {
        Distribution repair =
                sigma == 0 ? new Exponential(0.01) : new Lognormal(Math.log(0.01) - sigma * sigma / 2, sigma);
        SplittableRandom random = new SplittableRandom(3);
        Map<String, Integer> wrong = new TreeMap<>();
        int trials = 2000;
        for (int trial = 0; trial < trials; trial++) {
            LifeData.Builder lives = LifeData.builder();
            LifeData.Builder restores = LifeData.builder();
            double left = window;
            for (double life = random.nextExponential(); life < left; life = random.nextExponential()) {
                left -= life;
                lives.failures(life);
                restores.failures(repair.quantile(random.nextDouble()));
            }
            ServiceRecord service = ServiceRecord.of(lives.suspensions(left).build(), restores.build());
            wrong.merge("A " + service.availability(0.9).atLeast(1 / 1.01), 1, Integer::sum);
            wrong.merge("mean " + service.meanRestore(0.9).atMost(0.01), 1, Integer::sum);
        }
        wrong.keySet().removeIf(key -> key.endsWith("SHOWN"));

        assertThat(wrong.values())
                .as(wrong.toString())
                .isNotEmpty()
                .allMatch(count -> count <= 0.1 * trials + 2 * Math.sqrt(0.09 * trials));
    }
}
