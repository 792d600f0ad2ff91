package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.warranty.Verdict;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.Method;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.PlanOutput;
import dev.ramsgate.study.kinds.warranty.WarrantyOutput.StepOutput;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The tables of a warranty analysis. */
record WarrantyTables(WarrantyRun run) {
    List<Exhibit> ofTargets() {
        List<Exhibit> tables = new ArrayList<>();
        tables.add(new Columns<String>()
                .text("Target", name -> name)
                .text("Required", this::requirement)
                .add("Achieved", name -> figure(name, run.result(name).estimate()))
                .add("At least", name -> bound(name, run.result(name).lower()))
                .add("At most", name -> bound(name, run.result(name).upper()))
                .text("Judged by", name -> run.result(name).method().words())
                .text("Verdict", name -> Words.of(run.result(name).verdict()))
                .grid(
                        "Verdicts",
                        "Each bound is one-sided at "
                                + Digits.exactPercent(run.input().confidence()) + ", unless the record is the judge.",
                        run.targets().keySet(),
                        Exhibit.Grid.Reach.EVERYWHERE));
        List<String> penalised = run.named(target -> target.verdict() != Verdict.MET).stream()
                .filter(name -> run.clause(name).penalty() != null)
                .toList();
        if (!penalised.isEmpty()) {
            tables.add(new Columns<String>()
                    .text("Target", name -> name)
                    .text("Standing", name -> run.result(name).verdict() == Verdict.NOT_MET ? "due" : "at stake")
                    .add("Allowed", name -> quantity(name, run.result(name).allowed()))
                    .add("Excess", name -> quantity(name, run.result(name).excess()))
                    .add("Penalty", name -> sum(run.result(name).penalty()))
                    .text(
                            "Remedy",
                            name -> Optional.ofNullable(run.clause(name).penalty())
                                    .map(ClauseInput.PenaltyInput::remedy)
                                    .orElse(""))
                    .grid(
                            "Penalties",
                            "The allowance and the excess are failures, downtime or late repairs.",
                            penalised,
                            Exhibit.Grid.Reach.EVERYWHERE));
        }
        return tables;
    }

    Exhibit ofClaims(ClaimsForecast claims) {
        Columns<StepOutput> columns = new Columns<StepOutput>()
                .number("From now (" + run.label() + ")", StepOutput::time)
                .number("Expected", StepOutput::expected)
                .number("Lower bound", step -> step.bounds().lower())
                .number("Upper bound", step -> step.bounds().upper())
                .add("Fewest", step -> Cell.places(step.prediction().lower(), 0))
                .add("Most", step -> Cell.places(step.prediction().upper(), 0));
        if (claims.output().total().costPrediction() != null) {
            columns.add("Expected cost", step -> Cell.money(step.cost()))
                    .add(
                            "Highest cost",
                            step -> Cell.money(Objects.requireNonNull(step.costPrediction())
                                    .upper()));
        }
        return columns.grid(
                "Claims by time",
                "Cumulative. The bounds are on the expected number; the fewest and the most allow for chance too, so budget by those.",
                claims.output().timeline(),
                Exhibit.Grid.Reach.REPORT);
    }

    Exhibit ofTest(TestPlan test) {
        String unit = " (" + Digits.label(run.unit()) + ")";
        return new Columns<PlanOutput>()
                .add("Failures allowed", plan -> Cell.count(plan.failures()))
                .add("Units", plan -> Cell.count(plan.units()))
                .add("Time each" + unit, plan -> testTime(plan.time()))
                .number("In all" + unit, PlanOutput::totalTime)
                .percent("Marginal passes", PlanOutput::consumerRisk)
                .percent("Twice as good passes", PlanOutput::passIfTwiceAsGood)
                .number("Margin", PlanOutput::margin)
                .grid(
                        "Demonstration tests",
                        "The margin is how many times lower than required a product's hazard must be for it to pass nine times in ten.",
                        test.output.alternatives(),
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    /** A sum that someone is to pay, which is never rounded to a few digits. */
    static Cell sum(double amount) {
        return Cell.places(amount, Math.abs(amount - Math.rint(amount)) < 0.005 ? 0 : 2);
    }

    /** Rounded up, since a shorter test would not demonstrate the requirement. */
    static Cell testTime(double time) {
        double shown = BigDecimal.valueOf(time * (1 - 1e-12))
                .round(new MathContext(5, RoundingMode.UP))
                .doubleValue();
        return new Cell(Digits.significant(shown, 5), time, Cell.Style.NUMBER);
    }

    static String range(Interval bounds, DoubleFunction<String> format) {
        return format.apply(bounds.lower())
                + (Double.isFinite(bounds.upper()) ? " to " + format.apply(bounds.upper()) : " or more");
    }

    private String requirement(String name) {
        ClauseInput clause = run.clause(name);
        double target = run.result(name).target();
        String time = clause.time().map(this::written).orElse("");
        return switch (clause.index()) {
            case RELIABILITY -> "reliability ≥ " + Digits.exactPercent(target) + " at " + time;
            case B_LIFE -> "B" + Digits.significant(100 * clause.failed(), 6) + " ≥ " + exactly(target);
            case MEAN_LIFE -> "mean life ≥ " + exactly(target);
            case FAILURES ->
                "failures ≤ " + Digits.significant(target, 6) + (time.isEmpty() ? " in all" : " an item in " + time);
            case AVAILABILITY -> "availability ≥ " + Digits.exactPercent(target);
            case MEAN_RESTORE -> "mean restore ≤ " + exactly(target);
            case RESTORE_WITHIN -> Digits.exactPercent(target) + " restored within " + time;
        };
    }

    private String written(Time time) {
        return time.unit() == run.unit()
                ? exactly(time.amount())
                : Digits.significant(time.amount(), 6) + " "
                        + (time.amount() == 1
                                ? time.unit().singular()
                                : time.unit().plural());
    }

    private String exactly(double time) {
        return Digits.significant(time, 6) + " " + run.label();
    }

    private Cell bound(String name, double value) {
        WarrantyOutput.TargetOutput result = run.result(name);
        return Double.isInfinite(value) || (result.method() == Method.RECORD && result.lower() == result.upper())
                ? Cell.NONE
                : figure(name, value);
    }

    /** With enough digits to show on which side of the target it lies. */
    private Cell figure(String name, double value) {
        double target = run.result(name).target();
        double gap = Math.abs(value - target);
        if (Double.isNaN(value)) {
            return Cell.NONE;
        }
        boolean near = gap > 1e-9 * target && gap < 0.01 * target;
        return switch (run.clause(name).index()) {
            case RELIABILITY, AVAILABILITY, RESTORE_WITHIN ->
                near && gap < 0.1 * Math.min(0.01, 1 - target) ? Cell.percent(value, gap / 2) : Cell.percent(value);
            case FAILURES ->
                value == Math.rint(value)
                        ? Cell.places(value, 0)
                        : near ? Cell.number(value, gap / 2) : Cell.number(value);
            case B_LIFE, MEAN_LIFE, MEAN_RESTORE ->
                (near ? Cell.number(value, gap / 2) : Cell.number(value)).withUnit(run.label());
        };
    }

    private Cell quantity(String name, double value) {
        Cell cell = new Cell(Digits.significant(value, 5), value, Cell.Style.NUMBER);
        return switch (run.clause(name).index()) {
            case AVAILABILITY, MEAN_RESTORE -> cell.withUnit(run.label());
            default -> cell;
        };
    }
}
