package dev.ramsgate.study.kinds.halt;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.testing.HaltLimits;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.Curves;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A HALT and its screen for people. */
record HaltView(HaltInput input, StepsTable table, List<Sweep> sweeps, HaltOutput output, UnitOfTime unit) {
    View view() {
        List<Exhibit> exhibits = new ArrayList<>();
        for (Sweep sweep : sweeps) {
            Interval margin = sweep.output.operating().margin();
            exhibits.add(new Exhibit.Figure(
                    "Margin: " + sweep.title(),
                    sweep.steps.isEmpty()
                            ? Cell.NONE
                            : new Cell(sweep.stress.format(margin.lower()), margin.lower(), Cell.Style.NUMBER),
                    sweep.steps.isEmpty()
                            ? "not stepped"
                            : Double.isInfinite(margin.upper())
                                    ? "at least; it never failed"
                                    : "at least, and under " + sweep.stress.format(margin.upper())));
        }
        for (String name : input.stresses().keySet()) {
            List<Sweep> sides =
                    sweeps.stream().filter(sweep -> sweep.name.equals(name)).toList();
            if (sides.stream().anyMatch(sweep -> !sweep.steps.isEmpty())) {
                exhibits.add(stepsChart(sides));
            }
            if (sides.stream().anyMatch(sweep -> sweep.output.detection() != null)) {
                exhibits.add(screenChart(sides));
            }
        }
        exhibits.addAll(List.of(limitsTable(), failuresTable(), screenTable(), profileTable()));
        return new View(
                answer(),
                output.verdict(),
                advice(),
                exhibits,
                List.of(
                        table.provenance(),
                        "A HALT finds weak points and margins. It gives no life, failure rate or reliability.",
                        "Each limit is that of the weakest specimen, and lies between the last level that all withstood and the"
                                + " first at which one failed. Margins and screens are taken from the former.",
                        "The screen applies the stresses together, which is harsher than one at a time. Its shares of the limits"
                                + " are rules of thumb."),
                true);
    }

    private String answer() {
        List<String> unknown = titles(View.Verdict.CLOSE);
        String doubt = unknown.isEmpty()
                ? ""
                : "The steps do not show whether the margin is met for " + Words.listed(unknown) + ".";
        return switch (output.verdict()) {
            case MET -> "Every specimen worked through its specification and the margin asked for, under every stress.";
            case CLOSE, UNPROVEN -> doubt;
            case MISSED ->
                ("A specimen failed within the specification or its margin for "
                                + Words.listed(titles(View.Verdict.MISSED)) + ". " + doubt)
                        .strip();
        };
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (!titles(View.Verdict.MISSED).isEmpty()) {
            advice.add("Remove the causes of the mildest failures, and repeat those steps.");
        }
        if (!titles(View.Verdict.CLOSE).isEmpty()) {
            advice.add("Run a step at the specification plus its margin, on every specimen.");
        }
        if (!output.hass().isEmpty()) {
            advice.add(
                    "Prove the screen before production: good units should survive it 20 times or more, and units with"
                            + " seeded flaws should fail it.");
        }
        return advice;
    }

    private List<String> titles(View.Verdict verdict) {
        return sweeps.stream()
                .filter(sweep -> sweep.output.verdict() == verdict)
                .map(Sweep::title)
                .toList();
    }

