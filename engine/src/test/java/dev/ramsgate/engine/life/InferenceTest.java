package dev.ramsgate.engine.life;

import static dev.ramsgate.engine.life.MoreFamiliesTest.CENSORED;
import static dev.ramsgate.engine.life.MoreFamiliesTest.COMPLETE;
import static dev.ramsgate.engine.life.MoreFamiliesTest.NINETY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Bounds, tests and estimates that assume no family. */
class InferenceTest {
    private static void assertBounds(Interval bounds, double lower, double upper) {
        assertThat(bounds.lower()).isCloseTo(lower, withinPercentage(2e-3));
        assertThat(bounds.upper()).isCloseTo(upper, withinPercentage(2e-3));
    }

    private static LifeData sample(Distribution truth, int units, double end, Random random) {
        LifeData.Builder lives = LifeData.builder();
        DoubleStream.generate(() -> truth.quantile(random.nextDouble()))
                .limit(units)
                .forEach(life -> {
                    if (life < end) {
                        lives.failures(life);
                    } else {
                        lives.suspensions(end);
                    }
                });
        return lives.build();
    }

    @Test
    void likelihoodRatioBoundsMatchAProfileInSciPy() {
        Fit fit = MaximumLikelihood.fit(Family.WEIBULL, CENSORED).withLikelihoodRatioBounds();

        assertBounds(fit.parameterBounds("shape", NINETY), 1.76138430, 3.42886444);
        assertBounds(fit.quantileBounds(0.1, NINETY), 159.046242, 335.950365);
        assertThat(fit.distribution().meanRemaining(400)).isCloseTo(246.937641, withinPercentage(1e-5));
    }

    @Test
    void boundsCoverInSmallCensoredSamples() {
        Random random = new Random(1);
        Weibull truth = new Weibull(2, 100);
        int[] covered = new int[4];
        for (int i = 0; i < 400; i++) {
            Fit fit = MaximumLikelihood.fit(Family.WEIBULL, sample(truth, 30, 100, random));
            covered[0] +=
                    fit.withLikelihoodRatioBounds().quantileBounds(0.1, NINETY).contains(truth.quantile(0.1)) ? 1 : 0;
            covered[1] += fit.meanRemainingBounds(50, NINETY).contains(truth.meanRemaining(50)) ? 1 : 0;
            covered[2] += fit.cumulativeHazardBounds(50, 80, NINETY).contains(0.39) ? 1 : 0;
            covered[3] += fit.nextValueBounds(NINETY).contains(truth.quantile(random.nextDouble())) ? 1 : 0;
        }

        // 360 expected, with a standard deviation of 6.
        assertThat(Arrays.stream(covered).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(342, 378));
    }

    @Test
    void weibayesIsAPoissonCountInTheSumOfPowers() {
        Fit none = MaximumLikelihood.weibayes(
                2, LifeData.builder().suspension(100, 9).build());
        Fit two = MaximumLikelihood.weibayes(
                2, LifeData.builder().failures(30, 40).suspension(100, 9).build());

        assertThat(none.parameterBounds("scale", NINETY).lower())
                .isCloseTo(300 / Math.sqrt(-Math.log(0.05)), withinPercentage(1e-8));
        assertThat(none.parameterBounds("scale", NINETY).upper()).isInfinite();
        assertThat(two.parameters().get("scale")).isCloseTo(Math.sqrt(92_500 / 2.0), withinPercentage(1e-8));
    }

    @Test
    void competingConstantRatesAddUp() {
        Fit one = MaximumLikelihood.fit(
                Family.EXPONENTIAL,
                LifeData.builder().failures(10, 20, 30).suspensions(15, 25).build());
        Fit other = MaximumLikelihood.fit(
                Family.EXPONENTIAL,
                LifeData.builder().suspensions(10, 20, 30).failures(15, 25).build());
        double factor = Math.exp(NINETY.z() / Math.sqrt(5));

        assertBounds(MaximumLikelihood.competing(List.of(one, other)).meanBounds(NINETY), 20 / factor, 20 * factor);
    }

    @Test
    void distancesMatchSciPy() {
        GoodnessOfFit.Distances exponential = GoodnessOfFit.ofFit(
                MaximumLikelihood.fit(Family.EXPONENTIAL, COMPLETE),
                lives -> MaximumLikelihood.fit(Family.EXPONENTIAL, lives),
                199,
                1);

        assertThat(exponential.kolmogorovSmirnov().statistic()).isCloseTo(0.36544830686, within(1e-9));
        assertThat(exponential.cramerVonMises().statistic()).isCloseTo(0.55142125263, within(1e-9));
        assertThat(exponential.andersonDarling().statistic()).isCloseTo(2.76047621354, within(1e-9));
        assertThat(exponential.andersonDarling().p()).isLessThan(0.02);
    }

    @Test
    void aTrueFamilyIsRejectedAsOftenAsThePValueSays() {
        Random random = new Random(2);
        Function<LifeData, Fit> fitting = lives -> MaximumLikelihood.fit(Family.WEIBULL, lives);
        long rejected = IntStream.range(0, 200)
                .mapToObj(seed -> GoodnessOfFit.ofFit(
                        fitting.apply(sample(new Weibull(2, 100), 25, 120, random)), fitting, 39, seed))
                .filter(tests -> tests.andersonDarling().p() <= 0.2)
                .count();

        // 40 expected, with a standard deviation of 5.7. Tables for known parameters would give about none.
        assertThat(rejected).isBetween(23L, 57L);
    }

    @Test
    void nelsonAalenAndTurnbullMatchSurvfit() {
        List<Nonparametric.Hazard> hazard = Nonparametric.nelsonAalen(
                LifeData.builder().failures(2, 3, 3, 7, 8, 11).suspensions(5, 8).build());
        List<Nonparametric.Survival> turnbull = Nonparametric.turnbull(LifeData.builder()
                .failureBefore(2, 1)
                .failureBetween(1, 3, 1)
                .failureBetween(2, 4, 1)
                .failureBetween(4, 6, 1)
                .suspensions(2, 3)
                .build());

        assertThat(hazard.get(3).cumulativeHazard()).isCloseTo(1.01785714, within(1e-8));
        assertThat(Math.sqrt(hazard.get(3).variance())).isCloseTo(0.487259738, within(1e-8));
        assertThat(turnbull.stream()
                        .mapToDouble(Nonparametric.Survival::reliability)
                        .toArray())
                .containsExactly(new double[] {0.75, 0.5, 0.375, 0}, within(1e-3));
    }

    @Test
    void ranksAreThoseOfCalixtoAndCcps() {
        // Calixto (2016), section 1.3.1, and CCPS (1998), Table 4.1, both recomputed.
        LifeData pumps = LifeData.builder()
                .failures(6, 13, 15, 21)
                .suspensions(12, 12, 14, 24, 36, 48)
                .build();

        assertThat(Ranks.EXACT.position(2, 10)).isCloseTo(0.162263, within(1e-6));
        assertThat(Ranks.BENARD.position(2, 10)).isCloseTo(0.163462, within(1e-6));
        assertThat(Ranks.MEAN.position(2.13559, 202)).isCloseTo(0.0105202, within(1e-7));
        assertThat(Ranks.MODE.position(2.13559, 202)).isCloseTo(0.00564972, within(1e-7));
        assertThat(new RankRegression(RankRegression.Direction.X_ON_Y, Ranks.BENARD)
                        .points(pumps).stream()
                                .mapToDouble(PlottingPositions.Point::unreliability)
                                .toArray())
                .containsExactly(new double[] {0.0673077, 0.1875, 0.327724, 0.467949}, within(1e-6));
    }
}
