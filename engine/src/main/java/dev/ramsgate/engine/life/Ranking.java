package dev.ramsgate.engine.life;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

    /** Fits each family in any way. One for which that throws {@link NoEstimateException} does not stop the others. */
    public static Ranking of(Collection<Family> families, Function<Family, Fit> fitting) {
        List<Fit> fits = new ArrayList<>();
        Map<Family, String> rejected = new LinkedHashMap<>();
        for (Family family : new LinkedHashSet<>(families)) {
            try {
                fits.add(fitting.apply(family));
            } catch (NoEstimateException none) {
                rejected.put(family, none.reason());
            }
        }
        return new Ranking(fits, rejected);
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
        return fits.stream()
                .filter(fit -> fit.family().isOnPositiveTimes()
                        || (fit.family().model().isEmpty() && fit.distribution().unreliability(0) == 0))
                .findFirst();
    }
}
