package dev.ramsgate.app.web.home;

import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Selection;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The last twelve months of the records.
 *
 * @param until the latest record, in seconds since 1970
 * @param availability the share of the tags' time under surveillance that was not recorded as downtime; NaN if none is recorded
 * @param actors the tags with the most failures
 */
record Performance(double until, long tags, long failures, double availability, List<Actor> actors) {
    private static final int MOST_ACTORS = 8;

    record Actor(String tag, String type, long failures, double hoursDown) {}

    /** Empty if no tag was watched in that time. */
    static Optional<Performance> of(Plant plant) {
        double until = plant.lastRecord();
        if (Double.isNaN(until)) {
            return Optional.empty();
        }
        List<Watch> watches;
        try {
            double since = until - UnitOfTime.YEARS.convert(1, UnitOfTime.SECONDS);
            watches = new Population(
                            plant,
                            new Selection(
                                    Map.of(), Map.of(), since, until, 0, false, false, true, path -> plant.place()))
                    .watches();
        } catch (BadInputException noneWatched) {
            return Optional.empty();
        }
        Map<Tag, List<Watch>> byTag = watches.stream()
                .collect(Collectors.groupingBy(watch -> watch.spell().tag()));
        List<Actor> actors = byTag.entrySet().stream()
                .map(tag -> actor(tag.getKey(), tag.getValue()))
                .filter(actor -> actor.failures() > 0)
                .toList();
        double watched = watches.stream().mapToDouble(Watch::surveillance).sum();
        double exposed = watches.stream().mapToDouble(Watch::exposure).sum();
        return Optional.of(new Performance(
                until,
                byTag.size(),
                actors.stream().mapToLong(Actor::failures).sum(),
                exposed < watched ? exposed / watched : Double.NaN,
                actors.stream()
                        .sorted(Comparator.comparingLong(Actor::failures)
                                .thenComparingDouble(Actor::hoursDown)
                                .reversed()
                                .thenComparing(Actor::tag))
                        .limit(MOST_ACTORS)
                        .toList()));
    }

    private static Actor actor(Tag tag, List<Watch> watches) {
        List<Failure> failures =
                watches.stream().flatMap(watch -> watch.failures().stream()).toList();
        return new Actor(
                tag.name(),
                tag.type(),
                failures.size(),
                UnitOfTime.SECONDS.convert(
                        failures.stream().mapToDouble(Failure::downtime).sum(), UnitOfTime.HOURS));
    }
}
