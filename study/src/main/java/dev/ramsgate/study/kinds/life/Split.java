package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.LikelihoodRatio;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.Ranking;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Lives split into groups or competing modes, each fitted by itself. */
record Split(List<Part> parts) {
    static final Split NONE = new Split(List.of());

    /** Elsewhere the likelihood ratio is not chi-square. */
    private static final Set<Family> IRREGULAR = EnumSet.of(
            Family.WEIBULL3,
            Family.EXPONENTIAL2,
            Family.PARETO,
            Family.UNIFORM,
            Family.WEIBULL_MIXTURE,
            Family.WEIBULL_MIXTURE3,
            Family.LIMITED_FAILURE);

    record Part(String name, Lives lives, Ranking ranking) {
        /** A mode with too few failures for any of the families asked for still has a constant rate. */
        Fit asMode() {
            return ranking.bestOnPositiveTimes()
                    .orElseGet(() -> MaximumLikelihood.fit(Family.EXPONENTIAL, lives.data()));
        }
    }

    /** {@code leftOut} are the groups with failures too few to fit. */
    record Difference(Family family, LikelihoodRatio test, List<String> leftOut) {}

    static Split of(Map<String, Lives> parts, Fitting fitting) {
        return new Split(parts.entrySet().stream()
                .map(part -> new Part(
                        part.getKey(),
                        part.getValue(),
                        fitting.rank(part.getValue().data())))
                .toList());
    }

    Optional<Part> named(String name) {
        return parts.stream()
                .filter(part -> Text.fold(part.name()).equals(Text.fold(name)))
                .findFirst();
    }

    /** One distribution for all against one for each, in the best regular family of the pooled ranking. */
    Optional<Difference> difference(Ranking pooled) {
        Family family = pooled.fits().stream()
                .map(Fit::family)
                .filter(one -> !IRREGULAR.contains(one))
                .findFirst()
                .orElse(Family.WEIBULL);
        LifeData.Builder union = LifeData.builder();
        List<String> leftOut = new ArrayList<>();
        double apart = 0;
        int parameters = 0;
        for (Part part : parts) {
            LifeData data = part.lives().data();
            List<Fit> own = MaximumLikelihood.rank(List.of(family), data).fits();
            if (own.isEmpty() && data.failures() > 0) {
                leftOut.add(part.name());
            } else if (data.rows() > 0) {
                // Without failures, the likelihood rises to 1 as the scale alone grows.
                apart += own.isEmpty() ? 0 : own.get(0).logLikelihood();
                parameters += own.isEmpty() ? 1 : own.get(0).freeParameters();
                IntStream.range(0, data.rows()).forEach(row -> LifeRows.copy(data, row, false, union));
            }
        }
        List<Fit> together =
                MaximumLikelihood.rank(List.of(family), union.build()).fits();
        return together.isEmpty() || parameters <= together.get(0).freeParameters()
                ? Optional.empty()
                : Optional.of(new Difference(
                        family,
                        LikelihoodRatio.of(
                                together.get(0).logLikelihood(),
                                apart,
                                parameters - together.get(0).freeParameters()),
                        leftOut));
    }
}
