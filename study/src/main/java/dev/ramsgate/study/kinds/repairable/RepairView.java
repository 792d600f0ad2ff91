package dev.ramsgate.study.kinds.repairable;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.repairable.RepairModel;
import dev.ramsgate.study.kinds.life.LifeCharts;
import dev.ramsgate.study.kinds.life.Predictions;
import dev.ramsgate.study.kinds.life.TrendOutput;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.kinds.repairable.RepairableOutput.AgeOutput;
import dev.ramsgate.study.kinds.repairable.RepairableOutput.ForecastOutput;
import dev.ramsgate.study.kinds.repairable.RepairableOutput.ItemOutput;
import dev.ramsgate.study.kinds.repairable.RepairableOutput.MeanOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.Thinning;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A repairable result for people. */
final class RepairView {
    private static final int MOST_PLOTTED = 500;
    private static final int MOST_LANES = 40;

    private final RepairRun run;
    private final RepairableOutput output;
    private final LifeUnit unit;
    private final Confidence confidence;
    private final Interval beta;
    private final String age;
    private final String bounds;

    RepairView(RepairRun run, RepairableOutput output) {
        this.run = run;
        this.output = output;
        unit = run.histories.measure();
        confidence = Confidence.twoSided(output.confidence());
        beta = Objects.requireNonNull(output.powerLaw().bounds().get("beta"));
        age = "Age (" + unit.name() + ")";
        bounds = Digits.exactPercent(output.confidence()) + " bounds ";
    }

