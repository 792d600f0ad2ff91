package dev.ramsgate.study.kinds.degradation;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.PlottingPositions;
import dev.ramsgate.engine.life.ProbabilityPaper;
import dev.ramsgate.engine.testing.Degradation;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.kinds.measure.Curves;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

/** The plots of readings, their paths and the lives that follow. */
record DegradationCharts(Readings readings, Confidence confidence) {
    private static final int MOST_PATHS = 30;

    /** The points are in order of urgency. */
    List<Chart> all(List<Projection> points, ProjectedLives lives) {
        List<Projection> fitted = points.stream()
                .filter(point -> point.fit() != null)
                .limit(MOST_PATHS)
                .toList();
        List<Chart> charts = new ArrayList<>();
        if (points.size() > 1) {
            charts.add(paths(fitted, points.size()));
        }
        charts.add(worst(fitted.get(0)));
        charts.add(residuals(fitted));
        lives.best().ifPresent(fit -> charts.add(probabilityPlot(fit)));
        return charts;
    }

    private Chart paths(List<Projection> points, int count) {
        double end = points.stream().mapToDouble(this::horizon).max().orElseThrow();
        List<Chart.Series> series = new ArrayList<>();
        for (Projection point : points) {
            double[] ages = ages(
                    point,
                    Math.min(end, Math.max(point.life(), point.point().last().age())));
            series.add(Curves.line(series.isEmpty() ? "Paths" : "", 0, ages, fit(point)::reading));
        }
        series.add(scatter("Readings", points, (point, one) -> one.value()));
        List<Double> limits =
                points.stream().map(point -> point.point().limit()).distinct().toList();
        limits.forEach(limit -> series.add(
                Chart.Series.level(limit.equals(limits.get(0)) ? limits.size() > 1 ? "Limits" : "Limit" : "", limit)));
        return new Chart(
                "Paths to the limit",
                (points.size() < count ? "The " + points.size() + " most urgent points. " : "")
                        + "Beyond the last reading, a path is a projection.",
                Chart.Axis.of(readings.scale().headed("Age"), Chart.Scale.LINEAR, end),
                Chart.Axis.of(readings.quantity(), Chart.Scale.LINEAR),
                series);
    }

    private Chart worst(Projection point) {
        Degradation fit = fit(point);
        double[] ages = ages(point, 1.1 * horizon(point));
        List<Chart.Series> series = new ArrayList<>();
        if (fit.degreesOfFreedom() > 0) {
            series.add(Curves.band(confidence, ages, age -> fit.readingBounds(age, confidence)));
        }
        series.add(Curves.line("Path", 0, ages, fit::reading));
        series.add(scatter("Readings", List.of(point), (same, one) -> one.value()));
        series.add(Chart.Series.level("Limit", point.point().limit()));
        return new Chart(
                "The most urgent point: " + point.name(),
                "The bounds on its life are where the edges of the band meet the limit.",
                Chart.Axis.of(readings.scale().headed("Age"), Chart.Scale.LINEAR, ages[ages.length - 1]),
                Chart.Axis.of(readings.quantity(), Chart.Scale.LINEAR),
                series);
    }

    private Chart residuals(List<Projection> points) {
        return new Chart(
                "Residuals",
                "The path fits if they scatter evenly about 0, with no bow.",
                Chart.Axis.of(readings.scale().headed("Age"), Chart.Scale.LINEAR),
                Chart.Axis.of("Reading less path", Chart.Scale.LINEAR, readings.resolution(), -readings.resolution()),
                List.of(
                        Curves.level("", 0, 0),
                        scatter(
                                "Readings",
                                points,
                                (point, one) ->
                                        one.age() == 0 && fit(point).path().needsPositiveAges()
                                                ? Double.NaN
                                                : one.value() - fit(point).reading(one.age()))));
    }

    private Chart probabilityPlot(Fit fit) {
        List<Chart.Point> ranked = PlottingPositions.of(fit.data()).points().stream()
                .map(point -> new Chart.Point(point.time(), point.unreliability()))
                .toList();
        ProbabilityPaper paper = fit.family().paper();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        ranked.stream().mapToDouble(Chart.Point::x),
                        DoubleStream.of(0.05, 0.95).map(fit.distribution()::quantile))
                .filter(age -> age > 0 && Double.isFinite(age))
                .summaryStatistics();
        double[] ages = paper.isLogTime()
                ? Curves.logarithmic(range.getMin(), range.getMax())
                : Curves.even(range.getMin(), range.getMax());
        String family = Distributions.familyName(fit.family().key());
        return new Chart(
                "Projected lives on " + family + " paper",
                "The family fits if the points lie along the line.",
                Chart.Axis.of(readings.scale().headed("Age"), paper.isLogTime() ? Chart.Scale.LOG : Chart.Scale.LINEAR),
                Chart.Axis.paper("Share of points past the limit", paper::y),
                List.of(
                        Curves.band(confidence, ages, age -> fit.unreliabilityBounds(age, confidence)),
                        Curves.line(Words.capitalised(family) + " fit", 0, ages, fit.distribution()::unreliability),
                        new Chart.Series("Projected lives", Chart.Mark.POINTS, 1, ranked)));
    }

    /** To the limit, unless that would crush the readings into a corner. */
    private double horizon(Projection point) {
        double last = point.point().last().age();
        return Math.max(
                last,
                Math.min(point.life(), last + 3 * (last - point.point().first().age())));
    }

    private static double[] ages(Projection point, double end) {
        return Curves.even(
                Arrays.stream(point.point().ages())
                        .filter(age -> age > 0 || !fit(point).path().needsPositiveAges())
                        .min()
                        .orElseThrow(),
                end);
    }

    private static Chart.Series scatter(
            String name, List<Projection> points, BiFunction<Projection, Readings.Reading, Double> height) {
        return new Chart.Series(
                name,
                Chart.Mark.POINTS,
                2,
                points.stream()
                        .flatMap(point -> point.point().readings().stream()
                                .map(one -> new Chart.Point(one.age(), height.apply(point, one))))
                        .toList());
    }

    private static Degradation fit(Projection point) {
        return Objects.requireNonNull(point.fit());
    }
}
