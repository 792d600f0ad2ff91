package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.kinds.logic.SolvedTree;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A part of the block diagram. An item named in several places is one item.")
@OneOf({"item", "series", "parallel", "vote", "standby", "phases", "tree"})
public record BlockInput(
        @Doc("An item's name.") @Shorthand @Nullable String item,

        @Doc("All are needed. It carries what its smallest member does.") @Nullable
        List<BlockInput> series,

        @Doc("All run, and any one will do. It carries their sum.") @Nullable
        List<BlockInput> parallel,

        @Doc("All run. It carries their sum, or nothing when fewer than `need` work.") @Nullable
        VoteInput vote,

        @Doc(
                "The first `need` run and the rest wait. A spare takes over at once, and a repaired member becomes a spare.")
        @Nullable
        StandbyInput standby,

        @Doc("One diagram after another, starting again after the last. Ages and open repairs carry over.") @Nullable
        List<PhaseInput> phases,

        @Doc("A `fault-tree` analysis. The block works while its top has not happened, and its events become items.")
        @Nullable
        From<SolvedTree> tree,

        @Doc("A named block gets results of its own.") @Nullable
        String name,

        @Doc("Utilities or other blocks without which it stops. Their capacities do not limit it.") @Default("[]")
        List<BlockInput> needs,

        @Doc("After each of its outages, it stays down for this long.") @Nullable
        DistributionInput restartDelay,

        @Doc("For `parallel` or `vote`: survivors take over the load, and age faster by its ratio to this power.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Double loadExponent,

        Origin origin)
        implements Checked {

    public record VoteInput(
            @Doc("How many members must work.") @Must(Must.Be.POSITIVE)
            int need,

            @Doc("The members.") List<BlockInput> of,
            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (need > of.size()) {
                problems.add(
                        origin.of("need"),
                        origin.name() + " needs " + need + " of " + of.size() + "; list more members, or need fewer");
            }
        }
    }

    public record StandbyInput(
            @Embedded VoteInput vote,

            @Doc("At this interval, the order of duty moves on by one member.") @Must(Must.Be.POSITIVE) @Nullable
            Time rotateEvery,

            @Doc("A repaired member takes its duty back. By default, only from a shared spare's block.") @Nullable
            Boolean revert,

            @Doc("It takes a shared spare away from a block of lower priority.") @Default("0")
            int priority) {}

    public record PhaseInput(
            @Doc("How long it lasts.") @Must(Must.Be.POSITIVE)
            Time lasts,

            @Doc("The diagram in that time. Its `name` is the phase's, which a task can take as its `opportunity`.")
            BlockInput block) {}

    @Override
    public void check(Problems problems) {
        if (item == null && tree == null && members().isEmpty()) {
            problems.add(origin.place(), "this block is empty; list its members");
        }
    }

    public List<BlockInput> members() {
        if (phases != null) {
            return phases.stream().map(PhaseInput::block).toList();
        }
        return series != null
                ? series
                : parallel != null
                        ? parallel
                        : vote != null
                                ? vote.of()
                                : standby != null ? standby.vote().of() : List.of();
    }

    /** This block and all within it or needed by it. */
    public Stream<BlockInput> all() {
        return Stream.concat(
                Stream.of(this),
                Stream.concat(members().stream(), needs.stream()).flatMap(BlockInput::all));
    }
}
