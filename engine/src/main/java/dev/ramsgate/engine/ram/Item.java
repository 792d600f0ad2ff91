package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of equipment. Its name picks its random numbers, so it fails alike in every variant of a model. */
public final class Item extends Description<Item> {
    private final String name;
    private final List<FailureMode> modes;
    private List<Task> tasks = List.of();
    private double capacity = 1;
    private double age;
    private @Nullable String crew;
    private double purchaseCost;
    private boolean utility;
    private boolean sharedSpare;

    private Item(String name, List<FailureMode> modes) {
        this.name = name;
        this.modes = List.copyOf(modes);
    }

    /** An item with one failure mode, named "failure". */
    public static Item of(String name, Distribution life, Distribution repair) {
        return of(name, List.of(FailureMode.of("failure", life, repair)));
    }

    public static Item of(String name, List<FailureMode> modes) {
        return new Item(name, modes);
    }

    public Item withTasks(List<Task> tasks) {
        return with(item -> item.tasks = List.copyOf(tasks));
    }

    /** What it can carry, as a share of the plant's nominal rate; 1 by default. */
    public Item withCapacity(double capacity) {
        Require.that(capacity >= 1e-9 && capacity <= 100, "capacity", capacity, "from 1e-9 to 100");
        return with(item -> item.capacity = capacity);
    }

    /** The virtual age of each of its modes at the start. The first life is conditional on it. */
    public Item withAge(double age) {
        return with(item -> item.age = Require.notNegative("age", age));
    }

    /** The crew for all of its work that names none. Without one, work starts at once. */
    public Item withCrew(String crew) {
        return with(item -> item.crew = crew);
    }

    /** What it costs to buy and install, paid at the start. */
    public Item withPurchaseCost(double cost) {
        return with(item -> item.purchaseCost = Require.notNegative("purchase cost", cost));
    }

    /** An outside supply, such as the grid, which runs and fails whatever the plant does. */
    public Item asUtility() {
        return with(item -> item.utility = true);
    }

    /** Of the standby blocks that name it, it serves one at a time, by their priority. */
    public Item asSharedSpare() {
        return with(item -> item.sharedSpare = true);
    }

    public String name() {
        return name;
    }

    public List<FailureMode> modes() {
        return modes;
    }

    public List<Task> tasks() {
        return tasks;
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

    public double purchaseCost() {
        return purchaseCost;
    }

    public boolean isUtility() {
        return utility;
    }

    public boolean isSharedSpare() {
        return sharedSpare;
    }

    /** Its repairs, planned repairs and tasks. */
    public Stream<Work> works() {
        return Stream.concat(
                modes.stream().flatMap(mode -> Stream.concat(Stream.of(mode.repair()), mode.plannedRepair().stream())),
                tasks.stream().map(Task::work));
    }
}
