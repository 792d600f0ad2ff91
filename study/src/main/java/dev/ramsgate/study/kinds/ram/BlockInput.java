package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A part of the block diagram. An item named in several places is one item.")
@OneOf({"item", "series", "parallel", "vote", "standby"})
record BlockInput(
        @Doc("An item's name.") @Shorthand @Nullable String item,

        @Doc("All are needed. It carries what its smallest member does.") @Nullable
        List<BlockInput> series,

        @Doc("All run, and any one will do. It carries their sum.") @Nullable
        List<BlockInput> parallel,

        @Doc("All run. It carries their sum, or nothing when fewer than `need` work.") @Nullable
        GroupInput vote,

        @Doc(
                "The first `need` run and the rest wait without ageing. A spare takes over at once, and a repaired member becomes a spare.")
        @Nullable
        GroupInput standby,

        Origin origin)
        implements Checked {

    record GroupInput(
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

    @Override
    public void check(Problems problems) {
        if (item == null && members().isEmpty()) {
            problems.add(origin.place(), "this block is empty; list its members");
        }
    }

    List<BlockInput> members() {
        return series != null
                ? series
                : parallel != null ? parallel : vote != null ? vote.of() : standby != null ? standby.of() : List.of();
    }

    /** The blocks that name an item, from left to right. */
    Stream<BlockInput> leaves() {
        return item != null ? Stream.of(this) : members().stream().flatMap(BlockInput::leaves);
    }

    Block toBlock() {
        if (item != null) {
            return Block.item(item);
        }
        List<Block> members = members().stream().map(BlockInput::toBlock).toList();
        if (vote != null) {
            return Block.vote(vote.need(), members);
        }
        return standby != null
                ? Block.standby(standby.need(), members)
                : series != null ? Block.series(members) : Block.parallel(members);
    }
}
