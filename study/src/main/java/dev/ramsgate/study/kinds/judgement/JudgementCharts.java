package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of a pool. An expert has one colour in all of them, and the pool has the first. */
record JudgementCharts(Elicitation run, JudgementOutput output) {
    List<Exhibit> all() {
        List<Exhibit> charts = new ArrayList<>(List.of(ranges(), distributions()));
        if (output.rounds().size() > 1) {
            charts.add(rounds());
        }
        return charts;
    }

    private Chart ranges() {
        List<Series> series = new ArrayList<>(List.of(
                bar("Pool", 0, 0, output.pooled().median(), output.pooled().bounds())));
        output.experts()
                .forEach((name, expert) ->
                        series.add(bar(name, series.size(), colour(name), expert.median(), expert.bounds())));
        return new Chart(
                "The experts and the pool",
                "Medians, with ranges at " + Digits.exactPercent(run.input.confidence()) + ".",
                values(),
                Axis.of("Number in the key", Scale.WHOLE),
                series);
    }

    private static Series bar(String name, int line, int colour, double median, @Nullable Interval bounds) {
        return new Series(
                line + ": " + name,
                Mark.MARKED_LINE,
                colour,
                (bounds == null ? DoubleStream.of(median) : DoubleStream.of(bounds.lower(), median, bounds.upper()))
                        .mapToObj(value -> new Point(value, line))
                        .toList());
    }

    private Chart distributions() {
        List<Series> series = new ArrayList<>();
        Stream.concat(Stream.ofNullable(run.prior), run.last.stream())
                .forEach(answer -> series.add(answer.opinion()
                        .distribution()
                        .map(own -> new Series(answer.expert(), Mark.LINE, colour(answer.expert()), curve(own, 100)))
                        .orElseGet(() -> new Series(
                                answer.expert(),
                                Mark.POINTS,
                                colour(answer.expert()),
                                List.of(new Point(run.median(answer), 0.5))))));
        series.add(new Series("Pool", Mark.MARKED_LINE, 0, curve(run.pooled, 38)));
        return new Chart(
                "Cumulative distributions",
                run.quantity.varies()
                        ? "The share of times below each value."
                        : "The chance that the true figure is below each value.",
                values(),
                Axis.of("Cumulative probability", Scale.PERCENT, 0.0, 1.0),
                series);
    }

    private List<Point> curve(Distribution distribution, int steps) {
        // Evenly spaced in log odds, from 1 % to 99 %, so that the tails are smooth.
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> 1 / (1 + Math.pow(99, 1 - 2.0 * i / steps)))
                .mapToObj(share -> new Point(run.quantity.back(distribution.quantile(share)), share))
                .toList();
    }

    private Chart rounds() {
        Map<String, List<Point>> paths = new LinkedHashMap<>();
        run.rounds.values().stream()
                .flatMap(List::stream)
                .forEach(answer -> paths.computeIfAbsent(answer.expert(), name -> new ArrayList<>())
                        .add(new Point(answer.round(), run.median(answer))));
        List<Series> series = new ArrayList<>();
        paths.forEach((name, path) -> series.add(new Series(name, Mark.MARKED_LINE, colour(name), path)));
        series.add(new Series(
                "Geometric mean",
                Mark.MARKED_LINE,
                0,
                output.rounds().stream()
                        .map(round -> new Point(round.round(), round.geometricMean()))
                        .toList()));
        return new Chart(
                "Convergence",
                "Each expert's median, round by round.",
                Axis.of("Round", Scale.WHOLE),
                values(),
                series);
    }

    private int colour(String expert) {
        return 1
                + run.table.answers.stream()
                                .map(Answer::expert)
                                .distinct()
                                .toList()
                                .indexOf(expert)
                        % 4;
    }

    private Axis values() {
        String label = run.quantity.label(run.unit);
        return Axis.of(
                Words.capitalised(run.quantity.words()) + (label.isEmpty() ? "" : " (" + label + ")"), Scale.LOG);
    }
}
