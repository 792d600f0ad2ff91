package dev.ramsgate.study.kinds.hazard;

import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record HazardOutput(
        @Doc("As given.") HazardInput.Method method,
        @Doc("Whether the rows are ranked.") boolean ranked,

        @Doc("The date on which the actions stand; null if the study has no date.") @Nullable
        String asOf,

        @Doc(
                "The ids of the rows that are intolerable on that date. A residual risk counts once the row's actions are done.")
        List<String> intolerable,

        @Doc("In the worksheet's order.") List<RowOutput> rows,

        @Doc("By node, the deviations that no row is about.")
        Map<String, List<String>> notConsidered,

        @Doc("The register of actions.") List<Action> actions,

        @Doc("What the study leaves open, the gravest first.")
        List<FindingOutput> findings)
        implements ListsActions {

    @Override
    public List<Action> listedActions() {
        return actions;
    }

    record RowOutput(
            @Doc("As written, or else R1, R2 and so on.") String id,
            @Doc("Its node.") String node,
            @Doc("Its hazard or deviation.") String hazard,

            @Doc("In a SHERPA, its error code; otherwise null.") @Nullable
            String errorCode,

            @Doc("Its causes.") List<String> causes,
            @Doc("Its consequence.") String consequence,

            @Doc("Its safeguards, with any prevention first.")
            List<String> safeguards,

            @Doc("Its frequency, per unit of the study; null unless it is stated as a rate.")
            double frequency,

            @Doc("Its risk by receptor. A lone severity stands under `overall`.")
            Map<String, Rating> before,

            @Doc("Likewise after its actions; empty if that is not given.")
            Map<String, Rating> after,

            @Doc("The worst of `before`; null if the row is not ranked.") @Nullable
            Rating risk,

            @Doc("The worst of `after`.") @Nullable Rating residual,
            @Doc("The ids of its actions.") List<String> actions,
            @Doc("The team's own columns.") Map<String, String> other) {}

    record FindingOutput(
            @Doc("As the warning of the same code.") String code,
            @Doc("The row, action or node.") String subject,
            @Doc("What was found.") String message) {}
}
