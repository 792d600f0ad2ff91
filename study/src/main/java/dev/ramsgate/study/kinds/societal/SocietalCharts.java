package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.engine.risk.FnCurve;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The F–N curve, and the plan with its contours. */
record SocietalCharts(SocietalInput input, SocietalOutput output, Yearly yearly) {
    /** More names than this would cover one another. */
    private static final int MOST_NAMED = 15;

    Chart curve(SocietalOutput.CurveOutput curve) {
        // F(N) holds its value up to each corner, and falls just after it.
        List<Chart.Point> steps = new ArrayList<>();
        double from = 1;
        for (SocietalOutput.StepOutput corner : curve.points()) {
            steps.add(new Chart.Point(from, yearly.of(corner.frequency())));
            from = corner.deaths();
        }
        double end = Math.max(10, Math.pow(10, Math.ceil(Math.log10(1.2 * from))));
        FnCurve.Line lower = input.criteria().lower(yearly.unit());
        double floor =
                Math.min(yearly.of(lower.at(end)), steps.get(steps.size() - 1).y() / 10);
        steps.add(new Chart.Point(from, floor));
        Function<FnCurve.Line, List<Chart.Point>> drawn = line -> Stream.of(1.0, end)
                .map(deaths -> new Chart.Point(deaths, yearly.of(line.at(deaths))))
                .toList();
        return new Chart(
                "F–N curve",
                "Above the upper line is intolerable, and below the lower one broadly acceptable. Between them lies the ALARP region.",
                Chart.Axis.of("Deaths at once, N", Chart.Scale.LOG, 1.0, end),
                Chart.Axis.of("N or more, times a year", Chart.Scale.LOG, floor),
                List.of(
                        new Chart.Series("This site", Chart.Mark.STEPS, 0, steps),
                        new Chart.Series(
                                "Upper line",
                                Chart.Mark.LINE,
                                1,
                                drawn.apply(input.criteria().upperLine().in(yearly.unit()))),
                        new Chart.Series("Lower line", Chart.Mark.LINE, 2, drawn.apply(lower))));
    }

    Chart plan() {
        List<Chart.Series> series = new ArrayList<>();
        double area = 0;
        int colour = 0;
        for (SocietalOutput.ContourOutput contour : output.contours()) {
            // Where the risk falls past several levels in one step, their lines coincide, and the highest is the one to
            // show.
            if (contour.area() > area * (1 + 1e-6)) {
                colour++;
                String name = Digits.significant(yearly.of(contour.level()), 3) + " a year";
                for (List<List<Double>> loop : contour.loops()) {
                    series.add(new Chart.Series(
                            name,
                            Chart.Mark.LINE,
                            colour,
                            loop.stream().map(SocietalCharts::point).toList()));
                    name = "";
                }
            }
            area = contour.area();
        }
        Map<List<Double>, List<String>> names = new LinkedHashMap<>();
        input.locations()
                .forEach((name, one) -> Optional.ofNullable(one.at())
                        .ifPresent(at -> names.computeIfAbsent(at, any -> new ArrayList<>())
                                .add(name)));
        names.forEach((at, here) -> series.add(new Chart.Series(
                names.size() > MOST_NAMED ? "" : Words.listed(here), Chart.Mark.PLACE, 0, List.of(point(at)))));
        List<Chart.Point> all = Stream.concat(
                        series.stream().flatMap(one -> one.points().stream()),
                        input.scenarios().values().stream()
                                .flatMap(one -> Stream.ofNullable(one.at()))
                                .map(SocietalCharts::point))
                .toList();
        DoubleSummaryStatistics east = all.stream().mapToDouble(Chart.Point::x).summaryStatistics();
        DoubleSummaryStatistics north = all.stream().mapToDouble(Chart.Point::y).summaryStatistics();
        double height = 1.1
                * Math.max(
                        1, Math.max(north.getMax() - north.getMin(), (east.getMax() - east.getMin()) / Chart.ASPECT));
        return new Chart(
                "Individual risk on the plan",
                "To a person who is always there. The risk falls outwards, and where lines coincide only the highest is drawn.",
                axis("East (m)", east, height * Chart.ASPECT),
                axis("North (m)", north, height),
                series);
    }

    Exhibit.Bars shares() {
        return new Exhibit.Bars(
                "Where the loss of life comes from",
                "Each scenario's share of the yearly PLL.",
                output.scenarios().entrySet().stream()
                        .filter(one -> one.getValue().pllRate() > 0)
                        .sorted(Comparator.comparingDouble(
                                one -> -one.getValue().pllRate()))
                        .limit(MOST_NAMED)
                        .map(one -> {
                            double share = one.getValue().pllRate() / output.pllRate();
                            return new Exhibit.Bars.Bar(
                                    one.getKey(),
                                    share,
                                    0,
                                    Cell.roughPercent(share).text());
                        })
                        .toList());
    }

    private static Chart.Axis axis(String label, DoubleSummaryStatistics range, double length) {
        double middle = (range.getMin() + range.getMax()) / 2;
        return Chart.Axis.of(label, Chart.Scale.LINEAR, middle - length / 2, middle + length / 2);
    }

    private static Chart.Point point(List<Double> at) {
        return new Chart.Point(at.get(0), at.get(1));
    }
}
