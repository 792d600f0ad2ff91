package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Tank;

/** The stock in one tank, which changes at a steady rate between events. */
final class TankLevel {
    private static final double ROUNDING = 1e-10;
    private static final double HAIR = 1e-13;

    private final Tank tank;
    private final Section section;
    private final Book book;
    private double level;
    private double since;
    private double rate;
    /** The level that it is heading for, and when it gets there. */
    private double mark;

    private double reachesMark;

    TankLevel(Site site, String name, Tank tank) {
        this.tank = tank;
        section = site.main;
        book = site.directory.book(Cells.OfTank.WIDTH);
        site.directory.tanks.put(name, book);
    }

    void reset() {
        level = tank.initial() * tank.volume();
        since = 0;
        flowAt(0);
    }

    boolean isEmpty() {
        return level == 0;
    }

    boolean isFull() {
        return level == tank.volume();
    }

    /** 1 below its target level, −1 above it, and 0 at it. */
    double aim() {
        return Math.signum(tank.target() * tank.volume() - level);
    }

    /** Returns the time at which it would then run full or empty, or reach its target. */
    double flowAt(double netInflow) {
        rate = netInflow;
        mark = rate * aim() > 0 ? tank.target() * tank.volume() : rate > 0 ? tank.volume() : 0;
        reachesMark = rate == 0 ? Agenda.NEVER : since + (mark - level) / rate;
        // A hair late, so that a tank which exactly covers a repair leaves no outage of zero length.
        return reachesMark * (1 + HAIR);
    }

    void catchUp() {
        double now = section.calendar.now;
        double to = now;
        for (Slice slice = section.slice; to > since; slice = slice.previous) {
            double from = Math.max(since, slice.start);
            book.add(
                    slice,
                    Cells.OfTank.LEVEL_TIME,
                    (to - from) * (level + rate * ((from + to) / 2 - since)) / tank.volume());
            if (rate == 0 && (isEmpty() || isFull())) {
                book.add(slice, isEmpty() ? Cells.OfTank.EMPTY : Cells.OfTank.FULL, to - from);
            }
            to = from;
        }
        level += rate * (now - since);
        since = now;
        if (rate != 0 && (now >= reachesMark || (mark - level) * Math.signum(rate) < ROUNDING * tank.volume())) {
            level = mark;
        }
    }
}
