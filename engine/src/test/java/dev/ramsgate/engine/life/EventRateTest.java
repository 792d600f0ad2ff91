package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventRateTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);

    /** CCPS (1998), §4.9, recomputed: counts in millions of hours. */
    @ParameterizedTest
    @CsvSource({
        "24, 0.2809, 58.9143, 120.158", "96, 0.2809, 286.479, 404.942", "15, 0.2809, 32.9168, 82.2255",
                "9, 0.2809, 16.7149, 55.9103", "12, 0.2809, 24.6501, 69.2153",
        "69, 0.9604, 58.2346, 87.7827", "201, 0.9604, 185.613, 235.248", "36, 0.9604, 27.8334, 49.501",
                "21, 0.9604, 14.6523, 31.4873", "15, 0.9604, 9.62758, 24.0495"
    })
    void boundsMatchTheCompressorTables(long events, double exposure, double lower, double upper) {
        Interval bounds = new EventRate(events, exposure).bounds(NINETY);

        assertThat(bounds.lower()).isCloseTo(lower, withinPercentage(5e-4));
        assertThat(bounds.upper()).isCloseTo(upper, withinPercentage(5e-4));
    }

    @Test
    void noEventsGiveAnUpperBoundAlone() {
        // exp(−λT) = 0.05.
        Interval bounds = new EventRate(0, 1000).bounds(NINETY);

        assertThat(bounds.lower()).isZero();
        assertThat(bounds.upper()).isCloseTo(-Math.log(0.05) / 1000, withinPercentage(1e-10));
    }

    @Test
    void aTestStoppedAtAFailureHasNarrowerBounds() {
        // CCPS (1998), Example 5, recomputed.
        Interval bounds = new EventRate(20, 291.09 + 10 * 39.89).boundsAtLastEvent(Confidence.twoSided(0.95));

        assertThat(1 / bounds.upper()).isCloseTo(23.2548, within(5e-5));
        assertThat(1 / bounds.lower()).isCloseTo(56.4801, within(5e-5));
    }

    @Test
    void twoRatesAreComparedExactly() {
        // SciPy's binomtest, on the data of R's poisson.test example.
        EventRate one = new EventRate(11, 800);
        EventRate other = new EventRate(23, 3011);
        Interval ratio = one.ratioBounds(other, Confidence.twoSided(0.95));

        assertThat(ratio.lower()).isCloseTo(0.7922050858333567, within(1e-9));
        assertThat(ratio.upper()).isCloseTo(3.8438627403949517, within(1e-9));
        assertThat(one.pValueAgainst(other)).isCloseTo(0.16585982558360832, within(1e-12));
    }

    @Test
    void theTestRejectsExactlyWhenTheBoundsExcludeOne() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 300; trial++) {
            EventRate one = new EventRate(random.nextInt(12), random.nextDouble(1, 5));
            EventRate other = new EventRate(random.nextInt(12), random.nextDouble(1, 5));
            Interval ratio = one.ratioBounds(other, NINETY);

            assertThat(one.pValueAgainst(other) < 0.1).isEqualTo(ratio.lower() > 1 || ratio.upper() < 1);
        }
    }

    /** SciPy's binomtest. */
    @ParameterizedTest
    @CsvSource({
        "24, 127, 0.13386266730876903, 0.25534601749533264",
        "0, 50, 0, 0.05815507911697596",
        "50, 50, 0.94184492088302404, 1"
    })
    void aProportionHasClopperAndPearsonsBounds(long failures, long demands, double lower, double upper) {
        Interval bounds = new Proportion(failures, demands).bounds(NINETY);

        assertThat(bounds.lower()).isCloseTo(lower, within(1e-10));
        assertThat(bounds.upper()).isCloseTo(upper, within(1e-10));
    }
}
