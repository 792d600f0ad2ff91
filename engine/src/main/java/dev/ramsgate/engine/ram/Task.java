package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.internal.Require;
import java.util.List;

/**
 * Planned work on an item. It starts on any of its triggers, unless it is already under way, and when it ends it reveals
 * the hidden failures among its modes.
 */
public final class Task extends Description<Task> {
    /** As an opportunity: the start of any outage of the whole plant. */
    public static final String PLANT_OUTAGE = "system";

    private final String name;
    private final Work work;
    private final boolean inspection;
    private final double detection;
    private List<String> modes = List.of();
    private double atAge = Double.POSITIVE_INFINITY;
    private double first = Double.POSITIVE_INFINITY;
    private double every = Double.POSITIVE_INFINITY;
    private List<String> opportunities = List.of();
    private double leastAge;
    private boolean withheld;

    private Task(String name, Work work, boolean inspection, double detection) {
        this.name = name;
        this.work = work;
        this.inspection = inspection;
        this.detection = Require.share("detection", detection);
    }

    /** Restores its modes as its work says. */
    public static Task preventive(String name, Work work) {
        return new Task(name, work, false, 1);
    }

    /** Restores nothing. It finds each hidden failure, and each failure within its P-F interval, with this chance. */
    public static Task inspection(String name, Work work, double detection) {
        return new Task(name, work, true, detection);
    }

    /** The modes that it covers; by default all. */
    public Task withModes(List<String> modes) {
        return with(task -> task.modes = List.copyOf(modes));
    }

    /** Due after this much running since it was last done, or since all of its modes were last restored. */
    public Task atAge(double runningTime) {
        return with(task -> task.atAge = Require.positive("age", runningTime));
    }

    /** Due at {@code first} and each {@code every} thereafter, which may be infinite. */
    public Task byCalendar(double first, double every) {
        return with(task -> {
            task.first = Require.notNegative("first", first);
            task.every = Require.that(every > 0, "interval", every, "positive");
        });
    }

    /**
     * Due when one of the named items goes down, a named phase starts or there is a {@link #PLANT_OUTAGE}, provided that
     * its age, counted as for {@link #atAge}, has reached {@code leastAge}.
     */
    public Task atOpportunity(List<String> opportunities, double leastAge) {
        return with(task -> {
            task.opportunities = List.copyOf(opportunities);
            task.leastAge = Require.notNegative("least age", leastAge);
        });
    }

    /** It waits for as long as starting it would stop the system or, in a network, its node. */
    public Task withheld() {
        return with(task -> task.withheld = true);
    }

    public String name() {
        return name;
    }

    public Work work() {
        return work;
    }

    public boolean isInspection() {
        return inspection;
    }

    public double detection() {
        return detection;
    }

    /** Empty for all. */
    public List<String> modes() {
        return modes;
    }

    public boolean covers(FailureMode mode) {
        return modes.isEmpty() || modes.contains(mode.name());
    }

    /** Infinite, like {@link #first} and {@link #every}, where that trigger is not used. */
    public double age() {
        return atAge;
    }

    public double first() {
        return first;
    }

    public double every() {
        return every;
    }

    public List<String> opportunities() {
        return opportunities;
    }

    public double leastAge() {
        return leastAge;
    }

    public boolean isWithheld() {
        return withheld;
    }
}
