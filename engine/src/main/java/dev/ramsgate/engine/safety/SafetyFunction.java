package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Subsystems in series. Rates and times are in one unit.
 *
 * @param mission the time from new until it is overhauled; if infinite, figures are for the long run
 */
public record SafetyFunction(List<Subsystem> subsystems, double mission) {
    /** More tests than this, of one channel, are not followed. */
    public static final int MOST_TESTS = 50_000;

    private static final int LONGEST_SHARED_PERIOD = 20;
    private static final int LONGEST_OWN_PERIOD = 200;

    /** What a function is judged by. */
    public enum Measure {
        /** The average probability of failure on demand. */
        PFD,
        /** The average frequency of dangerous failure, in the unit of the rates. */
        PFH
    }

    public SafetyFunction {
        subsystems = List.copyOf(subsystems);
        Require.positive("the number of subsystems", subsystems.size());
        Require.that(mission > 0, "the mission time", mission, "above 0");
        Require.that(
                Double.isFinite(mission) || subsystems.stream().noneMatch(Subsystem::needsMission),
                "the mission time",
                mission,
                "finite where a channel ages or its proof test misses failures");
    }

    /** In the long run. */
    public static SafetyFunction of(Subsystem... subsystems) {
        return new SafetyFunction(List.of(subsystems), Double.POSITIVE_INFINITY);
    }

    public PfdCurve curve() {
        return new PfdCurve(subsystems, span());
    }

    /** The PFD at a time within the mission or, in the long run, so long after all proof tests fell together. */
    public double at(double time) {
        double any = 0;
        for (int i = 0; i < subsystems.size(); i++) {
            PfdCurve own = only(i).curve();
            any += (1 - any)
                    * own.before(time - own.horizon() * Math.max(0, Math.ceil(time / own.horizon() - 1 - 1e-12)));
        }
        return any;
    }

    /** The time average of the exact curve. */
    public double exact(Measure measure) {
        Span span = span();
        if (Double.isFinite(mission) || subsystems.size() == 1 || span.isPeriodOf(subsystems)) {
            PfdCurve curve = new PfdCurve(subsystems, span);
            return measure == Measure.PFD ? curve.average() : curve.averageFrequency();
        }
        // Tests that drift through one another meet in every phase, so the subsystems' averages are independent.
        double standing = 1;
        double sum = 0;
        for (int i = 0; i < subsystems.size(); i++) {
            double own = only(i).exact(Measure.PFD);
            sum = measure == Measure.PFD ? sum + standing * own : sum * (1 - own) + standing * only(i).exact(measure);
            standing *= 1 - own;
        }
        return sum;
    }

    /** By the equations of IEC 61508-6, Annex B, which have no form for unlike channels. */
    public OptionalDouble simplified(Measure measure) {
        double sum = subsystems.stream()
                .mapToDouble(subsystem -> Simplified.of(subsystem, mission, measure))
                .sum();
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }

    /** Trips without a demand, in a unit of running time: by safe failures, and by shutdowns for detected ones. */
    public double spuriousRate() {
        return subsystems.stream().mapToDouble(this::spuriousRate).sum();
    }

    /** One of its subsystems, alone. */
    public SafetyFunction only(int subsystem) {
        return new SafetyFunction(List.of(subsystems.get(subsystem)), mission);
    }

    /** With every proof test at one interval. */
    public SafetyFunction testedEvery(double interval) {
        return new SafetyFunction(
                subsystems.stream()
                        .map(subsystem -> subsystem.testedEvery(interval))
                        .toList(),
                mission);
    }

