package dev.ramsgate.study.kinds.measure;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.shape.Doc;
import java.util.Map;
import java.util.function.DoubleFunction;

/** An estimate that says how sure it is. */
@Doc("An estimate with its bounds.")
public record BoundedOutput(
        @Doc("The estimate.") double value,
        @Doc("Two-sided, at `confidence`.") Interval bounds) {

    /** From the bounds on its reciprocal. */
    public static BoundedOutput inverse(double value, Interval bounds) {
        return new BoundedOutput(1 / value, new Interval(1 / bounds.upper(), 1 / bounds.lower()));
    }

    /** A table of named estimates, with the given cells. */
    public static Exhibit.Grid grid(
            String title, String caption, Map<String, BoundedOutput> figures, DoubleFunction<Cell> cell) {
        return new Columns<Map.Entry<String, BoundedOutput>>()
                .text("Figure", Map.Entry::getKey)
                .add("Estimate", row -> cell.apply(row.getValue().value()))
                .add("Lower bound", row -> cell.apply(row.getValue().bounds().lower()))
                .add("Upper bound", row -> cell.apply(row.getValue().bounds().upper()))
                .grid(title, caption, figures.entrySet(), Exhibit.Grid.Reach.REPORT);
    }

    /** As in "90 % bounds 310 to 1,200". */
    public String range(double confidence, DoubleFunction<String> format) {
        return Digits.exactPercent(confidence) + " bounds " + format.apply(bounds.lower())
                + (Double.isInfinite(bounds.upper()) ? " or more" : " to " + format.apply(bounds.upper()));
    }

    public String range(double confidence) {
        return range(confidence, value -> Digits.significant(value, 3));
    }

    /** Whether the bounds lie at or above a target, below it, or across it. */
    public View.Verdict against(double target) {
        return bounds.lower() >= target
                ? View.Verdict.MET
                : bounds.upper() < target ? View.Verdict.MISSED : View.Verdict.CLOSE;
    }
}
