package dev.ramsgate.engine.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.markov.MarkovChain;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewalTest {
    @ParameterizedTest
    @CsvSource({"3, 0.5", "0.6, 2", "60, 4"})
    void gammaLivesAndRepairsMatchTheirSeries(double life, double repair) {
        EventModel item = Renewal.of(new Gamma(life, 10), new Gamma(repair, 10));

        for (double cycles : new double[] {0.7, 1.3, 4, 17}) {
            double time = 10 * cycles * (life + repair);
            // Sums of gamma times with one scale are gamma: it is down if failure n has come, and repair n has not.
            double down = IntStream.rangeClosed(1, 200)
                    .mapToDouble(n -> GammaDistribution.of(n * (life + repair) - repair, 10)
                                    .cumulativeProbability(time)
                            - GammaDistribution.of(n * (life + repair), 10).cumulativeProbability(time))
                    .sum();
            assertThat(item.probability(time)).isCloseTo(down, withinPercentage(0.01));
        }
        assertThat(item.limit()).isCloseTo(repair / (life + repair), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30, 900, 8760, 1e5, 1e7})
    void aShortRepairMatchesTheChainOfItsStages(double time) {
        // A gamma life of shape 2 is two exponential stages.
        MarkovChain stages = MarkovChain.builder(3)
                .rate(0, 1, 1e-4)
                .rate(1, 2, 1e-4)
                .rate(2, 0, 0.25)
                .start(0, 1)
                .build();

        assertThat(Renewal.of(new Gamma(2, 1e4), new Exponential(4)).probability(time))
                .isCloseTo(stages.trajectory(time).at(time).get(0).probability(2), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 15, 17, 40, 3000})
    void aFixedRepairMatchesItsPoissonSum(double time) {
        // It works after n repairs if just n failures fell in the running time, t − 16n.
        double up = IntStream.rangeClosed(0, (int) (time / 16))
                .mapToDouble(
                        n -> PoissonDistribution.of(0.002 * (time - 16 * n)).probability(n))
                .sum();

        assertThat(Renewal.of(new Exponential(500), new Fixed(16)).probability(time))
                .isCloseTo(1 - up, withinPercentage(0.01));
    }
}
