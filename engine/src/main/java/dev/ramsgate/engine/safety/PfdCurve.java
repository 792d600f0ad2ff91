package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.internal.Gauss;
import dev.ramsgate.engine.internal.Roots;
import dev.ramsgate.engine.logic.Course;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The probability of failure on demand over a mission, or over one settled period of the tests. Not for use by two threads. */
public final class PfdCurve {
    private static final int DEEPEST = 24;

    /** Early failures have an infinite hazard at the start, where doubles leave room for many more halvings. */
    private static final int DEEPEST_AT_START = 400;

    private static final double TOLERANCE = 1e-9;
    private static final int POINTS = 240;

    private final List<Subsystem> subsystems;
    private final Vote[] votes;
    private final Span span;
    private final double[] ends;
    private final boolean[] shutsDown;
    private double[] tops = {};

    PfdCurve(List<Subsystem> subsystems, Span span) {
        this(
                subsystems,
                subsystems.stream()
                        .map(subsystem -> Vote.dangerous(subsystem, span))
                        .toList(),
                span);
    }

    PfdCurve(List<Subsystem> subsystems, List<Vote> votes, Span span) {
        this.subsystems = subsystems;
        this.votes = votes.toArray(Vote[]::new);
        this.span = span;
        shutsDown = new boolean[subsystems.size()];
        for (int i = 0; i < shutsDown.length; i++) {
            shutsDown[i] = subsystems.get(i).diagnostics().response() == Subsystem.Response.SHUTDOWN;
        }
        double[] breaks = span.merged(
                votes.stream().flatMap(vote -> vote.breaks().stream()).toList(), 0);
        ends = Arrays.copyOf(breaks, breaks.length + 1);
        ends[breaks.length] = span.until();
    }

    public double horizon() {
        return span.until();
    }

    /** From 0 to the horizon. At a test, it has the value from just before. */
    public double at(double time) {
        double any = 0;
        for (int i = 0; i < votes.length; i++) {
            any += (1 - any) * votes[i].probability(time, shutsDown[i]);
        }
        return any;
    }

    /** It rises between tests, so this is the highest value before one. */
    public double peak() {
        return Arrays.stream(tops()).max().orElseThrow();
    }

    /** When it first reaches a limit. */
    public OptionalDouble firstAt(double limit) {
        double start = 0;
        double[] values = tops();
        for (int i = 0; i < ends.length; i++) {
            double end = ends[i];
            if (values[i] >= limit) {
                double after = start + nudge();
                return OptionalDouble.of(
                        at(after) >= limit ? start : Roots.between(time -> at(time) - limit, after, end - nudge()));
            }
            start = end;
        }
        return OptionalDouble.empty();
    }

    /** For drawing, with a point on each side of every jump. */
    public List<Course.Point> points() {
        List<Course.Point> points = new ArrayList<>();
        double start = 0;
        for (double end : ends) {
            int steps = (int) Math.ceil(POINTS * (end - start) / horizon());
            points.add(new Course.Point(start, at(start + nudge())));
            for (int step = 1; step <= steps; step++) {
                double time = start + (end - start) * step / steps;
                points.add(new Course.Point(time, before(time)));
            }
            start = end;
        }
        return points;
    }

    private double[] tops() {
        if (tops.length == 0) {
            tops = Arrays.stream(ends).map(this::before).toArray();
        }
        return tops;
    }

    double average() {
        return mean(this::at);
    }

    /** A subsystem fails the function only while the others stand. */
    double averageFrequency() {
        return mean(time -> {
            double standing = 1;
            double frequency = 0;
            for (int i = 0; i < votes.length; i++) {
                boolean shutdown = response(i) != Subsystem.Response.RUN;
                double own = votes.length == 1 ? 1 : 1 - votes[i].probability(time, shutdown);
                frequency = frequency * own + standing * votes[i].frequency(time, shutdown);
                standing *= own;
            }
            return frequency;
        });
    }

    double mean(DoubleUnaryOperator quantity) {
        double rate = 0;
        for (Subsystem subsystem : subsystems) {
            rate += subsystem.wear() != null || subsystem.channels().size() > 6 ? Double.POSITIVE_INFINITY : 0;
            for (Channel channel : subsystem.channels()) {
                rate += channel.dangerous().undetected() + channel.safe().undetected();
            }
        }
        // While few failures are expected in a stretch, the curve is so near a low polynomial that one rule is exact.
        // For a
        // vote that two failures defeat, the error of two points is about (rate × length)² / 100.
        double slight = Arrays.stream(votes).allMatch(vote -> vote.order() <= 2) ? 0.001 : 0;
        double small = Arrays.stream(votes).allMatch(vote -> vote.order() <= 3) ? 0.02 : 0;
        double sum = 0;
        double start = 0;
        for (double end : ends) {
            double expected = rate * (end - start);
            sum += expected < slight
                    ? Gauss.ofTwoPoints(quantity, start, end)
                    : expected < small
                            ? Gauss.ofThreePoints(quantity, start, end)
                            : expected < 0.2
                                    ? Gauss.integral(quantity, start, end)
                                    : graded(quantity, start, end, rate);
            start = end;
        }
        return sum / horizon();
    }

    /** A high rate does all its work just after a test, where a rule over the whole stretch has no point. */
    private double graded(DoubleUnaryOperator quantity, double from, double to, double rate) {
        double sum = 0;
        double end = to;
        for (int halvings = 0; end > from; halvings++) {
            boolean steep = Double.isFinite(rate) ? rate * (end - from) > 4 : (halvings < 2 || worn(from, end) > 4);
            double start = steep && halvings < DEEPEST ? (from + end) / 2 : from;
            sum += refined(quantity, start, end, Gauss.integral(quantity, start, end), 0, sum);
            end = start;
        }
        return sum;
    }

    /** The failures that wear would bring about between two times; NaN past the end of a bounded life. */
    private double worn(double from, double to) {
        return subsystems.stream()
                .flatMap(subsystem -> Stream.ofNullable(subsystem.wear()))
                .mapToDouble(wear -> wear.hazardUntil(to) - wear.hazardUntil(from))
                .sum();
    }

    private static double refined(
            DoubleUnaryOperator quantity, double from, double to, double whole, int depth, double scale) {
        double middle = (from + to) / 2;
        double left = Gauss.integral(quantity, from, middle);
        double right = Gauss.integral(quantity, middle, to);
        double size = Math.max(scale, left + right);
        return depth >= (from == 0 ? DEEPEST_AT_START : DEEPEST) || !(Math.abs(left + right - whole) > TOLERANCE * size)
                ? left + right
                : refined(quantity, from, middle, left, depth + 1, size)
                        + refined(quantity, middle, to, right, depth + 1, size);
    }

    /** Tests that differ by rounding error count as one, so a jump may lie a little to either side of its time. */
    private double nudge() {
        return 2e-11 * horizon();
    }

    double before(double time) {
        return at(Math.max(0, time - nudge()));
    }

    private Subsystem.Response response(int subsystem) {
        return subsystems.get(subsystem).diagnostics().response();
    }
}
