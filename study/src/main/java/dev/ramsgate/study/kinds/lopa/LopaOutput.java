package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record LopaOutput(
        @Doc("Whether every scenario that has a criterion is shown to be tolerable; null if none has one.") @Nullable
        Boolean shown,

        @Doc("The sum of the scenarios' frequencies.") double totalFrequency,

        @Doc("The age at which they are judged; null if nothing changes with age.")
        double age,

        @Doc("By name. A lone scenario has the name of the analysis.")
        Map<String, ScenarioOutput> scenarios) {

    enum Decision {
        CONTINUE,
        COMPENSATE,
        SHUT_DOWN
    }

    record ScenarioOutput(
            @Doc("The initiator, in words.") String cause,
            @Doc("The consequence, in words.") String consequence,
            @Doc("The initiator's frequency.") double initiator,

            @Doc("That times the enabling conditions and the modifiers.")
            double unmitigated,

            @Doc("In order.") Map<String, LayerOutput> layers,

            @Doc("The highest frequency that meets every criterion, the matrix included.")
            double limit,

            @Embedded Judgement judgement,

            @Doc("The layer that `requirement` is for: the only one of type `sif`. Null if it is for a further layer.")
            @Nullable
            String function,

            @Doc("What that safety function must achieve; null without a criterion.") @Nullable
            Reduction requirement,

            @Doc(
                    "When it becomes intolerable, or became so; null if it does not within `look_ahead`, or nothing changes with age.")
            @Nullable
            OnsetOutput intolerable,

            @Doc("By name.") Map<String, Judgement> alternatives,
            @Doc("By name.") Map<String, OutageOutput> outages,

            @Doc("From new. Empty if nothing changes with age.")
            List<PointOutput> curve) {}

    record LayerOutput(
            @Doc("As stated, or as inferred.") LayerType type,

            @Doc("As claimed. A safety function's is no lower than the best of its SIL.")
            double pfd,

            @Doc("A safety function's average PFD, where its SIL caps the claim; otherwise null.")
            double uncappedPfd,

            @Doc("What the rules of credit leave: 1 if it is not independent.")
            double creditablePfd,

            @Doc("Why it is not independent; null if it is.") @Nullable
            String dependence,

            @Doc("How often it is called on.") double demands,

            @Doc("The creditable frequency of the consequence while it is out.")
            double frequencyWithout,

            @Doc("The longest that it can be out, up to a year, with the year's average within the limit.")
            double longestOutage) {}

    record OnsetOutput(
            @Doc("The plant's age.") double age,

            @Doc("That as a date, if the study has a `start`.") @Nullable
            String date) {}

    record OutageOutput(
            @Doc("`continue`, `compensate` (run only with the temporary layers) or `shut_down`.")
            Decision decision,

            @Doc("With the layers out, at the worst moment of the outage.") @Embedded
            Judgement judgement,

            @Doc("The longest outage, up to a year, that keeps the year's average within the limit.")
            double longest,

            @Doc("As `judgement`, with the temporary layers; null if there are none.") @Nullable
            Judgement compensated,

            @Doc("As `longest`, with them.") double longestCompensated,

            @Doc(
                    "The age from which this outage is intolerable without them, which is the latest at which to test; null if there is none.")
            @Nullable
            OnsetOutput latest) {}

    record PointOutput(
            @Doc("The plant's age.") double age,
            @Doc("As claimed.") double frequency,
            @Doc("As creditable.") double creditableFrequency) {}
}
