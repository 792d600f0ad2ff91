package dev.ramsgate.study.kinds.eventtree;

import dev.ramsgate.study.kinds.accident.AccidentOutput;
import dev.ramsgate.study.kinds.accident.LikelihoodOutput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;

record EventTreeOutput(
        @Embedded AccidentOutput common,

        @Doc("What starts the tree. The outcomes sum to it.")
        LikelihoodOutput initiator,

        @Doc("Each outcome, summed over its sequences.") Map<String, LikelihoodOutput> outcomes,
        @Doc("Each path, in the order of the drawing.") List<SequenceOutput> sequences) {

    record SequenceOutput(
            @Doc("Each question on it, with its answer.") Map<String, String> path,
            @Doc("Where it ends.") String outcome,

            @Doc("Its frequency or probability at the mission time.")
            double value) {}
}
