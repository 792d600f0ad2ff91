package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.plant.RateOutput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record IndicatorsOutput(
        @Embedded FiguresOutput figures,
        @Doc("The level of the bounds.") double confidence,
        @Doc("Whether the failures were treated as hidden.") boolean hidden,

        @Doc("For a hidden mode: the rate with each failure placed midway between its tests.")
        FiguresOutput.@Nullable BasisOutput midpoint,

        @Doc("Times out of service for any picked cause, planned or not.")
        StopsOutput stops,

        @Doc("Failures by mode, the commonest first. One with two modes counts under both.")
        List<PartOutput> modes,

        @Doc("Failures by calendar year.") List<PartOutput> years,

        @Doc("Laplace's test on each tag's exposure; null with no failures, or for a hidden mode.") @Nullable
        DriftOutput trend,

        @Doc("One for each value of `by`.") List<GroupOutput> groups,
        @Doc("In a pool, the groups that are not shown.") int groupsWithheld,

        @Doc("The ten worst tags by `count`, `downtime` and `cost`. Empty for a pool.")
        Map<String, List<ActorOutput>> badActors,

        @Doc("Failures that came within `after_repair` of maintenance.")
        long afterRepair,

        @Doc("Failures that share a cause.") SharedOutput commonCause,
        @Doc("One for each figure of the `target`.") List<CheckOutput> target) {

    record StopsOutput(
            @Doc("Those that overlap count once.") long count,
            @Doc("Stops in a unit of exposure.") RateOutput rate,
            @Doc("The mean exposure between them.") double meanTimeToStop,

            @Doc("The mean length of those that have one recorded.")
            double meanDuration,

            @Doc("The first of those means, as a share of their sum.")
            double availability) {}

    record PartOutput(
            @Doc("The mode or the year.") String name,
            @Doc("Its failures.") long failures,
            @Doc("Its exposure.") double exposure,
            @Doc("Its rate.") RateOutput rate,
            @Doc("Its mean time to restore.") double timeToRestore) {}

    record DriftOutput(
            @Doc("Above 0 when failures come ever more often.")
            double laplace,

            @Doc("Its two-sided p-value.") double p) {}

    record GroupOutput(
            @Doc("Its value of each attribute.") Map<String, String> by,
            @Embedded FiguresOutput figures,

            @Doc("Against all the other groups together. Null where the groups share their exposure, as modes do.")
            @Nullable
            ComparisonOutput comparison) {
        String name() {
            return String.join(", ", by.values());
        }
    }

    record ComparisonOutput(
            @Doc("Its rate divided by theirs.") double ratio,
            @Doc("Exact bounds on that.") Interval bounds,
            @Doc("The exact two-sided p-value.") double p,

            @Doc("Whether it differs at the 5 % level, allowing for the number of groups by Bonferroni's rule.")
            boolean differs) {}

    record ActorOutput(
            @Doc("The tag.") String tag,
            @Doc("Its failures.") long failures,

            @Doc("What it would have at the rate of the other tags of its type; null if there are none.")
            double expected,

            @Doc("Whether the excess is beyond chance at the 5 % level, allowing for the number of tags.")
            boolean beyondChance,

            @Doc("The downtime of its failures.") double downtime,
            @Doc("Their cost.") double cost) {}

    record SharedOutput(
            @Doc("Distinct values of `common_cause`.") long groups,
            @Doc("The failures that have one.") long failures) {}

    record CheckOutput(
            @Doc("`rate`, `stop_rate` or `availability`.") String figure,
            @Doc("The target.") double limit,
            @Doc("What was observed.") double observed,
            @Doc("Whether that meets it.") boolean met,

            @Doc("Whether the bounds lie on one side of it.")
            boolean certain) {}
}
