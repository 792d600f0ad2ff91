package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Ageing;
import dev.ramsgate.engine.ram.Item;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item as it stands now. Its causes fall due on its exposure, which is its running time weighted by its load, so
 * stopping it stops them all at once. Its timer rings at the soonest.
 */
final class Unit extends Timer {
    final Item item;
    final Section section;
    final long nominal;
    final Book book;
    final Equipment equipment;
    final Places places = new Places();
    /** Whether it can be available and yet not running, so that its running time needs its own record. */
    boolean tracksRunning;

    long capacity;
    boolean running;
    double downtime;

    private final Site site;
    /** Its one mode, if nothing else can take it out. Most items are so, and need no search. */
    private final @Nullable Mode only;

    private final boolean utility;
    private final boolean toldOfHalts;
    private final boolean isOpportunity;
    /** How many of its places in the diagram call for it to run. */
    private int callers;
    /** The cause with the greatest loss, and since when it has taken how much. */
    private @Nullable Cause ruling;

    private double rulingSince;
    private double rulingLoss;
    private @Nullable Cause next;
    private double nextDueAt;
    private double due;
    private boolean stale;
    /** Its exposure up to {@code since} on its clock. */
    private double exposure;

    private double since;
    private double stoppedSince;
    private double pace = 1;
    private double lastFailure;

    Unit(Site site, Section section, Item item) {
        super(keepsCalendarTime(item) ? section.calendar : section.wear, item.name());
        this.site = site;
        this.section = section;
        this.item = item;
        nominal = Capacity.of(item.capacity());
        utility = item.isUtility();
        toldOfHalts = keepsCalendarTime(item) && !utility;
        book = site.directory.book(Cells.OfItem.WIDTH);
        isOpportunity = site.awaited.contains(item.name());
        tracksRunning = site.model.ageing() == Ageing.OPERATING;
        if (toldOfHalts) {
            section.toldOfHalts.add(this);
        }
        equipment = new Equipment(site, this);
        only = equipment.onlyMode();
    }

    /** A utility runs through a halt and a dormant mode ages through it, so neither can go by the wear clock. */
    private static boolean keepsCalendarTime(Item item) {
        return item.isUtility()
                || item.modes().stream().anyMatch(mode -> mode.dormantLife().isPresent());
    }

    void reset() {
        callers = places.isEmpty() ? 1 : 0;
        capacity = nominal;
        ruling = null;
        rulingLoss = 0;
        running = false;
        exposure = 0;
        stoppedSince = 0;
        pace = 1;
        due = Agenda.NEVER;
        downtime = 0;
        lastFailure = -1;
        places.claimant = null;
        equipment.reset();
        refresh();
    }

    double exposure() {
        return running ? exposure + (clock.now - since) * pace : exposure;
    }

    void wanted(boolean wanted) {
        callers += wanted ? 1 : -1;
        if (wanted != running) {
            refresh();
        }
    }

    void loadChanged() {
        exposure = exposure();
        since = clock.now;
        pace = places.pace();
        refresh();
    }

    @Override
    void ring() {
        Cause cause = Objects.requireNonNull(next);
        due = Agenda.NEVER;
        stale = true;
        if (cause.dueAt == nextDueAt) {
            if (nextDueAt > exposure) {
                exposure = nextDueAt;
            }
            since = clock.now;
            cause.fallDue();
        }
        if (stale) {
            refresh();
        }
    }

    void setLoss(Cause cause, double loss) {
        cause.loss = loss;
        Cause worst = ruling;
        if (worst == cause) {
            worst = loss >= rulingLoss ? cause : only != null ? (loss > 0 ? cause : null) : equipment.worst();
        } else if (loss > rulingLoss) {
            worst = cause;
        }
        if (worst != ruling || (worst == cause && loss != rulingLoss)) {
            section.trigger = cause;
            rule(worst);
        }
        refresh();
    }

    private void rule(@Nullable Cause worst) {
        bookSpell();
        long before = capacity;
        ruling = worst;
        rulingLoss = worst == null ? 0 : worst.loss;
        capacity = worst == null ? nominal : rulingLoss == 1 ? 0 : Math.max(1, Math.round(nominal * (1 - rulingLoss)));
        section.changed = true;
        places.carry(capacity);
        if (isOpportunity && capacity == 0 && before > 0) {
            section.offer(site.opportunists(owner));
        }
    }

    private void bookSpell() {
        double now = section.calendar.now;
        if (ruling != null) {
            if (capacity == 0) {
                downtime += now - rulingSince;
                ruling.book.wasDown(section, Cells.OfCause.DOWNTIME, rulingSince);
            }
            if (site.recorder != null) {
                site.recorder.stoppage(ruling, rulingSince, now, rulingLoss);
            }
        }
        rulingSince = now;
    }

    /** Starts or stops it as its state now requires, and sets its timer. */
    void refresh() {
        double now = clock.now;
        boolean should = capacity > 0 && (utility || (callers > 0 && !(toldOfHalts && section.halted)));
        if (running) {
            exposure += (now - since) * pace;
            stoppedSince = now;
        } else if (should && tracksRunning) {
            book.lasted(section.slice, clock, Cells.OfItem.NOT_RUNNING, stoppedSince, 1);
        }
        since = now;
        running = should;
        stale = false;
        if (toldOfHalts) {
            equipment.setIdle(capacity > 0 && !should);
        }
        if (should) {
            next = only != null ? only : equipment.soonest();
            nextDueAt = next == null ? Agenda.NEVER : next.dueAt;
            double left = nextDueAt - exposure;
            due = left <= 0 ? now : now + (pace == 1 ? left : left / pace);
            ringAt(due);
        } else if (capacity == 0 || due > now) {
            // Otherwise its life runs out at the very instant of the stop, and still ends then.
            due = Agenda.NEVER;
            cancel();
        }
    }

    void noteFailure() {
        if (only == null && equipment.modes.length > 1) {
            book.failed(section, lastFailure);
            lastFailure = section.calendar.now;
        }
    }

    void modesRestored() {
        for (int i = 0; only == null && i < equipment.tasks.length; i++) {
            equipment.tasks[i].reckonAge();
        }
    }

    boolean isIndispensable() {
        return capacity > 0 && places.wouldStopWithoutThem();
    }

    void blame(Blame blame) {
        if (ruling != null) {
            blame.add(ruling);
        }
    }

    /** Cuts what is open at the horizon. */
    void close() {
        bookSpell();
        if (!running && tracksRunning) {
            book.lasted(section.slice, clock, Cells.OfItem.NOT_RUNNING, stoppedSince, 1);
        }
    }
}
