package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.plant.history.Lifelines;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Reads lives from the plant database. */
final class LogQuery {
    private LogQuery() {}

    static Lives read(LogInput input, Workspace workspace) {
        return read(input, PlantRecords.open(input.tables(), input.table().origin(), workspace), workspace);
    }

    /** Those that have no value are in no group. */
    static Map<String, Lives> groups(LogInput input, String by, Place place, Workspace workspace) {
        PlantRecords records = PlantRecords.open(input.tables(), input.table().origin(), workspace);
        if (records.plant().subscribers().isPool()) {
            throw new BadInputException(
                    place,
                    "a pool's lives are not split, since the groups could give one another away; pick one with \"where\"");
        }
        Population all = input.population(records.plant());
        Attribute attribute =
                Attribute.named(by, records.plant(), all.selection().afterRepair(), place);
        Set<String> values = new TreeSet<>(Comparator.comparing(Text::fold));
        all.watches().forEach(watch -> {
            if (attribute.ofEvents()) {
                watch.failures().forEach(failure -> values.addAll(attribute.of(failure, watch.spell())));
            } else {
                values.add(watch.spell().named(attribute.key()));
            }
        });
        values.remove("");
        LifeRows.refuseTooMany(values.size(), place);
        Map<String, Lives> groups = new LinkedHashMap<>();
        values.forEach(value -> groups.put(value, read(input.keeping(by, value), records, workspace)));
        return groups;
    }

    private static Lives read(LogInput input, PlantRecords records, Workspace workspace) {
        Origin origin = input.table().origin();
        Population population = input.population(records.plant());
        Lifelines lifelines = new Lifelines(
                population,
                input.renewals(),
                Objects.requireNonNullElse(input.utilisation(), Double.NaN),
                input.unknownAge() == LogInput.UnknownAge.NEW);
        LifeData data = lifelines.data();
        List<Warning> warnings = new ArrayList<>(records.warnings());
        warnings.addAll(population.warnings());
        warnings.addAll(LogWarnings.of(
                lifelines.adjustments(), lifelines.timesToRestore().units() > 0));
        lifelines
                .ageDoubts()
                .forEach((doubt, lives) -> warnings.add(warning(doubt, Digits.counted(lives, "item", "items"))));
        List<String> notes = new ArrayList<>(records.notes(population));
        notes.add(
                "A repair renews an item unless it is recorded as temporary. A replacement, or work that leaves it as new, censors its life."
                        + (data.isTruncated()
                                ? " Items that were already aged when watching began are fitted as left-truncated."
                                : "")
                        + (population.isHidden()
                                ? " A failure lies between the last passed test and the one that found it."
                                : ""));
        notes.add(
                lifelines.isCalendarTime()
                        ? "Lives are calendar time, idle spells included."
                        : "Lives are running time, at each tag's utilisation.");
        double perSecond = UnitOfTime.SECONDS.convert(1, workspace.unit());
        List<TraceOutput> trace = records.plant().subscribers().isPool()
                ? List.of()
                : lifelines.lives().stream()
                        .map(life -> TraceOutput.of(life, perSecond))
                        .toList();
        return new Lives(
                data.scaled(perSecond),
                LifeUnit.of(workspace.unit()),
                new Lives.Log(
                        lifelines.timesToRestore().scaled(perSecond),
                        lifelines.trend(),
                        lifelines.isCalendarTime(),
                        trace,
                        new LogExtent(lifelines.adjustments(), 0, true, Double.NaN),
                        () -> {
                            if (population.isHidden()
                                    || records.plant().subscribers().isPool()) {
                                throw new BadInputException(
                                        origin.place(),
                                        (population.isHidden()
                                                        ? "hidden failures are dated by their tests"
                                                        : "a pool shows no item's history")
                                                + "; use life-data or indicators");
                            }
                            return Lives.Log.scaled(lifelines.recurrences(), perSecond);
                        }),
                warnings,
                notes,
                origin.place());
    }

    private static Warning warning(Lifelines.AgeDoubt doubt, String items) {
        return switch (doubt) {
            case UNDATED ->
                new Warning(
                        "age-unknown",
                        "Taken as new when surveillance started, for want of a date of installation: " + items
                                + ". If they were older, wear-out is understated: record when each was last new as \"installed\", or set unknown_age: out.");
            case UNWATCHED ->
                new Warning(
                        "age-unwatched",
                        "Taken not to have been renewed in over a month without surveillance: " + items
                                + ". If they were, they are younger than they seem, and wear-out is understated: set unknown_age: out.");
            case MOVED ->
                new Warning(
                        "age-moved",
                        "Taken as new though they had served before: " + items
                                + ". Give their installations an \"age\", which is 0 after an overhaul, or set unknown_age: out.");
        };
    }
}
