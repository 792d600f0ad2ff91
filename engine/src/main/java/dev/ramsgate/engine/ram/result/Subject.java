package dev.ramsgate.engine.ram.result;

/** A level of the plant that results can be asked about. */
public sealed interface Subject {
    Subject PLANT = new OfPlant();

    record OfPlant() implements Subject {}

    /** A named block, or a network's node. */
    record OfBlock(String name) implements Subject {}

    record OfItem(String name) implements Subject {}

    /** One of an item's failure modes, tasks, planned repairs, turnarounds or common causes. */
    record OfCause(String item, String name) implements Subject {}
}
