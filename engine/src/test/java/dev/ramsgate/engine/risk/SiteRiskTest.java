package dev.ramsgate.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SiteRiskTest {
    private static RiskField.Source disc(double x, double radius, double frequency) {
        return new RiskField.Source(frequency, Footprint.circles(x, 0, List.of(new Footprint.Ring(radius, 1))));
    }

    /** Two discs of radius r, r apart, meet in a lens of r²(2π/3 − √3/2). */
    @Test
    void contoursOfTwoDiscsEncloseTheirLensAndTheirUnion() {
        RiskField field = new RiskField(List.of(disc(0, 100, 1e-5), disc(100, 100, 1e-5)));
        double lens = 1e4 * (2 * Math.PI / 3 - Math.sqrt(3) / 2);
        assertThat(field.contour(2e-5).area()).isCloseTo(lens, within(1e-3 * lens));
        assertThat(field.contour(1e-5).area()).isCloseTo(2e4 * Math.PI - lens, within(1e-3 * lens));
        assertThat(field.contour(3e-5).loops()).isEmpty();
    }

    @Test
    void aSafeCentreIsAHoleAndASmallDistantZoneIsNotLost() {
        Footprint ring = Footprint.circles(0, 0, List.of(new Footprint.Ring(1000, 1), new Footprint.Ring(500, 0)));
        RiskField field = new RiskField(List.of(new RiskField.Source(1, ring), disc(3000, 2, 10)));
        assertThat(field.contour(1).loops())
                .hasSize(3)
                .allSatisfy(loop -> assertThat(loop.get(0)).isEqualTo(loop.get(loop.size() - 1)));
        assertThat(field.contour(1).area()).isCloseTo(Math.PI * 750_004, within(1000.0));
        assertThat(field.contour(10).area()).isCloseTo(4 * Math.PI, within(0.1));
    }

    /** A 30° cloud that points anywhere in the eastern quarter covers a point due east a third of the time. */
    @Test
    void aSectorFollowsTheWind() {
        Footprint cloud =
                Footprint.sectors(0, 0, List.of(new Footprint.Ring(100, 0.6)), 30, List.of(0.0, 1.0, 0.0, 0.0));
        assertThat(cloud.vulnerability(50, 0)).isCloseTo(0.2, within(1e-12));
        assertThat(cloud.vulnerability(-50, 0)).isZero();
        assertThat(cloud.vulnerability(0, 50)).isZero();
        assertThat(cloud.vulnerability(101, 0)).isZero();
        assertThat(cloud.area(0)).isCloseTo(Math.PI * 1e4 / 12, within(1e-9));
    }

    @Test
    void theCurveIsThePlainSumAndTheAreaUnderItIsThePll() {
        Random random = new Random(7);
        for (int trial = 0; trial < 50; trial++) {
            List<FnCurve.Point> accidents = Stream.generate(
                            () -> new FnCurve.Point(random.nextInt(40) / 4.0, random.nextDouble()))
                    .limit(30)
                    .toList();
            double area = 0;
            double before = 0;
            for (FnCurve.Point corner : FnCurve.of(accidents).corners()) {
                area += (corner.deaths() - before) * corner.frequency();
                before = corner.deaths();
                if (corner.deaths() > 1) {
                    assertThat(corner.frequency())
                            .isCloseTo(
                                    accidents.stream()
                                            .filter(one -> one.deaths() >= corner.deaths())
                                            .mapToDouble(FnCurve.Point::frequency)
                                            .sum(),
                                    within(1e-12));
                }
            }
            assertThat(area)
                    .isCloseTo(
                            accidents.stream()
                                    .mapToDouble(one -> one.deaths() * one.frequency())
                                    .sum(),
                            within(1e-10));
        }
    }

    /** From SciPy's t and gamma quantiles. With equal losses the total has the exact Poisson bounds, χ²/2. */
    @Test
    void averageLossHasSciPysBounds() {
        AverageLoss loss = AverageLoss.of(new double[] {0, 1, 1, 2, 5, 12}, Confidence.twoSided(0.9));
        assertThat(new double[] {
                    loss.mean(),
                    loss.bounds().lower(),
                    loss.bounds().upper(),
                    loss.totalBounds().lower(),
                    loss.totalBounds().upper()
                })
                .containsExactly(new double[] {3.5, 1.21382669, 10.09205025, 4.85049927, 66.77486979}, within(1e-6));
        Interval counts = AverageLoss.of(new double[] {1, 1, 1, 1, 1, 1}, Confidence.twoSided(0.9))
                .totalBounds();
        assertThat(new double[] {counts.lower(), counts.upper()})
                .containsExactly(new double[] {2.61301474, 11.84239565}, within(1e-6));
    }
}
