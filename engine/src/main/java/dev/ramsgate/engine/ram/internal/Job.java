package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Work;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cause that ends by work: it waits for its part, its logistic delay and its crew, and is then done. */
abstract class Job extends Cause {
    enum Stage {
        IDLE,
        HIDDEN,
        AWAITING_PART,
        EMERGENCY_PURCHASE,
        DELAYED,
        WITHHELD,
        QUEUED,
        CALLED_OUT,
        WORKING,
        HELD
    }

    final Sampler duration;
    final int priority;
    Stage stage = Stage.IDLE;
    double waitingSince;
    /** It does not end before this time. */
    double heldUntil;

    private final Accounts accounts;

    private final @Nullable Sampler delay;
    private final @Nullable Store store;
    private final @Nullable CrewPool crew;
    private final double cost;
    private final boolean immediate;
    private final boolean free;

    Job(Site site, Unit unit, String name, Category category, Work work) {
        super(site, unit, name, category);
        accounts = site.accounts;
        duration = site.sampler(work.duration(), unit.owner, name, "repair");
        delay = work.delay()
                .map(time -> site.sampler(time, unit.owner, name, "delay"))
                .orElse(null);
        store = work.spare().map(site.stores::get).orElse(null);
        crew = work.crew().or(unit.item::crew).map(site.crews::get).orElse(null);
        priority = work.priority();
        cost = work.cost();
        immediate = delay == null
                && store == null
                && crew == null
                && category != Category.PREVENTIVE
                && category != Category.INSPECTION;
        free = cost == 0 && (store == null || store.price == 0) && (crew == null || crew.labour(1) == 0);
    }

    @Override
    final void ring() {
        cancel();
        if (stage == Stage.WORKING) {
            workEnded();
        } else {
            waitEnded();
        }
    }

    /** Puts a job in a queue behind all of its priority or higher. */
    static void enqueue(List<Job> queue, Job job) {
        int at = queue.size();
        while (at > 0 && queue.get(at - 1).priority < job.priority) {
            at--;
        }
        queue.add(at, job);
        job.waitingSince = job.section.calendar.now;
    }

    @Override
    void reset() {
        super.reset();
        stage = Stage.IDLE;
        heldUntil = 0;
    }

    /** The active work begins. */
    abstract void started();

    abstract void finished();

    boolean mustWait() {
        return false;
    }

    final void request() {
        if (immediate) {
            work();
        } else if (store == null) {
            partInHand();
        } else {
            stage = Stage.AWAITING_PART;
            store.request(this);
        }
    }

    final void buyPart(double leadTime) {
        waitFor(Stage.EMERGENCY_PURCHASE, leadTime);
    }

    final void partInHand() {
        if (delay == null) {
            ready();
        } else {
            waitFor(Stage.DELAYED, delay.draw());
        }
    }

    final void ready() {
        if (mustWait()) {
            stage = Stage.WITHHELD;
            section.withhold(this);
        } else if (crew == null) {
            work();
        } else {
            stage = Stage.QUEUED;
            crew.call(this);
        }
    }

    /** Even without a call-out it starts as an event of its own, after the plant has settled. */
    final void teamAssigned(double callOut) {
        if (callOut == 0 && category == Category.CORRECTIVE) {
            work();
        } else {
            waitFor(Stage.CALLED_OUT, callOut);
        }
    }

    /** Gives up work that has not begun, and returns its part and its team. */
    final void abandon() {
        Stage was = stage;
        if (was == Stage.IDLE || was == Stage.WORKING) {
            return;
        }
        stage = Stage.IDLE;
        cancel();
        if (crew != null && was == Stage.QUEUED) {
            crew.forget(this);
        } else if (crew != null && was == Stage.CALLED_OUT) {
            crew.release();
        }
        if (store != null) {
            store.takeBack(this, was);
        }
    }

    /** Enters a sum in this job's own book; the plant's accounts have it from whoever was paid. */
    final void charge(double amount) {
        if (amount > 0) {
            book.add(section.slice, Cells.OfCause.COST, accounts.discounted(section, amount));
        }
    }

    private void waitFor(Stage next, double time) {
        stage = next;
        ringAfter(time);
    }

    private void waitEnded() {
        switch (stage) {
            case EMERGENCY_PURCHASE -> partInHand();
            case DELAYED -> ready();
            case CALLED_OUT -> {
                if (mustWait()) {
                    Objects.requireNonNull(crew).release();
                    ready();
                } else {
                    work();
                }
            }
            default -> finish();
        }
    }

    private void work() {
        stage = Stage.WORKING;
        double length = duration.draw();
        ringAt(crew == null ? section.calendar.now + length : crew.finishOf(length));

        if (!free) {
            pay(length);
        }
        started();
    }

    private void pay(double length) {
        double labour = crew == null ? 0 : crew.labour(length);
        accounts.spend(section, Cost.LABOUR, labour);
        accounts.spend(
                section,
                switch (category) {
                    case CORRECTIVE -> Cost.CORRECTIVE;
                    case PREVENTIVE -> Cost.PREVENTIVE;
                    case INSPECTION -> Cost.INSPECTION;
                    case PROCESS_STOP -> Cost.PROCESS_STOPS;
                },
                cost);
        charge(cost + labour + (store == null ? 0 : store.price));
    }

    private void workEnded() {
        if (heldUntil > section.calendar.now) {
            stage = Stage.HELD;
            ringAt(heldUntil);
        } else {
            finish();
        }
        if (crew != null) {
            crew.release();
        }
    }

    private void finish() {
        stage = Stage.IDLE;
        finished();
    }
}
