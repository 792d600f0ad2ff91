package dev.ramsgate.engine.life;

import dev.ramsgate.engine.internal.Require;

/** When something happened, on the caller's clock: at an instant, or at some time on a known day. */
public final class Moment {
    private final double time;
    private final double span;

    private Moment(double time, double span) {
        this.time = Require.finite("time", time);
        this.span = span;
    }

    public static Moment at(double time) {
        return new Moment(time, 0);
    }

    /** Some time on the day that begins at {@code midnight}. Lives are measured as if it were at midnight. */
    public static Moment onDay(double midnight, double lengthOfDay) {
        return new Moment(midnight, Require.positive("length of day", lengthOfDay));
    }

    /** Whether this cannot have been at or after {@code other}. A date is not before a time on that day. */
    public boolean isBefore(Moment other) {
        return span == 0 ? time < other.time : other.time - time > span * (1 - 1e-9);
    }

    public double time() {
        return time;
    }

    double span() {
        return span;
    }
}