    View view() {
        ForecastOutput next = output.forecast().get(0);
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Exhibit.Figure(
                        "Power-law beta", Cell.number(output.powerLaw().beta()), bounds + Predictions.range(beta)),
                new Exhibit.Figure(
                        "MTBF at " + unit.format(output.powerLaw().now().time()),
                        Cell.number(output.powerLaw().now().instantaneousMtbf()).withUnit(unit.label()),
                        "by the power law"),
                new Exhibit.Figure(
                        "Failures " + inTheNext(next), Cell.number(next.failures()), bounds + counts(next.bounds()))));
        if (run.choice == Candidate.KIJIMA_1 || run.choice == Candidate.KIJIMA_2) {
            exhibits.add(new Exhibit.Figure(
                    "Wear left by a repair, q",
                    Cell.number(run.chosen().restoration().q()),
                    bounds + Predictions.range(run.chosen().qBounds(confidence))));
        }
        exhibits.addAll(List.of(meanCumulative(), events()));
        profile().ifPresent(exhibits::add);
        exhibits.addAll(List.of(models(), forecast()));
        Optional.ofNullable(output.trend()).ifPresent(trend -> exhibits.add(trend(trend)));
        exhibits.addAll(List.of(ages(), items(), steps()));
        List<String> assumptions = new ArrayList<>(run.histories.notes());
        assumptions.add(
                "The items are alike and independent, and all keep running. Repairs take no time, and go on as they have.");
        return new View(answer(next), null, advice(), exhibits, assumptions, false);
    }

    private String answer(ForecastOutput next) {
        return (beta.lower() > 1
                        ? "Failures come more often with age"
                        : beta.upper() < 1
                                ? "Failures come less often with age"
                                : "The failures show no clear trend with age")
                + " (beta " + Digits.significant(output.powerLaw().beta(), 3) + ", from "
                + Digits.counted(output.failures(), "failure", "failures") + "). By the "
                + run.choice.words() + " model, "
                + (output.items().size() == 1
                        ? "the item"
                        : "the " + Digits.places(output.items().size(), 0) + " items")
                + " will have about " + Digits.significant(next.failures(), next.failures() < 100 ? 2 : 3)
                + " " + inTheNext(next) + " (" + counts(next.bounds()) + ").";
    }

    private String inTheNext(ForecastOutput next) {
        return "in the next " + unit.format(next.time()).replaceFirst("^1 (?=day|week|month|year)", "");
    }

    private List<String> advice() {
        List<String> advice =
                new ArrayList<>(List.of("The " + run.choice.words() + " model is used. " + output.reason()));
        if (run.choice == Candidate.RENEWAL) {
            advice.add("The times between failures can be pooled, so life-data will compare other families for them.");
        } else if (beta.lower() > 1) {
            advice.add(
                    "Repairs are not keeping up with wear. Weigh an overhaul or replacement against the failures to come.");
        }
        return advice;
    }

    private static String counts(Interval range) {
        return Digits.places(range.lower(), 0)
                + (Double.isFinite(range.upper()) ? " to " + Digits.places(range.upper(), 0) : " or more");
    }

    private Chart meanCumulative() {
        List<MeanOutput> steps = Thinning.evenly(output.mcf(), MOST_PLOTTED);
        double oldest = output.powerLaw().now().time();
        List<Point> stairs = new ArrayList<>(List.of(new Point(0, 0)));
        List<Point> band = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            MeanOutput step = steps.get(i);
            stairs.add(new Point(step.time(), step.mean()));
            band.add(new Point(step.time(), step.bounds().lower(), step.bounds().upper()));
            band.add(new Point(
                    i + 1 < steps.size() ? steps.get(i + 1).time() : oldest,
                    step.bounds().lower(),
                    step.bounds().upper()));
        }
        stairs.add(new Point(oldest, steps.get(steps.size() - 1).mean()));
        return new Chart(
                "Mean cumulative failures",
                "Of one item. The steps assume no model, and bend upward if failures come more often with age.",
                Axis.of(age, Scale.LINEAR, 0.0),
                Axis.of("Failures", Scale.LINEAR, 0.0),
                List.of(
                        new Series(bounds.strip(), Mark.BAND, 1, band),
                        new Series("Records", Mark.STEPS, 1, stairs),
                        new Series(
                                "Power law",
                                Mark.LINE,
                                0,
                                LifeCharts.curve(
                                        LifeCharts.grid(0, oldest, 120),
                                        run.of(Candidate.POWER_LAW).life()::cumulativeHazard))));
    }

    private Chart events() {
        List<Recurrences> all = run.histories.fleet().items();
        List<Recurrences> shown = Thinning.evenly(all, MOST_LANES);
        List<Series> series = new ArrayList<>();
        List<Point> failures = new ArrayList<>();
        for (int lane = 1; lane <= shown.size(); lane++) {
            Recurrences item = shown.get(lane - 1);
            for (Interval window : Thinning.evenly(item.windows(), MOST_LANES)) {
                series.add(new Series(
                        series.isEmpty() ? "Watched" : "",
                        Mark.LINE,
                        0,
                        List.of(new Point(window.lower(), lane), new Point(window.upper(), lane))));
            }
            for (int i = 0; i < item.failures(); i++) {
                failures.add(new Point(item.failure(i), lane));
            }
        }
        series.add(new Series("Failure", Mark.POINTS, 1, failures));
        return new Chart(
                "Failures of each item",
                shown.size() < all.size()
                        ? "A sample of " + shown.size() + " items."
                        : "One line for each item, in the order of their tags.",
                Axis.of(age, Scale.LINEAR, 0.0, 1.02 * run.histories.fleet().oldest()),
                Axis.of("Item", Scale.WHOLE, 0.5, shown.size() + 0.5),
                series);
    }

    private Optional<Chart> profile() {
        List<Candidate> fitted = Stream.of(Candidate.KIJIMA_1, Candidate.KIJIMA_2)
                .filter(run.models::containsKey)
                .toList();
        double top = fitted.stream()
                .mapToDouble(model -> run.of(model).logLikelihood())
                .max()
                .orElse(0);
        List<Series> series = new ArrayList<>();
        for (Candidate model : fitted) {
            double[] shares = DoubleStream.concat(
                            Arrays.stream(LifeCharts.grid(0, 1, 50)),
                            DoubleStream.of(run.of(model).restoration().q()))
                    .sorted()
                    .toArray();
            series.add(new Series(
                    model.words(),
                    Mark.LINE,
                    2 * series.size(),
                    LifeCharts.curve(shares, q -> Math.exp(run.of(model).logLikelihoodAt(q) - top))));
        }
        series.add(Series.level(bounds + "of the better", Math.exp(-Math.pow(confidence.z(), 2) / 2)));
        return fitted.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chart(
                        "What a repair restores",
                        "How well each q explains the records: 0 is as good as new, and 1 as bad as old.",
                        Axis.of("q", Scale.LINEAR, 0.0, 1.0),
                        Axis.of("Relative likelihood", Scale.LINEAR, 0.0, 1.05),
                        series));
    }

    private Grid models() {
        double least =
                run.models.values().stream().mapToDouble(RepairModel::aic).min().orElseThrow();
        return new Columns<Candidate>()
                .text("Model", model -> Words.capitalised(model.words()) + (model == run.choice ? " (used)" : ""))
                .number("Shape", model -> run.of(model).life().shape())
                .number(
                        "Scale (" + unit.label() + ")",
                        model -> run.of(model).life().scale())
                .add("q", model -> Cell.places(run.of(model).restoration().q(), 3))
                .add(
                        "Bounds on q",
                        model -> model == Candidate.RENEWAL || model == Candidate.POWER_LAW
                                ? Cell.NONE
                                : Cell.text(Predictions.range(run.of(model).qBounds(confidence))))
                .add("Log-likelihood", model -> Cell.places(run.of(model).logLikelihood(), 2))
                .add("AIC gap", model -> Cell.places(run.of(model).aic() - least, 1))
                .grid(
                        "Models",
                        "The shape and scale are those of a new item's Weibull life. A gap under 2 is no real difference."
                                + run.rejected.entrySet().stream()
                                        .map(none -> " No estimate for "
                                                + none.getKey().words() + ": " + none.getValue() + ".")
                                        .collect(Collectors.joining()),
                        run.models.keySet(),
                        Grid.Reach.EVERYWHERE);
    }

    private Grid forecast() {
        return new Columns<ForecastOutput>()
                .number("Further time (" + unit.label() + ")", ForecastOutput::time)
                .number("Expected failures", ForecastOutput::failures)
                .add("At least", row -> Cell.places(row.bounds().lower(), 0))
                .add("At most", row -> Cell.places(row.bounds().upper(), 0))
                .grid(
                        "Forecast",
                        "Of all the present items, with " + bounds
                                + "that allow for chance and for the doubt in the fit.",
                        output.forecast(),
                        Grid.Reach.EVERYWHERE);
    }

    private static Grid trend(TrendOutput trend) {
        BiFunction<@Nullable Double, Integer, Cell> cell =
                (value, places) -> value == null ? Cell.NONE : Cell.places(value, places);
        return new Grid(
                "Trend",
                "A p below 0.05 shows a trend. Lewis-Robinson alone allows for lives that are not exponential.",
                List.of("Test", "Statistic", "p"),
                List.of(
                        List.of(Cell.text("Laplace"), cell.apply(trend.laplace(), 2), cell.apply(trend.p(), 4)),
                        List.of(
                                Cell.text("Military Handbook"),
                                cell.apply(trend.militaryHandbook(), 2),
                                cell.apply(trend.militaryHandbookP(), 4)),
                        List.of(
                                Cell.text("Lewis-Robinson"),
                                cell.apply(trend.lewisRobinson(), 2),
                                cell.apply(trend.lewisRobinsonP(), 4))),
                Grid.Reach.REPORT);
    }

    private Grid ages() {
        return new Columns<AgeOutput>()
                .number(age, AgeOutput::time)
                .number("Failures of an item", AgeOutput::failures)
                .text("Bounds", row -> Predictions.range(row.bounds()))
                .number("MTBF then", AgeOutput::instantaneousMtbf)
                .number("MTBF so far", AgeOutput::cumulativeMtbf)
                .grid(
                        "Power law",
                        "E[N(t)] = " + Digits.significant(output.powerLaw().lambda(), 4) + " · t^"
                                + Digits.significant(output.powerLaw().beta(), 4) + ".",
                        Stream.concat(Stream.of(output.powerLaw().now()), output.powerLaw().at().stream())
                                .toList(),
                        Grid.Reach.REPORT);
    }

    private Grid items() {
        return new Columns<ItemOutput>()
                .text("Tag", ItemOutput::tag)
                .number(age, ItemOutput::age)
                .add("Failures", item -> Cell.count(item.failures()))
                .number("Virtual age", ItemOutput::virtualAge)
                .number(
                        "Expected in " + unit.format(output.forecast().get(0).time()),
                        item -> item.expected().get(0))
                .grid(
                        "Items",
                        "The virtual age is that of a new item that is as worn.",
                        output.items(),
                        Grid.Reach.REPORT);
    }

    private Grid steps() {
        return new Columns<MeanOutput>()
                .number(age, MeanOutput::time)
                .add("At risk", step -> Cell.count(step.atRisk()))
                .number("Mean", MeanOutput::mean)
                .number("Lower", step -> step.bounds().lower())
                .number("Upper", step -> step.bounds().upper())
                .grid(
                        "Mean cumulative function",
                        "Thinned evenly to 10,000 rows.",
                        Thinning.evenly(output.mcf(), 10_000),
                        Grid.Reach.WORKBOOK);
    }
}
