package dev.ramsgate.study.kinds.accelerated;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.testing.AcceleratedLife;
import dev.ramsgate.engine.testing.StressProfile;
import dev.ramsgate.study.report.Digits;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Says where a life-stress model is not to be trusted. */
final class AcceleratedWarnings {
    private static final double SIGNIFICANT = 0.05;

    private AcceleratedWarnings() {}

    static List<Warning> of(TestPlan plan, AcceleratedLife fit, AcceleratedOutput output) {
        List<Warning> warnings = new ArrayList<>();
        if (output.failures() < 5L * output.coefficients().size()) {
            warnings.add(new Warning(
                    "few-failures",
                    "A model of " + output.coefficients().size() + " terms rests on "
                            + Digits.counted(output.failures(), "failure", "failures")
                            + ". The true bounds are wider than those shown."));
        }
        if (output.shapeTest() != null && output.shapeTest().p() < SIGNIFICANT) {
            warnings.add(
                    new Warning(
                            "shapes-differ",
                            "The shape differs between the levels (p = "
                                    + Digits.significant(output.shapeTest().p(), 2)
                                    + "). The high stresses may bring on another mechanism, which says nothing of life in use: examine the failed units, and leave such levels out."));
        }
        if (output.relationTest() != null && output.relationTest().p() < SIGNIFICANT) {
            warnings.add(new Warning(
                    "poor-fit",
                    "The levels do not follow this life-stress relation (p = "
                            + Digits.significant(output.relationTest().p(), 2)
                            + "). Try another, or leave out the harshest level."));
        }
        for (int i = 0; i < plan.factors().size(); i++) {
            if (plan.factors().get(i).value() == null) {
                ofStress(plan, fit, i, warnings);
            }
        }
        double longest = output.levels().stream()
                .mapToDouble(AcceleratedOutput.LevelOutput::equivalentAge)
                .max()
                .orElseThrow();
        if (output.use().life().at().stream().anyMatch(at -> at.time() > 3 * longest)) {
            warnings.add(new Warning(
                    "extrapolation",
                    "Reliability is given far beyond " + plan.lives().measure().format(longest)
                            + ", the time in use that the hardest-tested unit stands for."));
        }
        warnings.addAll(plan.lives().warnings());
        return warnings;
    }

    private static void ofStress(TestPlan plan, AcceleratedLife fit, int which, List<Warning> warnings) {
        Factor factor = plan.factors().get(which);
        double[] failedAt = plan.levelsMet(which, true).distinct().sorted().toArray();
        double lowest = failedAt[0];
        double highest = failedAt[failedAt.length - 1];
        double nearest = Math.max(lowest, Math.min(highest, factor.use()));
        double beyond = Math.abs(factor.transformed(factor.use()) - factor.transformed(nearest));
        double width = Math.abs(factor.transformed(highest) - factor.transformed(lowest));
        if (beyond > (factor.input().degree() > 1 ? 0.1 : 2) * width) {
            warnings.add(
                    new Warning(
                            "extrapolation",
                            "In use, " + factor.header() + " is "
                                    + factor.input().use() + ", far outside the " + Digits.significant(lowest, 4)
                                    + " to " + Digits.significant(highest, 4)
                                    + " at which units failed. The bounds hold only if the relation does that far; check also that both are in one unit."));
        }
        if (beyond > 0 && failedAt.length <= factor.input().degree() + 1) {
            warnings.add(new Warning(
                    "relation-untested",
                    "Units failed at only " + Digits.counted(failedAt.length, "level", "levels") + " of "
                            + factor.header()
                            + ". Any relation fits so few equally well, yet each extrapolates differently."));
        }
        DoubleFunction<List<Double>> at = level -> IntStream.range(
                        0, plan.factors().size())
                .mapToObj(i -> i == which ? factor.absolute(level) : plan.use().get(i))
                .toList();
        DoubleSummaryStatistics tested = plan.levelsMet(which, false).summaryStatistics();
        if (factor.input().model() != StressInput.Relation.LINEAR
                && fit.equivalentAge(StressProfile.constant(at.apply(tested.getMax())), 1, at.apply(tested.getMin()))
                        < 1 - 1e-9) {
            warnings.add(new Warning(
                    "life-rises-with-stress",
                    "The fit makes life longer at a higher " + factor.header()
                            + ", which is unphysical for a stress. Its effect is probably not shown by this test."));
        }
    }
}