    /**
     * The longest interval, for all proof tests together, that keeps a measure below a limit. It is empty if {@code shortest}
     * does not, and infinite if {@code longest} does, or a mission with no proof test.
     */
    public OptionalDouble longestInterval(Measure measure, double limit, double shortest, double longest) {
        // A staggered test comes early, so it leaves the mission only at a longer interval.
        double lead = subsystems.stream()
                .flatMap(subsystem -> subsystem.channels().stream())
                .flatMap(channel -> channel.tests().stream().limit(1))
                .mapToDouble(Channel.Test::lead)
                .max()
                .orElse(0);
        double most = Math.min(longest, mission / (1 - lead));
        double least = Math.min(shortest, most);
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator excess = interval ->
                known.computeIfAbsent(interval, any -> testedEvery(interval).exact(measure) - limit);
        double interval = Math.max(
                least, Math.min(most, subsystems.get(0).channels().get(0).proofInterval()));
        boolean met = excess.applyAsDouble(interval) < 0;
        // Short intervals are slow to follow, so a limit that no testing can meet is ruled out first.
        double floor = measure == Measure.PFD ? beyondTests().exact(measure) : 0;
        while (floor < limit && (met ? interval < most : interval > least)) {
            // Above its floor, the measure is roughly in proportion to the interval, which gives the step.
            double ratio =
                    (limit - floor) / Math.max(Double.MIN_NORMAL, excess.applyAsDouble(interval) + limit - floor);
            double next = met
                    ? Math.min(most, interval * Math.max(1.25, ratio))
                    : Math.max(least, interval * Math.max(0.1, Math.min(0.8, ratio)));
            if (excess.applyAsDouble(next) < 0 != met) {
                double edge = new BrentSolver(1e-7, 0, 0)
                        .findRoot(excess, Math.min(interval, next), Math.max(interval, next));
                return OptionalDouble.of(edge * (1 - 1e-6));
            }
            interval = next;
        }
        return met ? OptionalDouble.of(Double.POSITIVE_INFINITY) : OptionalDouble.empty();
    }

    /** With only the failures that no test finds, and the detected ones. */
    private SafetyFunction beyondTests() {
        List<Subsystem> left = new ArrayList<>();
        for (Subsystem subsystem : subsystems) {
            double found = subsystem.channels().stream()
                    .flatMap(channel -> channel.tests().stream())
                    .mapToDouble(Channel.Test::coverage)
                    .max()
                    .orElse(0);
            List<Channel> untested = subsystem.channels().stream()
                    .map(channel -> new Channel(channel.dangerous(), channel.safe(), List.of())
                            .withLambdaDu((1 - found) * channel.dangerous().undetected()))
                    .toList();
            left.add(new Subsystem(
                    subsystem.need(), untested, subsystem.beta(), subsystem.repair(), subsystem.diagnostics(), null));
        }
        return new SafetyFunction(left, mission);
    }

    private Span span() {
        return Span.of(subsystems, mission, subsystems.size() == 1 ? LONGEST_OWN_PERIOD : LONGEST_SHARED_PERIOD);
    }

    private double spuriousRate(Subsystem subsystem) {
        Span span = Span.of(List.of(subsystem), mission, LONGEST_OWN_PERIOD);
        Subsystem.Diagnostics diagnostics = subsystem.diagnostics();
        Vote safe = new Vote(
                subsystem,
                subsystem.need(),
                channel -> diagnostics.switching()
                        ? new Channel.Rates(channel.safe().undetected(), 0)
                        : channel.safe(),
                false,
                0,
                span);
        // Where one failure trips, none can lie hidden, and the rate never changes.
        double rate = subsystem.need() == 1
                ? safe.rate(span.from(), false)
                : new PfdCurve(List.of(subsystem), List.of(safe), span).mean(time -> safe.rate(time, false));
        if (diagnostics.response() != Subsystem.Response.SHUTDOWN) {
            return rate;
        }
        Function<Channel, Channel.Rates> detected = channel -> new Channel.Rates(
                0,
                diagnostics.switching()
                        ? Vote.switchedOut(channel, diagnostics)
                        : channel.dangerous().detected());
        return rate + new Vote(subsystem, subsystem.faultTolerance() + 1, detected, false, 0, span).rate(0, false);
    }
}
