package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Gathers a tag's events into failures, so that a failure with three work orders counts once. */
final class Incidents {
    private Incidents() {}

    /**
     * An event joins a failure that it follows, or that started with it. So does a repair that starts before the tag is
     * back in service.
     */
    static void gather(Tag tag) {
        // Of events that start together, those that follow nothing come first, and among them the failures.
        tag.events.sort(Comparator.comparingDouble(Event::start)
                .thenComparing(event -> event.entry().has(Field.FOLLOWS))
                .thenComparing(event -> !event.finding().isFailure()));
        boolean linked = tag.events.stream().anyMatch(event -> event.entry().has(Field.FOLLOWS));
        Map<String, Failure> byId = new HashMap<>();
        List<Event> maintenance = new ArrayList<>();
        Failure last = null;
        for (Event event : tag.events) {
            Failure joined = linked ? byId.get(Text.fold(event.entry().text(Field.FOLLOWS))) : null;
            boolean repair = event.type() == EventType.REPAIR;
            if (joined == null
                    && last != null
                    && (repair || event.finding().isFailure())
                    && (event.start() == last.start() || (repair && event.start() < last.back()))) {
                joined = last;
            }
            if (joined != null && isNew(event, joined)) {
                joined = null;
            }
            if (joined != null) {
                joined.events().add(event);
            } else if (event.finding().isFailure()) {
                joined = new Failure(tag, event);
                joined.sinceMaintenance = sinceLast(maintenance, event.start());
                tag.failures.add(joined);
                last = joined;
            }
            if (linked && joined != null && event.entry().has(Field.ID)) {
                byId.put(Text.fold(event.entry().text(Field.ID)), joined);
            }
            if (event.type().isMaintenance() || event.type() == EventType.FAILURE) {
                maintenance.add(event);
            }
        }
    }

    /** A tag's failures with those of the subordinates that count for it, in order. One that starts with or follows another is part of it. */
    static List<Failure> cascaded(Tag tag, Predicate<Tag> counts) {
        if (tag.subordinates.isEmpty()) {
            return tag.failures();
        }
        List<Failure> all = new ArrayList<>();
        Deque<Tag> pending = new ArrayDeque<>(List.of(tag));
        while (!pending.isEmpty()) {
            Tag next = pending.remove();
            all.addAll(next.failures());
            next.subordinates.stream().filter(counts).forEach(pending::add);
        }
        all.sort(Comparator.comparingDouble(Failure::start)
                .thenComparing(failure -> failure.first().entry().has(Field.FOLLOWS)));
        Map<Double, Failure> byStart = new TreeMap<>();
        Map<String, Failure> byId = new HashMap<>();
        for (Failure failure : all) {
            Failure cause = byId.get(Text.fold(failure.first().entry().text(Field.FOLLOWS)));
            Failure joined = byStart.merge(
                    cause == null || isNew(failure.first(), cause) ? failure.start() : cause.start(),
                    failure,
                    Failure::joining);
            joined.events().stream()
                    .filter(event -> event.entry().has(Field.ID))
                    .forEach(event -> byId.put(Text.fold(event.entry().text(Field.ID)), joined));
        }
        return List.copyOf(byStart.values());
    }

    /** A test or start after a repair is a trial of its own, and a failure that follows a mended one is a new one. */
    private static boolean isNew(Event event, Failure earlier) {
        return event.start() > earlier.start()
                && (event.type().isChallenge()
                        || event.type() == EventType.STARTUP
                        || (event.type() == EventType.FAILURE
                                && event.start() > earlier.back()
                                && earlier.back() > earlier.start()));
    }

    private static double sinceLast(List<Event> maintenance, double time) {
        for (int i = maintenance.size() - 1; i >= 0; i--) {
            if (maintenance.get(i).start() < time) {
                return Math.max(0, time - maintenance.get(i).back());
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
