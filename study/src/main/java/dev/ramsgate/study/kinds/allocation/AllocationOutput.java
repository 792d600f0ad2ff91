package dev.ramsgate.study.kinds.allocation;

import dev.ramsgate.study.shape.Doc;
import java.util.Map;

record AllocationOutput(
        @Doc("The plant's target.") double target,

        @Doc("The product of the subsystems' availabilities today.")
        double availability,

        @Doc("What the improvements cost, if every one has a cost.")
        double cost,

        @Doc("Each subsystem.") Map<String, AllotmentOutput> blocks) {

    record AllotmentOutput(
            @Doc("Its availability today.") double availability,
            @Doc("The availability that it needs.") double target,
            @Doc("Whether it has to improve.") boolean critical,

            @Doc(
                    "The mean life that it needs at its `mttr`, allowing for simulated planned work. Infinite if that work alone breaks the target.")
            double requiredMttf,

            @Doc("What its improvement costs.") double cost,
            @Doc("Its parts.") Map<String, AllotmentOutput> parts) {}
}
