package dev.ramsgate.engine.ram.internal;

/**
 * One subject's sums for each span. Entries are made when something ends, working back from the present slice, so a
 * period's end is no event. The whole horizon's row holds first failures alone; its other figures are the periods' sums.
 */
public final class Book {
    /** Where its cells stand among a batch's sums. */
    public final int offset;

    public final int width;
    final double[] cells;

    Book(int offset, int width, Schedule schedule) {
        this.offset = offset;
        this.width = width;
        this.cells = new double[width * (schedule.overall() + 1)];
    }

    void add(Slice slice, int cell, double amount) {
        cells[slice.period * width + cell] += amount;
        if (slice.inWindow) {
            addToWindows(slice, cell, amount);
        }
    }

    private void addToWindows(Slice slice, int cell, double amount) {
        for (int i = 1; i < slice.occasions.length; i++) {
            cells[slice.occasions[i].span() * width + cell] += amount;
        }
    }

    /** Adds {@code rate} for each unit of calendar time since {@code from}. */
    void lasted(Section section, int cell, double from, double rate) {
        lasted(section.slice, section.calendar, cell, from, rate);
    }

    void lasted(Slice present, Clock clock, int cell, double from, double rate) {
        if (from >= clock.startOf(present)) {
            add(present, cell, rate * (clock.now - from));
        } else {
            lastedAcrossSlices(present, clock, cell, from, rate);
        }
    }

    private void lastedAcrossSlices(Slice present, Clock clock, int cell, double from, double rate) {
        double to = clock.now;
        Slice slice = present;
        for (double start = clock.startOf(slice); from < start; start = clock.startOf(slice)) {
            add(slice, cell, rate * (to - start));
            to = start;
            slice = slice.previous;
        }
        add(slice, cell, rate * (to - from));
    }

    /** As {@link #lasted}, and counts in the next cell each occasion that ended while it was down. */
    void wasDown(Section section, int cell, double from) {
        if (from >= section.slice.start) {
            add(section.slice, cell, section.calendar.now - from);
        } else {
            wasDownAcrossSlices(section, cell, from);
        }
    }

    private void wasDownAcrossSlices(Section section, int cell, double from) {
        lasted(section, cell, from, 1);
        for (Slice slice = section.slice; from < slice.start; slice = slice.previous) {
            for (Slice.Occasion occasion : slice.previous.occasions) {
                cells[occasion.span() * width + cell + 1] += occasion.end() == slice.start ? 1 : 0;
            }
        }
    }

    /** Notes a failure now; {@code previous} is the time of the last one, or negative. */
    void failed(Section section, double previous) {
        double now = section.calendar.now;
        for (Slice.Occasion occasion : section.slice.occasions) {
            // The sign bit says whether it is the occasion's first, without a branch that could not be predicted.
            double first = occasion.weight() * (int) (Double.doubleToRawLongBits(previous - occasion.start()) >>> 63);
            int at = occasion.span() * width;
            cells[at + Cells.FIRST_FAILURES] += first;
            cells[at + Cells.TIME_LEFT] += first * (occasion.end() - now);
        }
        if (previous < 0) {
            cells[cells.length - width + Cells.FIRST_FAILURES]++;
            cells[cells.length - width + Cells.TIME_LEFT] += section.horizon - now;
        }
    }
}
