package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A piece of equipment, with `failure` and `repair` or with `modes`.")
public record ItemInput(
        @Embedded ModeInput own,

        @Doc("Failure modes by name. Each ages on its own, and a repair renews only its mode.") @Nullable
        Map<String, ModeInput> modes,

        @Doc("The share of the nominal rate that it can carry, as 0.5 or 50%.") @Must(Must.Be.POSITIVE) @Default("1")
        double capacity,

        @Doc("Its virtual age at the start. The first life is conditional on it.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("0")
        Time age,

        @Doc("Planned work by name, which restores it.") @Default("{}")
        Map<String, TaskInput> tasks,

        @Doc("Inspections and tests by name, which find failures that are hidden or coming.") @Default("{}")
        Map<String, InspectionInput> inspections,

        @Doc("What it costs to buy and install.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        double purchaseCost,

        @Doc("An outside supply, such as the grid, which runs and fails whatever the plant does.") @Default("false")
        boolean utility,

        @Doc("Of the standby blocks that name it, it serves one at a time.") @Default("false")
        boolean sharedSpare,

        @Doc("Its equipment type, for the `library` and for results by type.") @Nullable
        String type,

        @Doc("Its maker, for results by supplier.") @Nullable
        String supplier,

        Origin origin)
        implements Checked {

    /** The name of the one mode of an item that is given by {@code failure} and {@code repair}. */
    public static final String ONLY_MODE = "failure";

    /** Beyond this, a capacity is almost surely a percentage without its sign, or a flow. */
    private static final double MOST_CAPACITY = 10;

    @Override
    public void check(Problems problems) {
        if (modes != null && (own.failure() != null || own.dormant() != null)) {
            String key = own.failure() != null ? "failure" : "dormant";
            problems.add(
                    origin.of(key), origin.name() + " has both \"modes\" and \"" + key + "\"; move that into a mode");
        }
        if (capacity > MOST_CAPACITY || capacity < 1e-9) {
            problems.add(
                    origin.of("capacity"),
                    "capacity is " + Digits.significant(capacity, 6)
                            + " times the nominal rate; give it as a share of that, at most 10, as in 0.5 or 50%");
        }
    }

    /** Its modes, however they were written. Each has a life or a chance of failing to start, and not both. */
    public Map<String, ModeInput> allModes() {
        Map<String, ModeInput> all = new LinkedHashMap<>();
        if (own.failure() != null) {
            all.put(ONLY_MODE, own);
        }
        if (own.failsToStart() != null) {
            all.put("failure to start", own.startAlone());
        }
        if (modes != null) {
            modes.forEach((name, mode) -> {
                all.put(name, mode.within(own));
                if (mode.failure() != null && mode.failsToStart() != null) {
                    all.put(name + " (at start)", mode.within(own).startAlone());
                }
            });
        }
        return all;
    }
}
