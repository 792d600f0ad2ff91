package dev.ramsgate.engine.warranty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.MaximumLikelihood;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeEvidenceTest {
    private static final LifeData FLEET = LifeData.builder()
            .failures(2900, 6100, 9800, 11400, 13700, 15200)
            .suspension(9000, 20)
            .suspension(17520, 34)
            .build();

    private static void assertBounds(Assessment found, double lower, double upper, double tolerance) {
        assertThat(found.bounds().lower()).isCloseTo(lower, within(tolerance));
        assertThat(found.bounds().upper()).isCloseTo(upper, within(tolerance));
    }

    @Test
    void withoutEarlySuspensionsTheBoundsAreClopperAndPearsons() {
        // SciPy: beta.ppf(0.1, 37, 4) and beta.ppf(0.9, 38, 3).
        LifeData timed = LifeData.builder()
                .failures(10, 20, 100, 150)
                .suspension(100, 36)
                .build();
        LifeData inspected =
                LifeData.builder().failureBefore(100, 3).suspension(100, 37).build();

        for (LifeData lives : List.of(timed, inspected)) {
            Assessment found = LifeEvidence.distributionFree(lives).reliability(100, 0.9);
            assertBounds(found, 0.8405506869655405, 0.9721297571478232, 1e-10);
            assertThat(found.estimate().orElseThrow()).isCloseTo(37 / 40.0, within(1e-12));
        }
    }

    @Test
    void censoredLivesFollowTheBetaProduct() {
        // Freireich's 6-MP arm at 13 weeks. SciPy: the beta with the product's two moments. Four million NumPy draws of
        // the
        // product itself give 0.4253 and 0.8782, which is how far the method of moments is from exact.
        LifeData lives = LifeData.builder()
                .failures(6, 6, 6, 7, 10, 13, 16, 22, 23)
                .suspensions(6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35)
                .build();

        assertBounds(
                LifeEvidence.distributionFree(lives).reliability(13, 0.975), 0.426551221769, 0.878901382239, 1e-10);
    }

    @Test
    void twentyTwoSurvivorsShowNinetyNinetyAndNothingBeyondTheirAge() {
        // The success-run formula: R = (1 − C)^(1/n).
        LifeEvidence enough = LifeEvidence.distributionFree(
                LifeData.builder().suspension(100, 22).build());
        LifeEvidence fewer = LifeEvidence.distributionFree(
                LifeData.builder().suspension(100, 21).build());

        assertBounds(enough.reliability(100, 0.9), Math.pow(0.1, 1 / 22.0), 1, 1e-12);
        assertThat(enough.reliability(100, 0.9).estimate()).isEmpty();
        assertThat(enough.life(0.1, 0.9).atLeast(100)).isEqualTo(Verdict.MET);
        assertThat(fewer.life(0.1, 0.9).atLeast(100)).isEqualTo(Verdict.NOT_SHOWN);
        assertBounds(enough.reliability(101, 0.9), 0, 1, 0);
    }

    @Test
    void agesThatNobodyWatchedShowNothing() {
        LifeData late = LifeData.builder().suspension(100, 500, 10).build();

        assertBounds(LifeEvidence.distributionFree(late).reliability(50, 0.9), 0, 1, 0);
    }

    @Test
    void aHugeFleetKeepsItsDigits() {
        // One failure in n is Poisson: the bound on the share failed is χ²(0.9, 4)/2n, and SciPy's χ² is 7.77944.
        LifeData lives =
                LifeData.builder().failures(5).suspension(10, 999_999_999).build();

        assertThat(1
                        - LifeEvidence.distributionFree(lives)
                                .reliability(10, 0.9)
                                .bounds()
                                .lower())
                .isCloseTo(3.88972e-9, within(1e-14));
    }

    @Test
    void aKnownShapeGivesChiSquareBounds() {
        // SciPy: exp(−χ²/2 × 8760^1.5/Σt^1.5), on 14 and 12 degrees of freedom.
        Assessment found = LifeEvidence.knownShape(1.5, FLEET).reliability(8760, 0.9);
        Interval viaFit = MaximumLikelihood.weibayes(1.5, FLEET).reliabilityBounds(8760, Confidence.twoSided(0.8));

        assertThat(found.estimate().orElseThrow()).isCloseTo(0.9530144934518053, within(1e-12));
        assertBounds(found, 0.9189934458108251, 0.9750359502469428, 1e-10);
        assertBounds(found, viaFit.lower(), viaFit.upper(), 1e-12);
    }

    @Test
    void noFailureGivesABoundAndNoEstimate() {
        Assessment mean = LifeEvidence.knownShape(
                        1, LifeData.builder().suspension(1000, 10).build())
                .meanLife(0.9);

        assertThat(mean.estimate()).isEmpty();
        assertThat(mean.bounds().lower()).isCloseTo(10_000 / Math.log(10), within(1e-6));
        assertThat(mean.bounds().upper()).isInfinite();
    }

    @Test
    void aFitFollowsItsProfileLikelihood() {
        // SciPy: the profile of B10, followed to t(0.9, 10) + 1/√10.
        LifeData motors = LifeData.builder()
                .failures(58, 180, 216, 252, 421, 515, 571, 777, 817, 923)
                .build();

        assertBounds(LifeEvidence.fitted(Family.WEIBULL, motors).life(0.1, 0.9), 47.7158, 250.3671, 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "free, 40, 0.8, 3000",
        "free, 200, 0.8, 3000",
        "shape, 12, 0.8, 3000",
        "shape, 100, 0.8, 3000",
        "fit, 5, 100, 600",
        "fit, 12, 100, 600",
        "fit, 60, 0.8, 600"
    })
    void aProductExactlyAtItsTargetIsPassedOrFailedNoMoreOftenThanTheConfidenceAllows(
            String method, int units, double window, int trials) {
        Weibull truth = new Weibull(2, 1);
        SplittableRandom random = new SplittableRandom(7);
        Map<String, Integer> wrong = new TreeMap<>();
        for (int trial = 0; trial < trials; trial++) {
            LifeData.Builder builder = LifeData.builder();
            for (int unit = 0; unit < units; unit++) {
                double life = truth.quantile(random.nextDouble());
                double watched = window * (1 - 0.8 * random.nextDouble());
                builder = life < watched ? builder.failures(life) : builder.suspensions(watched);
            }
            LifeData lives = builder.build();
            if (method.equals("fit") && lives.failures() < 3) {
                continue;
            }
            LifeEvidence evidence = switch (method) {
                case "free" -> LifeEvidence.distributionFree(lives);
                case "shape" -> LifeEvidence.knownShape(2, lives);
                default -> LifeEvidence.fitted(Family.WEIBULL, lives);
            };
            wrong.merge("R " + evidence.reliability(0.5, 0.9).atLeast(truth.reliability(0.5)), 1, Integer::sum);
            wrong.merge("B " + evidence.life(0.1, 0.9).atLeast(truth.quantile(0.1)), 1, Integer::sum);
            wrong.merge("mean " + evidence.meanLife(0.9).atLeast(truth.mean()), 1, Integer::sum);
        }
        wrong.keySet().removeIf(key -> key.endsWith("SHOWN"));

        // A tenth, and two standard errors of the simulation.
        assertThat(wrong.values())
                .as(wrong.toString())
                .isNotEmpty()
                .allMatch(count -> count <= 0.1 * trials + 2 * Math.sqrt(0.09 * trials));
    }
}
