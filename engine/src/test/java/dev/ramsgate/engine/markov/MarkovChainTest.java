package dev.ramsgate.engine.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The chains are synthetic. */
class MarkovChainTest {
    private static void close(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }

    private static BitSet only(int state) {
        BitSet set = new BitSet();
        set.set(state);
        return set;
    }

    /** Independent items; bit i of a state is set while item i is failed. */
    private static MarkovChain items(double[] fail, double[] repair) {
        MarkovChain.Builder chain = MarkovChain.builder(1 << fail.length).start(0, 1);
        for (int state = 0; state < 1 << fail.length; state++) {
            for (int item = 0; item < fail.length; item++) {
                chain.rate(state, state ^ (1 << item), (state >> item & 1) == 0 ? fail[item] : repair[item]);
            }
        }
        return chain.build();
    }

    /** The product of each item's λ/(λ + μ)·(1 − e^(−(λ + μ)t)), or of its complement. */
    private static double product(double[] fail, double[] repair, int state, double time) {
        double product = 1;
        for (int item = 0; item < fail.length; item++) {
            double sum = fail[item] + repair[item];
            product *= (state >> item & 1) == 1
                    ? -fail[item] / sum * Math.expm1(-sum * time)
                    : (repair[item] + fail[item] * Math.exp(-sum * time)) / sum;
        }
        return product;
    }

    private static Rates randomRates(Random random, int size, double decades) {
        Rates.Gatherer rates = new Rates.Gatherer(size);
        for (int state = 0; state < size; state++) {
            rates.add(state, (state + 1) % size, Math.pow(10, -decades * random.nextDouble()));
            rates.add(
                    state, (state + 1 + random.nextInt(size - 1)) % size, Math.pow(10, -decades * random.nextDouble()));
        }
        return rates.rates();
    }

    /** From mpmath at 80 digits: expm of [[Q, I], [0, 0]], and lu_solve. */
    @Test
    void aStiffChainKeepsEveryProbabilityToTwelveDigits() {
        MarkovChain chain = MarkovChain.builder(5)
                .start(0, 1)
                .rate(0, 1, 2e-9)
                .rate(1, 0, 1e3)
                .rate(1, 2, 5)
                .rate(2, 0, 0.125)
                .rate(2, 3, 1e-8)
                .rate(3, 2, 0.02)
                .rate(0, 4, 1e-9)
                .rate(4, 0, 1e-5)
                .rate(4, 3, 3e-12)
                .build();
        double[][] now = {
            {
                0.9999072295961545,
                1.9898651335248284e-12,
                7.959683177415221e-11,
                1.3954804953824432e-14,
                9.277032224486562e-5
            },
            {
                0.9999999999977347,
                1.261602716806139e-12,
                3.673453356869796e-15,
                1.4697317147441003e-26,
                9.999999949987624e-13
            }
        };
        double[][] spent = {
            {262782.99871600996, 5.229512392459251e-7, 2.0917820713845493e-5, 2.5599505521195815e-9, 17.001262546735667
            },
            {
                0.000999999999998764,
                7.347236648670535e-16,
                1.3197396181951737e-18,
                3.951475471886202e-30,
                4.999999983329019e-16
            }
        };
        double[] steady = {
            0.9999000099474009,
            1.9898507660644797e-12,
            7.959643040188312e-11,
            1.503829386486326e-14,
            9.99899709977488e-5
        };

        List<Occupancy> found = chain.trajectory(262_800).at(262_800, 0.001);

        for (int state = 0; state < 5; state++) {
            for (int time = 0; time < 2; time++) {
                close(found.get(time).probability(state), now[time][state], 1e-12);
                close(found.get(time).timeIn(state), spent[time][state], 1e-12);
            }
            close(chain.longRun().probability(state), steady[state], 1e-13);
        }
        close(chain.meanTimeTo(only(3)), 3324845520995128.2, 1e-13);
    }

