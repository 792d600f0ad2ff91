package dev.ramsgate.engine.life.internal;

import org.jspecify.annotations.Nullable;

/** Climbs a likelihood by Newton's method with a line search, in a bounded number of steps. */
final class Newton {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 50;
    private static final int MOST_IDLE_STEPS = 8;

    /** A step this short, in units of σ, leaves nothing to gain. */
    private static final double SETTLED = 1e-10;

    /** Below this, a step that has stopped shrinking is rounding error. */
    private static final double NEARLY_SETTLED = 1e-6;

    /** A curvature below this share of the largest cannot be told from none. */
    private static final double FLAT = 1e-13;

    /**
     * Where a climb ended.
     *
     * @param isMaximum whether the gradient vanishes there and the curvature is negative in every direction
     */
    record Climb(Expansion end, boolean isMaximum) {}

    private record Step(double a, double b, boolean concave) {
        double length() {
            return Math.max(Math.abs(a), Math.abs(b));
        }
    }

    private Newton() {}

    static Climb climb(Likelihood likelihood, Expansion start) {
        Expansion here = start;
        double lastLength = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int count = 0; count < MOST_STEPS && idle < MOST_IDLE_STEPS && here.isFinite(); count++) {
            Step step = likelihood.hasFreeSigma() ? stepInBoth(here) : stepInLocation(here);
            // On a slope that levels off towards a boundary the gradient vanishes too, but the steps stay long.
            double length = step.length();
            if (step.concave() && (length < SETTLED || (length < NEARLY_SETTLED && length > lastLength / 2))) {
                return new Climb(here, true);
            }
            Expansion next = search(likelihood, here, step);
            if (next == null) {
                break;
            }
            idle = next.value - here.value > here.noise() ? 0 : idle + 1;
            lastLength = length;
            here = next;
        }
        return new Climb(here, false);
    }

    private static Step stepInLocation(Expansion here) {
        double curvature = Math.max(Math.abs(here.informationAa), FLAT * Math.abs(here.gradientA));
        return new Step(here.gradientA / curvature, 0, here.informationAa > 0);
    }

    /** Newton's step along each axis of the information matrix, turned uphill where the surface is not concave. */
    private static Step stepInBoth(Expansion here) {
        double angle = Math.atan2(2 * here.informationAb, here.informationAa - here.informationBb) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double cross = 2 * here.informationAb * sin * cos;
        double major = here.informationAa * cos * cos + cross + here.informationBb * sin * sin;
        double minor = here.informationAa * sin * sin - cross + here.informationBb * cos * cos;
        double floor = FLAT * Math.max(Math.abs(major), Math.abs(minor));
        double alongMajor = (here.gradientA * cos + here.gradientB * sin) / Math.max(Math.abs(major), floor);
        double alongMinor = (here.gradientB * cos - here.gradientA * sin) / Math.max(Math.abs(minor), floor);
        return new Step(alongMajor * cos - alongMinor * sin, alongMajor * sin + alongMinor * cos, minor > floor);
    }

    /** Halves the step until it gains a fair part of what its slope promises. */
    private static @Nullable Expansion search(Likelihood likelihood, Expansion here, Step step) {
        double promise = here.gradientA * step.a() + here.gradientB * step.b();
        // At most tenfold in σ, which also keeps it positive.
        double share = Math.min(1, (step.b() < 0 ? 0.9 : 9) / Math.abs(step.b()));
        share = Math.min(share, 100 / Math.abs(step.a()));
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double sigma = here.sigma / (1 + share * step.b());
            Expansion next = likelihood.at(here.mu + share * step.a() * sigma, sigma);
            if (next.isFinite() && next.value >= here.value + 0.1 * share * promise - here.noise()) {
                return next;
            }
            share /= 2;
        }
        return null;
    }
}
