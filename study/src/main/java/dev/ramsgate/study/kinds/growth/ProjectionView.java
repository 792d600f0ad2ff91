package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.testing.CrowExtended;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.kinds.measure.Curves;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Crow extended projection for people. */
record ProjectionView(
        GrowthOutput output,
        FailureTable table,
        CrowExtended fit,
        List<CrowExtended.Failure> failures,
        Map<String, Double> effectiveness,
        Confidence confidence,
        @Nullable Double target) {

    /** When each delayed mode was first seen. The failures are in order of time. */
    static double[] firsts(List<CrowExtended.Failure> failures) {
        return delayed(failures).values().stream()
                .mapToDouble(mode -> mode.get(0).time())
                .toArray();
    }

    View view() {
        GrowthOutput.ProjectionOutput result = Objects.requireNonNull(output.projection());
        TimeScale scale = table.scale;
        Map<String, BoundedOutput> figures = new LinkedHashMap<>();
        figures.put("Demonstrated MTBF", result.demonstratedMtbf());
        figures.put("Projected MTBF", result.projectedMtbf());
        figures.put("Growth potential", result.growthPotentialMtbf());
        List<Exhibit> exhibits = new ArrayList<>();
        figures.forEach((name, figure) ->
                exhibits.add(new Exhibit.Figure(name, scale.cell(figure.value()), figure.range(confidence.level()))));
        exhibits.add(mtbfChart(result));
        exhibits.add(discoveryChart());
        exhibits.add(BoundedOutput.grid(
                "Discovery of delayed modes",
                "The expected number found by a time is lambda·t^beta. With the unbiased beta, the projected MTBF is "
                        + scale.format(result.projectedMtbfUnbiased()) + ".",
                output.estimates(),
                Cell::number));
        exhibits.add(new Columns<List<CrowExtended.Failure>>()
                .text("Mode", mode -> mode.get(0).mode())
                .number(scale.headed("First seen"), mode -> mode.get(0).time())
                .add("Failures", mode -> Cell.count(mode.size()))
                .percent("Effectiveness", this::effectivenessOf)
                .number("Failures left after the fix", mode -> mode.size() * (1 - effectivenessOf(mode)))
                .grid(
                        "Delayed fixes",
                        "What each mode would still cause in a test of the same length.",
                        delayed(failures).values(),
                        Exhibit.Grid.Reach.REPORT));
        List<String> assumptions = table.assumptions();
        assumptions.add("Every delayed fix goes in at the end of the test, and brings no new mode. The bounds take its"
                + " effectiveness as known; try lower values to see how much rests on them.");
        return new View(
                "The test demonstrated an MTBF of "
                        + scale.format(result.demonstratedMtbf().value())
                        + ". After the " + result.delayedModes() + " delayed fixes it is projected at "
                        + scale.cell(result.projectedMtbf().value()).text() + " ("
                        + result.projectedMtbf().range(confidence.level()) + ")"
                        + (target == null
                                ? "."
                                : ", against a target of " + scale.cell(target).text() + "."),
                output.verdict(),
                List.of(
                        target != null && result.growthPotentialMtbf().value() < target
                                ? "The target is above the growth potential, so more testing will not reach it. Fix more of the modes, or fix them better."
                                : "A projection is not a demonstration. Confirm it with a test after the fixes."),
                exhibits,
                assumptions,
                true);
    }

    private double effectivenessOf(List<CrowExtended.Failure> mode) {
        return Objects.requireNonNull(effectiveness.get(mode.get(0).mode()));
    }

    private Chart mtbfChart(GrowthOutput.ProjectionOutput result) {
        double[] times = table.times();
        List<Chart.Series> series = new ArrayList<>(List.of(
                Curves.points(
                        "Observed cumulative",
                        0,
                        times,
                        IntStream.range(0, times.length)
                                .mapToDouble(i -> times[i] / (i + 1))
                                .toArray()),
                Curves.level("Demonstrated", 0, result.demonstratedMtbf().value()),
                Curves.level("Projected", 2, result.projectedMtbf().value()),
                Curves.level("Growth potential", 3, result.growthPotentialMtbf().value())));
        if (target != null) {
            series.add(Chart.Series.level("Target", target));
        }
        return new Chart(
                "MTBF before and after the fixes",
                "The projection allows for modes that the test has not yet shown.",
                Chart.Axis.of(table.scale.headed("Cumulative test time"), Chart.Scale.LINEAR, 0.0, table.end()),
                Chart.Axis.of(table.scale.headed("MTBF"), Chart.Scale.LINEAR, 0.0),
                series);
    }

    private Chart discoveryChart() {
        double[] firsts = firsts(failures);
        return new Chart(
                "Modes found",
                "A curve that flattens means that few modes are left to find.",
                Chart.Axis.of(table.scale.headed("Cumulative test time"), Chart.Scale.LINEAR, 0.0, table.end()),
                Chart.Axis.of("Modes with delayed fixes", Chart.Scale.WHOLE, 0.0),
                List.of(
                        Curves.line("Expected", 0, Curves.even(0, table.end()), fit::modesFoundBy),
                        Curves.points(
                                "First occurrences",
                                1,
                                firsts,
                                IntStream.rangeClosed(1, firsts.length)
                                        .asDoubleStream()
                                        .toArray())));
    }

    private static Map<String, List<CrowExtended.Failure>> delayed(List<CrowExtended.Failure> failures) {
        return failures.stream()
                .filter(failure -> failure.fix() == CrowExtended.Fix.DELAYED)
                .collect(Collectors.groupingBy(CrowExtended.Failure::mode, LinkedHashMap::new, Collectors.toList()));
    }
}
