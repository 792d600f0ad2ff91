package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.plant.RateOutput;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record SocietalOutput(
        @Doc("The worst of the regions below; null with only a history.") @Nullable
        Region region,

        @Doc("The probable loss of life in a unit of time, over all scenarios.")
        double pllRate,

        @Doc("By name.") Map<String, ScenarioOutput> scenarios,
        @Doc("By name.") Map<String, LocationOutput> locations,

        @Doc("The F–N curve; null with only a history.") @Nullable
        CurveOutput fn,

        @Doc("Of the risk to a person who is always there, from the scenarios on the plan.")
        List<ContourOutput> contours,

        @Doc("Null without one.") @Nullable HistoryOutput history) {

    enum Region {
        ACCEPTABLE,
        ALARP,
        INTOLERABLE;

        /** From a risk's ratio to each limit. */
        static Region of(double overUpper, double overLower) {
            return !Sil.isWithin(overUpper, 1) ? INTOLERABLE : Sil.isWithin(overLower, 1) ? ACCEPTABLE : ALARP;
        }

        String words() {
            return switch (this) {
                case ACCEPTABLE -> "broadly acceptable";
                case ALARP -> "in the ALARP region";
                case INTOLERABLE -> "intolerable";
            };
        }
    }

    record ScenarioOutput(
            @Doc("How often it happens.") double frequency,

            @Doc("The probable loss of life in one such accident, over all periods and winds.")
            double pllPerEvent,

            @Doc("That times the frequency.") double pllRate,
            @Doc("The deaths in its worst period and wind.") double mostDeaths,

            @Doc("The rings from the innermost, and then the other zones.")
            List<ZoneOutput> zones) {}

    record ZoneOutput(
            @Doc("Null unless it is a ring.") double radius,

            @Doc("In square metres; null if only its people are given.")
            double area,

            @Doc("Area times density, or its people. Those at the locations are not included.")
            double occupancy,

            @Doc("As stated.") double vulnerability,

            @Doc("Occupancy times vulnerability, in one accident.")
            double pll) {}

    record LocationOutput(
            @Doc("To a person who is always there.") double locationRisk,

            @Doc("To its most exposed person: that times `presence`.")
            double individualRisk,

            @Doc("Above this, it is intolerable.") double limit,
            @Doc("Of the individual risk.") Region region,

            @Doc("The scenario that adds the most; null if none reaches it.") @Nullable
            String chiefScenario) {}

    record CurveOutput(
            @Doc("Of its worst point.") Region region,
            @Doc("Its highest ratio to the upper line.") double ratio,

            @Doc("The deaths at which that is reached; null if nobody dies.")
            double worstDeaths,

            @Doc("The corner of each step.") List<StepOutput> points) {}

    record StepOutput(
            @Doc("N.") double deaths,
            @Doc("How often N or more die at once.") double frequency) {}

    record ContourOutput(
            @Doc("The individual risk.") double level,

            @Doc("The square metres on which it is reached.")
            double area,

            @Doc("Closed lines of `[east, north]`.") List<List<List<Double>>> loops) {}

    record HistoryOutput(
            @Doc("How many were recorded.") int accidents,
            @Doc("Their total loss over their number.") double averageLoss,
            @Doc("On that average.") Interval bounds,
            @Doc("The largest one's share of the total.") double largestShare,

            @Doc("Of accidents; null without an `exposure`.") @Nullable
            RateOutput rate,

            @Doc("The loss in a unit of time; likewise.") double lossRate,
            @Doc("On that.") @Nullable Interval lossRateBounds) {}
}
