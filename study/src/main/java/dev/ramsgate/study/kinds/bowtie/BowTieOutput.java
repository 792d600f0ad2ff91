package dev.ramsgate.study.kinds.bowtie;

import dev.ramsgate.study.kinds.accident.AccidentOutput;
import dev.ramsgate.study.kinds.accident.LikelihoodOutput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.Map;

record BowTieOutput(
        @Embedded AccidentOutput common,
        @Doc("Each threat's line.") Map<String, ContributionOutput> threats,
        @Doc("The top event.") LikelihoodOutput top,

        @Doc(
                "For a top event that is a probability: its rate at the mission time, given that it does not yet hold. Null if no event has a rate.")
        double topHazard,

        @Doc("Each consequence.") Map<String, LikelihoodOutput> consequences,

        @Doc("The top event with no consequence. With shares, it and the consequences sum to the top event.")
        double contained) {

    record ContributionOutput(
            @Doc("The threat itself.") double value,
            @Doc("The threat with all its barriers failed.") double contribution,

            @Doc("That over the top event. Probabilities overlap, so their shares can sum to over 1.")
            double share) {}
}
