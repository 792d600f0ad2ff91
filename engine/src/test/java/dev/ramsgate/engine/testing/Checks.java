package dev.ramsgate.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** What the tests of this package share. */
final class Checks {
    static final Confidence NINETY = Confidence.twoSided(0.90);

    private Checks() {}

    /** To a reference that was rounded to six significant digits. */
    static void assertDigits(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(5e-4));
    }

    static void assertDigits(Interval actual, double lower, double upper) {
        assertDigits(actual.lower(), lower);
        assertDigits(actual.upper(), upper);
    }

    /** As a share of the width, for a reference that interpolates its profile. */
    static void assertNear(Interval actual, double lower, double upper) {
        assertThat(actual.lower()).isCloseTo(lower, within(0.002 * (upper - lower)));
        assertThat(actual.upper()).isCloseTo(upper, within(0.002 * (upper - lower)));
    }

    /** That each of a trial's checks holds 90 % of the time, within four standard errors. */
    static void assertCovers(int trials, Function<SplittableRandom, List<Boolean>> trial) {
        assertThat(coverage(trials, trial).values())
                .allSatisfy(share -> assertThat(share).isCloseTo(0.9, within(4 * Math.sqrt(0.09 / trials))));
    }

    /** Likewise for bounds on a count, which must cover more often than stated, but not always. */
    static void assertCoversAtLeast(int trials, Function<SplittableRandom, List<Boolean>> trial) {
        assertThat(coverage(trials, trial).values())
                .allSatisfy(share -> assertThat(share).isBetween(0.9 - 4 * Math.sqrt(0.09 / trials), 0.98));
    }

    /** The events of a process with E[N(t)] = λ·t^β, up to a time or a count. */
    static double[] powerLaw(SplittableRandom random, double lambda, double beta, double end, int most) {
        return DoubleStream.iterate(random.nextExponential(), sum -> sum + random.nextExponential())
                .map(sum -> Math.pow(sum / lambda, 1 / beta))
                .takeWhile(time -> time <= end)
                .limit(most)
                .toArray();
    }

    static double[] numbers(String spaced) {
        return Arrays.stream(spaced.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Map<Integer, Double> coverage(int trials, Function<SplittableRandom, List<Boolean>> trial) {
        SplittableRandom random = new SplittableRandom(7);
        Map<Integer, Double> shares = new TreeMap<>();
        for (int i = 0; i < trials; i++) {
            List<Boolean> held = trial.apply(random);
            for (int check = 0; check < held.size(); check++) {
                shares.merge(check, held.get(check) ? 1.0 / trials : 0, Double::sum);
            }
        }
        return shares;
    }
}
