package dev.ramsgate.study.kinds.optimisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicySearchTest {
    /** Three stages in series with 1 to 8 parallel machines each, of known cost and availability. */
    private static PolicySearch.Score score(List<Integer> policy) {
        return new PolicySearch.Score(
                policy,
                IntStream.range(0, 3)
                        .mapToDouble(stage -> (2 + 3 * stage) * (1 + policy.get(stage)))
                        .sum(),
                IntStream.range(0, 3)
                        .mapToDouble(stage -> 1 - Math.pow(0.4 - 0.1 * stage, 1 + policy.get(stage)))
                        .reduce(1, (a, b) -> a * b));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 0.95, 0.99})
    void aPartialSearchFindsWhatTryingEverythingDoes(double target) {
        double cheapest = IntStream.range(0, 512)
                .mapToObj(i -> score(List.of(i % 8, i / 8 % 8, i / 64)))
                .filter(score -> score.achieved() >= target)
                .mapToDouble(PolicySearch.Score::cost)
                .min()
                .getAsDouble();

        assertThat(new PolicySearch(List.of(8, 8, 8), target, PolicySearchTest::score).explore(200))
                .hasSize(200)
                .first()
                .extracting(PolicySearch.Score::cost)
                .isEqualTo(cheapest);
        assertThat(new PolicySearch(List.of(8, 8, 8), target, PolicySearchTest::score).explore(600))
                .hasSize(512);
    }
}
