package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.RamResult;
import java.util.Objects;

/** The least that a measure should reach. */
record Target(Measure measure, double value) {
    static Target of(RamInput.TargetInput input) {
        if (input.availability() != null) {
            return new Target(Measure.AVAILABILITY, input.availability());
        }
        return input.fullAvailability() != null
                ? new Target(Measure.FULL_AVAILABILITY, input.fullAvailability())
                : new Target(Measure.PRODUCTION_EFFICIENCY, Objects.requireNonNull(input.productionEfficiency()));
    }

    boolean isMet(RamResult.Performance performance) {
        // The allowance is for rounding, where fixed times hit the target exactly.
        return measure.of(performance).mean() >= value - 1e-12;
    }

    /** Whether more replications are unlikely to change the verdict. */
    boolean isClear(RamResult.Performance performance) {
        Estimate reached = measure.of(performance);
        return Math.abs(reached.mean() - value) >= 2 * reached.se();
    }
}
