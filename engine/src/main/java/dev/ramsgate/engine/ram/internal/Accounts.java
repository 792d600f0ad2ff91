package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.result.Cost;

/** The money spent in one replication, discounted to its start. */
final class Accounts {
    double total;

    private final Book book;
    private final double rate;

    Accounts(Directory directory) {
        book = directory.costs;
        rate = directory.model.discountRate();
        directory.cost = directory.column(Directory.Role.HEADLINE, () -> total);
    }

    /** The present worth of an amount paid now. */
    double discounted(Section section, double amount) {
        return rate == 0 ? amount : amount * QuickMath.exp(-rate * section.calendar.now);
    }

    void spend(Section section, Cost cost, double amount) {
        if (amount > 0) {
            enter(section.slice, cost, discounted(section, amount));
        }
    }

    /** Spends {@code perTime} over the time since {@code from}. */
    void accrue(Section section, Cost cost, double from, double perTime) {
        double to = section.calendar.now;
        for (Slice slice = section.slice; perTime > 0 && to > from; slice = slice.previous) {
            double start = Math.max(from, slice.start);
            // ∫ e^(−δt) dt from start to end.
            enter(
                    slice,
                    cost,
                    perTime
                            * (rate == 0
                                    ? to - start
                                    : -Math.exp(-rate * start) * Math.expm1(-rate * (to - start)) / rate));
            to = start;
        }
    }

    private void enter(Slice slice, Cost cost, double worth) {
        total += worth;
        book.add(slice, Cells.of(cost), worth);
    }
}
