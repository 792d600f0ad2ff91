package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import org.jspecify.annotations.Nullable;

/** The keys that every maintenance job has. */
public record WorkInput(
        @Doc("The logistic delay before work can start, once its part is in hand.") @Nullable
        DistributionInput delay,

        @Doc("The pool from which it needs one part.") @Nullable
        String spare,

        @Doc("The crew that it waits for. Without one, work starts at once.") @Nullable
        String crew,

        @Doc("Higher goes first in a queue for a crew or a part. By default 0, and first come, first served.") @Nullable
        Integer priority,

        @Doc("What each job costs, beside labour and its part.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Double cost,

        @Doc("How much wear the work leaves. By default none.") @Nullable
        RestorationInput restoration) {

    /** With the other's values wherever this has none. */
    WorkInput orElse(WorkInput other) {
        return new WorkInput(
                delay != null ? delay : other.delay,
                spare != null ? spare : other.spare,
                crew != null ? crew : other.crew,
                priority != null ? priority : other.priority,
                cost != null ? cost : other.cost,
                restoration != null ? restoration : other.restoration);
    }
}
