package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A reliability block diagram. An item named in several places is one item, with one state. */
public final class Block extends Description<Block> {
    public enum Type {
        ITEM,
        /** Carries what its smallest member does. */
        SERIES,
        /** Carries the sum of its members. */
        PARALLEL,
        /** Carries the sum of its members, or nothing when fewer than {@code need} work. */
        VOTE,
        /** As a vote, but only {@code need} members run. A spare takes over at once; a repaired member is a spare. */
        STANDBY
    }

    private final Type type;
    private final int need;
    private final List<Block> members;
    private String name = "";

    private Block(Type type, int need, List<Block> members) {
        if (type != Type.ITEM) {
            Require.that(
                    need >= 1 && need <= members.size(),
                    "need",
                    need,
                    "from 1 to the number of members, " + members.size());
        }
        this.type = type;
        this.need = need;
        this.members = List.copyOf(members);
    }

    public static Block item(String name) {
        return new Block(Type.ITEM, 0, List.of()).with(block -> block.name = name);
    }

    /** A block for each name, to be the members of a group. */
    public static List<Block> items(String... names) {
        return Arrays.stream(names).map(Block::item).toList();
    }

    public static Block series(List<Block> members) {
        return new Block(Type.SERIES, members.size(), members);
    }

    public static Block parallel(List<Block> members) {
        return new Block(Type.PARALLEL, 1, members);
    }

    public static Block vote(int need, List<Block> members) {
        return new Block(Type.VOTE, need, members);
    }

    /** The first {@code need} members start out running, and spares are called in the order given. */
    public static Block standby(int need, List<Block> members) {
        return new Block(Type.STANDBY, need, members);
    }

    public Type type() {
        return type;
    }

    /** The item's name; empty for a group. */
    public String name() {
        return name;
    }

    /** How many members must work for the block to carry anything. */
    public int need() {
        return need;
    }

    public List<Block> members() {
        return members;
    }

    /** The items' names from left to right, once for each place in which they stand. */
    public Stream<String> itemNames() {
        return type == Type.ITEM ? Stream.of(name) : members.stream().flatMap(Block::itemNames);
    }
}
