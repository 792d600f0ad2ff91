package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import org.jspecify.annotations.Nullable;

@Doc("An inspection or test. It restores nothing, and orders a repair for what it finds.")
public record InspectionInput(
        @Doc("Its active time.") @Default("{fixed: 0}") DistributionInput duration,

        @Doc("The chance that it finds a hidden failure, or one within its P-F interval.")
        @Must(Must.Be.SHARE)
        @Default("1")
        double detection,

        @Embedded TriggerInput trigger,

        @Doc("The crew that it waits for; by default the item's.") @Nullable
        String crew,

        @Doc("Higher goes first in the crew's queue.") @Default("0")
        int priority,

        @Doc("What each one costs, beside labour.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        double cost) {

    public WorkInput work() {
        return new WorkInput(null, null, crew, priority, cost, null);
    }
}
