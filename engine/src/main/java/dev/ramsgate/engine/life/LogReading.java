package dev.ramsgate.engine.life;

import dev.ramsgate.engine.life.FailureLog.Adjustment;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Turns histories into the parts of a {@link FailureLog}. */
final class LogReading {
    final LifeData.Builder lives = LifeData.builder();
    final LifeData.Builder timesToRestore = LifeData.builder();
    final Trend.Builder trend = Trend.builder();
    final Map<Adjustment, Integer> adjustments = new EnumMap<>(Adjustment.class);

    final List<Recurrences> recurrences = new ArrayList<>();

    /** A time in service, on the calendar, and the outage that ended it. */
    private record Spell(double start, double end, @Nullable Outage outage) {
        boolean failed() {
            return outage != null && outage.failure();
        }
    }

    void add(History history) {
        List<Outage> outages = outages(history);
        List<Spell> spells = new ArrayList<>();
        OptionalDouble started = history.since();
        for (Outage outage : outages) {
            if (started.isPresent()) {
                spells.add(new Spell(started.getAsDouble(), outage.start().time(), outage));
            }
            if (outage.failure()) {
                addRestoration(outage, history.until());
            }
            if (outage.end() > history.until()) {
                count(Adjustment.OPEN_AT_UNTIL);
            }
            started = OptionalDouble.of(outage.end());
        }
        if (started.isPresent() && started.getAsDouble() <= history.until()) {
            spells.add(new Spell(started.getAsDouble(), history.until(), null));
        }
        addLives(spells, history, new Meter(history.readings(), outages));
    }

    private List<Outage> outages(History history) {
        List<Outage> outages = new ArrayList<>();
        double previousStart = Double.NEGATIVE_INFINITY;
        for (History.Event event : history.events()) {
            double start = event.start().time();
            int last = outages.size() - 1;
            if (start < history.since().orElse(start)) {
                count(Adjustment.BEFORE_SINCE);
            } else if (start > history.until()) {
                count(Adjustment.AFTER_UNTIL);
            } else if (last >= 0
                    && (start == previousStart || start < outages.get(last).end())) {
                count(start == previousStart ? Adjustment.SAME_START : Adjustment.OVERLAP);
                outages.set(last, outages.get(last).with(event));
            } else {
                outages.add(Outage.of(event));
            }
            previousStart = start;
        }
        return outages;
    }

    private void addLives(List<Spell> spells, History history, Meter meter) {
        DoubleStream.Builder failureTimes = DoubleStream.builder();
        double clock = 0;
        DoubleStream.Builder ages = DoubleStream.builder();
        double age = 0;
        for (Spell spell : spells) {
            double life = (spell.end() - spell.start()) * history.utilisation();
            if (life > 0 && !history.readings().isEmpty()) {
                Optional<Meter.Run> run = meter.between(spell.start(), spell.end());
                if (run.isEmpty()) {
                    count(Adjustment.RUNNING_TIME_UNKNOWN);
                    continue;
                }
                if (!run.get().read()) {
                    count(Adjustment.RUNNING_TIME_ESTIMATED);
                }
                life = run.get().time();
            }
            clock += life;
            age += life;
            Outage outage = spell.outage();
            if (outage != null) {
                for (int row = 0; row < outage.failureRows() && age > 0; row++) {
                    ages.add(age);
                }
                if (outage.renews()) {
                    recurrences.add(Recurrences.until(age, ages.build().toArray()));
                    ages = DoubleStream.builder();
                    age = 0;
                }
            }
            if (life == 0) {
                count(spell.failed() ? Adjustment.ZERO_LIFE : Adjustment.ZERO_SUSPENSION);
            } else if (spell.failed()) {
                lives.failures(life);
                failureTimes.add(clock);
            } else {
                lives.suspensions(life);
            }
        }
        if (!spells.isEmpty()) {
            recurrences.add(Recurrences.until(age, ages.build().toArray()));
        }
        double[] times = failureTimes.build().toArray();
        if (times.length > 0 && times[times.length - 1] < clock) {
            trend.observedUntil(clock, times);
        } else {
            trend.observedToLastFailure(times);
        }
    }

    private void addRestoration(Outage outage, double until) {
        Moment start = outage.start();
        Moment end = outage.restored();
        if (end == null) {
            count(Adjustment.NO_END);
        } else if (end.time() > until) {
            double atLeast = sinceLatest(start, until);
            if (atLeast > 0) {
                timesToRestore.suspensions(atLeast);
            }
        } else {
            double atMost = end.time() - start.time() + end.span();
            if (atMost > 0) {
                timesToRestore.failureBetween(sinceLatest(start, end.time()), atMost, 1);
            } else {
                count(Adjustment.ZERO_RESTORATION);
            }
        }
    }

    /** The least time from {@code start} to {@code time}; zero, whatever the rounding, up to the end of its day. */
    private static double sinceLatest(Moment start, double time) {
        double elapsed = time - start.time() - start.span();
        return elapsed > 1e-9 * start.span() ? elapsed : 0;
    }

    private void count(Adjustment adjustment) {
        adjustments.merge(adjustment, 1, Integer::sum);
    }
}