    @Test
    void independentItemsOfAnyStiffnessMatchTheirProductForm() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] fail = random.doubles(3).map(u -> Math.pow(10, -9 + 8 * u)).toArray();
            double[] repair =
                    random.doubles(3).map(u -> Math.pow(10, -6 + 9 * u)).toArray();
            double time = Math.pow(10, 6 * random.nextDouble());
            MarkovChain chain = items(fail, repair);
            Occupancy then = chain.trajectory(time).at(time).get(0);
            for (int state = 0; state < 8; state++) {
                close(then.probability(state), product(fail, repair, state, time), 1e-12);
                close(chain.longRun().probability(state), product(fail, repair, state, 1e99), 1e-13);
            }
        }
    }

    @Test
    void aLargeChainMatchesItsProductFormBeforeAndAfterItSettles() {
        double[] fail = IntStream.range(0, 13).mapToDouble(i -> 1e-3 * (1 + i)).toArray();
        double[] repair =
                IntStream.range(0, 13).mapToDouble(i -> 0.05 + 0.02 * i).toArray();
        MarkovChain chain = items(fail, repair);
        double[] times = {5, 300, 262_800};

        List<Occupancy> found = chain.trajectory(262_800).at(times);
        LongRun limit = chain.longRun();

        for (int state = 0; state < chain.states(); state += 13) {
            for (int i = 0; i < times.length; i++) {
                close(found.get(i).probability(state), product(fail, repair, state, times[i]), 1e-9);
            }
            close(limit.probability(state), product(fail, repair, state, 1e99), 1e-9);
        }
    }

    /** The geometric law of a queue; its probabilities span 30,000 decades. */
    @Test
    void aQueueOfAHundredThousandStatesIsSolvedFromEitherEnd() {
        int size = 100_000;
        MarkovChain.Builder rising = MarkovChain.builder(size).start(0, 1);
        MarkovChain.Builder falling = MarkovChain.builder(size).start(0, 1);
        for (int state = 1; state < size; state++) {
            rising.rate(state - 1, state, 2).rate(state, state - 1, 1);
            falling.rate(state - 1, state, 1).rate(state, state - 1, 2);
        }

        close(rising.build().longRun().probability(size - 60), Math.pow(0.5, 60), 1e-12);
        close(falling.build().longRun().probability(59), Math.pow(0.5, 60), 1e-12);
        // The step up from state k takes 1 − 2^−(k + 1) on average.
        close(rising.build().meanTimeTo(only(size - 1)), size - 2, 1e-10);
        assertThat(falling.build().meanTimeTo(only(size - 1))).isInfinite();
    }

    /** By hand: a race between two exits, one of them to a pair of states. */
    @Test
    void closedClassesAreWeightedByTheChanceOfReachingThem() {
        MarkovChain chain = MarkovChain.builder(6)
                .start(0, 0.5)
                .start(2, 0.5)
                .rate(0, 1, 1e3)
                .rate(1, 0, 1e3)
                .rate(1, 2, 1e-9)
                .rate(1, 3, 3e-9)
                .rate(3, 4, 1)
                .rate(4, 3, 2)
                .build();

        LongRun limit = chain.longRun();

        assertThat(limit.closedClasses()).containsExactly(List.of(2), List.of(3, 4));
        close(limit.probability(2), 0.625, 1e-14);
        close(limit.probability(3), 0.25, 1e-14);
        assertThat(limit.probability(0) + limit.probability(5)).isZero();
        assertThat(chain.meanTimeTo(only(2))).isInfinite();
        BitSet either = only(2);
        either.set(3);
        close(chain.meanTimeTo(either), 0.5 * (2 / 4e-9 + 1e-3), 1e-14);
    }

    @Test
    void aChainWithNoRatesStaysWhereItIs() {
        MarkovChain chain = MarkovChain.builder(2).start(0, 1).build();

        close(chain.trajectory(10).at(10).get(0).timeIn(0), 10, 1e-14);
        assertThat(chain.meanTimeTo(only(0))).isZero();
        assertThat(chain.meanTimeTo(only(1))).isInfinite();
    }

    @Test
    void theMethodsForLargeChainsAgreeWithThoseForSmall() {
        Random random = new Random(2);
        for (int trial = 0; trial < 60; trial++) {
            int size = 3 + random.nextInt(20);
            Rates rates = randomRates(random, size, 2);
            double[] direct = Elimination.steady(rates).orElseThrow();
            double[] iterated = Regeneration.steady(rates);
            // The same chain, leaking into an absorbing state.
            Rates.Gatherer leaky = new Rates.Gatherer(size + 1);
            for (int state = 0; state < size; state++) {
                close(iterated[state], direct[state], 1e-9);
                for (int at = rates.first[state]; at < rates.first[state + 1]; at++) {
                    leaky.add(state, rates.target[at], rates.rate[at]);
                }
            }
            leaky.add(1, size, Math.pow(10, -4 - 12 * random.nextDouble()));
            double[] start = new double[size + 1];
            start[0] = 1;
            double[] times = {0, 7, 900, 1e5};
            List<Occupancy> squared = new Squaring(leaky.rates(), start).at(times);
            Marching marching = new Marching(leaky.rates(), start);
            List<Occupancy> marched = marching.at(times);
            DoubleFunction<double[]> means = marching.means(new double[][] {start});
            for (int i = times.length - 1; i >= 0; i--) {
                close(means.apply(times[i])[0], squared.get(i).probability(0), 1e-9);
                for (int state = 0; state <= size; state++) {
                    close(marched.get(i).probability(state), squared.get(i).probability(state), 1e-9);
                    close(marched.get(i).timeIn(state), squared.get(i).timeIn(state), 1e-9);
                }
            }
        }
    }

    /** Two fast pairs with a slow link: from one step to the next, next to nothing changes. */
    @Test
    void aSlowDriftIsNeverTakenForConvergence() {
        Rates.Gatherer gatherer = new Rates.Gatherer(4);
        for (int state = 0; state < 4; state++) {
            gatherer.add(state, state ^ 1, 1e3);
        }
        gatherer.add(1, 2, 1e-9);
        gatherer.add(3, 0, 3e-9);
        Rates rates = gatherer.rates();

        assertThatThrownBy(() -> Regeneration.steady(rates)).isInstanceOf(UnsolvedException.class);
        assertThatThrownBy(() -> new Marching(rates, new double[] {0.25, 0.25, 0.25, 0.25}).at(new double[] {262_800}))
                .isInstanceOf(UnsolvedException.class);
    }

    @Test
    void nonsenseIsRefused() {
        assertThatThrownBy(() -> MarkovChain.builder(2).rate(0, 1, Double.NaN)).hasMessageContaining("rate is NaN");
        assertThatThrownBy(() -> MarkovChain.builder(2).rate(1, 1, 1)).hasMessageContaining("another state");
        assertThatThrownBy(() -> MarkovChain.builder(2).start(0, 0.9).build()).hasMessageContaining("0.9");
    }
}
