package dev.ramsgate.study.kinds.human;

import dev.ramsgate.engine.human.Dependence;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.kinds.bayes.EmbeddedNetwork;
import dev.ramsgate.study.kinds.hazard.HazardOutput;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record HumanOutput(
        @Doc("The chance that the task fails; null for a SHERPA alone.")
        double hep,

        @Doc("Its 5th and 95th percentiles, with all estimates erring together; null unless each has bounds.") @Nullable
        List<Double> bounds,

        @Doc("Its mean over those percentiles, which other analyses take by default. With no bounds, the HEP itself.")
        double meanHep,

        @Doc("Whether the HEP is within `target`; null without one.") @Nullable
        Boolean meetsTarget,

        @Doc("Of errors, per unit of the study; null with neither `demands` nor `period`.")
        double frequency,

        @Doc("One over that.") double meanTimeBetweenErrors,
        @Doc("The HEP times each `loss`.") List<Double> expectedCost,
        @Doc("By name, in order.") Map<String, StepOutput> steps,

        @Doc("The steps, with the likeliest to fail first at the head, as an operator action tree ranks them.")
        List<String> ranking,

        @Doc("The sum of `first_failure` over the steps of each `error_kind`.")
        Map<String, Double> byErrorKind,

        @Doc("The other assessments.") Map<String, AssessmentOutput> compare,

        @Doc("Over the main assessment and the others; null without any.") @Nullable
        SpreadOutput spread,

        @Doc("By name.") Map<String, ImprovementOutput> improvements,

        @Doc("SLIM-MAUD's line; null without `slim_scale`.") @Nullable
        LineOutput slimLine,

        @Doc("The entries of the methods' tables that were used.")
        List<TableEntry> tables,

        @Doc("The SHERPA, as a hazard study gives it: `node` is the task, and `hazard` the error.") @Nullable
        HazardOutput sherpa)
        implements ListsActions {

    @Override
    public List<Action> listedActions() {
        return sherpa == null ? List.of() : sherpa.actions();
    }

    public record StepOutput(
            @Doc("What gave `basic_hep`.") String method,

            @Doc("Before dependence, components and recovery.")
            double basicHep,

            @Doc("After them.") double hep,

            @Doc("Its 5th and 95th percentiles, if it has them.") @Nullable
            List<Double> bounds,

            @Doc("The chance that this is the first step to fail.")
            double firstFailure,

            @Doc("The method's own figures, such as `action_composite`, `index` or `diagnosis_minutes`.")
            Map<String, Double> working,

            @Doc("What went into `basic_hep`.") List<FactorOutput> factors,
            @Doc("A network's nodes.") List<EmbeddedNetwork.Influence> influences,
            @Doc("In order.") List<RecoveryOutput> recovery) {}

    public record FactorOutput(
            @Doc("The factor.") String name,
            @Doc("How it was rated.") String setting,

            @Doc("Its probability or multiplier; for SLIM-MAUD, its part of the index.")
            double value,

            @Doc("`basic_hep` if it were put right, or for SLIM-MAUD rated a point better.")
            double hepIfImproved) {}

    public record RecoveryOutput(
            @Doc("As given.") String name,
            @Doc("Taken alone.") double basicHep,
            @Doc("As given, or as found from the answers.") Dependence dependence,
            @Doc("Given the errors before it.") double hep) {}

    public record AssessmentOutput(
            @Doc("Of the task.") double hep,

            @Doc("Its 5th and 95th percentiles, if it has them.") @Nullable
            List<Double> bounds,

            @Doc("By name, in order.") Map<String, StepOutput> steps) {}

    public record SpreadOutput(
            @Doc("The lowest HEP.") double lowest,
            @Doc("The highest.") double highest,
            @Doc("Their geometric mean.") double geometricMean,

            @Doc(
                    "`mu` and `sigma` of a Gumbel fitted to three or more different HEPs. It only describes their scatter.")
            @Nullable
            Map<String, Double> gumbel) {}

    public record ImprovementOutput(
            @Doc("Of the assessment that it changes.") double hepBefore,
            @Doc("With it.") double hep,

            @Doc("For each `loss`, the expected cost of one demand, or of the period, before.")
            List<Double> costBefore,

            @Doc("Likewise with it.") List<Double> costAfter,
            @Doc("Their difference.") List<Double> saving,

            @Doc("For each `loss`; empty if errors have no finite frequency.")
            List<Double> savingPerYear,

            @Doc("Its cost over that saving, undiscounted; infinite if it saves nothing.")
            List<Double> paybackYears,

            @Doc("By name, in order.") Map<String, StepOutput> steps) {}

    public record LineOutput(
            @Doc("Of log10 HEP against the index.") double slope,
            @Doc("Log10 HEP at an index of 0.") double intercept) {}
}
