package dev.ramsgate.study.kinds.blocks;

import dev.ramsgate.study.kinds.logic.CutSetsOutput;
import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.kinds.logic.ModuleOutput;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record DiagramOutput(
        @Doc("The time at which the results are given.") double missionTime,

        @Doc("`exact`, or `simulation` if some part is simulated.")
        String method,

        @Doc("The chance of lasting the mission if nothing is repaired. Null if some item has only an availability.")
        double reliability,

        @Doc("1 less that, with all its digits.") double unreliability,

        @Doc("The standard error of both; 0 unless some part is simulated.")
        double se,

        @Doc(
                "The mean time to failure if nothing is repaired. Null if nothing varies with time, or the tail is too long to sum.")
        double mttf,

        @Doc("A bound on its standard error.") double mttfSe,

        @Doc("For the unreliability: each item, the most important first.")
        Map<String, ImportanceOutput> importance,

        @Doc("For the unreliability: the standby and load-sharing blocks, with their methods.")
        Map<String, ModuleOutput> modules,

        @Doc("With repair. Null if no item is repaired or has an availability.") @Nullable
        AvailabilityOutput availability,

        @Doc(
                "Ranked by unavailability if there is one, and otherwise by unreliability. Null if they are too many to count.")
        @Nullable
        CutSetsOutput cutSets,

        @Doc("Each named block at the mission time.") Map<String, MomentOutput> blocks,
        @Doc("The system at each of the study's `at`.") List<MomentOutput> at,

        @Doc("The system from new. Empty if nothing varies with time.")
        List<MomentOutput> curve,

        @Doc("Whether the study's `target` is met.") @Nullable
        Boolean targetMet) {
    record AvailabilityOutput(
            @Doc("The chance of working at the mission time.")
            double point,

            @Doc("Its mean over the mission.") double mean,

            @Doc("Its limit in the long run. Null with tested events, or a simulated block that is repaired.")
            double steady,

            @Doc("1 less `point`, with all its digits.") double pointUnavailability,
            @Doc("1 less `mean`.") double meanUnavailability,
            @Doc("1 less `steady`.") double steadyUnavailability,

            @Doc("The standard error of `point`; 0 unless some part is simulated.")
            double se,

            @Doc("A bound on that of `mean`.") double meanSe,

            @Doc("For the unavailability at the mission time: each item, the most important first.")
            Map<String, ImportanceOutput> importance,

            @Doc("The standby and load-sharing blocks, with their methods.")
            Map<String, ModuleOutput> modules) {}

    record MomentOutput(
            @Doc("The time.") double time,
            @Doc("Without repair.") double reliability,
            @Doc("With repair.") double availability) {}
}
