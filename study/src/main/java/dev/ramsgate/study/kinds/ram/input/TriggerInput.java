package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When planned work is done. It starts on whichever comes first. */
public record TriggerInput(
        @Doc("Due at this interval by the calendar.") @Must(Must.Be.POSITIVE) @Nullable
        Time every,

        @Doc("Its first date; by default one interval in. Alone, its only date.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Time first,

        @Doc(
                "Due after this much running since it was last done, or since its modes were all last renewed. Imperfect repairs do not put it off.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time atAge,

        @Doc(
                "Due when one of these items goes down, or a named phase starts; `system` stands for any outage of the plant.")
        @Default("[]")
        List<String> opportunity,

        @Doc("An opportunity is taken only after this much running, counted as for `at_age`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("0")
        Time minAge,

        @Doc("It waits for as long as starting it would stop the system or, in a network, its node.") @Default("false")
        boolean withhold,

        @Doc("The modes that it covers. By default all.") @Default("[]")
        List<String> modes,

        @Doc(
                "The share of the item's capacity that the work takes: 0 if it is done on line. By default all, unless it takes no time.")
        @Must(Must.Be.SHARE)
        @Nullable
        Double loss,

        Origin origin)
        implements Checked {

    @Override
    public void check(Problems problems) {
        if (every == null && first == null && atAge == null && opportunity.isEmpty()) {
            problems.add(origin.place(), origin.name() + " is never due; give it every, first, at_age or opportunity");
        }
    }
}
