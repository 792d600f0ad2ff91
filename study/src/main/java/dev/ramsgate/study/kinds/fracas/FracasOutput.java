package dev.ramsgate.study.kinds.fracas;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.kinds.plant.RateOutput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record FracasOutput(
        @Doc("Failures of the picked tags.") long failures,

        @Doc(
                "Time under surveillance less recorded downtime, as a share of that time. Null if no failure's end is recorded.")
        double availability,

        @Doc(
                "Shares by `component`, `mode`, `cause`, `component_cause`, `root_cause` and `consequence`, the largest first.")
        Map<String, List<ShareOutput>> pareto,

        @Doc("Every failure, by tag and date.") List<FailureOutput> history,
        @Doc("The reports on them.") List<ReportOutput> reports,
        @Doc("The actions that concern the picked tags.") List<ActionOutput> actions)
        implements ListsActions {

    @Override
    public List<Action> listedActions() {
        return actions.stream().map(ActionOutput::entry).toList();
    }

    record ShareOutput(
            @Doc("The value, or `not recorded`.") String name,
            @Doc("Its failures.") long failures,

            @Doc("Their share of all. A failure whose rows name two components counts under both.")
            double share,

            @Doc("Their downtime.") double downtime,
            @Doc("Their cost.") double cost) {}

    public record FailureOutput(
            @Doc("Its tag.") String tag,
            @Doc("Its date.") String start,

            @Doc("Its events' ids, or their files and lines.")
            String events,

            @Doc("The time since the last of these failures ended, or since surveillance began.")
            double uptime,

            @Doc("Its downtime; null if no end is recorded.")
            double downtime,

            @Doc("The component.") String component,
            @Doc("The modes.") String mode,

            @Doc("Where they came from: `stated`, the rule that fired, a keyword or a report.")
            String basis,

            @Doc("The cause.") String cause,
            @Doc("Its report's id, if any.") String report) {}

    public record ReportOutput(
            @Doc("Its id.") String id,
            @Doc("The failure's tag.") String tag,
            @Doc("The failure's date.") String start,
            @Doc("The answers to the whys, in order.") List<String> whys,
            @Doc("The root cause.") String rootCause,
            @Doc("The evidence for it.") String evidence,
            @Doc("The ids of its actions.") List<String> actions) {}

    public record ActionOutput(
            @Embedded Action entry,

            @Doc("The tag or type, component and mode that it aims at.")
            String scope,

            @Doc("Failures before and after; null until it is done and there is exposure on both sides.") @Nullable
            EffectOutput effect) {}

    record EffectOutput(
            @Doc("Before it was done, less the failure that prompted it.")
            SideOutput before,

            @Doc("After it.") SideOutput after,
            @Doc("The rate after, divided by that before.") double ratio,
            @Doc("Exact bounds on that.") Interval bounds,
            @Doc("The exact two-sided p-value.") double p,

            @Doc(
                    "`fell` or `rose` if the bounds exclude 1; `too early` if even no failure at all would not yet show a fall; otherwise `no clear change`.")
            String verdict) {}

    record SideOutput(
            @Doc("Failures in its scope.") long failures,
            @Doc("The exposure.") double exposure,
            @Doc("Their rate.") RateOutput rate) {}
}
