package dev.ramsgate.study.kinds.safety;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Scenarios that barriers stand against, which can be judged again with the barriers as they are found. In the study's unit. */
public interface Guarded {
    /**
     * A layer of protection.
     *
     * @param analysis the one that supplies its PFD; null if none does
     * @param demands how often the scenario calls on it; NaN if that is not known
     */
    record Barrier(String name, @Nullable String analysis, double pfd, double demands) {}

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

        List<Barrier> barriers();

        /** With these PFDs, by the barriers' names, in place of their own. */
        List<Consequence> consequences(Map<String, Double> pfds);
    }

    List<Scenario> scenarios();
}
