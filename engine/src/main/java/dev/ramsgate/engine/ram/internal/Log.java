package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.result.Category;
import org.jspecify.annotations.Nullable;

/** Books what the plant or a block fails to deliver, and its outages. */
class Log {
    final Section section;
    final Book book;
    final Blame culprits = new Blame();

    /** The demand that goes unmet now, and whether that is all of it. */
    double shortfall;

    boolean stopped;
    double timeStopped;
    double timeShort;
    double lost;
    int outages;

    private double since;
    private double lastRestart;
    private double lastFailure;

    Log(Section section, Book book) {
        this.section = section;
        this.book = book;
    }

    void reset() {
        shortfall = 0;
        stopped = false;
        timeStopped = 0;
        timeShort = 0;
        lost = 0;
        outages = 0;
        since = 0;
        lastRestart = -1;
        lastFailure = -1;
    }

    /** Books the time since the last entry. The caller then lists the new culprits and calls {@link #begin}. */
    final void end() {
        if (shortfall > 0) {
            enter(since, section.calendar.now - since);
        }
        since = section.calendar.now;
        culprits.clear();
    }

    final void begin(double unmet, boolean nothingDelivered) {
        boolean stops = nothingDelivered && unmet > 0;
        if (stops && !stopped && since != lastRestart) {
            Cause trigger = section.trigger;
            outageBegan(
                    trigger != null && culprits.contains(trigger)
                            ? trigger
                            : culprits.count > 0 ? culprits.causes[0] : null);
        } else if (stopped && !stops) {
            lastRestart = since;
        }
        shortfall = unmet;
        stopped = stops;
    }

    void enter(double from, double lasted) {
        timeShort += lasted;
        lost += shortfall * lasted;
        book.lasted(section, Cells.OfBlock.LOST, from, shortfall);
        if (stopped) {
            timeStopped += lasted;
            book.wasDown(section, Cells.OfBlock.STOPPED, from);
            for (int i = 0; i < culprits.count; i++) {
                book.lasted(section, Cells.OfBlock.downtime(culprits.causes[i].category), from, 1.0 / culprits.count);
            }
        }
    }

    void outageBegan(@Nullable Cause cause) {
        outages++;
        if (cause != null) {
            book.add(section.slice, Cells.OfBlock.outages(cause.category), 1);
            if (cause.category == Category.CORRECTIVE) {
                book.failed(section, lastFailure);
                lastFailure = since;
            }
        }
    }

    final Directory.Production columns(Directory directory, Directory.Role role) {
        return new Directory.Production(
                directory.column(role, () -> timeStopped),
                directory.column(role, () -> timeShort),
                directory.column(role, () -> lost),
                directory.column(role, () -> outages));
    }
}
