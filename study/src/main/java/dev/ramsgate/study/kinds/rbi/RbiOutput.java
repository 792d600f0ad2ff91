package dev.ramsgate.study.kinds.rbi;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record RbiOutput(
        @Doc("The date on which inspections and actions stand.") @Nullable
        String asOf,

        @Doc("In the order in which they were written.") List<RowOutput> rows,

        @Doc("The ids of the rows that are intolerable now.")
        List<String> intolerable,

        @Doc("The inspections: those that the law or safety calls for first, and then by priority.")
        List<TaskOutput> plan,

        @Doc("The yearly cost of those that are costed, with their spares.")
        double costPerYear,

        @Doc("The part of it that the law or safety calls for.")
        double essentialCostPerYear,

        @Doc("The yearly cost by team.") Map<String, Double> teams,

        @Doc("The worksheet's actions, and those of the FMEA's rows.")
        List<Action> actions,

        @Doc("What is left open, by the code of its warning: the ids of the rows or actions.")
        Map<String, List<String>> findings)
        implements ListsActions {

    @Override
    public List<Action> listedActions() {
        return actions;
    }

    public enum Basis {
        TEAM,
        FMEA,
        LIFE,
        PLAN
    }

    public enum Limit {
        TEAM,
        STATUTORY,
        PLAN,
        BAND
    }

    public record RowOutput(
            @Doc("Its id.") String id,
            @Doc("The equipment.") String item,
            @Doc("Its component.") String component,
            @Doc("The failure mode.") String mode,
            @Doc("Its cause.") String cause,

            @Doc("Where its probability comes from.") @Nullable
            Basis basis,

            @Doc("A model's chance of failure within `period`.")
            double chance,

            @Doc("Bounds on it, from the doubt in a fitted `life`.") @Nullable
            Interval chanceBounds,

            @Doc("Before its actions; null if it lacks a probability or a severity.") @Nullable
            Grade risk,

            @Doc("The probability and severity for each receptor that the FMEA scores, as in DIII.")
            Map<String, String> codes,

            @Doc("What the team claims for afterwards.") @Nullable
            Grade residual,

            @Doc("The residual risk once all its actions are done, and until then the risk before.") @Nullable
            Grade current,

            @Doc("Whether it can harm people or the environment.")
            boolean safety,

            @Doc("The ids of its actions.") List<String> actions) {}

    public record TaskOutput(
            @Doc("The id of its row.") String row,
            @Doc("What is done.") String task,
            @Doc("Its type, in the team's words.") String type,
            @Doc("The interval, in the study's unit.") double interval,
            @Doc("What sets that.") @Nullable Limit setBy,
            @Doc("The date of the next.") @Nullable String due,
            @Doc("Whether that has passed.") boolean overdue,

            @Doc("Whether the law gives its item an interval.")
            boolean statutory,

            @Doc("Whether the law or safety calls for it, or its row is intolerable or not ranked.")
            boolean essential,

            @Doc("The cost of each.") double cost,
            @Doc("The cost of a year's inspections.") double costPerYear,
            @Doc("The spares held for it.") double spares,
            @Doc("Their yearly cost.") double sparesCostPerYear,

            @Doc("The sum of the two yearly costs, as far as they are known.")
            double totalPerYear,

            @Doc("Who does it.") String team,
            @Doc("False if the budget runs out before it.") boolean funded) {}
}
