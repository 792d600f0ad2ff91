package dev.ramsgate.study.kinds.optimisation;

import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.study.kinds.ram.result.RamOutput;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;

record OptimisationOutput(
        @Doc("How many policies the choices allow.") double policies,
        @Doc("How many were simulated.") int evaluated,

        @Doc(
                "The cheapest policy that met the target again on fresh random numbers, with those figures. Failing that, the best that was confirmed.")
        PolicyOutput best,

        @Doc("Its confirmed figure against the target.") RamOutput.VerdictOutput target,

        @Doc("The policies that no other beats on both cost and the target's measure, cheapest first.")
        List<PolicyOutput> front,

        @Doc("Every policy simulated, cheapest first.") List<PolicyOutput> all) {

    record PolicyOutput(
            @Doc("The value or option taken for each choice.")
            Map<String, String> choices,

            @Doc("The target's measure.") Estimate achieved,

            @Doc("The life-cycle cost, lost production included if it has a price.")
            Estimate cost) {}
}
