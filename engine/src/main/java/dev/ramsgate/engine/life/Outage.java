package dev.ramsgate.engine.life;

import org.jspecify.annotations.Nullable;

/**
 * One spell out of service, made of every record that starts with it or during it.
 *
 * @param failure whether a failure began it, and not a renewal
 * @param restored the latest end among its failures, if any has one
 * @param end when the next life starts
 * @param failureRows how many of its records are failures
 * @param renews whether any is a renewal
 */
record Outage(Moment start, boolean failure, @Nullable Moment restored, double end, int failureRows, boolean renews) {
    static Outage of(History.Event event) {
        return new Outage(event.start(), event.failure(), null, event.start().time(), 0, false).with(event);
    }

    Outage with(History.Event event) {
        Moment other = event.failure() ? event.end() : null;
        boolean later = other != null && (restored == null || isLater(other, restored));
        return new Outage(
                start,
                failure,
                later ? other : restored,
                Math.max(end, event.backInService()),
                failureRows + (event.failure() ? 1 : 0),
                renews || !event.failure());
    }

    private static boolean isLater(Moment one, Moment other) {
        return one.time() > other.time() || (one.time() == other.time() && one.span() > other.span());
    }
}
