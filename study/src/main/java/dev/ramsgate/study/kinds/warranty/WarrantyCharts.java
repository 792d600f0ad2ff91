package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.study.kinds.warranty.ClauseInput.Index;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.Method;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.PlanOutput;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.StepOutput;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Chart.Axis;
import dev.ramsgate.study.report.Chart.Mark;
import dev.ramsgate.study.report.Chart.Point;
import dev.ramsgate.study.report.Chart.Scale;
import dev.ramsgate.study.report.Chart.Series;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of a warranty analysis. */
record WarrantyCharts(WarrantyRun run) {
    /** A profile over more rows than this would keep the report waiting. */
    private static final int MOST_PROFILED = 2000;

    List<Exhibit> ofField(Evidence evidence) {
        List<Exhibit> charts = new ArrayList<>();
        if (evidence.modelUsed().isPresent()
                || !run.named(target -> target.index().isOfLives()).isEmpty()) {
            charts.add(reliability(evidence));
        }
        List<String> repairs =
                run.named(target -> target.index() == Index.MEAN_RESTORE || target.index() == Index.RESTORE_WITHIN);
        if (!repairs.isEmpty() && evidence.restores.rows() > 0) {
            charts.add(repairs(evidence.restores, repairs));
        }
        return charts;
    }

    Chart ofClaims(ClaimsForecast claims) {
        Function<Function<StepOutput, Interval>, List<Point>> curve = figure -> Stream.concat(
                        Stream.of(new Point(0, 0)),
                        claims.output().timeline().stream()
                                .map(step -> new Point(
                                        step.time(),
                                        figure.apply(step).lower(),
                                        figure.apply(step).upper())))
                .toList();
        List<Series> series = new ArrayList<>(
                List.of(new Series("Range of the count", Mark.BAND, 2, curve.apply(StepOutput::prediction))));
        if (claims.output().method() != Method.STATED) {
            series.add(new Series("Bounds on the expected", Mark.BAND, 0, curve.apply(StepOutput::bounds)));
        }
        if (!Double.isNaN(claims.output().total().expected())) {
            series.add(new Series(
                    "Expected", Mark.LINE, 0, curve.apply(step -> new Interval(step.expected(), step.expected()))));
        }
        return new Chart(
                "Claims to come",
                "Cumulative, with two-sided bounds at " + level() + ".",
                Axis.of("Time from now (" + run.label() + ")", Scale.LINEAR, 0.0),
                Axis.of("Claims", Scale.LINEAR, 0.0),
                series);
    }

    List<Exhibit> ofTest(TestPlan test) {
        PlanOutput chosen = test.output.plan();
        List<PlanOutput> plans = test.output.alternatives().stream()
                .filter(plan -> plan.failures() >= chosen.failures())
                .toList();
        List<Exhibit> charts = new ArrayList<>(List.of(new Chart(
                "Chance of passing the test",
                "The operating characteristic. At 1 the product is exactly at the requirement.",
                Axis.of("Times better than required (in hazard)", Scale.LOG),
                Axis.of("Chance of passing", Scale.PERCENT, 0.0, 1.0),
                plans.stream()
                        .map(plan -> new Series(
                                plan.failures() + " allowed" + (plan.equals(chosen) ? " (this test)" : ""),
                                Mark.LINE,
                                plan.failures() - chosen.failures(),
                                geometric(0.5, Math.min(1e6, 1.5 * chosen.margin()))
                                        .mapToObj(better -> new Point(better, test.chance(plan, better)))
                                        .toList()))
                        .toList())));
        if (!test.output.method().equals("binomial")) {
            charts.add(new Chart(
                    "Units against time",
                    "Every point on the line demonstrates the same requirement, if the assumed shape is right.",
                    Axis.of("Time for each unit (" + Digits.label(run.unit()) + ")", Scale.LOG),
                    Axis.of("Units", Scale.LOG),
                    List.of(
                            new Series(
                                    "Equal tests",
                                    Mark.STEPS,
                                    0,
                                    geometric(chosen.time() / 3, 3 * chosen.time())
                                            .boxed()
                                            .flatMap(
                                                    time -> test
                                                            .unitsFor(time)
                                                            .map(units -> new Point(time, (double) units))
                                                            .stream())
                                            .toList()),
                            new Series("This test", Mark.POINTS, 1, List.of(new Point(chosen.time(), (double)
                                    chosen.units()))))));
        }
        return charts;
    }

