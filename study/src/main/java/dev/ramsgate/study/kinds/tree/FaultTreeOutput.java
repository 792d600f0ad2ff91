package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.logic.CutSetsOutput;
import dev.ramsgate.study.kinds.logic.ImportanceOutput;
import dev.ramsgate.study.kinds.logic.ModuleOutput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record FaultTreeOutput(
        @Doc("The top gate.") @Nullable String top,
        @Doc("The time at which the results are given.") double missionTime,

        @Doc(
                "`exact`, `simulation` if some dynamic module is simulated, `bounds` if the tree outgrew its budget, or `qualitative` if some event has no number. With sequences and no top, `partial` if some sequence has no value.")
        String method,

        @Doc("Of the top. Null if it has only bounds or no numbers, or is a frequency.")
        double probability,

        @Doc("The standard error of the top at the mission time; 0 unless some part is simulated.")
        double se,

        @Doc("The parts with dynamic gates, and the method for each.")
        Map<String, ModuleOutput> modules,

        @Doc("With `bounds`: the top certainly lies within these.") @Nullable
        Interval bounds,

        @Embedded CourseOutput course,
        @Doc("The top at each of the study's `at`.") List<CourseOutput.PointOutput> at,

        @Doc("The top against the study's `limit`.") @Nullable
        LimitOutput limit,

        @Doc("Each gate's value, for a tree of up to 200 gates.")
        Map<String, Double> gates,

        @Doc("Null if they were skipped, or outgrew the budget.") @Nullable
        CutSetsOutput cutSets,

        @Doc("For each event, the most important first.") Map<String, ImportanceOutput> importance,

        @Doc("The spread of the top over the samples.") @Nullable
        SpreadOutput uncertainty,

        @Doc("Of a model's event trees: each sequence's probability, given its initiator.")
        Map<String, Double> sequences) {

    static final String PARTIAL = "partial";
    static final String EXACT = "exact";
    static final String SIMULATION = "simulation";
    static final String BOUNDS = "bounds";
    static final String QUALITATIVE = "qualitative";

    record LimitOutput(
            @Doc("The limit.") double value,

            @Doc("False if it limits the frequency of a top that is a probability.")
            boolean ofTop,

            @Doc("Whether the top stays below it throughout the mission.")
            boolean met,

            @Doc("When it first rises above it; null if it does not within fifty years or the mission.")
            double time,

            @Doc("That as a date, if the study has a `start`.") @Nullable
            String date) {}

    record SpreadOutput(
            @Doc("How many were drawn.") int samples,
            @Doc("Their mean.") double mean,
            @Doc("Its standard error.") double se,
            @Doc("The 5th percentile.") double q05,
            @Doc("The median.") double q50,
            @Doc("The 95th percentile.") double q95) {
        static SpreadOutput of(double[] values) {
            double[] sorted = Arrays.stream(values).sorted().toArray();
            int n = sorted.length;
            double mean = Arrays.stream(sorted).average().orElseThrow();
            double squares = Arrays.stream(sorted)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return new SpreadOutput(
                    n, mean, Math.sqrt(squares / n / (n - 1)), sorted[n / 20], sorted[n / 2], sorted[n - 1 - n / 20]);
        }
    }
}
