package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("A piece of equipment.")
@OneOf({"failure", "modes"})
record ItemInput(
        @Doc("The running time to failure.") @Nullable DistributionInput failure,

        @Doc("The time to repair; goes with `failure`.") @Nullable
        DistributionInput repair,

        @Doc("Failure modes by name. Each ages on its own, and a repair renews only its mode.") @Nullable
        Map<String, ModeInput> modes,

        @Doc("The share of demand that it can carry, as 0.5 or 50%.") @Must(Must.Be.POSITIVE) @Default("1")
        double capacity,

        @Doc("Its virtual age at the start. The first life is conditional on it.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("0")
        Time age,

        @Doc("How much wear a repair leaves. By default none.") @Nullable
        RestorationInput restoration,

        @Doc("The crew that its repairs wait for, first come, first served. Without one, they start at once.") @Nullable
        String crew,

        Origin origin)
        implements Checked {

    /** The name of the one mode of an item that is given by {@code failure} and {@code repair}. */
    static final String ONLY_MODE = "failure";

    @Doc("One way in which an item fails.")
    record ModeInput(
            @Doc("The running time to this failure.") DistributionInput failure,
            @Doc("The time to repair it.") DistributionInput repair,
            @Doc("By default, the item's.") @Nullable RestorationInput restoration) {}

    @Doc("After running for x from the virtual age v, Kijima 1 leaves v + q·x and Kijima 2 leaves q·(v + x).")
    record RestorationInput(
            @Doc("1 or 2.") int kijima,

            @Doc("The share of wear that stays: 0 is as good as new, 1 as bad as old.")
            @Must(Must.Be.SHARE)
            @Default("0")
            double q,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (kijima != 1 && kijima != 2) {
                problems.add(origin.of("kijima"), "kijima is " + kijima + "; it must be 1 or 2");
            }
        }
    }

    @Override
    public void check(Problems problems) {
        if (failure != null && repair == null) {
            problems.add(
                    origin.place(),
                    origin.name() + " has \"failure\" but no \"repair\"; add one, as in repair: {fixed: 24 h}");
        }
        if (modes != null && repair != null) {
            problems.add(
                    origin.of("repair"),
                    origin.name() + " has both \"modes\" and \"repair\"; give each mode its own repair");
        }
        if (modes != null && modes.isEmpty()) {
            problems.add(origin.of("modes"), origin.name() + " has no modes; name at least one");
        }
        if (capacity > MOST_CAPACITY || capacity < 1e-9) {
            problems.add(
                    origin.of("capacity"),
                    "capacity is "
                            + BigDecimal.valueOf(capacity).stripTrailingZeros().toPlainString()
                            + " times the demand; give it as a share of demand, at most 10, as in 0.5 or 50%");
        }
    }

    /** Beyond this, a capacity is almost surely a percentage without its sign, or a flow. */
    private static final double MOST_CAPACITY = 10;

    /** Its modes, however they were written. */
    Map<String, ModeInput> allModes() {
        if (modes != null) {
            return modes;
        }
        return failure == null || repair == null ? Map.of() : Map.of(ONLY_MODE, new ModeInput(failure, repair, null));
    }
}
