package dev.ramsgate.study.kinds.fmea;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record FmeaOutput(
        @Doc("As given.") FmeaInput.Variant variant,

        @Doc("How the rows are ranked; null for a plain FMEA with no severities.")
        FmeaInput.@Nullable Method scoring,

        @Doc("What an occurrence rank counts; null on the matrix.")
        RpnInput.@Nullable Counted occurrenceBasis,

        @Doc("The date on which the actions stand; null if the study has no date.") @Nullable
        String asOf,

        @Doc("The ids of the ranked rows, the highest risk before actions first.")
        List<String> ranking,

        @Doc(
                "The ids of the rows that are intolerable on that date. A residual risk counts once the row's actions are done.")
        List<String> intolerable,

        @Doc("One for each cause, in the worksheet's order, and then those from templates.")
        List<RowOutput> rows,

        @Doc("What the history holds and no row covers.") List<UnlistedOutput> unlisted,
        @Doc("The register of actions.") List<Action> actions,

        @Doc("What the analysis leaves open, the gravest first.")
        List<FindingOutput> findings)
        implements ListsActions {

    @Override
    public List<Action> listedActions() {
        return actions;
    }

    public record RowOutput(
            @Doc("As written, or else R1, R2 and so on. A template's row has its tag and its number.")
            String id,

            @Doc("Its equipment.") String tag,
            @Doc("Its component.") String component,
            @Doc("Its failure mode.") String mode,
            @Doc("Its cause.") String cause,
            @Doc("When the cause arises.") FailureMode.@Nullable Phase phase,
            @Doc("Its effect on the system.") String effect,

            @Doc("Any of `hidden`, `on_demand`, `common_cause` and `unsafe`.")
            List<String> kinds,

            @Doc("What it harms, as stated or as its severities show.")
            List<FailureMode.Consequence> consequences,

            @Doc("Whether a template added it.") boolean fromTemplate,

            @Doc("How often it occurs; null if nothing says.") @Nullable
            OccurrenceOutput occurrence,

            @Doc("What the records hold for it; null without any.") @Nullable
            RecordedOutput history,

            @Doc("Its ranks and their product; null unless it is ranked by RPN.")
            FailureMode.@Nullable Rpn rpn,

            @Doc("Likewise after its actions.") FailureMode.@Nullable Rpn residualRpn,

            @Doc("Its risk codes by receptor, such as `DIII`. A lone severity stands under `overall`.")
            Map<String, String> codes,

            @Doc("Its place on the matrix by receptor.") Map<String, Rating> before,

            @Doc("Likewise after its actions; empty if that is not given.")
            Map<String, Rating> after,

            @Doc("The worst of `before`.") @Nullable Rating risk,
            @Doc("The worst of `after`.") @Nullable Rating residual,
            @Doc("The ids of its actions.") List<String> actions,
            @Doc("The team's own columns.") Map<String, String> other) {}

    public record OccurrenceOutput(
            @Doc("Where it comes from.") FailureMode.Basis basis,

            @Doc("The frequency class or occurrence rank that is used.")
            String level,

            @Doc("The one that the team gave.") @Nullable String judged,

            @Doc("Failures of one item in a year; null for a bare class or rank.")
            double perYear,

            @Doc("Its bounds, from the history or a fit.") @Nullable
            Interval bounds) {}

    public record RecordedOutput(
            @Doc("Failures that fit this row alone.") long failures,
            @Doc("Failures that fit other rows too.") long shared,

            @Doc("The exposure in item-years. For a hidden mode, only what tests and demands have covered.")
            double years,

            @Doc("Its own failures and an equal part of each shared one, over the exposure.")
            double perYear,

            @Doc("Chi-square bounds: the lower without the shared failures, and the upper with them all.")
            Interval bounds) {}

    public record UnlistedOutput(
            @Doc("The worksheet's tag.") String tag,
            @Doc("As recorded; empty if it is not.") String component,
            @Doc("Likewise.") String mode,
            @Doc("How many.") long failures,
            @Doc("Failures of one item in a year.") double perYear,
            @Doc("Its chi-square bounds.") Interval bounds) {
        String label() {
            return ((tag + " " + component).strip() + ": " + (mode.isEmpty() ? "no mode recorded" : mode))
                    .replaceFirst("^: ", "");
        }
    }

    public record FindingOutput(
            @Doc("As the warning of the same code.") String code,
            @Doc("The row, action or mode.") String subject,
            @Doc("What was found.") String message) {}
}
