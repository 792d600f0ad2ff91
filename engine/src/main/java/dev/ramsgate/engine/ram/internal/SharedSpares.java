package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.ModelException;
import dev.ramsgate.engine.ram.RamModel;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which standby block may claim a spare that serves one at a time. */
public final class SharedSpares {
    private SharedSpares() {}

    /** The items that a standby block would claim as shared spares: those that no standby block within it holds. */
    static Stream<String> claimable(Block block) {
        return block.members().stream()
                .flatMap(member -> member.type() == Block.Type.ITEM
                        ? Stream.of(member.item())
                        : member.type() == Block.Type.STANDBY ? Stream.empty() : claimable(member));
    }

    /** Refuses a spare that one block would have to take away from itself. */
    public static void check(RamModel model) {
        Set<String> shared = model.items().stream()
                .filter(Item::isSharedSpare)
                .map(Item::name)
                .collect(Collectors.toSet());
        model.diagrams().stream()
                .flatMap(Block::all)
                .filter(block -> block.type() == Block.Type.STANDBY)
                .forEach(block -> claimable(block).filter(shared::contains).forEach(spare -> {
                    if (block.members().stream()
                                    .flatMap(Block::itemNames)
                                    .filter(spare::equals)
                                    .count()
                            > 1) {
                        throw new ModelException(
                                spare,
                                "the shared spare " + spare
                                        + " stands twice within one standby block, so it would compete with itself; name it once");
                    }
                }));
    }
}
