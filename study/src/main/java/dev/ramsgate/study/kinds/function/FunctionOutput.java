package dev.ramsgate.study.kinds.function;

import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record FunctionOutput(
        @Doc("The average probability of failure on demand.")
        MeasureOutput pfdAvg,

        @Doc("Its highest value, just before a test.") double pfdPeak,

        @Doc("The risk reduction factor, 1 / the exact average PFD.")
        double rrf,

        @Doc("The average frequency of dangerous failure, by the hour whatever the study's unit.")
        MeasureOutput pfh,

        @Doc("Trips without a demand in a unit of time; null unless every channel has a safe rate.")
        double spuriousTripRate,

        @Doc("The band of the exact PFD or, in high or continuous demand, of the exact PFH. 0 is no SIL.")
        int silPfd,

        @Doc("What fault tolerance allows; null if an input is missing.") @Nullable
        Integer silArchitecture,

        @Doc("The lowest of the channels'; null if one has none.") @Nullable
        Integer systematicCapability,

        @Doc("The lowest of all that could be assessed, single subsystems included.")
        int sil,

        @Doc("Null if the study sets none.") @Nullable TargetOutput target,

        @Doc("When the PFD curve first leaves each band that it does leave.")
        List<ExitOutput> leaves,

        @Doc("The PFD at each time of `at`.") List<InstantOutput> at,
        @Doc("Each on its own.") Map<String, PartOutput> subsystems) {
    record MeasureOutput(
            @Doc("The time average of the exact curve.") double exact,

            @Doc("By the equations of IEC 61508-6; null with unlike channels.")
            double simplified) {}

    record TargetOutput(
            @Doc("The SIL asked for.") int sil,

            @Doc("What the PFD, or the PFH by the hour, must stay below.")
            double limit,

            @Doc("By all that could be assessed.") boolean met,

            @Doc("That the true rates meet it, where a `rate-update` gives any of them.")
            double chance,

            @Doc(
                    "The longest interval that keeps the limit with all proof tests made together; null if none does, and infinite if 30 years or the whole mission does.")
            double longestInterval) {}

    record ExitOutput(
            @Doc("The band.") int sil,
            @Doc("From the start.") double time) {}

    record InstantOutput(
            @Doc("From the start.") double time,
            @Doc("Just before any test at that time.") double pfd) {}

    record PartOutput(
            @Doc("As in `2oo3`.") String vote,
            @Doc("The rate used for each channel.") List<Double> lambdaDu,
            @Doc("Its average PFD.") MeasureOutput pfdAvg,
            @Doc("Its PFH.") MeasureOutput pfh,

            @Doc("Of the sum over the subsystems of the PFD or, in high demand, the PFH.")
            double share,

            @Doc("In a unit of time.") double spuriousTripRate,
            @Doc("The channels that may fail.") int faultTolerance,

            @Doc("The lowest safe failure fraction among its channels.")
            double sff,

            @Doc("What its fault tolerance allows.") @Nullable
            Integer silArchitecture,

            @Doc("The lowest of its channels'.") @Nullable Integer systematicCapability,

            @Doc("As the target's, with the other subsystems tested as stated.")
            double longestInterval) {}
}
