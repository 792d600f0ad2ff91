package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.distribution.Distribution;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a module, and counts the histories in which its top holds at times that are evenly spaced in their logarithm.
 * Each history has its own stream, so a longer run repeats a shorter one.
 */
final class Histories {
    private static final int PER_OCTAVE = 64;

    /** The place of the horizon among the times. The first stands for 0, and the last for ever. */
    private static final int MIDDLE = 64 * PER_OCTAVE;

    private static final int PILOT = 100;

    /** Failures and repairs up to the horizon. Fewer histories are run than would pass it. */
    private static final double MOST_STEPS = 3e7;

    private final Machine machine;
    private final double horizon;
    private final long seed;
    private final boolean repaired;
    private final int count;
    private final Clock[] clocks;
    private long[] holding = new long[0];
    private int reach = -1;

    Histories(Machine machine, double horizon, int wanted, long seed) {
        this.machine = machine;
        this.horizon = horizon;
        this.seed = seed;
        repaired = machine.components.stream().anyMatch(one -> one.repair() != null);
        clocks = machine.components.stream().map(Clock::new).toArray(Clock[]::new);
        SplittableRandom pilot = new SplittableRandom(~seed);
        double steps = 0;
        int run = 0;
        for (; run < PILOT && steps < MOST_STEPS / PILOT; run++) {
            steps += history(pilot.split(), horizon, new long[2 * MIDDLE + 1]);
        }
        count = (int) Math.min(wanted, Math.max(PILOT, MOST_STEPS * run / steps));
    }

    int count() {
        return count;
    }

    synchronized double probability(double time) {
        int above = place(time);
        if (above > reach) {
            run(
                    repaired
                            ? Math.min(2 * MIDDLE, above <= MIDDLE + 1 ? MIDDLE + 1 : above + PER_OCTAVE / 2)
                            : 2 * MIDDLE);
        }
        if (above == 0) {
            return (double) holding[0] / count;
        }
        double share = Math.min(1, (time - time(above - 1)) / (time(above) - time(above - 1)));
        return Math.max(0, holding[above - 1] + share * (holding[above] - holding[above - 1])) / count;
    }

    /** NaN with repair, since no history reaches the long run. */
    double limit() {
        return repaired ? Double.NaN : probability(Double.MAX_VALUE);
    }

    private void run(int last) {
        holding = new long[2 * MIDDLE + 1];
        SplittableRandom streams = new SplittableRandom(seed);
        for (int i = 0; i < count; i++) {
            history(streams.split(), time(last), holding);
        }
        for (int i = 1; i < holding.length; i++) {
            holding[i] += holding[i - 1];
        }
        reach = last;
    }

    /** Adds each change of the top at its place, and returns the number of steps. */
    private long history(SplittableRandom random, double end, long[] changes) {
        boolean[] state = new boolean[machine.bits];
        for (int event = 0; event < clocks.length; event++) {
            state[event] = clocks[event].initial > 0 && random.nextDouble() < clocks[event].initial;
            clocks[event].restart(state[event], random);
        }
        boolean held = false;
        double now = 0;
        for (long steps = 1; ; steps++) {
            if (machine.settle(state) != held) {
                held = !held;
                changes[place(now)] += held ? 1 : -1;
            }
            double wait = Double.POSITIVE_INFINITY;
            for (int event = 0; event < clocks.length; event++) {
                wait = Math.min(wait, clocks[event].due(state[event], machine.waiting[event], machine.paces[event]));
            }
            now += wait;
            if (!(now <= end) || (held && machine.lasting)) {
                return steps;
            }
            for (int event = 0; event < clocks.length; event++) {
                if (clocks[event].passes(wait)) {
                    state[event] = !state[event];
                    clocks[event].restart(state[event], random);
                }
            }
        }
    }

    private int place(double time) {
        return (int) Math.max(
                0, Math.min(2 * MIDDLE, MIDDLE + Math.ceil(PER_OCTAVE * Math.log(time / horizon) / Math.log(2))));
    }

    private double time(int place) {
        return horizon * Math.pow(2, (double) (place - MIDDLE) / PER_OCTAVE);
    }

    /** A life or a repair, as an amount of cumulative hazard that is used up. */
    private static final class Clock {
        private final Component component;
        private final @Nullable Distribution life;
        private final @Nullable Distribution repair;
        private final double initial;
        private @Nullable Distribution law;
        private double allowance;
        private double age;
        private double end;
        private double pace;
        private double due;

        Clock(Component component) {
            this.component = component;
            life = component.life();
            repair = component.repair();
            initial = component.initial();
        }

        void restart(boolean failed, SplittableRandom random) {
            law = failed ? repair : life;
            allowance = random.nextExponential() / (failed ? 1 : component.factor());
            age = 0;
            end = law == null ? Double.POSITIVE_INFINITY : ageAt(law, allowance);
        }

        double due(boolean failed, boolean waiting, double running) {
            Distribution dormant = component.dormant();
            Distribution wanted = waiting ? dormant : life;
            if (!failed && dormant != null && law != null && wanted != null && !wanted.equals(law)) {
                double used = law.cumulativeHazard(age) - law.cumulativeHazard(0);
                law = wanted;
                age = used > 0 ? ageAt(wanted, used) : 0;
                end = ageAt(wanted, allowance);
            }
            pace = failed || (waiting && dormant != null) ? 1 : waiting ? component.dormancy() : running;
            due = pace == 0 ? Double.POSITIVE_INFINITY : Math.max(0, end - age) / pace;
            return due;
        }

        boolean passes(double wait) {
            age += wait * pace;
            return due <= wait;
        }

        private static double ageAt(Distribution law, double used) {
            return law.inverseCumulativeHazard(used + law.cumulativeHazard(0));
        }
    }
}
