package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.indicators.IndicatorsOutput.ActorOutput;
import dev.ramsgate.study.kinds.indicators.IndicatorsOutput.GroupOutput;
import dev.ramsgate.study.kinds.indicators.IndicatorsOutput.PartOutput;
import dev.ramsgate.study.kinds.plant.RateOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of an indicators result. */
record IndicatorsTables(IndicatorsOutput output, UnitOfTime unit) {
    private static final Interval NO_BOUNDS = new Interval(0, Double.POSITIVE_INFINITY);

    private record Line(String name, long count, RateOutput figure) {}

    List<Grid> all() {
        List<Grid> grids = new ArrayList<>(List.of(
                groups(),
                estimates(),
                parts("By mode", "Mode", output.modes(), Grid.Reach.REPORT),
                parts("By year", "Year", output.years(), Grid.Reach.WORKBOOK)));
        grids.add(new Columns<ActorOutput>()
                .text("Tag", ActorOutput::tag)
                .add("Failures", actor -> Cell.count(actor.failures()))
                .number("Expected", ActorOutput::expected)
                .text("Beyond chance", actor -> actor.beyondChance() ? "yes" : "no")
                .number("Downtime (" + Digits.label(unit) + ")", ActorOutput::downtime)
                .add("Cost", actor -> Cell.money(actor.cost()))
                .grid(
                        "Bad actors",
                        "The five worst by each of count, downtime and cost. Expected is at the rate of the other tags of the type.",
                        output.badActors().values().stream()
                                .flatMap(actors -> actors.stream().limit(5))
                                .distinct()
                                .toList(),
                        output.groups().isEmpty() ? Grid.Reach.EVERYWHERE : Grid.Reach.REPORT));
        grids.removeIf(grid -> grid.rows().isEmpty());
        return grids;
    }

    private Grid groups() {
        String by = output.groups().stream()
                .findFirst()
                .map(group -> String.join(", ", group.by().keySet()))
                .orElse("");
        return rates(
                        new Columns<GroupOutput>()
                                .text(Words.capitalised(by), GroupOutput::name)
                                .add("Tags", group -> Cell.count(group.figures().tags())),
                        group -> new PartOutput(
                                "",
                                group.figures().failures(),
                                group.figures().exposure(),
                                group.figures().rate(),
                                0))
                .add(
                        "Against the rest",
                        group -> group.comparison() == null
                                ? Cell.NONE
                                : Cell.number(group.comparison().ratio()))
                .text(
                        "Finding",
                        group -> Stream.of(
                                        group.comparison() != null
                                                        && group.comparison().differs()
                                                ? group.comparison().ratio() > 1 ? "higher" : "lower"
                                                : "",
                                        group.figures().verdict().equals(FiguresOutput.INSUFFICIENT)
                                                ? FiguresOutput.INSUFFICIENT
                                                : "")
                                .filter(word -> !word.isEmpty())
                                .collect(Collectors.joining("; ")))
                .grid(
                        "By " + by,
                        "Failures of one item in a year. Higher and lower are beyond chance at the 5 % level, allowing for the number of groups.",
                        output.groups(),
                        Grid.Reach.EVERYWHERE);
    }

    private Grid parts(String title, String header, List<PartOutput> parts, Grid.Reach reach) {
        return rates(new Columns<PartOutput>().text(header, PartOutput::name), part -> part)
                .number("Restore (" + Digits.label(unit) + ")", PartOutput::timeToRestore)
                .grid(title, "Failures of one item in a year, and the mean time to restore.", parts, reach);
    }

    private <T> Columns<T> rates(Columns<T> columns, Function<T, PartOutput> part) {
        return columns.add("Failures", row -> Cell.count(part.apply(row).failures()))
                .number("Tag-years", row -> unit.convert(part.apply(row).exposure(), UnitOfTime.YEARS))
                .number("Rate", row -> part.apply(row).rate().yearly(unit).mean())
                .number(
                        "Lower",
                        row -> part.apply(row).rate().yearly(unit).bounds().lower())
                .number(
                        "Upper",
                        row -> part.apply(row).rate().yearly(unit).bounds().upper());
    }

    private Grid estimates() {
        FiguresOutput figures = output.figures();
        List<Line> lines = new ArrayList<>(List.of(
                new Line("Failures a year", figures.failures(), figures.rate().yearly(unit))));
        Optional.ofNullable(output.midpoint())
                .ifPresent(basis -> lines.add(new Line(
                        "Failures a year, each midway between its tests",
                        basis.failures(),
                        basis.rate().yearly(unit))));
        Optional.ofNullable(figures.perRunningTime())
                .ifPresent(basis -> lines.add(new Line(
                        "Failures in a year of running",
                        basis.failures(),
                        basis.rate().yearly(unit))));
        Optional.ofNullable(figures.perCycle())
                .ifPresent(basis -> lines.add(new Line(
                        "Failures in a million cycles",
                        basis.failures(),
                        basis.rate().times(1e6))));
        if (!output.hidden()) {
            lines.add(new Line(
                    "Stops a year, planned or not",
                    output.stops().count(),
                    output.stops().rate().yearly(unit)));
        }
        Map.of(
                        "Mean time to restore",
                        figures.timeToRestore(),
                        "Mean total repair time",
                        figures.totalRepair(),
                        "Mean active repair time",
                        figures.activeRepair())
                .entrySet()
                .stream()
                .filter(clock -> clock.getValue().count() > 0)
                .sorted(Map.Entry.comparingByKey())
                .forEach(clock -> lines.add(new Line(
                        clock.getKey() + " (" + Digits.label(unit) + ")",
                        clock.getValue().count(),
                        new RateOutput(clock.getValue().mean(), NO_BOUNDS))));
        return new Columns<Line>()
                .text("Figure", Line::name)
                .add("Events", line -> Cell.count(line.count()))
                .number("Estimate", line -> line.figure().mean())
                .add(
                        "Lower",
                        line -> line.figure().bounds().equals(NO_BOUNDS)
                                ? Cell.NONE
                                : Cell.number(line.figure().bounds().lower()))
                .add(
                        "Upper",
                        line -> line.figure().bounds().equals(NO_BOUNDS)
                                ? Cell.NONE
                                : Cell.number(line.figure().bounds().upper()))
                .grid(
                        "Estimates",
                        "For one item, with two-sided " + Digits.exactPercent(output.confidence()) + " bounds.",
                        lines,
                        Grid.Reach.REPORT);
    }
}
