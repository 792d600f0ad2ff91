package dev.ramsgate.engine.safety;

import java.util.Arrays;
import java.util.List;

/** The time followed. Everything is new at {@code from}, and averages are taken from 0 to {@code until}. */
record Span(double from, double until) {
    /** What is left of the start shrinks by the rate times the MRT in each round. */
    private static final int SETTLING_ROUNDS = 3;

    private static final double SAME = 1e-11;

    /** The mission or, if that is infinite, a settled period of all the tests: at most {@code most} of the longest intervals. */
    static Span of(List<Subsystem> subsystems, double mission, int most) {
        if (Double.isFinite(mission)) {
            return new Span(0, mission);
        }
        double[] intervals = intervals(subsystems);
        double longest = Arrays.stream(intervals).max().orElse(1);
        int best = 1;
        for (int rounds = 2; rounds <= most && misfit(intervals, best * longest) > 1e-9; rounds++) {
            best = misfit(intervals, rounds * longest) < misfit(intervals, best * longest) ? rounds : best;
        }
        double repair =
                subsystems.stream().mapToDouble(one -> one.repair().mrt()).max().orElse(0);
        return new Span(-longest * (repair > 0 ? SETTLING_ROUNDS * Math.ceil(repair / longest) : 1), best * longest);
    }

    /** The same, begun no earlier than failures need to settle that are looked for at this interval. */
    Span settledBy(double interval, double mrt) {
        return new Span(Math.max(from, -interval * (2 + SETTLING_ROUNDS * Math.ceil(mrt / interval))), until);
    }

    /** Whether every proof test falls due a whole number of times in it. */
    boolean isPeriodOf(List<Subsystem> subsystems) {
        return misfit(intervals(subsystems), until) <= 1e-9;
    }

    /** The times after {@code start} and before the end, in order, each once. */
    double[] merged(List<double[]> lists, double start) {
        double[] all = new double[lists.stream().mapToInt(list -> list.length).sum()];
        int count = 0;
        for (double[] list : lists) {
            System.arraycopy(list, 0, all, count, list.length);
            count += list.length;
        }
        Arrays.sort(all);
        count = 0;
        double previous = start;
        for (double time : all) {
            if (time > previous + SAME * until && time < until * (1 - SAME)) {
                all[count++] = time;
                previous = time;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private static double[] intervals(List<Subsystem> subsystems) {
        return subsystems.stream()
                .flatMap(subsystem -> subsystem.channels().stream())
                .mapToDouble(Channel::proofInterval)
                .filter(Double::isFinite)
                .toArray();
    }

    private static double misfit(double[] intervals, double period) {
        double worst = 0;
        for (double interval : intervals) {
            worst = Math.max(worst, Math.abs(Math.IEEEremainder(period, interval)) / period);
        }
        return worst;
    }
}