    private Exhibit.Grid limitsTable() {
        return new Columns<Sweep>()
                .text("Stress", HaltView::label)
                .add("Specification", row -> level(row.output.specification()))
                .add("Worked at", row -> held(row, row.output.operating()))
                .add("Failed at", row -> level(row.output.operating().failed()))
                .add("Survived", row -> held(row, row.output.destruct()))
                .add("Destroyed at", row -> level(row.output.destruct().failed()))
                .add("Operating margin", row -> margin(row, row.output.operating()))
                .add("Destruct margin", row -> margin(row, row.output.destruct()))
                .add("Margin asked", row -> level(row.stress.margin()))
                .text(
                        "Verdict",
                        row -> row.output.verdict() == View.Verdict.CLOSE
                                ? "not shown"
                                : Words.of(row.output.verdict()))
                .grid(
                        "Limits and margins",
                        "The operating limit lies between the levels worked at and failed at; the destruct limit, between the next two. Margins are the least that the steps allow.",
                        sweeps,
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    private Exhibit.Grid failuresTable() {
        Columns<HaltOutput.FailureOutput> columns = new Columns<HaltOutput.FailureOutput>()
                .text("Stress", HaltOutput.FailureOutput::stress)
                .add("Level", row -> level(row.level()));
        if (output.failures().stream().anyMatch(row -> !row.specimen().isEmpty())) {
            columns.text("Specimen", HaltOutput.FailureOutput::specimen);
        }
        return columns.text("Failure", row -> Words.of(row.result()))
                .text("Mode", HaltOutput.FailureOutput::mode)
                .text("Cause", HaltOutput.FailureOutput::cause)
                .text("Action", HaltOutput.FailureOutput::action)
                .text("State", row -> row.cleared() ? "fixed and retested" : "stands")
                .grid("Failures", "", output.failures(), Exhibit.Grid.Reach.REPORT);
    }

    private Exhibit.Grid screenTable() {
        return new Columns<Sweep>()
                .text("Stress", HaltView::label)
                .add("Precipitation", row -> level(row.output.precipitation()))
                .add("Detection", row -> level(row.output.detection()))
                .grid(
                        "HASS levels",
                        Digits.counted(input.hass().cycles(), "precipitation cycle", "precipitation cycles")
                                + " and one for detection, with dwells of "
                                + Digits.time(input.hass().dwell().in(UnitOfTime.MINUTES), UnitOfTime.MINUTES)
                                + ". A unit need work only during detection.",
                        sweeps.stream()
                                .filter(sweep -> sweep.output.detection() != null)
                                .toList(),
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    private Exhibit.Grid profileTable() {
        Columns<HaltOutput.CornerOutput> columns = new Columns<HaltOutput.CornerOutput>()
                .add("Time (min)", row -> level(minutes(row)))
                .text("Phase", row -> Words.of(row.phase()));
        input.stresses()
                .keySet()
                .forEach(name -> columns.add(name, row -> level(row.levels().get(name))));
        return columns.grid("HASS profile", "The corners of the profile.", output.hass(), Exhibit.Grid.Reach.WORKBOOK);
    }

    private Chart stepsChart(List<Sweep> sides) {
        Sweep any = sides.get(0);
        List<HaltLimits.Step> steps = table.steps().stream()
                .filter(step -> step.stress().equals(any.name))
                .map(StepsTable.Step::test)
                .toList();
        List<Chart.Series> series =
                new ArrayList<>(List.of(new Chart.Series("", Chart.Mark.STEPS, 4, numbered(steps, step -> true))));
        for (HaltLimits.Result result : HaltLimits.Result.values()) {
            series.add(new Chart.Series(
                    result == HaltLimits.Result.PASS ? "Pass" : Words.heading(result) + " failure",
                    Chart.Mark.POINTS,
                    switch (result) {
                        case PASS -> 0;
                        case SOFT -> 1;
                        case HARD -> 3;
                    },
                    numbered(steps, step -> step.result() == result)));
        }
        series.addAll(levels("Specification", 2, sides, side -> side.specification()));
        return new Chart(
                "Steps of " + any.name,
                "In the order run. The table of failures lists each one.",
                Chart.Axis.of("Step", Chart.Scale.WHOLE),
                Chart.Axis.of(axis(any), Chart.Scale.LINEAR),
                series);
    }

    private Chart screenChart(List<Sweep> sides) {
        Sweep any = sides.get(0);
        List<Sweep> screened =
                sides.stream().filter(sweep -> sweep.output.detection() != null).toList();
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "Screen",
                Chart.Mark.LINE,
                0,
                output.hass().stream()
                        .map(corner -> new Chart.Point(
                                minutes(corner),
                                Objects.requireNonNull(corner.levels().get(any.name))))
                        .toList())));
        series.addAll(levels("Specification", 2, sides, side -> side.specification()));
        series.addAll(levels("Worked at", 1, screened, side -> side.operating().held()));
        series.addAll(levels("Survived", 3, screened, side -> side.destruct().held()));
        return new Chart(
                "HASS profile of " + any.name,
                "Precipitation stays within what every specimen survived; detection, within where all worked.",
                Chart.Axis.of("Time (min)", Chart.Scale.LINEAR, 0.0),
                Chart.Axis.of(axis(any), Chart.Scale.LINEAR),
                series);
    }

    private double minutes(HaltOutput.CornerOutput corner) {
        return unit.convert(corner.time(), UnitOfTime.MINUTES);
    }

    private static List<Chart.Series> levels(
            String name, int colour, List<Sweep> sides, ToDoubleFunction<HaltOutput.SideOutput> level) {
        return IntStream.range(0, sides.size())
                .mapToObj(i -> Curves.level(i == 0 ? name : "", colour, level.applyAsDouble(sides.get(i).output)))
                .toList();
    }

    private static List<Chart.Point> numbered(List<HaltLimits.Step> steps, Predicate<HaltLimits.Step> shown) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> new Chart.Point(
                        i + 1, shown.test(steps.get(i)) ? steps.get(i).level() : Double.NaN))
                .toList();
    }

    private static String axis(Sweep sweep) {
        return Words.capitalised(sweep.name) + inUnit(sweep);
    }

    private static String label(Sweep sweep) {
        return Words.capitalised(sweep.title()) + inUnit(sweep);
    }

    private static String inUnit(Sweep sweep) {
        return sweep.stress.unit() == null ? "" : " (" + sweep.stress.unit() + ")";
    }

    private static Cell held(Sweep sweep, HaltOutput.LimitOutput limit) {
        return sweep.severity(limit.held()) > 0 ? level(limit.held()) : Cell.NONE;
    }

    private static Cell margin(Sweep sweep, HaltOutput.LimitOutput limit) {
        return sweep.steps.isEmpty() ? Cell.NONE : level(limit.margin().lower());
    }

    private static Cell level(@Nullable Double level) {
        return level == null ? Cell.NONE : new Cell(Digits.significant(level, 4), level, Cell.Style.NUMBER);
    }
}
