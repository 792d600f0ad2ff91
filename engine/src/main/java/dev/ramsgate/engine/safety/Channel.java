package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One of the voted paths of a subsystem. Rates and times are in one unit.
 *
 * @param tests a failure that one test finds is found by every test of higher coverage too
 */
public record Channel(Rates dangerous, Rates safe, List<Test> tests) {
    /** Failures that stay hidden until a test, and those that diagnostics find at once. */
    public record Rates(double undetected, double detected) {
        public static final Rates NONE = new Rates(0, 0);

        public Rates {
            Require.notNegative("the undetected rate", undetected);
            Require.notNegative("the detected rate", detected);
        }

        public double total() {
            return undetected + detected;
        }
    }

    /**
     * A test that finds a share of the undetected failures. A channel's first is its proof test, and the count towards any
     * other restarts at each proof test.
     *
     * @param lead the share of the interval by which it comes early, to stagger it
     */
    public record Test(double interval, double coverage, double lead) {
        public Test {
            Require.positive("the interval", interval);
            Require.share("the coverage", coverage);
            Require.that(lead >= 0 && lead < 1, "the lead", lead, "from 0 to below 1");
        }
    }

    public Channel {
        tests = List.copyOf(tests);
        for (Test test : tests) {
            Require.that(
                    test.coverage() <= tests.get(0).coverage(),
                    "a partial test's coverage",
                    test.coverage(),
                    "at most the proof test's");
        }
    }

    /** With a perfect proof test, and no safe failures. */
    public static Channel of(double lambdaDu, double lambdaDd, double interval) {
        return new Channel(new Rates(lambdaDu, lambdaDd), Rates.NONE, List.of(new Test(interval, 1, 0)));
    }

    public Channel withLambdaDu(double rate) {
        return new Channel(new Rates(rate, dangerous.detected()), safe, tests);
    }

    /** With its proof test, if it has one, at another interval. */
    public Channel testedEvery(double interval) {
        List<Test> changed = new ArrayList<>(tests);
        if (!tests.isEmpty()) {
            changed.set(
                    0, new Test(interval, tests.get(0).coverage(), tests.get(0).lead()));
        }
        return new Channel(dangerous, safe, changed);
    }

    /** Infinite if it has no proof test. */
    public double proofInterval() {
        return tests.isEmpty() ? Double.POSITIVE_INFINITY : tests.get(0).interval();
    }

    /** When a test is made, from some time before {@code from} up to {@code until}. */
    DoubleStream times(Test test, double from, double until) {
        Test proof = tests.get(0);
        boolean partial = !test.equals(proof);
        DoubleStream.Builder times = DoubleStream.builder();
        for (long round = (long) Math.floor(from / proof.interval()); ; round++) {
            double start = (round - proof.lead()) * proof.interval();
            if (start > until) {
                return times.build();
            }
            times.add(start);
            double end = Math.min(until, start + proof.interval() * (1 - 1e-9));
            for (int next = 1; partial && start + (next - test.lead()) * test.interval() < end; next++) {
                times.add(start + (next - test.lead()) * test.interval());
            }
        }
    }
}
