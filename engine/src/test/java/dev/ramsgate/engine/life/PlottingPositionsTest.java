package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.life.PlottingPositions.Point;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlottingPositionsTest {
    @Test
    void suspensionsAdjustTheRanksAsJohnsonDoes() {
        // By hand, each rank adds (n + 1 − previous)/(1 + units left): 1, then 1 + 5/4, then 2.25 + 3.75/2.
        LifeData lives =
                LifeData.builder().failures(10, 30, 50).suspensions(20, 40).build();
        assertPositions(lives, 0.7 / 5.4, 1.95 / 5.4, 3.825 / 5.4);
    }

    @Test
    void tiesPlotAtTheirMiddleRank() {
        assertPositions(LifeData.builder().failure(10, 3).failures(20).build(), 1.7 / 4.4, 3.7 / 4.4);
    }

    @Test
    void groupedFailuresPlotAtTheShareFailedByEachInspection() {
        LifeData lives = LifeData.builder()
                .failureBefore(1, 2)
                .failureBetween(1, 2, 5)
                .failureBetween(2, 3, 3)
                .build();
        assertPositions(lives, 0.2, 0.7);
    }

    @Test
    void currentStatusDataPoolTheirAdjacentViolators() {
        // The shares found failed are 1/4, 3/4, 1/4 and 4/5; the isotonic estimate pools the middle two.
        LifeData.Builder lives = LifeData.builder();
        int[][] inspections = {{10, 1, 3}, {20, 3, 1}, {30, 1, 3}, {40, 4, 1}};
        for (int[] inspection : inspections) {
            lives.failureBefore(inspection[0], inspection[1]).suspension(inspection[0], inspection[2]);
        }
        assertPositions(lives.build(), 0.25, 0.5, 0.8);
    }

    @Test
    void anIntervalIsSharedAmongTheExactFailuresWithinIt() {
        // The likelihood p·q²·(p + q)³·r² peaks at p = 1/4, q = 1/2, r = 1/4; the points are the middles of the jumps.
        LifeData lives = LifeData.builder()
                .failures(1, 2, 2)
                .failureBefore(3, 3)
                .suspension(5, 2)
                .build();
        assertPositions(lives, 0.125, 0.5);
    }

    @Test
    void aLoneEarlyFailureDoesNotEndATruncatedPlot() {
        assertPositions(LifeData.builder().failure(4, 1, 2).failure(9, 1, 6).build(), 0.5, 0.75);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void truncatedDataFollowTheTrueLineOnceTheUnseenAgesAreAllowedFor(boolean inspected) {
        Weibull truth = new Weibull(2, 100);
        Random random = new Random(11);
        LifeData.Builder lives = LifeData.builder();
        for (int unit = 0; unit < 4000; unit++) {
            double entry = 60 + 10 * random.nextInt(4);
            double life = truth.inverseCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential());
            double period = 5 * (1 + random.nextInt(4));
            double lastCheck = entry + period * Math.floor((life - entry) / period);
            lives.failureBetween(inspected ? lastCheck : life, inspected ? lastCheck + period : life, 1, entry);
        }
        assertThat(PlottingPositions.of(lives.build()).pointsAgainst(truth))
                .hasSizeGreaterThan(20)
                .allSatisfy(point ->
                        assertThat(point.unreliability()).isCloseTo(truth.unreliability(point.time()), within(0.03)));
    }

    private static void assertPositions(LifeData lives, double... expected) {
        assertThat(PlottingPositions.of(lives).points().stream()
                        .mapToDouble(Point::unreliability)
                        .toArray())
                .containsExactly(expected, within(1e-6));
    }
}