    private Chart reliability(Evidence evidence) {
        List<String> aged = run.named(target -> target.index() == Index.RELIABILITY || target.index() == Index.B_LIFE);
        double oldest = evidence.results.oldest();
        double end = aged.stream().mapToDouble(run::time).reduce(oldest, Math::max);
        Evidence.Reading judge = aged.isEmpty() ? evidence.model() : evidence.forAges();
        double confidence = run.input().confidence();
        List<Series> series = new ArrayList<>();
        if (judge.method() != Method.FIT || evidence.lives.rows() <= MOST_PROFILED) {
            boolean free = judge.method() == Method.DISTRIBUTION_FREE;
            series.add(new Series(
                    "Bounds",
                    Mark.BAND,
                    0,
                    evenly(free ? oldest : end, free ? 200 : 24)
                            .mapToObj(age -> {
                                Interval bounds = judge.lives()
                                        .reliability(age, confidence)
                                        .bounds();
                                return new Point(age, bounds.lower(), bounds.upper());
                            })
                            .toList()));
        }
        evidence.modelUsed()
                .ifPresent(model -> model.lives()
                        .distribution()
                        .ifPresent(life -> series.add(new Series(
                                "Under " + model.words(),
                                Mark.LINE,
                                0,
                                evenly(end, 80)
                                        .mapToObj(age -> new Point(age, life.reliability(age)))
                                        .toList()))));
        if (KaplanMeier.appliesTo(evidence.lives)) {
            List<Point> steps = new ArrayList<>(List.of(new Point(0, 1)));
            KaplanMeier.of(evidence.lives)
                    .steps()
                    .forEach(step -> steps.add(new Point(step.time(), step.reliability())));
            steps.add(new Point(oldest, steps.get(steps.size() - 1).y()));
            series.add(new Series("Observed (Kaplan-Meier)", Mark.STEPS, 2, steps));
        }
        aged.forEach(name -> series.add(new Series(
                "Target: " + name,
                Mark.POINTS,
                new int[] {1, 3, 4}[aged.indexOf(name) % 3],
                List.of(new Point(
                        run.time(name),
                        run.clause(name).index() == Index.B_LIFE
                                ? 1 - run.clause(name).failed()
                                : run.result(name).target())))));
        return new Chart(
                "Reliability in the field",
                "Each edge of the band is one-sided at " + level() + ", assuming " + judge.words() + "."
                        + (aged.isEmpty() ? "" : " A target below the band is met, and one above it is not."),
                Axis.of("Age (" + run.label() + ")", Scale.LINEAR, 0.0),
                Axis.of("Reliability", Scale.PERCENT, 1.0),
                series);
    }

    private Chart repairs(LifeData restores, List<String> targets) {
        double[] times = IntStream.range(0, restores.rows())
                .flatMap(row -> IntStream.generate(() -> row).limit(restores.count(row)))
                .mapToDouble(row -> Double.isFinite(restores.upper(row))
                        ? (restores.lower(row) + restores.upper(row)) / 2
                        : restores.lower(row))
                .sorted()
                .toArray();
        List<Series> series = new ArrayList<>(List.of(new Series(
                "Repairs",
                Mark.POINTS,
                0,
                IntStream.range(0, times.length)
                        .mapToObj(i -> new Point(i + 1, times[i]))
                        .toList())));
        targets.forEach(name -> series.add(new Series(
                "Target: " + name,
                Mark.LEVEL,
                1 + targets.indexOf(name) % 4,
                List.of(new Point(Double.NaN, run.time(name))))));
        return new Chart(
                "Times to restore",
                "One known only by its dates is at the middle of its range; one still open, at its length so far.",
                Axis.of("Repairs, shortest first", Scale.WHOLE, 0.0),
                Axis.of("Time to restore (" + run.label() + ")", Scale.LINEAR, 0.0),
                series);
    }

    private String level() {
        return Digits.exactPercent(run.input().confidence());
    }

    private static DoubleStream evenly(double end, int points) {
        return IntStream.rangeClosed(0, points).mapToDouble(i -> end * (Math.max(i, 0.01) / points));
    }

    private static DoubleStream geometric(double from, double to) {
        return IntStream.rangeClosed(0, 80).mapToDouble(i -> from * Math.pow(to / from, i / 80.0));
    }
}
