package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Gumbel;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Logistic;
import dev.ramsgate.engine.distribution.Loglogistic;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Normal;
import dev.ramsgate.engine.distribution.Weibull;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FitTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);

    @Test
    void exponentialBoundsMatchTheMotorExample() {
        // Calixto 2016, §1.4: the rate lies between 0.00125673 and 0.00355661.
        LifeData motors = LifeData.builder()
                .failures(58, 180, 216, 252, 421, 515, 571, 777, 817, 923)
                .build();
        Fit fit = MaximumLikelihood.fit(Family.EXPONENTIAL, motors);
        for (Interval mean : List.of(fit.parameterBounds("mean", NINETY), fit.meanBounds(NINETY))) {
            assertThat(1 / mean.upper()).isCloseTo(0.00125673, within(1e-8));
            assertThat(1 / mean.lower()).isCloseTo(0.00355661, within(1e-8));
        }
        assertThat(fit.reliabilityBounds(100, NINETY).lower()).isCloseTo(Math.exp(-0.355661), within(1e-6));
        assertThatThrownBy(() -> fit.standardError("shape")).hasMessageContaining("it has [mean]");
    }

    @Test
    void lognormalMeanBoundsMatchTheirClosedForm() {
        // ln t is 1, 2 and 6, so mu is 3, sigma² is 14/3, and Var ln mean = sigma²/n + sigma⁴/(2n).
        LifeData lives = LifeData.builder()
                .failures(Math.exp(1), Math.exp(2), Math.exp(6))
                .build();
        double variance = 14 / 3.0;
        assertThat(Math.log(MaximumLikelihood.fit(Family.LOGNORMAL, lives)
                        .meanBounds(NINETY)
                        .upper()))
                .isCloseTo(
                        3 + variance / 2 + NINETY.z() * Math.sqrt(variance / 3 + variance * variance / 6),
                        within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("dev.ramsgate.engine.life.Family#usual")
    void recoversTheTruthAndCoversItNineTimesInTen(Family family) {
        Distribution truth = typical(family);
        Random random = new Random(7);
        int samples = 400;
        int[] covered = new int[3];
        double medians = 0;
        for (int sample = 0; sample < samples; sample++) {
            Fit fit = MaximumLikelihood.fit(family, observe(truth, 150, random));
            covered[0] += fit.quantileBounds(0.1, NINETY).contains(truth.quantile(0.1)) ? 1 : 0;
            covered[1] += fit.meanBounds(NINETY).contains(truth.mean()) ? 1 : 0;
            covered[2] += fit.reliabilityBounds(110, NINETY).contains(truth.reliability(110)) ? 1 : 0;
            medians += fit.distribution().quantile(0.5) / samples;
        }
        assertThat(medians).isCloseTo(truth.quantile(0.5), withinPercentage(2));
        for (int count : covered) {
            // Three binomial standard errors.
            assertThat((double) count / samples).isCloseTo(0.9, within(0.045));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ramsgate.engine.life.Family#usual")
    void drawsSpreadAsTheBoundsSay(Family family) {
        Random random = new Random(3);
        Fit fit = MaximumLikelihood.fit(family, observe(typical(family), 2000, random));
        List<Distribution> draws =
                Stream.generate(() -> fit.draw(random)).limit(10_000).toList();
        Interval b1 = fit.quantileBounds(0.01, NINETY);
        Interval mean = fit.meanBounds(NINETY);
        assertThat(draws.stream()
                        .filter(draw -> b1.contains(draw.quantile(0.01)))
                        .count())
                .isBetween(8880L, 9120L);
        assertThat(draws.stream().filter(draw -> mean.contains(draw.mean())).count())
                .isBetween(8880L, 9120L);
    }

    @Test
    void aHandfulOfFailuresInAFleetKeepsBoundsAndDrawsNearTheData() {
        Fit fit = MaximumLikelihood.fit(
                Family.WEIBULL,
                LifeData.builder().failures(30, 55, 80).suspension(100, 50_000).build());
        for (double time : new double[] {-1, 0, 1e-9, 100, 720, 1e9, 1e300}) {
            Interval bounds = fit.reliabilityBounds(time, NINETY);
            assertThat(fit.distribution().reliability(time)).isBetween(bounds.lower(), bounds.upper());
            assertThat(bounds.lower()).isNotNegative();
            assertThat(bounds.upper()).isLessThanOrEqualTo(1);
        }
        Interval failed = fit.unreliabilityBounds(100, NINETY);
        Random random = new Random(5);
        assertThat(Stream.generate(() -> fit.draw(random).unreliability(100))
                        .limit(10_000)
                        .filter(failed::contains)
                        .count())
                .isBetween(8880L, 9120L);
    }

    @Test
    void aLoglogisticMeanIsUnboundedWhereSigmaMayReachOne() {
        Fit near = MaximumLikelihood.fit(
                Family.LOGLOGISTIC, LifeData.builder().failures(2, 6, 15, 70).build());
        assertThat(near.distribution().mean())
                .isFinite()
                .isGreaterThan(near.meanBounds(NINETY).lower());
        assertThat(near.meanBounds(NINETY).upper()).isInfinite();
        Fit beyond = MaximumLikelihood.fit(
                Family.LOGLOGISTIC, LifeData.builder().failures(1, 6, 30, 200).build());
        assertThat(beyond.distribution().mean()).isInfinite();
        assertThat(beyond.meanBounds(NINETY).lower()).isFinite().isPositive();
    }

    @ParameterizedTest
    @MethodSource("dev.ramsgate.engine.life.Family#usual")
    void eachFamilyIsStraightOnItsPaper(Family family) {
        ProbabilityPaper paper = family.paper();
        Distribution life = typical(family);
        double[] slopes = DoubleStream.of(0.001, 0.2, 0.99)
                .map(share ->
                        (paper.y(share) - paper.y(0.5)) / (paper.x(life.quantile(share)) - paper.x(life.quantile(0.5))))
                .toArray();
        assertThat(slopes).containsExactly(new double[] {slopes[1], slopes[2], slopes[0]}, within(1e-10));
    }

    private static Distribution typical(Family family) {
        return switch (family) {
            case WEIBULL -> new Weibull(2.2, 100);
            case EXPONENTIAL -> new Exponential(100);
            case LOGNORMAL -> new Lognormal(4.5, 0.5);
            case NORMAL -> new Normal(100, 15);
            case LOGLOGISTIC -> new Loglogistic(4.5, 0.3);
            case LOGISTIC -> new Logistic(100, 5);
            default -> new Gumbel(110, 6);
        };
    }

    /** Synthetic lives: a third enter late, half are only inspected, and those still running are suspended. */
    private static LifeData observe(Distribution truth, int units, Random random) {
        LifeData.Builder lives = LifeData.builder();
        for (int unit = 0; unit < units; unit++) {
            double entry = unit % 3 == 0 ? truth.quantile(0.1 + 0.3 * random.nextDouble()) : 0;
            double check = truth.quantile(0.4 + 0.2 * random.nextDouble());
            double end = truth.quantile(0.6 + 0.39 * random.nextDouble());
            double life = truth.inverseCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential());
            if (life > end) {
                lives.suspension(end, 1, entry);
            } else if (unit % 2 == 0) {
                lives.failure(life, 1, entry);
            } else if (life <= check) {
                lives.failureBefore(check, 1, entry);
            } else {
                lives.failureBetween(check, end, 1, entry);
            }
        }
        return lives.build();
    }
}
