package dev.ramsgate.engine.life;

import dev.ramsgate.engine.life.internal.Fitter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Fits distributions to lives by maximum likelihood, under any mix of censoring and left truncation. */
public final class MaximumLikelihood {
    private MaximumLikelihood() {}

    /**
     * The fit at a checked interior maximum of the likelihood.
     *
     * @throws NoEstimateException when there is none
     */
    public static Fit fit(Family family, LifeData data) {
        return new Fit(family, data, Fitter.fit(family.model(), data));
    }

    /** Fits each family and ranks the fits. A family with no estimate does not stop the others. */
    public static Ranking rank(Collection<Family> families, LifeData data) {
        List<Fit> fits = new ArrayList<>();
        Map<Family, String> rejected = new LinkedHashMap<>();
        for (Family family : new LinkedHashSet<>(families)) {
            try {
                fits.add(fit(family, data));
            } catch (NoEstimateException e) {
                rejected.put(family, e.reason());
            }
        }
        return new Ranking(fits, rejected);
    }
}
