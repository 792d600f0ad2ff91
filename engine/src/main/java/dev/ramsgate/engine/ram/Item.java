package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A piece of equipment. Its name picks its random numbers, so it fails alike in every variant of a model. */
public final class Item extends Description<Item> {
    /** The greatest capacity of an item, as a multiple of demand. */
    public static final double MOST_CAPACITY = 100;

    private final String name;
    private final List<FailureMode> modes;
    private double capacity = 1;
    private double age;
    private @Nullable String crew;

    private Item(String name, List<FailureMode> modes) {
        this.name = name;
        this.modes = List.copyOf(modes);
        ModelChecks.distinct(
                "failure mode", modes.stream().map(FailureMode::name).toList());
    }

    /** An item with one failure mode, named "failure". */
    public static Item of(String name, Distribution life, Distribution repair) {
        return of(name, List.of(FailureMode.of("failure", life, repair)));
    }

    public static Item of(String name, List<FailureMode> modes) {
        return new Item(name, modes);
    }

    /** The share of demand that it can carry; 1 by default. */
    public Item withCapacity(double capacity) {
        Require.that(capacity >= 1e-9 && capacity <= MOST_CAPACITY, "capacity", capacity, "from 1e-9 to 100");
        return with(item -> item.capacity = capacity);
    }

    /** The virtual age of each of its modes at the start. The first life is conditional on it. */
    public Item withAge(double age) {
        return with(item -> item.age = Require.notNegative("age", age));
    }

    /** The name of the crew that it waits for. Without one, a repair starts at once. */
    public Item withCrew(String crew) {
        return with(item -> item.crew = crew);
    }

    public String name() {
        return name;
    }

    public List<FailureMode> modes() {
        return modes;
    }

    public double capacity() {
        return capacity;
    }

    public double age() {
        return age;
    }

    public Optional<String> crew() {
        return Optional.ofNullable(crew);
    }
}
