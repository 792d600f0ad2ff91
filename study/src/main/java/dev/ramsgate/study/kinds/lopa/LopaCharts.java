package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.risk.Matrix;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Exhibit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The charts of the worst scenario, which is the first, of the first to become intolerable with age, and the matrix of all. */
record LopaCharts(List<LopaView.Judged> all, Yearly yearly) {
    /** How far below its present value a curve is followed: a hazard that starts from nothing would flatten the rest. */
    private static final double DEPTH = 1e-4;

    List<Exhibit> charts() {
        LopaView.Judged worst = all.get(0);
        List<Exhibit> charts = new ArrayList<>();
        if (!worst.result().layers().isEmpty() && worst.result().unmitigated() > 0) {
            charts.add(staircase(worst));
        }
        all.stream()
                .filter(one -> !one.result().curve().isEmpty())
                .min(Comparator.comparingDouble(
                        one -> Optional.ofNullable(one.result().intolerable())
                                .map(LopaOutput.OnsetOutput::age)
                                .orElse(Double.POSITIVE_INFINITY)))
                .ifPresent(soonest -> charts.add(overAge(soonest)));
        Map<Matrix, List<Matrix.Mark>> marks = new LinkedHashMap<>();
        for (LopaView.Judged one : all) {
            Matrix matrix = one.scenario().criteria().matrix();
            Rating rating = one.judgement().rating();
            if (rating != null) {
                List<Matrix.Mark> own = marks.computeIfAbsent(matrix, any -> new ArrayList<>());
                own.add(new Matrix.Mark(all.size() > 1 ? one.scenario().name() : "with layers", rating));
                if (all.size() == 1) {
                    own.add(new Matrix.Mark(
                            "no layers",
                            matrix.rate(
                                    rating.severity(), yearly.of(one.result().unmitigated()))));
                }
            }
        }
        marks.forEach((matrix, own) ->
                charts.add(matrix.chart("On the risk matrix", "With the PFDs that are claimed.", own)));
        return charts;
    }

    private Chart staircase(LopaView.Judged worst) {
        List<Chart.Series> series = new ArrayList<>();
        List<Chart.Point> claimed = steps(worst.result().unmitigated(), worst, LopaOutput.LayerOutput::pfd);
        series.add(new Chart.Series("As claimed", Chart.Mark.STEPS, 0, claimed));
        if (worst.judgement().isOverclaimed()) {
            Defences bare =
                    worst.scenario().defences().changed(worst.result().layers().keySet(), List.of());
            series.add(new Chart.Series(
                    "Creditable",
                    Chart.Mark.STEPS,
                    2,
                    steps(bare.creditable(worst.scenario().age()), worst, LopaOutput.LayerOutput::creditablePfd)));
        }
        List<String> names = List.copyOf(worst.result().layers().keySet());
        for (int i = 0; i < names.size(); i++) {
            series.add(new Chart.Series(names.get(i), Chart.Mark.PLACE, 0, List.of(claimed.get(i + 1))));
        }
        series.addAll(limit(worst));
        return new Chart(
                titled("Layer by layer", worst),
                "The frequency of the consequence as each layer is added.",
                Chart.Axis.of("Layers counted", Chart.Scale.WHOLE, 0.0, names.size() + 1.0),
                Chart.Axis.of("Times a year", Chart.Scale.LOG),
                series);
    }

    private List<Chart.Point> steps(
            double unmitigated, LopaView.Judged one, ToDoubleFunction<LopaOutput.LayerOutput> pfd) {
        List<Chart.Point> points = new ArrayList<>(List.of(new Chart.Point(0, yearly.of(unmitigated))));
        for (LopaOutput.LayerOutput layer : one.result().layers().values()) {
            points.add(
                    new Chart.Point(points.size(), points.get(points.size() - 1).y() * pfd.applyAsDouble(layer)));
        }
        points.add(new Chart.Point(points.size(), points.get(points.size() - 1).y()));
        return points;
    }

    private Chart overAge(LopaView.Judged worst) {
        List<LopaOutput.PointOutput> curve = worst.result().curve();
        double now = worst.judgement().creditableFrequency();
        double floor = DEPTH
                * DoubleStream.of(now, worst.result().limit())
                        .filter(value -> value > 0 && Double.isFinite(value))
                        .min()
                        .orElse(0);
        Function<ToDoubleFunction<LopaOutput.PointOutput>, List<Chart.Point>> line = value -> curve.stream()
                .filter(point -> value.applyAsDouble(point) >= floor && yearly.of(value.applyAsDouble(point)) < 1e6)
                .map(point -> new Chart.Point(point.age() / yearly.year(), yearly.of(value.applyAsDouble(point))))
                .toList();
        List<Chart.Series> series = new ArrayList<>(List.of(
                new Chart.Series("As claimed", Chart.Mark.LINE, 0, line.apply(LopaOutput.PointOutput::frequency))));
        if (curve.stream()
                .anyMatch(point -> point.creditableFrequency() >= floor
                        && !Sil.isWithin(point.creditableFrequency(), point.frequency()))) {
            series.add(new Chart.Series(
                    "Creditable", Chart.Mark.LINE, 2, line.apply(LopaOutput.PointOutput::creditableFrequency)));
        }
        series.add(new Chart.Series(
                "now",
                Chart.Mark.PLACE,
                0,
                List.of(new Chart.Point(worst.scenario().age() / yearly.year(), yearly.of(now)))));
        series.addAll(limit(worst));
        return new Chart(
                titled("Risk against age", worst),
                "With nothing renewed.",
                Chart.Axis.of("Age (years)", Chart.Scale.LINEAR, 0.0),
                Chart.Axis.of("Times a year", Chart.Scale.LOG),
                series);
    }

    private List<Chart.Series> limit(LopaView.Judged one) {
        double limit = one.result().limit();
        return limit > 0 && Double.isFinite(limit) ? List.of(Chart.Series.level("Limit", yearly.of(limit))) : List.of();
    }

    private String titled(String title, LopaView.Judged one) {
        return all.size() > 1 ? title + ": " + one.scenario().name() : title;
    }
}
