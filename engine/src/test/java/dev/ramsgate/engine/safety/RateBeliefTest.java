package dev.ramsgate.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Expected values are from SciPy's gamma, nbinom, f and poisson, with brentq. */
class RateBeliefTest {
    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(5e-6 * expected));
    }

    @Test
    void aMeanAndAPercentileTakeTheLargerRoot() {
        RateBelief prior = RateBelief.ofMeanAndQuantile(2.1e-6, 0.9, 5e-6).orElseThrow();
        RateBelief posterior = prior.updated(4, 630_720);

        assertNear(prior.shape(), 0.872475);
        assertNear(prior.exposure(), 415_464);
        assertNear(prior.quantile(0.7), 2.49961e-6);
        assertNear(posterior.mean(), 4.65738e-6);
        assertNear(posterior.quantile(0.05), 1.80725e-6);
        assertNear(posterior.quantile(0.7), 5.49359e-6);
        assertNear(posterior.quantile(0.95), 8.5812e-6);
    }

    @Test
    void noGammaHasA90thPercentileOfMuchOverThreeTimesItsMean() {
        assertNear(RateBelief.highestOverMean(0.9), 3.024647);
        assertThat(RateBelief.ofMeanAndQuantile(1, 0.9, 3.02)).isPresent();
        assertThat(RateBelief.ofMeanAndQuantile(1, 0.9, 3.03)).isEmpty();
    }

    @Test
    void theOtherFormsOfPrior() {
        RateBelief between = RateBelief.ofQuantiles(0.05, 1e-6, 0.95, 1e-5).orElseThrow();

        assertNear(between.shape(), 2.437273);
        assertNear(between.exposure(), 543_787.3);
        assertNear(RateBelief.ofMeanAndQuantile(4, 0.1, 1).orElseThrow().shape(), 1.877170);
        assertNear(RateBelief.ofConservative(2.1e-6, 4.2e-6).shape(), 1);
        assertNear(RateBelief.ofConservative(2.1e-6, 4.2e-6).exposure(), 476_190);
        assertThat(RateBelief.ofQuantiles(0.05, 2, 0.95, 1)).isEmpty();
    }

    @Test
    void aBeliefIsRecoveredFromItsOwnFiguresAtAnyScale() {
        Random random = new Random(7);
        for (int i = 0; i < 25; i++) {
            RateBelief belief =
                    new RateBelief(0.3 * Math.exp(6 * random.nextDouble()), Math.exp(30 * random.nextDouble() - 5));
            double share = new double[] {0.05, 0.1, 0.5, 0.9, 0.95}[i % 5];

            assertNear(
                    RateBelief.ofMeanAndQuantile(belief.mean(), share, belief.quantile(share))
                            .orElseThrow()
                            .exposure(),
                    belief.exposure());
            assertNear(
                    RateBelief.ofQuantiles(0.1, belief.quantile(0.1), 0.7, belief.quantile(0.7))
                            .orElseThrow()
                            .shape(),
                    belief.shape());
        }
    }

    /** By hand: the mean is 1/4 + 3·3/4 = 2.5, and the second moment 2/4 + 12·3/4 = 9.5. */
    @Test
    void aPoolHasTheMomentsOfItsMixture() {
        RateBelief pool = RateBelief.pooled(List.of(new RateBelief(1, 1), new RateBelief(3, 1)), new double[] {1, 3});

        assertNear(pool.mean(), 2.5);
        assertNear(pool.mean() / pool.exposure(), 9.5 - 2.5 * 2.5);
    }

    @Test
    void predictionsRatiosAndControlLimits() {
        RateBelief belief = new RateBelief(2, 1e6);
        Interval ratio = new RateBelief(4.5, 6e5).ratioBounds(belief, Confidence.twoSided(0.9));

        assertNear(belief.chanceOfAtLeast(7, 5e5), 0.002591068);
        assertNear(belief.chanceOfAtMost(1, 8e6), 0.03429355);
        assertNear(ratio.lower(), 1.032180);
        assertNear(ratio.upper(), 22.49542);
        assertThat(ControlLimits.of(0.5, 0.05)).isEqualTo(new ControlLimits(0, 2));
        assertThat(ControlLimits.of(30, 0.05)).isEqualTo(new ControlLimits(21, 39));
    }
}
