package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tags that a selection picks, the spells in which they were watched, and the failures that count. */
public final class Population {
    /** Fewer could work out one another's figures. */
    public static final int FEWEST_COMPANIES = 3;

    private final Plant plant;
    private final Selection selection;
    private final List<Condition> where;
    private final List<Condition> exclude;
    private final Map<Tag, List<Spell>> spells = new LinkedHashMap<>();
    private final Map<Tag, List<Failure>> failures = new HashMap<>();
    private final List<Watch> seen = new ArrayList<>();
    private final List<Watch> watches;
    private final List<Warning> warnings = new ArrayList<>();
    private final boolean hidden;
    private final Predicate<Failure> counts;
    private final Predicate<Event> proves;

    /** Throws {@link BadInputException} if it names what the records lack. */
    public Population(Plant plant, Selection selection) {
        this(plant, plant.tags(), selection, failure -> true, Event::verifies);
    }

    /** What was seen of one tag, without a look at the others. Empty if it was never under surveillance. */
    public static List<Watch> watchesOf(Plant plant, Tag tag) {
        double never = Double.POSITIVE_INFINITY;
        Selection all = new Selection(Map.of(), Map.of(), -never, never, 0, true, false, true, path -> plant.place());
        return Spell.of(plant, tag, -never, never).isEmpty()
                ? List.of()
                : new Population(plant, List.of(tag), all, failure -> true, Event::verifies).watches();
    }

    private Population(
            Plant plant,
            Collection<Tag> among,
            Selection selection,
            Predicate<Failure> counts,
            Predicate<Event> proves) {
        this.counts = counts;
        this.proves = proves;
        this.plant = plant;
        this.selection = selection;
        where = Condition.all(selection.where(), "where", plant, selection);
        exclude = Condition.all(selection.exclude(), "exclude", plant, selection);
        List<Spell> everywhere =
                among.stream().flatMap(tag -> surveyed(tag).stream()).toList();
        if (everywhere.isEmpty() && !Double.isFinite(selection.since())) {
            throw new BadInputException(
                    selection.place(),
                    "no tag has a period under surveillance"
                            + (Double.isFinite(selection.until()) ? " before until" : "")
                            + "; give the equipment its since and until");
        }
        if (!everywhere.isEmpty()) {
            Stream.concat(where.stream(), exclude.stream())
                    .forEach(condition ->
                            condition.checkValues(plant, everywhere).ifPresent(warnings::add));
        }
        for (Tag tag : among) {
            List<Spell> picked = Spell.of(plant, tag, selection.since(), selection.until()).stream()
                    .filter(this::picks)
                    .toList();
            if (!picked.isEmpty()) {
                spells.put(tag, picked);
            }
        }
        if (spells.isEmpty() && !plant.subscribers().isPool()) {
            throw new BadInputException(
                    selection.place("where"),
                    "no tag that meets all of these conditions was under surveillance in this time; relax one");
        }
        spells.keySet()
                .forEach(tag -> failures.put(
                        tag,
                        selection.subordinates()
                                ? Incidents.cascaded(tag, below -> !spells.containsKey(below))
                                : tag.failures()));
        hidden = Objects.requireNonNullElseGet(selection.hidden(), this::picksHiddenModes);
        boolean settledOnly = !hidden && (says(where, Entry.NO) || says(exclude, Entry.YES));
        spells.forEach((tag, own) -> {
            Watches watching = new Watches(this, tag);
            seen.addAll(watching.of(settledOnly ? watching.lessTimeAfterRepairs(own) : own));
        });
        watches = hidden
                ? seen.stream().flatMap(watch -> watch.asHidden().stream()).toList()
                : seen;
    }

    /** The same tags, with only the failures that count, and with only these events as tests of a hidden failure. */
    public Population narrowed(Predicate<Failure> counting, Predicate<Event> proving) {
        return new Population(plant, plant.tags(), selection, counting, proving);
    }

    boolean proves(Event event) {
        return proves.test(event);
    }

    public Plant plant() {
        return plant;
    }

    public Selection selection() {
        return selection;
    }

