package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.EventType;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Comparison;
import dev.ramsgate.data.table.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** That an attribute has one of some values, if any are given, and meets every comparison. */
public record Condition(
        Attribute attribute, List<String> values, List<Comparison> comparisons, String name, Place place) {
    /** The conditions written under one key of a selection. */
    public static List<Condition> all(Map<String, List<String>> written, String key, Plant plant, Selection selection) {
        Problems problems = new Problems();
        List<Condition> conditions = new ArrayList<>();
        written.forEach((name, values) -> {
            Place place = selection.place(key, name);
            problems.attempt(() -> Attribute.named(name, plant, selection.afterRepair(), place))
                    .ifPresent(attribute -> conditions.add(new Condition(
                            attribute,
                            values.stream()
                                    .filter(value -> Comparison.of(value).isEmpty())
                                    .toList(),
                            values.stream()
                                    .flatMap(value -> Comparison.of(value).stream())
                                    .toList(),
                            name,
                            place)));
        });
        problems.throwIfAny();
        return conditions;
    }

    /** The tags that meet some conditions now, whether or not they are under surveillance. */
    public static List<Tag> tags(Plant plant, Map<String, List<String>> where, Function<List<String>, Place> places) {
        List<Spell> all = plant.tags().stream().map(Spell::latest).toList();
        List<Condition> conditions =
                all(where, "where", plant, new Selection(where, Map.of(), 0, 0, 0, false, null, true, places));
        for (Condition condition : conditions) {
            if (condition.attribute.ofEvents()) {
                throw new BadInputException(
                        condition.place,
                        condition.name
                                + " describes events, and this picks tags; use an attribute such as site or type");
            }
            condition.checkValues(plant, all);
        }
        return all.stream()
                .filter(spell -> conditions.stream().allMatch(condition -> condition.holds(spell)))
                .map(Spell::tag)
                .toList();
    }

    public boolean holds(Spell spell) {
        return isAmong(List.of(spell.named(attribute.key())), spell.tag());
    }

    public boolean holds(Failure failure, Spell spell) {
        return isAmong(attribute.of(failure, spell), failure.tag());
    }

    public boolean holds(Event event, Spell spell) {
        return isAmong(attribute.of(event, spell), spell.tag());
    }

    /**
     * A value that no record has is refused if it is of the equipment or looks like a slip. Otherwise there may simply
     * have been no such failure, which is a result.
     */
    Optional<Warning> checkValues(Plant plant, List<Spell> spells) {
        Map<String, Set<Tag>> seen = new TreeMap<>();
        BiConsumer<String, Tag> see = (value, tag) ->
                seen.computeIfAbsent(value, any -> new HashSet<>()).add(tag);
        for (Spell spell : spells) {
            Tag tag = spell.tag();
            if (!attribute.ofEvents()) {
                see.accept(spell.named(attribute.key()), tag);
                continue;
            }
            tag.failures().forEach(failure -> attribute.of(failure, spell).forEach(value -> see.accept(value, tag)));
            tag.events().forEach(event -> attribute.of(event, spell).forEach(value -> see.accept(value, tag)));
            tag.subordinates.forEach(below -> see.accept(attribute.key().equals("component") ? below.type() : "", tag));
            plant.catalogue()
                    .choices(attribute.key(), tag.type())
                    .values()
                    .forEach(choice -> see.accept(Text.fold(choice.text(Field.VALUE)), tag));
            (attribute.key().equals("event")
                            ? Arrays.stream(EventType.values()).map(EventType::words)
                            : Stream.of(Entry.YES, Entry.NO))
                    .forEach(value -> see.accept(value, tag));
        }
        seen.remove("");
        if (comparisons.stream().anyMatch(comparison -> !comparison.excludes())
                && !plant.subscribers().isPool()
                && seen.keySet().stream().allMatch(value -> Double.isNaN(Comparison.amount(value)))) {
            throw new BadInputException(
                    place, "no record has a number or date as its " + name + "; list the values that you want");
        }
        List<String> absent = Stream.concat(
                        values.stream(),
                        comparisons.stream().filter(Comparison::excludes).map(Comparison::value))
                .filter(wanted -> seen.entrySet().stream()
                        .noneMatch(value -> value.getValue().stream()
                                .anyMatch(tag -> attribute.matches(value.getKey(), wanted, tag))))
                .toList();
        for (String wanted : plant.subscribers().isPool() ? List.<String>of() : absent) {
            if (!attribute.ofEvents()
                    || attribute.key().equals("event")
                    || (wanted.length() > 4
                            && Spelling.nearest(wanted, seen.keySet()).isPresent())) {
                throw new BadInputException(
                        place,
                        "no " + (attribute.ofEvents() ? "event" : "tag") + " has \"" + wanted + "\" as its " + name
                                + "; " + Spelling.advice(wanted, seen.keySet()));
            }
        }
        return absent.stream()
                .filter(any -> attribute.ofEvents())
                .findFirst()
                .map(wanted -> new Warning(
                        "value-unseen",
                        "No record and no pick list has \"" + wanted + "\" as its " + name
                                + ". If that is not how the records spell it, its failures are missed."));
    }

    private boolean isAmong(List<String> found, Tag tag) {
        Predicate<String> has = wanted -> found.stream().anyMatch(value -> attribute.matches(value, wanted, tag));
        return (values.stream().anyMatch(has) || (values.isEmpty() && !comparisons.isEmpty()))
                && comparisons.stream()
                        .allMatch(comparison -> comparison.excludes()
                                ? !has.test(comparison.value())
                                : found.stream().mapToDouble(Comparison::amount).anyMatch(comparison::holds));
    }
}
