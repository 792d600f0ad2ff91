package dev.ramsgate.engine.maintenance;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.internal.Roots;

/**
 * Tests at a fixed interval T for a failure that shows itself in no other way. A test restores nothing, and an item that
 * is found failed is renewed at once, so a cycle lasts T·(ΣR(kT) + 1/detection − 1) on average (Barlow and Proschan).
 */
public final class FailureFinding {
    private static final int TERMS = 2000;
    private static final double STEP = 1.001;

    private final Distribution distribution;
    private final NewLife life;
    private final double mean;
    private final double detection;

    /** The life must have a finite mean. {@code detection} is the chance that one test finds the failure. */
    public FailureFinding(Distribution life, double detection) {
        distribution = life;
        this.life = new NewLife(life);
        mean = Require.positive("mean life", this.life.mean());
        this.detection = Require.positive("detection", Require.share("detection", detection));
    }

    /** The long-run share of time for which the item has failed unseen: about T/(2·MTTF) for short, perfect tests. */
    public double unavailability(double interval) {
        double unseen = unseen(interval);
        return unseen / (mean + unseen);
    }

    /** How often a test finds it failed. */
    public double findingRate(double interval) {
        return 1 / (mean + unseen(interval));
    }

    /** The shortest interval that gives this unavailability, which is above 0 and below 1. Every shorter one gives less. */
    public double intervalFor(double unavailability) {
        Require.that(unavailability > 0 && unavailability < 1, "unavailability", unavailability, "above 0 and below 1");
        // The mean time unseen lies between T·(1/detection − 1) and T/detection.
        double allowed = mean * unavailability / (1 - unavailability);
        double root = Math.exp(Roots.ofRising(
                log -> unseen(Math.exp(log)) / allowed - 1, Math.log(allowed / (1 / detection - 0.5)), 100));
        if (life.ageAtHazard(0.3) - life.ageAtHazard(0.001) > 4 * root) {
            return root;
        }
        // A narrow life can end just before a test or just after one, so there may be shorter roots.
        for (double safe = allowed * detection / STEP; safe * STEP < root; safe *= STEP) {
            if (unseen(safe * STEP) > allowed) {
                return Roots.between(interval -> unseen(interval) / allowed - 1, safe, safe * STEP);
            }
        }
        return root;
    }

    /** The mean time from a failure to the test that finds it. */
    private double unseen(double interval) {
        Require.positive("interval", interval);
        double missed = interval * (1 / detection - 1);
        double end = TERMS * interval;
        if (life.unreliability(end) < 0.1) {
            // Over so many tests the failure falls evenly between two, and the sum below would lose its digits.
            return interval / 2 + missed;
        }
        double sum = 0;
        double surviving = 1;
        for (int test = 1; test <= TERMS && surviving > 1e-17; test++) {
            sum += surviving;
            surviving = life.reliability(test * interval);
        }
        // Euler and Maclaurin's formula for the lives that outlast the sum.
        double tail = surviving > 1e-17 ? surviving * (distribution.meanRemaining(end) + interval / 2) : 0;
        return Math.max(0, Math.min(interval, interval * sum + tail - mean)) + missed;
    }
}