    /** By tag and then by time. For a hidden failure, they hold only the time that a test or demand has covered. */
    public List<Watch> watches() {
        return watches;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** Whether it keeps only some of its tags' failures. */
    public boolean picksEvents() {
        return where.stream().anyMatch(condition -> condition.attribute().ofEvents());
    }

    /** What the records leave in doubt. */
    public List<Warning> warnings() {
        return Stream.concat(warnings.stream(), new Doubts(this).all().stream()).toList();
    }

    public static long companies(Collection<Watch> watches) {
        return watches.stream()
                .filter(watch -> watch.surveillance() > 0)
                .map(watch -> watch.spell().tag().company())
                .distinct()
                .count();
    }

    /** Whether figures from these watches may be shown: always, except for too few of a pool's companies. */
    public boolean mayShow(Collection<Watch> watches) {
        return !plant.subscribers().isPool() || companies(watches) >= FEWEST_COMPANIES;
    }

    /** Whether it meets {@code where} and not {@code exclude}. */
    public boolean picks(Event event, Spell spell) {
        return where.stream().allMatch(condition -> !condition.attribute().ofEvents() || condition.holds(event, spell))
                && exclude.stream()
                        .noneMatch(condition -> condition.attribute().ofEvents() && condition.holds(event, spell));
    }

    boolean picks(Spell spell) {
        return where.stream().allMatch(condition -> condition.attribute().ofEvents() || condition.holds(spell))
                && exclude.stream()
                        .noneMatch(condition -> !condition.attribute().ofEvents() && condition.holds(spell));
    }

    List<Condition> where() {
        return where;
    }

    Map<Tag, List<Spell>> spells() {
        return spells;
    }

    /** The watches before they are cut to what tests have covered. */
    List<Watch> seen() {
        return seen;
    }

    /** The tag's spells, those before the study's {@code since} too. */
    List<Spell> surveyed(Tag tag) {
        return Spell.of(plant, tag, Double.NEGATIVE_INFINITY, selection.until());
    }

    /** Those of the tag and of its subordinates, in order, whether picked or not. */
    List<Failure> failuresOf(Tag tag) {
        return failures.getOrDefault(tag, List.of());
    }

    /** Whether some part of it meets {@code where}. */
    boolean wants(Failure failure, Spell spell) {
        return failure.parts().stream().anyMatch(part -> meetsWhere(part, spell));
    }

    /** The parts of it that meet {@code where} and not {@code exclude}. */
    Optional<Failure> picked(Failure failure, Spell spell) {
        return failure.only(part -> meetsWhere(part, spell)
                && exclude.stream()
                        .noneMatch(condition -> condition.attribute().ofEvents() && condition.holds(part, spell)));
    }

    private boolean meetsWhere(Failure part, Spell spell) {
        return counts.test(part)
                && where.stream()
                        .allMatch(condition -> !condition.attribute().ofEvents() || condition.holds(part, spell));
    }

    private boolean says(List<Condition> conditions, String afterRepair) {
        return spells.keySet().stream()
                .limit(1)
                .anyMatch(tag -> conditions.stream()
                        .anyMatch(condition -> condition.attribute().key().equals("afterrepair")
                                && !condition.values().isEmpty()
                                && condition.values().stream()
                                        .allMatch(value -> condition.attribute().matches(afterRepair, value, tag))));
    }

    private boolean picksHiddenModes() {
        return where.stream()
                .filter(condition -> condition.attribute().key().equals(Attribute.MODE))
                .findFirst()
                .map(modes -> {
                    Set<Boolean> answers = new HashSet<>();
                    for (String mode : modes.values()) {
                        List<Boolean> listed = spells.keySet().stream()
                                .map(Tag::type)
                                .distinct()
                                .flatMap(type -> plant.catalogue().isHidden(type, mode).stream())
                                .toList();
                        answers.addAll(listed.isEmpty() ? List.of(isFoundOnlyByTests(mode)) : listed);
                    }
                    if (answers.size() > 1) {
                        throw new BadInputException(
                                modes.place(),
                                "some of these failures stay hidden until a test and others show at once, so they have different exposures;"
                                        + " analyse them apart, or set hidden: true or false");
                    }
                    return answers.contains(true);
                })
                .orElse(false);
    }

    /** For a mode that the pick list lacks. */
    private boolean isFoundOnlyByTests(String mode) {
        return failures.values().stream()
                .flatMap(List::stream)
                .filter(failure -> failure.modes().contains(failure.tag().mode(mode)))
                .map(failure -> failure.first().type().isChallenge())
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }
}
