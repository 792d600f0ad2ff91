package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.study.kinds.indicators.IndicatorsOutput.ComparisonOutput;
import dev.ramsgate.study.kinds.indicators.IndicatorsOutput.GroupOutput;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Splits a population by its attributes, and compares the parts. */
final class Groups {
    static final String YEAR = "year";
    static final String NOT_RECORDED = "not recorded";
    static final double SIGNIFICANT = 0.05;
    private static final int MOST_OF_EVENTS = 500;

    record Group(Map<String, String> by, List<Watch> watches) {}

    private final Tallies tallies;
    private final Population population;
    private final List<Group> all;
    private final List<Group> shown;
    private boolean apart = true;

    Groups(Tallies tallies, List<String> by, Place place) {
        this.tallies = tallies;
        population = tallies.population();
        List<Group> groups = List.of(new Group(Map.of(), population.watches()));
        for (String name : by) {
            Attribute attribute = Text.key(name).equals(YEAR)
                    ? null
                    : Attribute.named(
                            name, population.plant(), population.selection().afterRepair(), place);
            apart &= attribute == null || !attribute.ofEvents();
            groups = groups.stream()
                    .flatMap(group -> (attribute == null
                                    ? byYear(group.watches())
                                    : split(group.watches(), attribute, place))
                            .entrySet().stream().map(part -> {
                                Map<String, String> values = new LinkedHashMap<>(group.by());
                                values.put(name, part.getKey());
                                return new Group(values, part.getValue());
                            }))
                    .toList();
        }
        all = by.isEmpty() ? List.of() : groups;
        shown = releasable();
    }

    List<Group> shown() {
        return shown;
    }

    int withheld() {
        return all.size() - shown.size();
    }

    /** Whether no two share any exposure. */
    boolean areApart() {
        return apart;
    }

    List<GroupOutput> outputs() {
        long failures = Tallies.count(population.watches());
        double exposure = tallies.exposure(population.watches());
        return shown.stream()
                .map(group -> {
                    FiguresOutput own = tallies.figures(group.watches());
                    boolean comparable = apart
                            && all.size() > 1
                            && own.exposure() > 0
                            && exposure - own.exposure() > 1e-12 * exposure;
                    return new GroupOutput(
                            group.by(),
                            own,
                            !comparable
                                    ? null
                                    : compared(
                                            new EventRate(own.failures(), own.exposure()),
                                            new EventRate(
                                                    Math.max(0, failures - own.failures()),
                                                    exposure - own.exposure())));
                })
                .toList();
    }

    private ComparisonOutput compared(EventRate own, EventRate rest) {
        double p = own.pValueAgainst(rest);
        // Between two groups there is only one comparison.
        return new ComparisonOutput(
                own.mean() / rest.mean(),
                own.ratioBounds(rest, tallies.confidence()),
                p,
                p * (all.size() == 2 ? 1 : all.size()) < SIGNIFICANT);
    }

    /** The total less the groups shown gives away the rest, so the rest too must come from enough companies. */
    private List<Group> releasable() {
        List<Group> kept = new ArrayList<>();
        List<Watch> rest = new ArrayList<>();
        for (Group group : all) {
            if (population.mayShow(group.watches())) {
                kept.add(group);
            } else {
                rest.addAll(group.watches());
            }
        }
        if (!rest.isEmpty() && !population.mayShow(rest)) {
            kept.stream()
                    .min(Comparator.comparingDouble(group -> tallies.exposure(group.watches())))
                    .ifPresent(kept::remove);
        }
        return kept;
    }

    private Map<String, List<Watch>> split(List<Watch> watches, Attribute attribute, Place place) {
        Map<String, List<Watch>> parts = new TreeMap<>(Comparator.comparing(Text::fold));
        if (!attribute.ofEvents()) {
            watches.forEach(watch -> parts.computeIfAbsent(
                            orNotRecorded(List.of(watch.spell().named(attribute.key())))
                                    .get(0),
                            any -> new ArrayList<>())
                    .add(watch));
            return parts;
        }
        watches.forEach(watch -> watch.failures()
                .forEach(failure -> orNotRecorded(attribute.of(failure, watch.spell()))
                        .forEach(value -> parts.putIfAbsent(value, List.of()))));
        if (parts.size() > MOST_OF_EVENTS && !attribute.key().equals(Attribute.MODE)) {
            throw new BadInputException(
                    place,
                    "the failures have " + parts.size() + " different values of this; group by something with at most "
                            + MOST_OF_EVENTS);
        }
        parts.replaceAll((value, none) -> {
            String folded = Text.fold(value);
            return watches.stream()
                    .flatMap(watch -> {
                        Watch part = watch.withFailures(
                                failure -> orNotRecorded(attribute.of(failure, watch.spell())).stream()
                                        .map(Text::fold)
                                        .anyMatch(folded::equals));
                        return attribute.key().equals(Attribute.MODE)
                                        && isHidden(watch.spell().tag(), value)
                                ? part.asHidden().stream()
                                : Stream.of(part);
                    })
                    .toList();
        });
        return parts;
    }

    private boolean isHidden(Tag tag, String mode) {
        return population.selection().hidden() == null
                && population.plant().catalogue().isHidden(tag.type(), mode).orElse(false);
    }

    private static List<String> orNotRecorded(List<String> values) {
        return values.isEmpty() || values.get(0).isEmpty() ? List.of(NOT_RECORDED) : values;
    }

    /** A hidden failure is dated by its test, so the time since the test before goes to that year too. */
    private double boundary(Watch watch, int year) {
        if (!population.isHidden()) {
            return newYear(year);
        }
        return newYear(year) > watch.spell().end()
                ? Double.POSITIVE_INFINITY
                : Math.nextUp(DoubleStream.concat(
                                watch.events().stream().filter(Event::verifies).mapToDouble(Event::start),
                                watch.failures().stream().mapToDouble(Failure::start))
                        .filter(time -> time < newYear(year))
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY));
    }

    private Map<String, List<Watch>> byYear(List<Watch> watches) {
        Map<String, List<Watch>> years = new TreeMap<>();
        for (Watch watch : watches) {
            for (int year = Timestamp.ofSeconds(watch.spell().start()).time().getYear();
                    newYear(year) <= watch.spell().end();
                    year++) {
                String name = String.valueOf(year);
                watch.between(boundary(watch, year), boundary(watch, year + 1))
                        .ifPresent(part -> years.computeIfAbsent(name, any -> new ArrayList<>())
                                .add(part));
            }
        }
        return years;
    }

    private static double newYear(int year) {
        return 86_400.0 * LocalDate.of(year, 1, 1).toEpochDay();
    }
}
