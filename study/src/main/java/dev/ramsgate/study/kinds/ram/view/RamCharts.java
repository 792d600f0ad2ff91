package dev.ramsgate.study.kinds.ram.view;

import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.ram.input.ItemInput;
import dev.ramsgate.study.kinds.ram.input.TargetInput;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.kinds.ram.result.GrowthOutput;
import dev.ramsgate.study.kinds.ram.result.RamOutput;
import dev.ramsgate.study.kinds.ram.result.SheetOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Bars;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of a forecast. */
record RamCharts(Forecast forecast, RamOutput output) {
    private static final int MOST_GROWTH_CHARTS = 4;

    List<Exhibit> all() {
        List<Exhibit> charts = new ArrayList<>();
        new Losses(forecast).pareto().ifPresent(charts::add);
        if (forecast.years().size() > 1) {
            charts.add(byYear());
        }
        if (Arrays.stream(Cost.values())
                        .filter(cost -> forecast.overall().cost(cost) > 0)
                        .count()
                > 1) {
            charts.add(costs());
        }
        // Where every year has its failures, the curve is flat on zero.
        if (output.years().size() > 1
                && output.years().stream().anyMatch(year -> year.plant().sheet().reliability() > 0.02)) {
            charts.add(overTime());
        }
        output.growth().stream().limit(MOST_GROWTH_CHARTS).map(this::growth).forEach(charts::add);
        return charts;
    }

    private Chart byYear() {
        List<Estimate> years = forecast.years().stream()
                .map(year -> year.measure(forecast.measure()))
                .toList();
        List<Series> series = new ArrayList<>(List.of(
                new Series(
                        "Eight years in ten",
                        Mark.BAND,
                        0,
                        IntStream.range(0, years.size())
                                .mapToObj(i -> new Point(
                                        i + 1, years.get(i).q10(), years.get(i).q90()))
                                .toList()),
                new Series(
                        "Mean",
                        Mark.MARKED_LINE,
                        0,
                        yearly(year -> years.get(year).mean()))));
        TargetInput target = forecast.input().target();
        if (target != null) {
            series.add(Series.level("Target", target.value()));
        }
        return new Chart(
                Words.heading(forecast.measure()) + " by year",
                "The band runs from the 10th to the 90th percentile of single years.",
                Axis.of("Year", Scale.WHOLE),
                Axis.of(Words.heading(forecast.measure()), Scale.PERCENT),
                series);
    }

    private Chart growth(GrowthOutput item) {
        Function<ToDoubleFunction<GrowthOutput.CountOutput>, List<Point>> curve = count -> Stream.concat(
                        Stream.of(new Point(0, 0)),
                        item.counts().stream()
                                .map(year -> new Point(
                                        forecast.spec().unit().convert(year.time(), UnitOfTime.YEARS),
                                        count.applyAsDouble(year))))
                .toList();
        return new Chart(
                "Failures of " + item.item() + (item.mode().equals(ItemInput.ONLY_MODE) ? "" : ", " + item.mode()),
                "The power law of its records is carried on over the same running time. The two part where repairs or planned work restore more than it assumes.",
                Axis.of("Year", Scale.LINEAR, 0.0),
                Axis.of("Cumulative failures", Scale.LINEAR, 0.0),
                List.of(
                        new Series("Simulated", Mark.MARKED_LINE, 0, curve.apply(GrowthOutput.CountOutput::simulated)),
                        new Series("Growth curve", Mark.LINE, 1, curve.apply(GrowthOutput.CountOutput::powerLaw))));
    }

    private Chart overTime() {
        IntFunction<SheetOutput> sheet =
                year -> output.years().get(year).plant().sheet();
        return new Chart(
                "Reliability by year",
                "Planned stops do not count as failures.",
                Axis.of("Year", Scale.WHOLE),
                Axis.of("Chance", Scale.PERCENT, 0.0, 1.0),
                List.of(
                        new Series(
                                "No failure stops the plant",
                                Mark.MARKED_LINE,
                                0,
                                yearly(year -> sheet.apply(year).reliability())),
                        new Series(
                                "Up at the year's end",
                                Mark.LINE,
                                2,
                                yearly(year -> sheet.apply(year).pointAvailability()))));
    }

    private Bars costs() {
        return new Bars(
                "Where the money goes",
                "Mean costs over the horizon"
                        + (forecast.spec().currency().isEmpty()
                                ? "."
                                : ", in " + forecast.spec().currency() + "."),
                Arrays.stream(Cost.values())
                        .filter(cost -> forecast.overall().cost(cost) > 0)
                        .sorted(Comparator.comparingDouble(
                                cost -> -forecast.overall().cost(cost)))
                        .map(cost -> new Bars.Bar(
                                Words.heading(cost),
                                forecast.overall().cost(cost) / output.cost().mean(),
                                0,
                                Cell.money(forecast.overall().cost(cost)).text()))
                        .toList());
    }

    private List<Point> yearly(IntToDoubleFunction figure) {
        return IntStream.range(0, output.years().size())
                .mapToObj(year -> new Point(year + 1, figure.applyAsDouble(year)))
                .toList();
    }
}
