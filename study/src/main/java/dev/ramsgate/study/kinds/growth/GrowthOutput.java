package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.shape.Doc;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

record GrowthOutput(
        @Doc("The model that was fitted.") GrowthInput.Model model,

        @Doc(
                "`beta` and `lambda` for Crow-AMSAA, and for the discovery of modes in Crow extended; `alpha` and `b` for Duane; or those of the curve.")
        Map<String, Double> parameters,

        @Doc("Their bounds.") Map<String, Interval> bounds,

        @Doc("The results from failures in test time.") @Nullable
        TestOutput test,

        @Doc("The results of `crow_extended`.") @Nullable ProjectionOutput projection,
        @Doc("The results from stages.") @Nullable StagesOutput stages,

        @Doc("Whether the bounds lie above the target (`met`), below it (`missed`) or across it (`close`).")
        View.@Nullable Verdict verdict) {

    enum Termination {
        TIME,
        FAILURE,
        GROUPED
    }

    record TestOutput(
            @Doc("How many there were.") long failures,

            @Doc("The cumulative test time, over all systems.")
            double end,

            @Doc("What ended the test, or that its failures were grouped.")
            Termination termination,

            @Doc("1 − β, or Duane's α. Above 0 is growth.") BoundedOutput growthRate,

            @Doc("β without its small-sample bias, for Crow-AMSAA on exact times.") @Nullable
            Double betaUnbiased,

            @Doc("The instantaneous MTBF at the end.") BoundedOutput mtbf,
            @Doc("Its reciprocal.") BoundedOutput intensity,
            @Doc("The MTBF over the whole test.") BoundedOutput cumulativeMtbf,

            @Doc("Cramér-von Mises for exact times, or chi-square for grouped failures.") @Nullable
            Double statistic,

            @Doc("Of that test of a power law. A small one is a bad fit.") @Nullable
            Double pValue,

            @Doc("The cumulative test time by which Crow-AMSAA reaches `target_mtbf`; infinite without growth.")
            @Nullable
            BoundedOutput timeToTarget,

            @Doc("One for each of `at`.") List<ForecastOutput> at) {}

    record ForecastOutput(
            @Doc("The cumulative test time.") double time,
            @Doc("The instantaneous MTBF then.") BoundedOutput mtbf,

            @Doc("The expected number of failures by then, from the start.")
            BoundedOutput failures) {}

    record ProjectionOutput(
            @Doc("How many modes have delayed fixes.") int delayedModes,
            @Doc("Their mean effectiveness.") double meanEffectiveness,

            @Doc("The MTBF at the end, before the delayed fixes.")
            BoundedOutput demonstratedMtbf,

            @Doc("The MTBF after them.") BoundedOutput projectedMtbf,

            @Doc("The same with the unbiased β of discovery, which is less cautious.")
            double projectedMtbfUnbiased,

            @Doc("The most that finding and fixing every such mode could give.")
            BoundedOutput growthPotentialMtbf) {}

    record StagesOutput(
            @Doc("The curve's reliability at the last stage; null if it is outside 0 to 1.")
            BoundedOutput reliability,

            @Doc("What the curve tends to; likewise. The logistic curve assumes 100 %, and has none.") @Nullable
            BoundedOutput ceiling,

            @Doc("The share of the variance that the curve explains.")
            double rSquared,

            @Doc("Of a chi-square test of the trials against the curve.") @Nullable
            Double pValue,

            @Doc(
                    "The first stage, from the last on, at which the curve reaches `target_reliability`; infinite if not within 1,000 more.")
            @Nullable
            BoundedOutput stageOfTarget,

            @Doc("The Gompertz parameters by the three-group method, to compare with work by hand.")
            Map<String, Double> threeGroup,

            @Doc("One for each of `at_stages`.") List<StageOutput> at) {}

    record StageOutput(
            @Doc("Its number.") double stage,
            @Doc("The curve's reliability there.") BoundedOutput reliability) {}

    /** The parameters with their bounds. */
    Map<String, BoundedOutput> estimates() {
        Map<String, BoundedOutput> estimates = new LinkedHashMap<>();
        parameters.forEach((name, value) ->
                estimates.put(name, new BoundedOutput(value, Objects.requireNonNull(bounds.get(name)))));
        return estimates;
    }
}
