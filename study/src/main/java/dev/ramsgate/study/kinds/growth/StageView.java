package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.testing.StageGrowth;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A growth curve for people. */
record StageView(
        GrowthOutput output,
        GrowthOutput.StagesOutput stages,
        StageTable table,
        StageGrowth fit,
        Confidence confidence,
        @Nullable Double target) {

    View view() {
        List<Exhibit> exhibits =
                new ArrayList<>(List.of(figure("Reliability at the last stage", stages.reliability())));
        if (stages.ceiling() != null) {
            exhibits.add(figure("Ceiling", stages.ceiling()));
        }
        BoundedOutput wait = stages.stageOfTarget();
        if (wait != null && Double.isFinite(wait.value()) && wait.value() > table.last()) {
            exhibits.add(new Exhibit.Figure(
                    "Stage that reaches the target",
                    stage(wait.value()),
                    wait.range(confidence.level(), at -> stage(at).text())));
        }
        exhibits.add(chart());
        exhibits.add(BoundedOutput.grid(
                Words.capitalised(output.model().title) + " fit",
                formula() + " R² is " + Digits.places(stages.rSquared(), 3) + ".",
                output.estimates(),
                Cell::number));
        exhibits.add(new Columns<GrowthOutput.StageOutput>()
                .add("Stage", row -> stage(row.stage()))
                .percent("Reliability", row -> row.reliability().value())
                .percent("Lower bound", row -> row.reliability().bounds().lower())
                .percent("Upper bound", row -> row.reliability().bounds().upper())
                .grid("Forecast", "If development goes on as before.", stages.at(), Exhibit.Grid.Reach.EVERYWHERE));
        exhibits.add(new Columns<Integer>()
                .add("Stage", row -> stage(table.stages[row]))
                .percent("Observed", row -> table.reliabilities[row])
                .percent("On the curve", this::onCurve)
                .grid(
                        "Stages",
                        "",
                        IntStream.range(0, table.stages.length).boxed().toList(),
                        Exhibit.Grid.Reach.REPORT));
        return new View(
                answer(),
                output.verdict(),
                wait == null || output.verdict() == View.Verdict.MET
                        ? List.of()
                        : List.of(
                                Double.isInfinite(wait.value())
                                        ? "The curve does not reach the target. Change the design, or the way in which it is improved."
                                        : "Go on testing until the lower bound reaches the target."),
                exhibits,
                List.of(
                        table.sheet.provenance(),
                        "The curve is fitted by least squares, with every stage weighted alike.",
                        table.trials.isEmpty()
                                ? "The bounds come from the scatter about the curve. If the reliabilities were smoothed or are running totals, they are too narrow; give each stage's trials instead."
                                : "The bounds come from the scatter about the curve, or from the number of trials where that gives wider ones."),
                true);
    }

    private String answer() {
        BoundedOutput now = stages.reliability();
        return Double.isNaN(now.value())
                ? "The " + output.model().title
                        + " curve is outside 0 to 100 % at the last stage, and gives no estimate."
                : "On the " + output.model().title + " curve, the reliability at stage "
                        + stage(table.last()).text() + " is " + Digits.percent(now.value()) + " ("
                        + now.range(confidence.level(), Digits::percent) + ")"
                        + (target == null ? "." : ", against a target of " + Digits.exactPercent(target) + ".");
    }

    private String formula() {
        String clock = " T is 0 at stage " + stage(table.stages[0]).text() + ".";
        return switch (Objects.requireNonNull(output.model().curve)) {
            case LLOYD_LIPOW -> "R = limit − alpha/k, where k is the stage" + (table.stages[0] == 0 ? " plus 1." : ".");
            case GOMPERTZ -> "R = a·b^(c^T)." + clock;
            case MODIFIED_GOMPERTZ -> "R = d + a·b^(c^T)." + clock;
            case LOGISTIC -> "R = 1/(1 + b·exp(−k·T))." + clock;
        };
    }

    private double onCurve(int row) {
        double value = fit.reliability(table.stages[row]);
        return value >= 0 && value <= 1 ? value : Double.NaN;
    }

    private Exhibit.Figure figure(String label, BoundedOutput share) {
        return new Exhibit.Figure(
                label,
                Cell.percent(share.value()),
                Double.isNaN(share.value()) ? "outside 0 to 100 %" : share.range(confidence.level(), Digits::percent));
    }

    private Chart chart() {
        double last = stages.at().stream()
                .mapToDouble(GrowthOutput.StageOutput::stage)
                .reduce(table.last(), Math::max);
        double[] grid = Curves.even(table.stages[0], last);
        List<Chart.Series> series = new ArrayList<>(List.of(
                Curves.band(confidence, grid, stage -> fit.reliabilityBounds(stage, confidence)),
                Curves.line(Words.capitalised(output.model().title), 0, grid, fit::reliability),
                Curves.points("Stages", 2, table.stages, table.reliabilities)));
        if (target != null) {
            series.add(Chart.Series.level("Target", target));
        }
        return new Chart(
                "Reliability by stage",
                "The curve fits if the stages scatter evenly about it.",
                Chart.Axis.of("Stage", last - table.stages[0] >= 2 ? Chart.Scale.WHOLE : Chart.Scale.LINEAR, last),
                Chart.Axis.of("Reliability", Chart.Scale.PERCENT, 1.0),
                series);
    }

    private static Cell stage(double stage) {
        return new Cell(Digits.significant(stage, 9), stage, Cell.Style.NUMBER);
    }
}
