package dev.ramsgate.engine.life;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Several families fitted to the same lives, best first. */
public final class Ranking {
    private final List<Fit> fits;
    private final Map<Family, String> rejected;
    private final boolean byAicc;

    Ranking(List<Fit> fits, Map<Family, String> rejected) {
        this.byAicc = fits.stream().allMatch(fit -> fit.aicc().isPresent());
        ToDoubleFunction<Fit> criterion = byAicc ? fit -> fit.aicc().orElseThrow() : Fit::aic;
        this.fits = fits.stream().sorted(Comparator.comparingDouble(criterion)).toList();
        this.rejected = Collections.unmodifiableMap(rejected);
    }

    /** The fits, best first; empty when every family was rejected. */
    public List<Fit> fits() {
        return fits;
    }

    /** The reason for each family that has no estimate, in the order they were asked for. */
    public Map<Family, String> rejected() {
        return rejected;
    }

    /** True when the order is by AICc; false when some fit has too few units for it, and all are ranked by AIC. */
    public boolean isByAicc() {
        return byAicc;
    }

    /** The best fit that can never yield a negative life. */
    public Optional<Fit> bestOnPositiveTimes() {
        return fits.stream().filter(fit -> fit.family().isOnPositiveTimes()).findFirst();
    }
}
