package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each expected row is time, at risk, failures, R and its bounds from R's survfit(conf.type = "log-log"). */
class KaplanMeierTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);

    @Test
    void matchesSurvfitWithCountsAndTies() {
        assertSteps(Samples.named("right"), new double[][] {
            {21, 16, 2, 0.875, 0.6520443428, 0.9591621233},
            {58, 14, 1, 0.8125, 0.5841323391, 0.9229379849},
            {77, 11, 1, 0.7386363636, 0.49830308, 0.8765495538},
            {131, 10, 1, 0.6647727273, 0.4214511779, 0.8245247263}
        });
    }

    @Test
    void matchesSurvfitWhenUnitsEnterAtAFailureTime() {
        LifeData lives = LifeData.builder()
                .failures(5, 9)
                .suspensions(5)
                .failure(7, 1, 2)
                .failure(8, 1, 5)
                .suspension(12, 2, 5)
                .failure(5, 1, 3)
                .build();
        assertSteps(lives, new double[][] {
            {5, 5, 2, 0.6, 0.1910141784, 0.8541652929},
            {7, 5, 1, 0.48, 0.1471867544, 0.7549101916},
            {8, 4, 1, 0.36, 0.09572750456, 0.6409088987},
            {9, 3, 1, 0.24, 0.04747027466, 0.5125934251}
        });
        assertThat(KaplanMeier.of(lives).unobserved()).isEmpty();
        assertThat(KaplanMeier.of(lives).exhaustedAt()).isEmpty();
    }

    @Test
    void saysWhereTheRiskSetEmpties() {
        KaplanMeier estimate = KaplanMeier.of(
                LifeData.builder().failure(4, 1, 2).failure(9, 3, 6).build());
        assertThat(estimate.unobserved()).containsExactly(new Interval(0, 2), new Interval(4, 6));
        assertThat(estimate.exhaustedAt()).hasValue(4);
        assertThat(estimate.steps().get(0).reliability()).isZero();
        assertThat(estimate.steps().get(0).bounds(NINETY)).isEmpty();
    }

    @Test
    void needsExactFailures() {
        assertThatThrownBy(() -> KaplanMeier.of(Samples.named("left"))).hasMessageContaining("4 are left- or interval");
    }

    private static void assertSteps(LifeData lives, double[][] expected) {
        List<KaplanMeier.Step> steps = KaplanMeier.of(lives).steps();
        assertThat(steps).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            KaplanMeier.Step step = steps.get(i);
            Interval bounds = step.bounds(NINETY).orElseThrow();
            double[] found = {
                step.time(), step.atRisk(), step.failures(), step.reliability(), bounds.lower(), bounds.upper()
            };
            assertThat(found).containsExactly(expected[i], within(1e-9));
        }
    }
}
