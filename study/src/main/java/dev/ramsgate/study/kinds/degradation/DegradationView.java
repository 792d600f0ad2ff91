package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.engine.testing.DegradationPath;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A degradation forecast for people. */
record DegradationView(
        DegradationInput input,
        Readings readings,
        List<Projection> points,
        ProjectedLives lives,
        DegradationOutput output) {

    /** As it stands in a sentence. */
    static String title(DegradationPath path) {
        return switch (path) {
            case GOMPERTZ -> "Gompertz";
            case LLOYD_LIPOW -> "Lloyd-Lipow";
            case PHASE_EXPONENTIAL -> "phase-exponential";
            default -> Words.of(path);
        };
    }

    View view() {
        TimeScale scale = readings.scale();
        List<Projection> urgent = points.stream()
                .sorted(Comparator.comparingDouble(Projection::urgency))
                .toList();
        Projection first = Collections.min(points, Comparator.comparingDouble(Projection::life));
        DegradationOutput.InspectionOutput due = output.inspectBy();
        List<Exhibit> exhibits = new ArrayList<>(List.of(new Exhibit.Figure(
                readings.isDated() ? "Inspect by" : "Inspect by age",
                isNow()
                        ? Cell.text("Now")
                        : due.date() == null
                                ? Readings.roundedDown(due.age()).withUnit(scale.label())
                                : Cell.text(due.date()),
                "set by " + due.point())));
        BoundedOutput life = first.output().life();
        // A path may put the crossing later than a reading that is past the limit already.
        if (life != null
                && Double.isFinite(life.value())
                && names(DegradationOutput.Status.PAST_LIMIT).isEmpty()) {
            exhibits.add(new Exhibit.Figure(
                    "Shortest life", scale.cell(life.value()), first.name() + "; " + life.range(input.confidence())));
        }
        output.fits().stream()
                .findFirst()
                .ifPresent(fit -> exhibits.add(new Exhibit.Figure(
                        "B10 life of a point",
                        scale.cell(fit.b10().value()),
                        fit.b10().range(input.confidence()))));
        exhibits.addAll(new DegradationCharts(readings, Confidence.twoSided(input.confidence())).all(urgent, lives));
        exhibits.add(pointsTable(urgent));
        exhibits.addAll(lifeTables());
        exhibits.add(new Columns<DegradationOutput.AlternativeOutput>()
                .text(
                        "Path",
                        row -> Words.capitalised(title(row.path())) + (row.path() == input.path() ? " (used)" : ""))
                .number("Scatter", DegradationOutput.AlternativeOutput::scatter)
                .add(scale.headed("Shortest life"), row -> age(row.firstLife()))
                .grid(
                        "Other paths",
                        "Less scatter is a closer fit. Choose by the mechanism of damage as well.",
                        output.paths(),
                        Exhibit.Grid.Reach.REPORT));
        exhibits.add(parametersTable());
        return new View(answer(first), null, advice(), exhibits, assumptions(), true);
    }

    private boolean isNow() {
        return output.inspectBy().age()
                <= Objects.requireNonNull(output.points().get(output.inspectBy().point()))
                        .lastAge();
    }

    private String answer(Projection first) {
        List<String> past = names(DegradationOutput.Status.PAST_LIMIT);
        if (!past.isEmpty()) {
            return "The limit has already been reached at " + Words.listed(past) + ".";
        }
        BoundedOutput life = first.output().life();
        List<String> unassessed = names(DegradationOutput.Status.TOO_FEW_READINGS);
        return (life == null || first.status() != DegradationOutput.Status.PROJECTED
                        ? "On the " + title(input.path()) + " path, no point reaches its limit in any foreseeable time."
                        : first.name() + " reaches its limit first, "
                                + (readings.date(life.value()) == null ? "at " : "on ") + readings.when(life.value())
                                + (life.bounds().lower() > first.point().last().age()
                                        ? ", and perhaps as early as "
                                                + readings.deadline(
                                                        life.bounds().lower()) + "."
                                        : ", but its readings are too few or too scattered to rule out any earlier time."))
                + (isNow()
                        ? " Inspect again now."
                        : " Inspect again by "
                                + readings.deadline(output.inspectBy().age()) + ".")
                + (unassessed.isEmpty() ? "" : " " + Words.listed(unassessed) + " could not be assessed.");
    }

    private List<String> advice() {
        String point = output.inspectBy().point();
        return List.of(
                switch (output.inspectBy().reason()) {
                    case PAST_LIMIT -> "Assess fitness for service, and repair or replace, before relying on any date.";
                    case SHARE_OF_LIFE ->
                        "Start with " + point + ", which by then will have used "
                                + Digits.exactPercent(input.inspectAfter()) + " of its remaining life.";
                    case SHORT_TERM_RATE ->
                        "Start with " + point
                                + ", whose last two readings show much faster damage than its path. Confirm the last one.";
                    case LOWER_BOUND ->
                        "Start with " + point
                                + ", whose readings leave its life in doubt. More of them may allow a longer wait.";
                    case LONGEST_INTERVAL ->
                        input.longestInterval() == null
                                ? "The wait is held to the span of the readings at " + point
                                        + ". Set longest_interval to that of your inspection code."
                                : "The wait is held to longest_interval.";
                });
    }

    private List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of(
                readings.provenance(),
                "Readings " + (output.direction() == Degradation.Direction.RISING ? "rise" : "fall")
                        + " to the limit on the " + title(input.path())
                        + " path, fitted to each point by least squares. Service stays as it has been.",
                "A point is due at the earliest of: " + Digits.exactPercent(input.inspectAfter())
                        + " of its remaining life; the lower bound on its life; and "
                        + (input.longestInterval() == null ? "the span of its readings" : "longest_interval")
                        + " after the last one. An inspection code may ask for sooner.",
                "Bounds are at " + Digits.exactPercent(input.confidence())
                        + " for each point alone. They take the errors of readings as independent, and as at least those"
                        + " of rounding to " + Digits.significant(readings.resolution(), 1) + ".",
                "The life distribution is that of one point, and takes the projected lives as if they had been observed."
                        + " An item fails at its worst point, which may not be one that is read."));
        if (readings.isDated()) {
            assumptions.add("Ages count from " + readings.when(0)
                    + (input.since() == null ? ", the first reading." : ", when the item was new."));
        }
        return assumptions;
    }

    private Exhibit.Grid pointsTable(List<Projection> urgent) {
        TimeScale scale = readings.scale();
        double year = scale.isTime() ? UnitOfTime.YEARS.convert(1, scale.unit()) : 1;
        Columns<DegradationOutput.PointOutput> columns = new Columns<>();
        IdentityHashMap<DegradationOutput.PointOutput, String> names = new IdentityHashMap<>();
        urgent.forEach(point -> names.put(point.output(), point.name()));
        columns.text("Point", row -> Objects.requireNonNull(names.get(row)))
                .text("Status", row -> Words.of(row.status()))
                .add("Last reading", row -> exact(row.lastReading()))
                .add("Limit", row -> exact(row.limit()))
                .number(
                        scale.isTime() ? "Change a year" : "Rate of change",
                        row -> row.rate() == null
                                ? Double.NaN
                                : year * row.rate().value())
                .add(
                        scale.headed("Life"),
                        row -> row.life() == null ? Cell.NONE : age(row.life().value()))
                .add(
                        "Lower bound",
                        row -> row.life() == null
                                ? Cell.NONE
                                : age(row.life().bounds().lower()))
                .number(
                        "Upper bound",
                        row -> row.life() == null
                                ? Double.NaN
                                : row.life().bounds().upper());
        if (readings.isDated()) {
            columns.text("Limit reached", row -> Objects.requireNonNullElse(row.date(), "–"));
        }
        return columns.add(
                        readings.isDated() ? "Inspect by" : "Inspect by age",
                        row -> row.inspectBy() == null
                                ? Cell.NONE
                                : row.inspectBy().date() == null
                                        ? Readings.roundedDown(row.inspectBy().age())
                                        : Cell.text(row.inspectBy().date()))
                .grid(
                        "Points",
                        "The most urgent first. A life is the age at the limit, and the change is at the last reading.",
                        urgent.stream().map(Projection::output).toList(),
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    private List<Exhibit.Grid> lifeTables() {
        if (output.fits().isEmpty()) {
            return List.of();
        }
        DegradationOutput.LifeOutput best = output.fits().get(0);
        Map<String, BoundedOutput> figures = new LinkedHashMap<>();
        best.parameters()
                .forEach((name, value) -> figures.put(
                        name,
                        new BoundedOutput(
                                value, Objects.requireNonNull(best.bounds().get(name)))));
        figures.put(readings.scale().headed("B10 life"), best.b10());
        figures.put(readings.scale().headed("Median life"), best.median());
        return List.of(
                BoundedOutput.grid(
                        "Life of a point: "
                                + Distributions.familyName(best.distribution().key()),
                        "By " + Words.of(input.method()) + ", from "
                                + Digits.counted(lives.data().failures(), "life", "lives") + " and "
                                + Digits.counted(lives.data().suspensions(), "suspension", "suspensions") + ".",
                        figures,
                        Cell::number),
                new Columns<DegradationOutput.SurvivalOutput>()
                        .number(readings.scale().headed("Age"), DegradationOutput.SurvivalOutput::time)
                        .percent("Within the limit", DegradationOutput.SurvivalOutput::reliability)
                        .percent("Lower bound", row -> row.bounds().lower())
                        .percent("Upper bound", row -> row.bounds().upper())
                        .grid("Share of points by age", "", best.at(), Exhibit.Grid.Reach.EVERYWHERE));
    }

    private Exhibit.Grid parametersTable() {
        List<List<Cell>> rows = new ArrayList<>();
        output.points()
                .forEach((name, point) -> point.parameters().forEach((parameter, value) -> {
                    Interval bounds = Objects.requireNonNull(point.bounds().get(parameter));
                    rows.add(List.of(
                            Cell.text(name),
                            Cell.text(title(Objects.requireNonNull(point.path()))),
                            Cell.text(parameter),
                            Cell.number(value),
                            Cell.number(bounds.lower()),
                            Cell.number(bounds.upper())));
                }));
        return new Exhibit.Grid(
                "Parameters of the paths",
                "With ages in " + readings.scale().label() + ".",
                List.of("Point", "Path", "Parameter", "Estimate", "Lower bound", "Upper bound"),
                rows,
                Exhibit.Grid.Reach.WORKBOOK);
    }

    private List<String> names(DegradationOutput.Status status) {
        return points.stream()
                .filter(point -> point.status() == status)
                .map(Projection::name)
                .toList();
    }

    private static Cell age(double age) {
        return Double.isInfinite(age) ? new Cell("never", age, Cell.Style.NUMBER) : Cell.number(age);
    }

    private static Cell exact(double reading) {
        return new Cell(Digits.significant(reading, 6), reading, Cell.Style.NUMBER);
    }
}
