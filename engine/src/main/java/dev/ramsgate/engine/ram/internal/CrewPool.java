package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Crew;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The teams of one crew, and the jobs that wait for them. */
final class CrewPool {
    private final Crew crew;
    private final Section section;
    private final Accounts accounts;
    private final Book book;
    private final @Nullable ShiftClock shift;
    private final @Nullable Sampler callOut;
    private final Timer shiftStart;
    private final List<Job> waiting = new ArrayList<>();
    private int busy;
    private double since;

    CrewPool(Site site, Crew crew) {
        this.crew = crew;
        section = site.main;
        accounts = site.accounts;
        book = site.directory.book(Cells.OfCrew.WIDTH);
        site.directory.crews.put(crew.name(), book);
        shift = crew.shift().map(ShiftClock::new).orElse(null);
        callOut = crew.callOut()
                .map(time -> site.sampler(time, "crew", crew.name()))
                .orElse(null);
        shiftStart = Timer.of(section.calendar, crew.name(), this::assign);
    }

    void reset() {
        busy = 0;
        since = 0;
        waiting.clear();
    }

    void call(Job job) {
        if (shift == null && busy < crew.teams() && waiting.isEmpty()) {
            job.waitingSince = section.calendar.now;
            send(job);
        } else {
            Job.enqueue(waiting, job);
            dispatch();
        }
    }

    void forget(Job job) {
        waiting.remove(job);
    }

    void release() {
        occupy(-1);
        dispatch();
    }

    double finishOf(double work) {
        return shift == null ? section.calendar.now + work : shift.finish(section.calendar.now, work);
    }

    double labour(double work) {
        return crew.callOutCost() + crew.labourRate() * work;
    }

    void close() {
        occupy(0);
        accounts.accrue(section, Cost.LABOUR, 0, crew.retainer() * crew.teams());
    }

    private void dispatch() {
        if (!waiting.isEmpty() && busy < crew.teams()) {
            double start = shift == null ? section.calendar.now : shift.nextOnShift(section.calendar.now);
            if (start > section.calendar.now) {
                shiftStart.ringAt(start);
            } else {
                assign();
            }
        }
    }

    private void assign() {
        while (!waiting.isEmpty() && busy < crew.teams()) {
            send(waiting.remove(0));
        }
    }

    private void send(Job job) {
        occupy(1);
        book.add(section.slice, Cells.OfCrew.JOBS, 1);
        book.add(section.slice, Cells.OfCrew.WAIT, section.calendar.now - job.waitingSince);
        job.teamAssigned(callOut == null ? 0 : callOut.draw());
    }

    private void occupy(int teams) {
        book.lasted(section, Cells.OfCrew.BUSY, since, busy);
        since = section.calendar.now;
        busy += teams;
    }
}
