package dev.ramsgate.engine.judgement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.NoEstimateException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PanelTest {
    private static final Panel PANEL =
            Panel.of(List.of(lognormal(3, 0.4).weighted(2), lognormal(8, 0.3), lognormal(2, 0.6)));

    private static Opinion lognormal(double median, double sigma) {
        return Opinion.ofQuantiles(
                Family.LOGNORMAL, Map.of(0.5, median, 0.95, median * Math.exp(1.6448536269514722 * sigma)));
    }

    private static void assertQuantiles(Distribution found, double... expected) {
        double[] probabilities = {0.05, 0.5, 0.95};
        for (int i = 0; i < 3; i++) {
            assertThat(found.quantile(probabilities[i])).isCloseTo(expected[i], withinPercentage(1e-3));
        }
    }

    @Test
    void quantilesAreFittedByLeastSquaresOnPaper() {
        // NumPy's polyfit of the logarithms on the standard quantiles.
        Lognormal doubt = (Lognormal) Opinion.ofQuantiles(Family.LOGNORMAL, Map.of(0.05, 2.0, 0.5, 5.0, 0.95, 20.0))
                .distribution()
                .orElseThrow();
        Weibull life = (Weibull) Opinion.ofQuantiles(Family.WEIBULL, Map.of(0.1, 2.0, 0.5, 5.0, 0.9, 9.0))
                .distribution()
                .orElseThrow();

        assertThat(doubt.sigma()).isCloseTo(0.69993617, within(1e-8));
        assertThat(doubt.mu()).isCloseTo(1.76610579, within(1e-8));
        assertThat(1 / life.shape()).isCloseTo(0.48752939, within(1e-8));
        assertThat(Math.log(life.scale())).isCloseTo(1.78966679, within(1e-8));
    }

    @Test
    void threePointsKeepTheTriangularMeanAndVariance() {
        // SciPy: triang on 4, 8 and 24 has a mean of 12 and this sd, which a Weibull of this shape shares.
        Weibull weibull = (Weibull)
                Opinion.ofThreePoints(Family.WEIBULL, 4, 8, 24).distribution().orElseThrow();
        Lognormal same = Lognormal.ofMeanAndSd(12, 4.320493798938574);

        assertThat(weibull.mean()).isCloseTo(12, within(1e-10));
        assertThat(weibull.shape()).isCloseTo(3.0316659566398463, within(1e-8));
        assertQuantiles(
                Opinion.ofThreePoints(Family.LOGNORMAL, 4, 8, 24).distribution().orElseThrow(),
                same.quantile(0.05),
                same.quantile(0.5),
                same.quantile(0.95));
    }

    @Test
    void weightedPoolsMatchSciPy() {
        // NumPy's cov with aweights for the variance between experts; brentq on the mixture's distribution function.
        assertThat(PANEL.geometricMean()).isCloseTo(Math.sqrt(12), within(1e-12));
        assertThat(((Lognormal) PANEL.geometricPool()).sigma()).isCloseTo(0.7810037138571249, within(1e-10));
        assertThat(((Lognormal) PANEL.averageQuantiles()).sigma()).isCloseTo(0.425, within(1e-10));
        assertQuantiles(PANEL.linearPool(), 1.1610424244957016, 3.3164673125323687, 10.353799299028603);
    }

    @Test
    void thePosteriorMatchesADirectIntegration() {
        // SciPy: the multivariate normal likelihood with its full covariance matrix, integrated over τ and the truth.
        assertQuantiles(PANEL.bayesianPool(0.5), 0.74300037, 3.80875619, 17.50841102);
        assertQuantiles(PANEL.bayesianPool(0.5, new Lognormal(Math.log(10), 0.5)), 3.74185721, 7.383231, 15.70667546);
    }

    @Test
    void thePosteriorIsCalibratedUnderItsOwnModel() {
        SplittableRandom random = new SplittableRandom(2);
        int trials = 1000;
        int held = 0;
        for (int trial = 0; trial < trials; trial++) {
            double error = Math.hypot(0.3, random.nextGaussian()) * Math.sqrt(0.5);
            double common = random.nextGaussian();
            Panel panel =
                    Panel.of(Stream.generate(() -> lognormal(Math.exp(error * (common + random.nextGaussian())), 0.3))
                            .limit(4)
                            .toList());
            held += Math.abs(panel.bayesianPool(0.5).unreliability(1) - 0.5) < 0.45 ? 1 : 0;
        }

        assertThat((double) held).isCloseTo(0.9 * trials, within(3 * Math.sqrt(0.09 * trials)));
    }

    @Test
    void disagreementWidensEveryPoolAndTheUnitChangesNone() {
        for (Function<Panel, Distribution> pool : List.<Function<Panel, Distribution>>of(
                Panel::geometricPool, Panel::linearPool, panel -> panel.bayesianPool(0.5))) {
            Distribution near = pool.apply(Panel.of(List.of(lognormal(9, 0.3), lognormal(11, 0.3))));
            Distribution far = pool.apply(Panel.of(List.of(lognormal(3, 0.3), lognormal(33, 0.3))));
            Distribution scaled = pool.apply(Panel.of(List.of(lognormal(3e-9, 0.3), lognormal(33e-9, 0.3))));

            assertThat(far.quantile(0.95)).isGreaterThan(1.5 * near.quantile(0.95));
            assertQuantiles(scaled, 1e-9 * far.quantile(0.05), 1e-9 * far.quantile(0.5), 1e-9 * far.quantile(0.95));
        }
    }

    @Test
    void equalSingleValuesAreNotCertainty() {
        assertThatThrownBy(Panel.of(List.of(Opinion.of(5), Opinion.of(5)))::geometricPool)
                .isInstanceOf(NoEstimateException.class);
    }
}
