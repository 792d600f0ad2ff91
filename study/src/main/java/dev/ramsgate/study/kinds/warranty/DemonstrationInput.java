package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import org.jspecify.annotations.Nullable;

@Doc("Give `units` to find the time, or `time` to find the units. With neither, each unit runs to the required age.")
@OneOf({"reliability", "mean_life"})
record DemonstrationInput(
        @Doc("The reliability to show at the age `at`.") @Must(Must.Be.INNER_SHARE) @Nullable
        Double reliability,

        @Doc("The age for `reliability`.") @Must(Must.Be.POSITIVE) @Nullable
        Time at,

        @Doc("The mean life to show. Without `shape` the rate is constant, and failed units are replaced.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time meanLife,

        @Doc("A known Weibull shape, by which time can be traded for units.") @Must(Must.Be.POSITIVE) @Nullable
        Double shape,

        @Doc("The most failures with which the test is passed.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        int failures,

        @Doc("The units on test.") @Must(Must.Be.POSITIVE) @Nullable
        Integer units,

        @Doc("The time for which each runs.") @Must(Must.Be.POSITIVE) @Nullable
        Time time,

        Origin origin)
        implements Checked {

    private static final int MOST_FAILURES = 10_000;

    boolean replaces() {
        return meanLife != null && shape == null;
    }

    @Override
    public void check(Problems problems) {
        WarrantyInput.checkShape(shape, origin, problems);
        if ((reliability == null) != (at == null)) {
            problems.add(origin.of("at"), "\"reliability\" and \"at\" go together; give both, or \"mean_life\" alone");
        }
        if (units != null && time != null) {
            problems.add(origin.of("time"), "\"units\" and \"time\" follow from one another; keep one");
        } else if (reliability != null && shape == null && (units != null || time != null)) {
            problems.add(
                    origin.of(units != null ? "units" : "time"),
                    "trading time for units needs a Weibull shape; add \"shape\" (1 for a constant rate), or remove this key");
        }
        if (failures > MOST_FAILURES) {
            problems.add(origin.of("failures"), "failures is " + failures + "; it must be at most " + MOST_FAILURES);
        } else if (units != null && units <= failures && !replaces()) {
            problems.add(
                    origin.of("units"), "this test is passed even if every unit fails; give more units than failures");
        }
    }
}
