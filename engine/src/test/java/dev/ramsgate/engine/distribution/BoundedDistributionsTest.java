package dev.ramsgate.engine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedDistributionsTest {
    @Test
    void theTriangularMatchesItsClosedForm() {
        // F(t) = (t − 10)²/(90 × 30) up to the mode, and 1 − (100 − t)²/(90 × 60) beyond.
        Triangular time = new Triangular(10, 40, 100);

        assertThat(new double[] {
                    time.unreliability(25),
                    time.reliability(70),
                    time.density(40),
                    time.hazard(25),
                    time.mean(),
                    time.quantile(1 / 12.0),
                    time.quantile(5 / 6.0)
                })
                .containsExactly(new double[] {1 / 12.0, 1 / 6.0, 2 / 90.0, 1 / 82.5, 50, 25, 70}, within(1e-12));
        assertThat(new Triangular(0, 0, 1).quantile(0.75)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void theUniformMatchesItsClosedForm() {
        Uniform time = new Uniform(89, 148);

        assertThat(new double[] {
                    time.mean(), time.reliability(100), time.quantile(0.5), time.density(90), time.reliability(148)
                })
                .containsExactly(new double[] {118.5, 48 / 59.0, 118.5, 1 / 59.0, 0}, within(1e-12));
    }

    @Test
    void theEmpiricalGivesEachTimeAnEqualChance() {
        Empirical time = new Empirical(List.of(9.0, 2.0, 2.0, 5.0));

        assertThat(new double[] {
                    time.mean(),
                    time.reliability(1),
                    time.reliability(2),
                    time.reliability(9),
                    time.quantile(0.5),
                    time.quantile(0.51),
                    time.quantile(1)
                })
                .containsExactly(new double[] {4.5, 1, 0.5, 0, 2, 5, 9}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.24, 1.89, 1.15, 59.63", "0.2843, 0.88, 1.15, 11.637", "0.58, 5.51, 2, 10.678"})
    void aShiftedWeibullsMeanMatchesTheDistillationCase(double shape, double scale, double location, double mean) {
        // Calixto, Gas and Oil Reliability Engineering (2016), Table 4.6, recomputed.
        assertThat(new Shifted(new Weibull(shape, scale), location).mean()).isCloseTo(mean, withinPercentage(0.01));
    }
}
