package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.study.kinds.logic.CutSetsOutput;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An initiator, a top event or an outcome. Its values are frequencies or probabilities, as the analysis's {@code measure} says. */
public record LikelihoodOutput(
        @Doc("At the mission time. Null if an event has no number.")
        double value,

        @Doc("Its standard error; 0 unless a dynamic gate is simulated.")
        double se,

        @Doc("The mean time between occurrences, for a frequency.")
        double returnPeriod,

        @Doc("The mean over the mission.") double average,
        @Doc("The highest in the mission.") double peak,
        @Doc("The value with every barrier in service.") double inService,
        @Doc("The value times each of its losses.") Map<String, Double> risk,
        @Doc("It against its `limit`.") @Nullable Crossing limit,
        @Doc("Its spread over the samples.") @Nullable Doubt uncertainty,
        @Doc("At each of the study's `at`.") List<AtAge> at,

        @Doc("From new, thinned to 2000 points. Empty if nothing varies with age.")
        List<AtAge> curve,

        @Doc("With the 100 likeliest. Null if they were skipped, or are too many to find.") @Nullable
        CutSetsOutput cutSets) {

    public record AtAge(
            @Doc("The age.") double time,
            @Doc("The value then.") double value) {}

    public record Crossing(
            @Doc("The limit.") double value,
            @Doc("Whether it holds throughout the mission.") boolean met,

            @Doc("The age at which it is first passed; null if it is not within fifty years or the mission.")
            double time,

            @Doc("That as a date, if the study has a `start`.") @Nullable
            String date) {}

    public record Doubt(
            @Doc("The mean of the samples.") double mean,
            @Doc("Their 5th percentile.") double q05,
            @Doc("Their 95th percentile.") double q95) {}
}
