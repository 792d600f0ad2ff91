package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
            // A test or start after a repair is a trial of its own, and a failure that follows another is a new one.
            if (joined != null
                    && event.start() > joined.start()
                    && (event.type().isChallenge()
                            || event.type() == EventType.STARTUP
                            || (event.type() == EventType.FAILURE
                                    && event.start() > joined.back()
                                    && joined.back() > joined.start()))) {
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

    private static double sinceLast(List<Event> maintenance, double time) {
        for (int i = maintenance.size() - 1; i >= 0; i--) {
            if (maintenance.get(i).start() < time) {
                return Math.max(0, time - maintenance.get(i).back());
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
