package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import java.util.ArrayList;
import java.util.List;

/** A stretch of the horizon with results of its own. One that repeats, such as winter, is a season. */
public final class Window extends Description<Window> {
    private final String name;
    private final double start;
    private final double end;
    private double every = Double.POSITIVE_INFINITY;
    private boolean holdsRepairs;

    private Window(String name, double start, double end) {
        this.name = name;
        this.start = Require.notNegative("start", start);
        this.end = Require.that(end > start && Double.isFinite(end), "end", end, "after the start");
    }

    public static Window of(String name, double start, double end) {
        return new Window(name, start, end);
    }

    /** Repeats both forwards and backwards, so a winter that runs over the new year also opens the horizon. */
    public Window repeatedEvery(double every) {
        Require.that(every >= end - start && Double.isFinite(every), "interval", every, "at least the window's length");
        return with(window -> window.every = every);
    }

    /** The worst case: an item that fails in the window stays down at least until it ends. */
    public Window holdingRepairs() {
        return with(window -> window.holdsRepairs = true);
    }

    public String name() {
        return name;
    }

    /** The length of one occasion that the horizon does not cut. */
    public double length() {
        return end - start;
    }

    public boolean holdsRepairs() {
        return holdsRepairs;
    }

    /** Each time that it comes round, cut to the horizon. */
    public List<Interval> occasions(double horizon) {
        if (every == Double.POSITIVE_INFINITY) {
            return start < horizon ? List.of(new Interval(start, Math.min(end, horizon))) : List.of();
        }
        Require.that(horizon / every <= 100_000, "interval", every, "at least a hundred-thousandth of the horizon");
        List<Interval> occasions = new ArrayList<>();
        for (long round = (long) Math.floor(-end / every); start + round * every < horizon; round++) {
            if (end + round * every > 0) {
                occasions.add(new Interval(Math.max(0, start + round * every), Math.min(horizon, end + round * every)));
            }
        }
        return occasions;
    }
}
