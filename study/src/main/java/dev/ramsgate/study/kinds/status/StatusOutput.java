package dev.ramsgate.study.kinds.status;

import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;

/** How the barriers stand. The workbench shows it too. */
public record StatusOutput(
        @Doc("The date.") String asOf,
        @Doc("Worst first.") Map<String, FunctionStatusOutput> functions,

        @Doc("Each consequence of each scenario, worst first.")
        List<ScenarioOutput> scenarios,

        @Doc("By layer, the bypasses of the tags that it names besides a function's: in force, or within the window.")
        Map<String, List<BypassOutput>> layerBypasses,

        @Doc("All that are overdue, whether or not they concern a barrier.")
        List<Action> overdueActions) {
    /** Worst first. */
    public enum Status {
        OUT_OF_SERVICE,
        TARGET_MISSED,
        NO_RECORDS,
        NEEDS_ATTENTION,
        NOT_SHOWN,
        SOUND
    }

    public record FunctionStatusOutput(
            @Doc("Where it stands.") Status status,

            @Doc("Whether it has a target, and its fault tolerance and systematic capability are assessed.")
            boolean assessed,

            @Doc("`pfd`, or `pfh` by the hour. The next four figures are in it.")
            SafetyFunction.Measure measure,

            @Doc("What its target allows.") double limit,

            @Doc("With the design rates and the planned tests; null if a prior gives no design rate.")
            double design,

            @Doc("With the updated rates, the tests as they were made, and the time in bypass.")
            double achieved,

            @Doc("The same with the channels that are out on the date, and no earlier bypass.")
            double today,

            @Doc("The SIL asked for.") @Nullable Integer targetSil,

            @Doc("That of the achieved figure, or lower if its architecture says so.")
            int sil,

            @Doc("That the true rates meet the target, with the tests and bypasses as they were.")
            double chance,

            @Doc("Dangerous undetected failures, over all the items behind its rates.")
            CountOutput failures,

            @Doc("Demands on its tags, against the rate that its scenarios assume.")
            CountOutput demands,

            @Doc("The most overdue first.") List<OverdueOutput> overdueTests,
            @Doc("In force, or within the window.") List<BypassOutput> bypasses,

            @Doc("The ids of those that name it or one of its tags.")
            List<String> overdueActions,

            @Doc("Each on its own.") Map<String, PartStatusOutput> subsystems,
            @Doc("What to do, most urgent first.") List<String> advice,

            @Doc("What each `rate-update` says of the test interval, while the function meets its target.")
            List<String> intervalAdvice) {}

    public record CountOutput(
            @Doc("In the records.") long found,

            @Doc("At the rate assumed; null if there is none.")
            double expected,

            @Doc("The chance of finding as many, if that rate were true.")
            double pValue,

            @Doc("Whether they are too many to be chance.") boolean above) {
        static CountOutput of(long found, double expected, double confidence) {
            double chance = Double.isNaN(expected)
                    ? Double.NaN
                    : found == 0
                            ? 1
                            : expected > 0
                                    ? GammaDistribution.of((double) found, 1).cumulativeProbability(expected)
                                    : 0;
            return new CountOutput(found, expected, chance, chance < 1 - confidence);
        }
    }

    public record OverdueOutput(
            @Doc("The item.") String tag,
            @Doc("`proof test` or `partial test`.") String test,
            @Doc("The last one; empty if there is none.") String last,
            @Doc("The day on which it was due.") String due,
            @Doc("Days since then.") long days) {}

    public record BypassOutput(
            @Doc("The item.") String tag,
            @Doc("When it began.") String start,
            @Doc("Empty while it is in force.") String end,
            @Doc("Its length up to the date.") double duration) {}

    public record PartStatusOutput(
            @Doc("Each channel's design rate.") List<Double> designRate,
            @Doc("Each channel's updated 70 % rate.") List<Double> achievedRate,
            @Doc("The planned proof-test interval.") double plannedInterval,
            @Doc("The one that the records bear out.") double achievedInterval,

            @Doc("The longest that meets the target, with the other subsystems as they are.")
            double longestInterval,

            @Doc("Its achieved PFD or PFH, without bypasses.")
            double achieved,

            @Doc("Over all the items behind its rates.") CountOutput failures,

            @Doc("The tags that are bypassed, under repair, or failed with no repair recorded on the date.")
            List<String> out) {}

    public record ScenarioOutput(
            @Doc("The analysis that holds it.") String analysis,
            @Doc("Its name.") String scenario,
            @Doc("The consequence.") String consequence,

            @Doc("Whether its figures are frequencies, and not probabilities.")
            boolean frequency,

            @Doc("What can be tolerated.") double limit,

            @Doc("With each function's design PFD; null if one has none.")
            double design,

            @Doc("As its own analysis has it.") double studied,

            @Doc("With each function's achieved PFD, and the other layers' time in bypass.")
            double achieved,

            @Doc("With the barriers as they are on the date, overdue actions included.")
            double today,

            @Doc("Whether both of those are tolerable; null if it has no criterion.") @Nullable
            Boolean tolerable,

            @Doc("The barriers that are worse than it assumes, with the reason.")
            List<String> weakened) {}
}
