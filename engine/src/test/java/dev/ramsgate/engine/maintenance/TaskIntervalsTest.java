package dev.ramsgate.engine.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Normal;
import dev.ramsgate.engine.distribution.Weibull;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaskIntervalsTest {

    private static final Weibull WEARING = new Weibull(2.5, 1000);

    /** 1 − MTTF/(T·(ΣR(kT) + 1/p − 1)), summed with SciPy; for the lognormal, over twenty million tests. */
    @Test
    void unavailabilityMatchesTheSumOverTests() {
        assertThat(new FailureFinding(WEARING, 1).unavailability(300)).isCloseTo(0.1445061435625, within(1e-9));
        assertThat(new FailureFinding(WEARING, 0.8).unavailability(300)).isCloseTo(0.2021987425092, within(1e-9));
        assertThat(new FailureFinding(WEARING, 0.9).unavailability(2000)).isCloseTo(0.6019827043624, within(1e-9));
        assertThat(new FailureFinding(new Lognormal(Math.log(1000), 1.5), 1).unavailability(10))
                .isCloseTo(0.00162058179, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-5, 1e-4, 1e-2, 0.5, 20})
    void aConstantRateHasItsClosedForm(double interval) {
        double expected = interval < 1e-6 ? interval / 2 : 1 + Math.expm1(-interval) / interval;

        assertThat(new FailureFinding(new Exponential(1), 1).unavailability(interval))
                .isCloseTo(expected, withinPercentage(0.005));
    }

    @Test
    void theIntervalForATargetGivesThatTarget() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 30; i++) {
            FailureFinding tests = new FailureFinding(
                    new Weibull(random.nextDouble(0.6, 4), Math.pow(10, random.nextDouble(-2, 8))),
                    random.nextDouble(0.5, 1));
            double target = Math.pow(10, random.nextDouble(-6, -0.5));

            assertThat(tests.unavailability(tests.intervalFor(target))).isCloseTo(target, withinPercentage(0.01));
        }
    }

    @Test
    void aWindowOfTwoAndAHalfInspectionsHoldsTwoOrThree() {
        OnCondition watch = new OnCondition(120, 20, 0.8);

        assertThat(watch.missed(40)).isCloseTo((0.2 * 0.2 + 0.2 * 0.2 * 0.2) / 2, within(1e-12));
        assertThat(watch.missed(400)).isCloseTo(1 - 0.8 / 4, within(1e-12));
        assertThat(watch.usualInterval()).isEqualTo(60);
        assertThat(new OnCondition(120, 90, 1).usualInterval()).isEqualTo(30);
    }

    /** Against one long history, played inspection by inspection. */
    @Test
    void inspectionsMatchABruteForceHistory() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 12; trial++) {
            Weibull life = new Weibull(random.nextDouble(0.8, 5), 1000);
            double pf = random.nextDouble(20, 300);
            OnCondition watch = new OnCondition(pf, pf * random.nextDouble(0.4), random.nextDouble(0.5, 1));
            double interval = pf * random.nextDouble(0.2, 1.2);
            int lives = 100_000;
            int failures = 0;
            double now = 0;
            for (int i = 0; i < lives; i++) {
                double end = now + life.quantile(random.nextDouble());
                double look = interval * Math.ceil(Math.max(now, end - pf) / interval);
                while (look + watch.responseTime() < end && random.nextDouble() >= watch.detection()) {
                    look += interval;
                }
                boolean failed = look + watch.responseTime() >= end;
                failures += failed ? 1 : 0;
                now = failed ? end + 9 : look + watch.responseTime() + 2;
            }

            var run = watch.at(interval, life, new Outlay(1, 2), new Outlay(5, 9));

            // Four standard errors of a count, and of a mean life whose spread is at most 1.3 of itself.
            assertThat(run.failureRate() * now)
                    .isCloseTo(failures, within(4 * Math.sqrt(failures + 1.0) + 0.005 * failures));
            assertThat((run.failureRate() + run.plannedRate()) * now)
                    .isCloseTo(lives, within(4 * 1.3 * Math.sqrt(lives)));
        }
    }

    @Test
    void theSlopeOfAWeibullIsItsShape() {
        assertThat(WearOut.slope(WEARING)).isCloseTo(2.5, within(1e-12));
        assertThat(WearOut.slope(new Exponential(7))).isCloseTo(1, within(1e-12));
        assertThat(WearOut.muMinusSigma(WEARING)).isEmpty();
        assertThat(WearOut.muMinusSigma(new Normal(1, 2))).isEmpty();
    }

    /** The first roots are from a scan of 1 − mean/(T·(ΣR(kT) + 1/p − 1)) in Python. Each has later ones. */
    @ParameterizedTest
    @CsvSource({"20, 0.1, 1, 16605", "100, 0.05, 1, 7077", "50, 0.1, 0.9, 13586", "100, 0.01, 1, 1744"})
    void everyShorterTestIntervalAlsoKeepsANarrowLifesTarget(
            double shape, double target, double detection, double first) {
        FailureFinding tests = new FailureFinding(new Weibull(shape, 87_600), detection);
        double interval = tests.intervalFor(target);

        assertThat(interval).isCloseTo(first, within(0.5));
        assertThat(IntStream.range(100, 200).mapToDouble(step -> tests.unavailability(interval * step / 200)))
                .allMatch(share -> share < target);
    }
}
