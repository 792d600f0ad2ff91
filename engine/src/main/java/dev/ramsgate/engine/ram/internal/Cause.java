package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.result.Category;
import org.jspecify.annotations.Nullable;

/** Something that can take capacity from an item, and be blamed for it. Only a job uses its timer. */
class Cause extends Timer {
    final Unit unit;
    final Section section;
    final String name;
    final Category category;
    final Book book;

    /** The share of the item's capacity that it takes now. */
    double loss;
    /** The item's exposure at which it falls due. */
    double dueAt = Agenda.NEVER;

    int count;
    double productionLost;
    /** The last list of culprits that it was put on, so that it stands there once. */
    @Nullable
    Blame blamedIn;

    long blamedRound;

    Cause(Site site, Unit unit, String name, Category category) {
        super(unit.section.calendar, unit.owner);
        this.unit = unit;
        this.section = unit.section;
        this.name = name;
        this.category = category;
        this.book = site.directory.book(Cells.OfCause.WIDTH);
    }

    void reset() {
        loss = 0;
        count = 0;
        productionLost = 0;
        dueAt = Agenda.NEVER;
    }

    /** Called when the item's exposure reaches {@link #dueAt}, which it must move on. */
    void fallDue() {
        dueAt = Agenda.NEVER;
    }

    @Override
    void ring() {
        cancel();
    }

    final void tally() {
        count++;
        book.add(section.slice, Cells.OfCause.COUNT, 1);
    }
}
