package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.PlottingPositions;
import dev.ramsgate.engine.life.ProbabilityPaper;
import dev.ramsgate.study.kinds.distribution.Distributions;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The plots of a fit. */
final class LifeCharts {
    private static final int SEGMENTS = 120;

    private LifeCharts() {}

    static Chart probabilityPlot(Fit fit, Confidence confidence, String title, String axis) {
        PlottingPositions positions = PlottingPositions.of(fit.data());
        List<Point> points = positions.pointsAgainst(fit.distribution()).stream()
                .map(point -> new Point(point.time(), point.unreliability()))
                .toList();
        ProbabilityPaper paper = fit.family().paper();
        double first = points.isEmpty()
                ? fit.distribution().quantile(0.05)
                : points.get(0).x();
        double last = points.size() < 3
                ? LifeWarnings.oldest(fit.data())
                : points.get(points.size() - 1).x();
        double low = Math.min(paper.x(first), paper.x(last));
        double span = Math.max(paper.x(last) - low, paper.isLogTime() ? 0.1 : 0.1 * last);
        double[] times = Arrays.stream(grid(low - 0.06 * span, low + 1.06 * span))
                .map(x -> paper.isLogTime() ? Math.exp(x) : x)
                .toArray();
        String family = Distributions.familyName(fit.family().key());
        String method = switch (positions.method()) {
            case MEDIAN_RANKS -> "median ranks, adjusted for suspensions";
            case PRODUCT_LIMIT -> "the product-limit estimate, allowing for late entry";
            case TURNBULL -> "Turnbull's estimate for failures known only by intervals";
        };
        return new Chart(
                title + " on " + family + " paper",
                "The family fits if the points lie along the line. They are " + method + ".",
                Axis.of(axis, paper.isLogTime() ? Scale.LOG : Scale.LINEAR),
                Axis.paper("Cumulative probability", paper::y),
                List.of(
                        new Series(
                                Digits.exactPercent(confidence.level()) + " bounds",
                                Mark.BAND,
                                0,
                                Arrays.stream(times)
                                        .mapToObj(time -> {
                                            Interval bounds = fit.unreliabilityBounds(time, confidence);
                                            return new Point(time, bounds.lower(), bounds.upper());
                                        })
                                        .toList()),
                        new Series(
                                Words.capitalised(family) + " fit",
                                Mark.LINE,
                                0,
                                curve(times, fit.distribution()::unreliability)),
                        new Series("Records", Mark.POINTS, 1, points)));
    }

    static Chart reliability(Fit fit, Confidence confidence, List<LifeDataOutput.StepOutput> steps, String axis) {
        double oldest = LifeWarnings.oldest(fit.data());
        double end = Math.min(oldest, Math.max(fit.distribution().quantile(0.99), oldest / 20));
        double[] times = grid(0, end);
        List<Series> series = new ArrayList<>(List.of(
                new Series(
                        Digits.exactPercent(confidence.level()) + " bounds",
                        Mark.BAND,
                        0,
                        Arrays.stream(times)
                                .mapToObj(time -> {
                                    Interval bounds = fit.reliabilityBounds(time, confidence);
                                    return new Point(time, bounds.lower(), bounds.upper());
                                })
                                .toList()),
                new Series(
                        Words.capitalised(Distributions.familyName(fit.family().key())) + " fit",
                        Mark.LINE,
                        0,
                        curve(times, fit.distribution()::reliability))));
        if (!steps.isEmpty()) {
            List<Point> stairs = new ArrayList<>(List.of(new Point(0, 1)));
            steps.stream()
                    .filter(step -> step.time() <= end)
                    .forEach(step -> stairs.add(new Point(step.time(), step.reliability())));
            stairs.add(new Point(end, stairs.get(stairs.size() - 1).y()));
            series.add(new Series("Kaplan-Meier", Mark.STEPS, 1, stairs));
        }
        return new Chart(
                "Reliability",
                "The share still working at each age."
                        + (steps.isEmpty() ? "" : " The Kaplan-Meier steps assume no family."),
                Axis.of(axis, Scale.LINEAR, 0.0),
                fit.distribution().reliability(end) < 0.3
                        ? Axis.of("Reliability", Scale.PERCENT, 0.0, 1.0)
                        : Axis.of("Reliability", Scale.PERCENT, 1.0),
                series);
    }

    private static double[] grid(double from, double to) {
        return IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(i -> from + (to - from) * i / SEGMENTS)
                .toArray();
    }

    private static List<Point> curve(double[] times, DoubleUnaryOperator value) {
        return Arrays.stream(times)
                .mapToObj(time -> new Point(time, value.applyAsDouble(time)))
                .toList();
    }
}
