package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of whatever in a population's records could make its figures wrong. */
record Doubts(Population population) {
    List<Warning> all() {
        List<Warning> warnings = new ArrayList<>();
        if (population.mayShow(population.watches())) {
            ofSurveillance(warnings);
            ofEvents(warnings);
            ofTests(warnings);
            ofRecording(warnings);
        }
        return warnings;
    }

    private void ofSurveillance(List<Warning> warnings) {
        Plant plant = population.plant();
        add(
                warnings,
                "no-surveillance",
                plant.tags().stream()
                        .filter(tag -> tag.periods().isEmpty() && !tag.isFromEvents())
                        .filter(tag -> population.picks(Spell.latest(tag)))
                        .count(),
                "Tags left out, with their failures, for want of a \"since\": %d.");
        add(
                warnings,
                "periods-inferred",
                Double.isFinite(population.selection().since())
                        ? 0
                        : population.spells().keySet().stream()
                                .filter(Tag::isFromEvents)
                                .count(),
                "Tags known only from their events: %d. Each is taken as watched from its first event, which is not counted, and tags without events are missing, so rates are too high. Import the equipment's own dates.");
        add(
                warnings,
                "outside-surveillance",
                population.spells().entrySet().stream()
                        .filter(tag -> !tag.getKey().isFromEvents())
                        .mapToLong(tag -> outside(tag.getKey(), tag.getValue().get(0)))
                        .sum(),
                "Failures left out for lying outside their tag's periods under surveillance: %d.");
    }

    private void ofEvents(List<Warning> warnings) {
        List<Watch> watches = population.watches();
        add(
                warnings,
                "same-start",
                failures()
                        .mapToLong(failure -> failure.events().stream()
                                .skip(1)
                                .filter(failure::isRow)
                                .count())
                        .sum(),
                "Failures of one tag with the same start count as one, which merged this many rows: %d.");
        Set<Event> explained = Collections.newSetFromMap(new IdentityHashMap<>());
        population
                .spells()
                .keySet()
                .forEach(tag -> tag.failures()
                        .forEach(failure -> explained.addAll(
                                failure.events().subList(1, failure.events().size()))));
        add(
                warnings,
                "repairs-alone",
                events().filter(event -> event.type() == EventType.REPAIR
                                && !event.finding().isFailure()
                                && !explained.contains(event))
                        .count(),
                "Repairs that belong to no recorded failure, and are not counted as one: %d. If they were failures, import them as such.");
        add(
                warnings,
                "undetermined",
                events().filter(event -> event.finding().outcome() == Finding.Outcome.UNDETERMINED)
                        .count(),
                "Tests, demands or starts left out because they were put off, or their records do not show the result: %d.");
        for (Condition condition : population.where()) {
            if (condition.attribute().ofEvents()) {
                add(
                        warnings,
                        "unclassified",
                        watches.stream()
                                .mapToLong(watch -> population
                                        .failuresOf(watch.spell().tag())
                                        .stream()
                                        .filter(failure -> watch.spell().holds(failure.start())
                                                && condition
                                                        .attribute()
                                                        .of(failure, watch.spell())
                                                        .isEmpty())
                                        .count())
                                .sum(),
                        "Failures of these tags with no " + condition.name()
                                + " recorded: %d. Any that belong here are missed, which makes the rate too low.");
            }
        }
    }

    private void ofRecording(List<Warning> warnings) {
        add(
                warnings,
                "cancelled",
                population.spells().keySet().stream()
                        .mapToLong(tag -> tag.cancelled)
                        .sum(),
                "Orders left out because their status is cancelled, or planned and not started: %d.");
        add(
                warnings,
                "same-day",
                failures()
                        .filter(failure -> failure.secondsTo(Field.END) == 0
                                && !failure.detected().hasTimeOfDay())
                        .count(),
                "Failures that start and end on one date, with no time of day, and so add no downtime: %d. Export the times or the durations.");
        add(
                warnings,
                "subordinate-failures",
                !population.picksEvents()
                        ? 0
                        : population.watches().stream()
                                .mapToLong(watch -> watch.failures().stream()
                                        .filter(failure -> !failure.tag()
                                                .equals(watch.spell().tag()))
                                        .count())
                                .sum(),
                "Failures of subordinate systems that are set against their parent's exposure, tests and renewals: %d. For their own figures, pick them by type.");
        if (!Double.isFinite(population.selection().until())
                && population.spells().values().stream()
                        .flatMap(List::stream)
                        .anyMatch(spell -> !spell.period().has(Field.UNTIL))) {
            population
                    .plant()
                    .beforeLoneLastRecord()
                    .ifPresent(
                            before -> warnings.add(
                                    new Warning(
                                            "lone-last-record",
                                            "Exposure runs to the latest record, of "
                                                    + Timestamp.ofSeconds(
                                                            population.plant().lastRecord())
                                                    + ", but the records all but stop on " + Timestamp.ofSeconds(before)
                                                    + ". If the latest is misdated or only planned, rates are too low: correct it, or set \"until\".")));
        }
    }

    private void ofTests(List<Warning> warnings) {
        List<Watch> watches = population.watches();
        if (population.isHidden()) {
            add(
                    warnings,
                    "untested",
                    population.spells().size()
                            - watches.stream()
                                    .filter(watch -> watch.surveillance() > 0)
                                    .map(watch -> watch.spell().tag())
                                    .distinct()
                                    .count(),
                    "Tags that add no exposure, because no test or demand has shown whether they work: %d.");
            add(
                    warnings,
                    "first-test",
                    watches.stream()
                            .mapToLong(watch -> watch.failures().stream()
                                    .filter(failure -> watch.proofs().mayPredate(failure.start()))
                                    .count())
                            .sum(),
                    "Failures found at the first test of an item that was not known to work when surveillance began: %d. If they are older than that, the rate is too high: set first_test: false.");
            add(
                    warnings,
                    "no-passes",
                    events().anyMatch(event ->
                                    population.proves(event) && !event.finding().isFailure())
                            ? 0
                            : failures().count(),
                    "Hidden failures are recorded (%d), but no passed tests. If tests were passed, import them too, or the rate is far too high.");
        } else {
            add(
                    warnings,
                    "hidden-failures",
                    failures()
                            .filter(failure -> failure.first().type().isChallenge())
                            .count(),
                    "Failures that were only found at a test or demand, but are dated and exposed like the rest: %d. Pick a hidden mode with \"where\" to treat them rightly.");
        }
    }

    private long outside(Tag tag, Spell any) {
        Selection selection = population.selection();
        List<Spell> spells = Spell.of(population.plant(), tag, selection.since(), selection.until());
        double last = Math.min(
                selection.until(),
                population
                        .plant()
                        .release()
                        .map(release -> release.cutoff().seconds())
                        .orElse(selection.until()));
        return tag.failures().stream()
                .filter(failure -> failure.start() >= selection.since()
                        && failure.start() <= last
                        && population.wants(failure, any))
                .filter(failure -> spells.stream().noneMatch(spell -> spell.holds(failure.start())))
                .count();
    }

    private Stream<Failure> failures() {
        return population.watches().stream().flatMap(watch -> watch.failures().stream());
    }

    private Stream<Event> events() {
        return population.seen().stream().flatMap(watch -> watch.events().stream());
    }

    private static void add(List<Warning> warnings, String code, long count, String message) {
        if (count > 0) {
            warnings.add(new Warning(code, message.replace("%d", String.format(Locale.ROOT, "%,d", count))));
        }
    }
}
