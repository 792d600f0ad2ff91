package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.plant.history.Lifelines;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.life.LifeDataInput.LogInput;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads lives from the plant database. */
final class LogQuery {
    private LogQuery() {}

    static Lives read(LogInput input, Workspace workspace) {
        Lives lives = readAny(input, workspace);
        if (lives.data().failures() == 0) {
            throw new BadInputException(
                    lives.place(),
                    "these records hold no life that ends in a failure; relax a condition, or use \"indicators\" for an upper bound on the rate");
        }
        return lives;
    }

    /** With or without failures. */
    static Lives readAny(LogInput input, Workspace workspace) {
        Origin origin = input.table().origin();
        PlantRecords records = PlantRecords.open(input.tables(), origin, workspace);
        Population population =
                input.scope().population(records.plant(), input.table().where(), input.since(), input.until());
        Lifelines lifelines = new Lifelines(
                population,
                input.renewals(),
                Objects.requireNonNullElse(input.utilisation(), Double.NaN),
                input.unknownAge() == LifeDataInput.UnknownAge.NEW);
        LifeData data = lifelines.data();

        List<Warning> warnings = new ArrayList<>(records.warnings());
        warnings.addAll(population.warnings());
        warnings.addAll(LogWarnings.of(
                lifelines.adjustments(), lifelines.timesToRestore().units() > 0));
        if (lifelines.assumedNew() > 0) {
            warnings.add(
                    new Warning(
                            "age-unknown",
                            "Taken as new when surveillance started, for want of a date of installation: "
                                    + Digits.counted(lifelines.assumedNew(), "item", "items")
                                    + ". If they were older, wear-out is understated: record \"installed\", or set unknown_age: out."));
        }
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
                        new LogExtent(lifelines.adjustments(), 0, true, Double.NaN)),
                warnings,
                notes,
                origin.place());
    }
}
