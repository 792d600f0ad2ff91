package dev.ramsgate.engine.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Weibull;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DemonstrationTest {
    private static Weibull ninetyPercentAtAYear(double shape) {
        return new Weibull(shape, 8760 / Math.pow(-Math.log(0.9), 1 / shape));
    }

    @Test
    void sizesMatchTheBinomialAndChiSquare() {
        // SciPy: the least n with binom.cdf(c, n, 0.1) ≤ 0.1; beta.ppf(0.9, 2, 11); chi2.ppf(0.9, 6).
        assertThat(IntStream.range(0, 4)
                        .mapToLong(c -> Demonstration.unitsFor(ninetyPercentAtAYear(1), 8760, c, 0.9)
                                .units()))
                .containsExactly(22L, 38L, 52L, 65L);
        assertThat(Demonstration.timeFor(ninetyPercentAtAYear(1.5), 12, 1, 0.9).time())
                .isCloseTo(19090.983814887055, within(1e-4));
        assertThat(Demonstration.timeForMean(5000, 1, 2, 0.9).time()).isCloseTo(26611.601689171053, within(1e-4));
        assertThat(Demonstration.unitsForMean(5000, 1000, 2, 0.9).units()).isEqualTo(27);
    }

    @Test
    void everyTestIsTheSmallestThatKeepsTheRisk() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 300; trial++) {
            Weibull required = ninetyPercentAtAYear(random.nextDouble(0.5, 4));
            double confidence = random.nextDouble(0.6, 0.99);
            int failures = random.nextInt(6);
            Demonstration test =
                    Demonstration.unitsFor(required, random.nextDouble(1000, 12_000), failures, confidence);

            assertThat(test.chanceOfPassing(required)).isLessThanOrEqualTo(1 - confidence);
            assertThat(Demonstration.timeFor(required, test.units(), failures, confidence)
                            .time())
                    .isLessThanOrEqualTo(test.time());
            assertThat(Demonstration.timeFor(required, test.units() - 1, failures, confidence)
                            .time())
                    .isGreaterThan(test.time());
        }
    }
}
