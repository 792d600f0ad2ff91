package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.kinds.measure.Curves;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Crow-AMSAA or Duane fit for people. */
record TrackingView(
        GrowthOutput output,
        GrowthOutput.TestOutput test,
        FailureTable table,
        TrackingRun.Track track,
        Confidence confidence,
        @Nullable Double target) {

    View view() {
        TimeScale scale = table.scale;
        double level = confidence.level();
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Exhibit.Figure(
                        "MTBF at the end",
                        scale.cell(test.mtbf().value()),
                        test.mtbf().range(level)),
                new Exhibit.Figure(
                        "Growth rate",
                        Cell.places(test.growthRate().value(), 2),
                        test.growthRate().range(level, rate -> Digits.places(rate, 2))),
                new Exhibit.Figure("Failures", Cell.count(test.failures()), "in " + scale.format(test.end()))));
        BoundedOutput wait = test.timeToTarget();
        if (wait != null && wait.value() > test.end() && Double.isFinite(wait.value())) {
            exhibits.add(
                    new Exhibit.Figure("Test time to reach the target", scale.cell(wait.value()), wait.range(level)));
        }
        exhibits.addAll(charts());
        Map<String, BoundedOutput> figures = output.estimates();
        figures.put(scale.headed("Instantaneous MTBF"), test.mtbf());
        figures.put(scale.headed("Cumulative MTBF"), test.cumulativeMtbf());
        exhibits.add(BoundedOutput.grid(output.model().title + " fit", caption(), figures, Cell::number));
        exhibits.add(new Columns<GrowthOutput.ForecastOutput>()
                .number(scale.headed("Test time"), GrowthOutput.ForecastOutput::time)
                .number(scale.headed("MTBF"), row -> row.mtbf().value())
                .number("Lower bound", row -> row.mtbf().bounds().lower())
                .number("Upper bound", row -> row.mtbf().bounds().upper())
                .number("Expected failures in all", row -> row.failures().value())
                .number("At least", row -> row.failures().bounds().lower())
                .number("At most", row -> row.failures().bounds().upper())
                .grid(
                        "Forecast",
                        "If testing and fixing go on as before. The bounds on failures are on their expected number.",
                        test.at(),
                        Exhibit.Grid.Reach.EVERYWHERE));
        List<String> assumptions = table.assumptions();
        assumptions.add("Fixes go in as failures are found, and the test's conditions do not change. The MTBF holds"
                + " under those conditions, and is not the mean life of a part that wears out.");
        assumptions.add(
                output.model() == GrowthInput.Model.DUANE
                        ? "The line is by least squares, which leans on the earliest failures. Its bounds come from simulating that regression."
                        : test.termination() == GrowthOutput.Termination.GROUPED
                                ? "The fit is by maximum likelihood, with likelihood-ratio bounds."
                                : "The fit is by maximum likelihood, with Crow's exact bounds on β and on the MTBF at the end.");
        return new View(answer(), output.verdict(), advice(), exhibits, assumptions, true);
    }

    /** As it follows "p". */
    static String chance(double pValue) {
        return pValue < 0.001 ? "below 0.001" : "= " + Digits.significant(pValue, 2);
    }

    private String answer() {
        Interval rate = test.growthRate().bounds();
        return (rate.lower() > 0
                        ? "Reliability is growing."
                        : rate.upper() < 0 ? "Reliability is getting worse." : "The test shows no clear trend.")
                + " After " + table.scale.format(test.end()) + " and " + Digits.places((double) test.failures(), 0)
                + " failures, the MTBF is "
                + table.scale.cell(test.mtbf().value()).text() + " ("
                + test.mtbf().range(confidence.level()) + ")"
                + (target == null
                        ? "."
                        : ", against a target of " + table.scale.cell(target).text() + ".");
    }

    private List<String> advice() {
        if (target == null || output.verdict() == View.Verdict.MET) {
            return List.of();
        }
        BoundedOutput wait = test.timeToTarget();
        if (test.mtbf().value() >= target) {
            return List.of("The estimate meets the target, but its lower bound does not. Test for longer to show it.");
        }
        if (test.growthRate().bounds().lower() <= 0) {
            return List.of("More of the same testing cannot be relied on to reach the target. Change the design.");
        }
        return List.of(
                wait == null
                        ? "Go on testing and fixing. The crow_amsaa model gives the test time that the target needs."
                        : "Go on testing and fixing: at this rate the target is reached at "
                                + table.scale.format(wait.value()) + " of test in all.");
    }

    private String caption() {
        return "Bounds are at " + Digits.exactPercent(confidence.level()) + ". "
                + (output.model() == GrowthInput.Model.DUANE
                        ? "The cumulative MTBF is b·t^alpha."
                        : "The expected number of failures is lambda·t^beta.")
                + (test.betaUnbiased() == null
                        ? ""
                        : " Without its bias, beta is " + Digits.significant(test.betaUnbiased(), 3) + ".")
                + (test.pValue() == null || test.statistic() == null
                        ? ""
                        : " The "
                                + (test.termination() == GrowthOutput.Termination.GROUPED
                                        ? "chi-square"
                                        : "Cramér-von Mises")
                                + " statistic is " + Digits.significant(test.statistic(), 3) + " (p "
                                + chance(test.pValue()) + ").");
    }

    private List<Chart> charts() {
        double[] times = table.times();
        double[] counts = table.cumulative();
        double last = test.at().stream()
                .mapToDouble(GrowthOutput.ForecastOutput::time)
                .reduce(test.end(), Math::max);
        String axis = table.scale.headed("Cumulative test time");
        double[] grid = Curves.logarithmic(times[0], last);
        Map<Double, BoundedOutput> cumulative = new HashMap<>();
        Map<Double, BoundedOutput> instant = new HashMap<>();
        DoubleFunction<BoundedOutput> overall = time -> cumulative.computeIfAbsent(time, track.cumulativeMtbf()::apply);
        DoubleFunction<BoundedOutput> current = time -> instant.computeIfAbsent(time, track.mtbf()::apply);
        List<Chart.Series> mtbf = new ArrayList<>(List.of(
                Curves.band(confidence, grid, time -> current.apply(time).bounds()),
                Curves.line(
                        "Instantaneous", 0, grid, time -> current.apply(time).value()),
                Curves.line("Cumulative", 2, grid, time -> overall.apply(time).value()),
                Curves.points(
                        "Observed cumulative",
                        2,
                        times,
                        IntStream.range(0, times.length)
                                .mapToDouble(i -> counts[i] == 0 ? Double.NaN : times[i] / counts[i])
                                .toArray())));
        if (target != null) {
            mtbf.add(Chart.Series.level("Target", target));
        }
        return List.of(
                new Chart(
                        "Duane plot",
                        "The model fits if the points lie along the cumulative line. A rising line is growth.",
                        Chart.Axis.of(axis, Chart.Scale.LOG, last),
                        Chart.Axis.of(
                                table.scale.headed("MTBF"),
                                Chart.Scale.LOG,
                                current.apply(last).bounds().upper(),
                                current.apply(last).bounds().lower()),
                        mtbf),
                new Chart(
                        "Cumulative failures",
                        "A curve that flattens is growth. The bounds are on the expected number.",
                        Chart.Axis.of(axis, Chart.Scale.LINEAR, 0.0, last),
                        Chart.Axis.of(
                                "Failures",
                                Chart.Scale.WHOLE,
                                0.0,
                                last / overall.apply(last).bounds().lower()),
                        List.of(
                                Curves.band(
                                        confidence,
                                        grid,
                                        time -> new Interval(
                                                time
                                                        / overall.apply(time)
                                                                .bounds()
                                                                .upper(),
                                                time
                                                        / overall.apply(time)
                                                                .bounds()
                                                                .lower())),
                                Curves.line(
                                        "Expected",
                                        0,
                                        grid,
                                        time -> time / overall.apply(time).value()),
                                Curves.points("Observed", 1, times, counts))));
    }
}
