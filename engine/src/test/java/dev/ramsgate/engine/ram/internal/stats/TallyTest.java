package dev.ramsgate.engine.ram.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.ram.result.Estimate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static Estimate estimate(int mostKept, double... values) {
        Tally tally = new Tally(mostKept);
        Arrays.stream(values).forEach(tally::add);
        return tally.estimate();
    }

    @Test
    void matchesRForAFewValues() {
        // x <- c(7, 1, 4, 10, 3); mean(x); sd(x)/sqrt(5); quantile(x, c(.1, .5, .9))
        Estimate estimate = estimate(100, 7, 1, 4, 10, 3);

        assertThat(new double[] {estimate.mean(), estimate.se(), estimate.q10(), estimate.q50(), estimate.q90()})
                .containsExactly(new double[] {5, 1.58113883008, 1.8, 4, 8.8}, within(1e-10));
    }

    @Test
    void theHistogramStaysCloseToTheExactPercentiles() {
        Random random = new Random(3);
        double[] skewed = DoubleStream.generate(() -> random.nextInt(20) == 0 ? 0 : Math.exp(random.nextGaussian()))
                .limit(20_000)
                .toArray();
        Estimate exact = estimate(20_000, skewed);
        Estimate binned = estimate(10, skewed);

        assertThat(binned.mean()).isEqualTo(exact.mean());
        assertThat(binned.q10()).isCloseTo(exact.q10(), withinPercentage(0.8));
        assertThat(binned.q50()).isCloseTo(exact.q50(), withinPercentage(0.8));
        assertThat(binned.q90()).isCloseTo(exact.q90(), withinPercentage(0.8));
    }

    @Test
    void theHistogramIsExactForCounts() {
        double[] counts = new Random(4).ints(5000, 0, 200).asDoubleStream().toArray();

        assertThat(estimate(10, counts)).isEqualTo(estimate(5000, counts));
    }
}
