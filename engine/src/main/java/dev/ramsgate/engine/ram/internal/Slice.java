package dev.ramsgate.engine.ram.internal;

import java.util.List;

/** A stretch of the horizon in which no period, window, demand or price changes. */
final class Slice {
    /** One unbroken stretch of a period or window. Its {@code weight} is 0 if it is a season cut short. */
    record Occasion(int span, double start, double end, double weight) {}

    final int index;
    final double start;
    final double end;
    final Occasion[] occasions;
    /** The first occasion's span, which is the period's; any others are windows. */
    final int period;

    final boolean inWindow;
    /** The value of each profile. */
    final double[] levels;
    /** A failure in this slice stays down until then. */
    final double heldUntil;

    Slice previous = this;
    Slice next = this;
    /** The start of the next slice with other levels. */
    double levelsChangeAt = Agenda.NEVER;

    Slice(int index, double start, double end, List<Occasion> occasions, double[] levels, double heldUntil) {
        this.index = index;
        this.start = start;
        this.end = end;
        this.occasions = occasions.toArray(Occasion[]::new);
        this.period = occasions.isEmpty() ? 0 : occasions.get(0).span();
        this.inWindow = occasions.size() > 1;
        this.levels = levels;
        this.heldUntil = heldUntil;
    }
}
