package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A planned stop. It restores the items that it stops, and reveals their hidden failures.")
public record TurnaroundInput(
        @Doc("How long it lasts.") DistributionInput duration,

        @Doc("The interval from one start to the next.") @Must(Must.Be.POSITIVE) @Nullable
        Time every,

        @Doc("The interval from one end to the next start, in place of `every`.") @Must(Must.Be.POSITIVE) @Nullable
        Time campaign,

        @Doc("Its first date; by default one interval in. Alone, its only date.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Time first,

        @Doc("The items that it stops. By default all but the utilities.") @Default("[]")
        List<String> items,

        @Doc("How much wear it leaves. By default none.") @Nullable
        RestorationInput restoration,

        @Doc("What each one costs.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        double cost,

        Origin origin)
        implements Checked {

    @Override
    public void check(Problems problems) {
        if (every == null ? campaign == null && first == null : campaign != null) {
            problems.add(
                    origin.place(),
                    origin.name() + " needs \"every\" or \"campaign\" but not both, or \"first\" alone");
        }
    }
}
