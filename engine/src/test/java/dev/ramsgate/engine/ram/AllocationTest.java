package dev.ramsgate.engine.ram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The equal shares are from Calixto, Gas and Oil Reliability Engineering (2016), §4.4, §4.6.2 and §4.6.3, recomputed. */
class AllocationTest {
    private static void assertTargets(List<Double> targets, double... expected) {
        assertThat(targets.stream().mapToDouble(target -> target).toArray()).containsExactly(expected, within(5e-6));
    }

    @Test
    void onlyTheSubsystemsThatFallShortImprove() {
        assertTargets(Allocation.equalShare(0.95, List.of(1.0, 0.9, 0.99)), 1, 0.9596, 0.99);
        assertTargets(Allocation.equalShare(0.99859, List.of(0.9927, 0.9966, 0.9965)), 0.99953, 0.99953, 0.99953);
        assertTargets(Allocation.equalShare(0.9, List.of(0.99, 0.95)), 0.99, 0.95);
    }

    @Test
    void aSubsystemAboveTheSecondShareIsReleased() {
        assertTargets(
                Allocation.equalShare(0.965, List.of(0.9884, 0.9769, 0.976, 0.9942, 0.9971, 0.9998, 0.9995, 0.998)),
                0.99196,
                0.99196,
                0.99196,
                0.9942,
                0.9971,
                0.9998,
                0.9995,
                0.998);
    }

    @ParameterizedTest
    @CsvSource({"18, 0.99958", "16, 0.99953", "14, 0.99946"})
    void equipmentSharesItsSubsystemsTarget(int blocks, double minimum) {
        assertThat(Allocation.equalShare(0.9925, Collections.nCopies(blocks, 0.9))
                        .get(0))
                .isCloseTo(minimum, within(5e-6));
    }

    @Test
    void theRequiredLifeFollowsFromTheRepairTime() {
        assertThat(Allocation.requiredMeanLife(0.9989, 120)).isCloseTo(108_971, within(0.5));
        assertThat(Allocation.requiredMeanLife(0.999, 156)).isCloseTo(155_844, within(0.5));
    }

    @Test
    void theLeastCostMatchesASearchOfEverySplit() {
        double best = IntStream.range(0, 400_000)
                .mapToDouble(i -> 0.97 + 1e-7 * i)
                .filter(first -> first < 1 && first > 0.97)
                .boxed()
                .min(Comparator.comparingDouble(
                        first -> 5 * Math.log(0.08 / (1 - first)) + Math.log(0.05 / (1 - 0.97 / first))))
                .get();

        assertTargets(Allocation.leastCost(0.97, List.of(0.92, 0.95), List.of(5.0, 1.0)), best, 0.97 / best);
    }
}
