package dev.ramsgate.engine.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.warranty.Cover.Remedy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
    private static final Confidence NINETY = Confidence.twoSided(0.9);

    private static Cover.Claims total(Distribution life, double period, Remedy remedy, Cover.Cohort... cohorts) {
        return new Cover(period, remedy, List.of(cohorts))
                .claims(life, random -> life, NINETY)
                .get(9);
    }

    private static double expected(Cover.Claims claims) {
        return claims.expected().estimate().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 1, 1.3079842642114992, 5e-4",
        "2, 1, 0.7536912775370401, 1e-5",
        "2, 1.5, 1.3294905392674765, 1e-5",
        "1, 500, 500, 0.05"
    })
    void replacementsFollowTheRenewalFunction(double shape, double period, double renewals, double tolerance) {
        // Smith and Leadbetter's series for the Weibull, summed with SciPy; t/mean for the exponential.
        assertThat(expected(total(new Weibull(shape, 1), period, Remedy.REPLACE, new Cover.Cohort(1, 0))))
                .isCloseTo(renewals, within(tolerance));
    }

    @Test
    void anAgedUnitHasOnlyTheRestOfItsTerm() {
        // NumPy, 4 million histories: a mean of 1.15226 ± 0.00034 and a variance of 0.4585.
        Cover.Claims claims =
                total(new Weibull(2, 1), 1.5, Remedy.REPLACE, new Cover.Cohort(10_000, 0.5), new Cover.Cohort(9, 2));

        assertThat(expected(claims)).isCloseTo(11_522.6, within(4 * 3.4));
        assertThat(claims.count().upper() - claims.count().lower()).isCloseTo(2 * 1.645 * Math.sqrt(4585), within(2.0));
    }

    @Test
    void countsUnderAKnownLifeArePoissonOrBinomial() {
        // SciPy: poisson.ppf([0.05, 0.95], 50) and binom.ppf([0.05, 0.95], 200, 1 − exp(−1/4)).
        Cover.Cohort units = new Cover.Cohort(200, 0);

        assertThat(total(new Exponential(4), 1, Remedy.REPLACE, units).count()).isEqualTo(new Interval(39, 62));
        assertThat(total(new Weibull(2, 2), 1, Remedy.REPAIR, units).count()).isEqualTo(new Interval(39, 62));
        assertThat(total(new Exponential(4), 1, Remedy.REFUND, units).count()).isEqualTo(new Interval(35, 54));
    }

    @Test
    void fewFailuresGiveTheExactPoissonPrediction() {
        // SciPy: 2.5 × χ²/2 on 8 and 10 degrees of freedom; nbinom.ppf(0.05, 4, 2/7), (0.95, 5, 2/7) and (0.95, 1,
        // 2/7).
        Cover fleet = new Cover(1000, Remedy.REPLACE, List.of(new Cover.Cohort(100, 0)));
        LifeData four = LifeData.builder().failure(1000, 4).suspension(1000, 36).build();
        Cover.Claims claims =
                fleet.claims(LifeEvidence.knownShape(1, four), NINETY).get(9);
        Cover.Claims none = fleet.claims(
                        LifeEvidence.knownShape(
                                1, LifeData.builder().suspension(1000, 40).build()),
                        NINETY)
                .get(9);

        assertThat(expected(claims)).isCloseTo(10, within(1e-5));
        assertThat(claims.expected().bounds().lower()).isCloseTo(3.4157959918745773, within(1e-5));
        assertThat(claims.expected().bounds().upper()).isCloseTo(22.883797566593934, within(1e-5));
        assertThat(claims.count()).isEqualTo(new Interval(2, 25));
        assertThat(none.expected().estimate()).isEmpty();
        assertThat(none.count()).isEqualTo(new Interval(0, 8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3})
    void groupingManyAgesChangesTheTotalByUnderAThousandth(double shape) {
        Weibull life = new Weibull(shape, 2);
        Cover.Cohort[] cohorts = IntStream.range(0, 1000)
                .mapToObj(i -> new Cover.Cohort(1, i / 1000.0))
                .toArray(Cover.Cohort[]::new);
        double exact = Arrays.stream(cohorts)
                .mapToDouble(one -> 1 - life.reliability(1) / life.reliability(one.age()))
                .sum();

        assertThat(expected(total(life, 1, Remedy.REFUND, cohorts))).isCloseTo(exact, withinPercentage(0.1));
    }

    @Test
    void predictionsFromAFitHoldAboutAsOftenAsTheyClaim() {
        Weibull truth = new Weibull(2, 1);
        SplittableRandom random = new SplittableRandom(11);
        Cover fleet = new Cover(0.7, Remedy.REFUND, List.of(new Cover.Cohort(100, 0)));
        int trials = 150;
        int held = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] early = random.doubles(80)
                    .map(truth::quantile)
                    .filter(life -> life < 0.5)
                    .toArray();
            LifeData lives = LifeData.builder()
                    .failures(early)
                    .suspension(0.5, 80L - early.length)
                    .build();
            long claims = random.doubles(100)
                    .map(truth::quantile)
                    .filter(life -> life < 0.7)
                    .count();
            held += fleet.claims(LifeEvidence.fitted(Family.WEIBULL, lives), NINETY)
                            .get(9)
                            .count()
                            .contains((double) claims)
                    ? 1
                    : 0;
        }

        assertThat((double) held).isGreaterThan(0.9 * trials - 2 * Math.sqrt(0.09 * trials));
    }
}
