package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.LikelihoodRatio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The likelihood-ratio test of one distribution for all groups against one for each.
 *
 * @param correction Bartlett's: the statistic's mean under no difference, over its degrees of freedom
 * @param leftOut the groups with failures too few to fit
 */
record GroupDifference(Family family, LikelihoodRatio test, double correction, List<String> leftOut) {
    /** With these the likelihood ratio is not chi-square. */
    private static final Set<Family> IRREGULAR = EnumSet.of(
            Family.WEIBULL3,
            Family.EXPONENTIAL2,
            Family.PARETO,
            Family.UNIFORM,
            Family.WEIBULL_MIXTURE,
            Family.WEIBULL_MIXTURE3,
            Family.LIMITED_FAILURE);

    private record Apart(Family family, Map<Split.Part, Fit> fits, List<Split.Part> leftOut) {
        double aic() {
            return fits.values().stream().mapToDouble(Fit::aic).sum();
        }

        boolean hasShape() {
            return fits.values().stream().anyMatch(fit -> fit.freeParameters() > 1);
        }
    }

    /**
     * In the family that best fits the groups apart, since the pool of unlike groups may resemble any. One with a shape is
     * preferred, because groups can differ in nothing else.
     */
    static Optional<GroupDifference> of(Split groups, Fitting stated) {
        List<Family> regular = stated.families().stream()
                .filter(family -> !IRREGULAR.contains(family))
                .toList();
        Fitting fitting =
                new Fitting(regular.isEmpty() ? List.of(Family.WEIBULL) : regular, null, stated.shape(), false);
        return groups.parts().isEmpty()
                ? Optional.empty()
                : fitting.families().stream()
                        .map(family -> apart(family, groups, fitting))
                        .min(Comparator.<Apart>comparingInt(one -> one.leftOut().size())
                                .thenComparing(one -> !one.hasShape())
                                .thenComparingDouble(Apart::aic))
                        .flatMap(best -> test(best, groups, fitting));
    }

    double p() {
        return new LikelihoodRatio(test.statistic() / correction, test.degreesOfFreedom()).pValue();
    }

    private static Apart apart(Family family, Split groups, Fitting fitting) {
        Map<Split.Part, Fit> fits = new LinkedHashMap<>();
        List<Split.Part> leftOut = new ArrayList<>();
        for (Split.Part part : groups.parts()) {
            if (part.lives().data().failures() > 0) {
                fit(family, part.lives().data(), fitting)
                        .ifPresentOrElse(own -> fits.put(part, own), () -> leftOut.add(part));
            }
        }
        return new Apart(family, fits, leftOut);
    }

    private static Optional<GroupDifference> test(Apart apart, Split groups, Fitting fitting) {
        LifeData.Builder union = LifeData.builder();
        double logLikelihood = 0;
        double expected = 0;
        int parameters = 0;
        for (Split.Part part : groups.parts()) {
            LifeData data = part.lives().data();
            Fit own = apart.fits().get(part);
            if (data.rows() > 0 && !apart.leftOut().contains(part)) {
                // Without failures, the likelihood rises to 1 as the scale alone grows.
                logLikelihood += own == null ? 0 : own.logLikelihood();
                parameters += own == null ? 1 : own.freeParameters();
                expected += own == null ? 1 : expectedGain(own);
                IntStream.range(0, data.rows()).forEach(row -> LifeRows.copy(data, row, false, union));
            }
        }
        Fit together = apart.fits().isEmpty()
                ? null
                : fit(apart.family(), union.build(), fitting).orElse(null);
        if (together == null || parameters <= together.freeParameters()) {
            return Optional.empty();
        }
        int added = parameters - together.freeParameters();
        return Optional.of(new GroupDifference(
                apart.family(),
                LikelihoodRatio.of(together.logLikelihood(), logLikelihood, added),
                (expected - expectedGain(together)) / added,
                apart.leftOut().stream().map(Split.Part::name).toList()));
    }

    /** Twice the mean gain of a fit over the true parameters, as for a complete exponential or normal sample of its failures. */
    private static double expectedGain(Fit fit) {
        double failures = (double) fit.data().failures();
        return fit.freeParameters() == 1
                ? 1 + 1 / (6 * failures)
                : fit.freeParameters() * (1 + 11 / (12 * Math.max(1, failures - 1)));
    }

    private static Optional<Fit> fit(Family family, LifeData data, Fitting fitting) {
        return fitting.rank(List.of(family), data).fits().stream().findFirst();
    }
}
