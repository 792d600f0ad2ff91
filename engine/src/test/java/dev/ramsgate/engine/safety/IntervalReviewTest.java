package dev.ramsgate.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Expected values are from SciPy's gamma quantiles, with quad and brentq on the unavailability written out by hand. */
class IntervalReviewTest {
    private static final RateBelief PRIOR = new RateBelief(2, 1e6);

    private static IntervalReview review(
            IntervalReview.Method method, boolean few, double design, double every, double target) {
        return new IntervalReview(
                new IntervalReview.Rule(method, few),
                new IntervalReview.Design(design, 8760),
                every,
                null,
                target,
                UnitOfTime.HOURS);
    }

    private static IntervalReview review(IntervalReview.Method method) {
        return review(method, false, 2.49961e-6, 8760, Double.NaN);
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(5e-6 * expected));
    }

    @Test
    void aHighRateShortensTheIntervalWithoutACap() {
        IntervalReview.Advice classical =
                review(IntervalReview.Method.CLASSICAL).advise(PRIOR, 4, 630_720);
        IntervalReview.Advice moments = review(IntervalReview.Method.MOMENTS).advise(PRIOR, 4, 630_720);

        assertNear(classical.spread(), 2.28838);
        assertNear(classical.operational(), 9.33911e-6);
        assertNear(classical.recommended(), 2344.61);
        assertNear(moments.operational(), 7.55046e-6);
        assertNear(moments.recommended(), 2900.03);
    }

    @Test
    void oneUpdateAddsAtMostHalfAndAtMostHalfAYear() {
        IntervalReview.Advice advice = review(IntervalReview.Method.CLASSICAL).advise(PRIOR, 3, 6e6);

        assertNear(advice.limit(), 27_587.8);
        assertNear(advice.recommended(), 13_140);
        assertThat(advice.reason()).isEqualTo(IntervalReview.Reason.CAPPED);
        for (double[] step : new double[][] {{2000, 3000}, {17_520, 21_900}, {26_280, 27_587.8}}) {
            assertNear(
                    review(IntervalReview.Method.CLASSICAL, false, 2.49961e-6, step[0], Double.NaN)
                            .advise(PRIOR, 3, 6e6)
                            .recommended(),
                    step[1]);
        }
    }

    @Test
    void fewerThanThreeFailuresSufficeOnlyByChoice() {
        IntervalReview few = review(IntervalReview.Method.CLASSICAL, true, 2.5e-6, 8760, Double.NaN);

        assertThat(review(IntervalReview.Method.CLASSICAL).advise(PRIOR, 2, 1e9).recommended())
                .isEqualTo(8760);
        assertThat(review(IntervalReview.Method.MOMENTS).advise(PRIOR, 1, 1e6).sufficient())
                .isTrue();
        assertThat(review(IntervalReview.Method.MOMENTS).advise(PRIOR, 0, 1e9).sufficient())
                .isFalse();
        assertNear(few.advise(PRIOR, 0, 3e6).limit(), 54_569.34);
        assertThat(few.advise(PRIOR, 0, 1e6).sufficient()).isFalse();
    }

    @Test
    void aBrokenTargetIsRestoredEvenOnTooFewFailures() {
        IntervalReview.Advice advice = review(IntervalReview.Method.CLASSICAL, false, 2.5e-6, 8760, 0.01)
                .advise(PRIOR, 2, 1e5);

        assertThat(advice.sufficient()).isFalse();
        assertNear(advice.pfd(), 0.01872487);
        assertNear(advice.recommended(), 4650.742);
    }

    @Test
    void thePdsRuleHalvesOrDoublesOnceOnOneRecord() {
        assertThat(review(IntervalReview.Method.PDS).advise(PRIOR, 6, 630_720).recommended())
                .isEqualTo(4380);
        // The lower bound on four failures is 2.17e-6, which is below the design rate.
        assertThat(review(IntervalReview.Method.PDS).advise(PRIOR, 4, 630_720).recommended())
                .isEqualTo(8760);
        assertThat(review(IntervalReview.Method.PDS).advise(PRIOR, 3, 6e6).recommended())
                .isEqualTo(17_520);
        assertThat(review(IntervalReview.Method.PDS, false, 2.49961e-6, 17_520, Double.NaN)
                        .advise(PRIOR, 3, 6e6)
                        .recommended())
                .isEqualTo(17_520);
    }

    @Test
    void theAdviceNeverBreaksTheTargetOrTheCap() {
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            int failures = random.nextInt(8);
            double exposure = 1e5 * Math.exp(5 * random.nextDouble());
            IntervalReview review = review(
                    IntervalReview.Method.CLASSICAL, i % 2 == 0, 2.5e-6, 8760, 0.002 + 0.02 * random.nextDouble());
            double every = review.advise(PRIOR, failures, exposure).recommended();
            double hazard = PRIOR.updated(failures, exposure).quantile(0.7) * every;

            assertThat(1 + Math.expm1(-hazard) / hazard).isLessThan(review.target());
            assertThat(every).isLessThanOrEqualTo(13_140);
        }
    }
}
