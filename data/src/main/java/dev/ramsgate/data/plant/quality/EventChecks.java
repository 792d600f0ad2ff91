package dev.ramsgate.data.plant.quality;

import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.catalogue.Results;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.Fingerprint;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks each tag's events and failures. */
final class EventChecks {
    private static final double DAY = 86_400;
    /** An outage longer than this is more often a slip in the year. */
    private static final double LONGEST_OUTAGE = 300 * DAY;

    private final Plant plant;
    private final SheetChecks sheets;
    private final Consumer<Deviation> found;
    private final Fingerprint fingerprint = new Fingerprint();
    private final Set<String> ids;
    private final double dearest;

    EventChecks(Plant plant, SheetChecks sheets, Consumer<Deviation> found) {
        this.plant = plant;
        this.sheets = sheets;
        this.found = found;
        List<Entry> events = plant.entries(PlantTable.EVENTS);
        ids = events.stream().anyMatch(event -> event.has(Field.FOLLOWS))
                ? events.stream().map(event -> Text.fold(event.text(Field.ID))).collect(Collectors.toSet())
                : Set.of();
        double[] costs = events.stream()
                .mapToDouble(event -> event.number(Field.COST))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        dearest = costs.length < 20 ? Double.POSITIVE_INFINITY : 100 * costs[costs.length * 9 / 10];
    }

    void check(Tag tag) {
        List<Spell> spells = Spell.of(plant, tag, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Set<Event> ofFailures = tag.failures().stream()
                .flatMap(failure -> failure.events().stream())
                .collect(Collectors.toSet());
        List<String> inScope = plant.catalogue()
                .type(tag.type())
                .map(type -> type.list(Field.EVENTS).stream().map(Text::fold).toList())
                .orElse(List.of());
        Map<Long, Event> contents = new HashMap<>();
        Set<Event> repeats = new HashSet<>();
        for (Event event : tag.events()) {
            Event same = contents.putIfAbsent(fingerprint.content(event.entry()), event);
            if (same != null) {
                repeats.add(event);
                add(
                        Check.DUPLICATE,
                        event,
                        "this repeats " + same.entry().provenance().place() + " exactly");
            }
            if (plant.wasInTheFuture(event.entry(), Field.START) || plant.wasInTheFuture(event.entry(), Field.END)) {
                add(Check.FUTURE_DATE, event, "its date had not yet come when it was imported");
            } else if (!tag.periods().isEmpty()
                    && event.finding().isFailure()
                    && spells.stream().noneMatch(spell -> spell.holds(event.start()))) {
                add(
                        Check.OUTSIDE_SURVEILLANCE,
                        event,
                        "this failure lies outside the tag's periods, or at a time when it held no item");
            }
            if (!inScope.isEmpty() && !inScope.contains(event.type().words())) {
                add(
                        Check.EVENT_OUT_OF_SCOPE,
                        event,
                        "a " + tag.type() + " has no " + event.type().words() + " events");
            }
            if (event.type() == EventType.REPAIR && !ofFailures.contains(event)) {
                add(
                        Check.REPAIR_WITHOUT_FAILURE,
                        event,
                        "this repair belongs to no recorded failure, and is not counted as one");
            }
            checkValues(event);
            checkFinding(event, tag);
            sheets.check(event.entry(), tag.type(), "event", event.entry()::named);
        }
        checkFailures(tag, repeats);
    }

    private void checkValues(Event event) {
        Entry entry = event.entry();
        if (entry.number(Field.COST) < 0) {
            add(Check.NEGATIVE_COST, event, "the cost is " + entry.text(Field.COST));
        } else if (entry.number(Field.COST) > dearest) {
            found.accept(Deviation.of(
                    Check.IMPLAUSIBLE_VALUE,
                    entry,
                    "cost",
                    "the cost, " + entry.text(Field.COST)
                            + ", is over a hundred times what nine events in ten stay below"));
        }
        if (event.end() - event.start() > LONGEST_OUTAGE) {
            found.accept(Deviation.of(
                    Check.IMPLAUSIBLE_VALUE,
                    entry,
                    "end",
                    "it lasted " + Math.round((event.end() - event.start()) / DAY) + " days, until "
                            + entry.text(Field.END)));
        }
        Timestamp ready = entry.date(Field.REPAIRED);
        if (ready != null
                && 3600 * entry.number(Field.ACTIVE_REPAIR)
                        > ready.seconds() - event.start() + (ready.hasTimeOfDay() ? 60 : DAY)) {
            found.accept(Deviation.of(
                    Check.IMPLAUSIBLE_VALUE,
                    entry,
                    "active_repair",
                    "the active repair, " + entry.text(Field.ACTIVE_REPAIR) + " h, is longer than the whole repair"));
        }
        if (entry.has(Field.FOLLOWS) && !ids.contains(Text.fold(entry.text(Field.FOLLOWS)))) {
            add(Check.BROKEN_LINK, event, "it follows " + entry.text(Field.FOLLOWS) + ", which is no event's id");
        }
    }

    private void checkFinding(Event event, Tag tag) {
        Entry entry = event.entry();
        Finding finding = event.finding();
        Entry serving = tag.installationAt(event.start());
        if (finding.outcome() == Finding.Outcome.UNDETERMINED) {
            add(Check.UNDETERMINED, event, "the facts of this " + event.type().words() + " do not show its result");
        } else if (finding.isFailure() && Results.of(entry).equals("passed") && event.type() != EventType.FAILURE) {
            add(Check.DISAGREEMENT, event, "it is recorded as passed, but counts as failed by " + finding.basis());
        } else if (finding.isFailure() && entry.has(Field.MODE)) {
            Finding derived = plant.catalogue().rules().derive(entry, tag.type(), key -> tag.named(key, serving));
            if (derived.basis().startsWith("rule") && Collections.disjoint(derived.modes(), finding.modes())) {
                add(
                        Check.DISAGREEMENT,
                        event,
                        "it states \"" + entry.text(Field.MODE) + "\", which is kept, but " + derived.basis()
                                + " gives "
                                + (derived.isFailure()
                                        ? String.join(" and ", derived.modes())
                                        : derived.outcome().words()));
            }
        }
        if (entry.has(Field.SERIAL)
                && serving != null
                && serving.has(Field.SERIAL)
                && Stream.of(serving, Objects.requireNonNull(tag.installationAt(event.back() + 1)))
                        .noneMatch(fitted ->
                                Text.fold(fitted.text(Field.SERIAL)).equals(Text.fold(entry.text(Field.SERIAL))))) {
            found.accept(Deviation.of(
                    Check.DISAGREEMENT,
                    entry,
                    "serial",
                    "it names item " + entry.text(Field.SERIAL) + ", but the tag then held "
                            + serving.text(Field.SERIAL)));
        }
    }

    private void checkFailures(Tag tag, Set<Event> repeats) {
        Failure open = null;
        for (Failure failure : tag.failures()) {
            failure.events().stream()
                    .skip(1)
                    .filter(event -> failure.isRow(event) && !repeats.contains(event))
                    .forEach(event -> add(
                            Check.SAME_START,
                            event,
                            "this failure starts with " + failure.first().reference()));
            if (open != null && failure.start() < open.back()) {
                add(
                        Check.OVERLAPPING_OUTAGES,
                        failure.first(),
                        "it starts while the tag is still down from "
                                + open.first().reference() + ", until " + Timestamp.ofSeconds(open.back()));
            }
            open = open == null || failure.back() > open.back() ? failure : open;
        }
    }

    private void add(Check check, Event event, String message) {
        found.accept(Deviation.of(check, event.entry(), "", message));
    }
}
