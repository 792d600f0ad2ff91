package dev.ramsgate.study.kinds.safety;

import dev.ramsgate.engine.units.UnitOfTime;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Scenarios that barriers stand against, which can be judged again with the barriers as they are found. In the study's unit. */
public interface Guarded {
    /**
     * A layer of protection.
     *
     * @param analysis the one that supplies its PFD; null if none does
     * @param part the subsystem of that analysis that it is; null for the whole
     * @param tags the equipment that it needs
     * @param demands how often the scenario calls on it; NaN if that is not known
     */
    record Barrier(
            String name,
            @Nullable String analysis,
            @Nullable String part,
            List<String> tags,
            double pfd,
            double demands) {}

    /**
     * What follows if the barriers fail.
     *
     * @param value a frequency, or else a probability
     * @param limit NaN if it has no numeric one
     * @param tolerable by every criterion that it has; null if it has none
     */
    record Consequence(
            String name,
            double value,
            boolean isFrequency,
            double limit,
            @Nullable Boolean tolerable) {}

    /** One scenario. */
    interface Scenario {
        String name();

        List<Barrier> barriers(UnitOfTime unit);

        /**
         * With the barriers as they are found.
         *
         * @param changes by name, what becomes of each PFD that a barrier has as it ages
         * @param date in seconds since 1970, which sets its age if it has a start; NaN for the age that was studied
         */
        List<Consequence> consequences(Map<String, DoubleUnaryOperator> changes, double date, UnitOfTime unit);
    }

    List<Scenario> scenarios();
}
