package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.SparePool;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pool of spare parts as it stands now. */
final class Store {
    final double price;

    private final SparePool pool;
    private final Section section;
    private final Accounts accounts;
    private final Book book;
    private final @Nullable Sampler leadTime;
    private final @Nullable Sampler emergency;
    private final Timer delivery;
    private final Timer restocking;
    private final List<Job> waiting = new ArrayList<>();
    /** When each open order arrives, the latest first. */
    private double[] arrivals = new double[4];

    private int orders;
    private long onShelf;
    private double since;
    private long restockings;

    Store(Site site, SparePool pool) {
        this.pool = pool;
        price = pool.price();
        section = site.main;
        accounts = site.accounts;
        book = site.directory.book(Cells.OfSpares.WIDTH);
        site.directory.spares.put(pool.name(), book);
        leadTime = pool.leadTime()
                .map(time -> site.sampler(time, "spares", pool.name(), "order"))
                .orElse(null);
        emergency = pool.emergencyLeadTime()
                .map(time -> site.sampler(time, "spares", pool.name(), "emergency"))
                .orElse(null);
        delivery = new Timer(section.calendar, pool.name()) {
            @Override
            void ring() {
                ringAt(--orders > 0 ? arrivals[orders - 1] : Agenda.NEVER);
                buy(pool.quantity());
            }
        };
        restocking = Timer.of(section.calendar, pool.name(), this::restock);
    }

    void reset() {
        waiting.clear();
        orders = 0;
        onShelf = 0;
        since = 0;
        restockings = 1;
        restocking.ringAt(pool.restockEvery());
        buy(pool.stock());
        reorder();
    }

    void request(Job job) {
        if (onShelf > 0) {
            job.waitingSince = section.calendar.now;
            issue(job);
        } else if (emergency == null) {
            book.add(section.slice, Cells.OfSpares.STOCK_OUTS, 1);
            Job.enqueue(waiting, job);
        } else {
            double wait = emergency.draw();
            book.add(section.slice, Cells.OfSpares.STOCK_OUTS, 1);
            book.add(section.slice, Cells.OfSpares.EMERGENCIES, 1);
            book.add(section.slice, Cells.OfSpares.EMERGENCY_TIME, wait);
            accounts.spend(section, Cost.SPARES, price + pool.emergencySurcharge());
            job.charge(pool.emergencySurcharge());
            job.buyPart(wait);
        }
        reorder();
    }

    /** A job that is given up leaves the queue, or puts its part on the shelf. */
    void takeBack(Job job, Job.Stage stage) {
        if (stage == Job.Stage.AWAITING_PART) {
            waiting.remove(job);
        } else {
            receive(1);
        }
    }

    void close() {
        shelve(0);
    }

    private void issue(Job job) {
        shelve(-1);
        book.add(section.slice, Cells.OfSpares.ISSUED, 1);
        book.add(section.slice, Cells.OfSpares.WAIT, section.calendar.now - job.waitingSince);
        job.partInHand();
    }

    private long position() {
        return onShelf + (long) orders * pool.quantity() - waiting.size();
    }

    private void reorder() {
        while (leadTime != null && position() <= pool.reorderAt()) {
            double wait = leadTime.draw();
            book.add(section.slice, Cells.OfSpares.ORDERS, 1);
            book.add(section.slice, Cells.OfSpares.LEAD_TIME, wait);
            arrivals = orders < arrivals.length ? arrivals : Arrays.copyOf(arrivals, 2 * orders);
            int at = orders++;
            for (; at > 0 && arrivals[at - 1] < section.calendar.now + wait; at--) {
                arrivals[at] = arrivals[at - 1];
            }
            arrivals[at] = section.calendar.now + wait;
            if (at == orders - 1) {
                delivery.ringAt(arrivals[at]);
            }
        }
    }

    private void restock() {
        restocking.ringAt(++restockings * pool.restockEvery());
        buy(Math.max(0, pool.restockTo() - position()));
    }

    private void buy(long parts) {
        accounts.spend(section, Cost.SPARES, price * (double) parts);
        receive(parts);
    }

    private void receive(long parts) {
        shelve(parts);
        while (onShelf > 0 && !waiting.isEmpty()) {
            issue(waiting.remove(0));
        }
    }

    private void shelve(long parts) {
        book.lasted(section, Cells.OfSpares.STOCK_TIME, since, (double) onShelf);
        if (pool.holdingRate() > 0) {
            accounts.accrue(section, Cost.STOCK, since, pool.holdingRate() * (double) onShelf);
        }
        since = section.calendar.now;
        onShelf += parts;
    }
}
