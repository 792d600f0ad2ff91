package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.Ranking;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lives split into groups or competing modes, each fitted by itself. */
record Split(List<Part> parts) {
    static final Split NONE = new Split(List.of());

    /** With fewer failures, a second parameter is noise. */
    private static final int FEWEST_FOR_A_SHAPE = 3;

    record Part(String name, Lives lives, Ranking ranking) {
        /** Every mode has one. */
        Fit best() {
            return ranking.fits().get(0);
        }
    }

    static Split ofGroups(Map<String, Lives> groups, Fitting fitting) {
        return of(groups, fitting::rank);
    }

    /** A mode takes only fits on positive times, and a constant rate if it has none or too few failures to choose one. */
    static Split ofModes(Map<String, Lives> modes, Fitting fitting) {
        return of(modes, data -> {
            Ranking all = fitting.rank(data);
            Ranking usable = Ranking.of(
                    fitting.families(),
                    family -> all.fits().stream()
                            .filter(fit -> fit.family() == family
                                    && (family.isOnPositiveTimes()
                                            || (!Family.usual().contains(family)
                                                    && fit.distribution().unreliability(0) == 0)))
                            .findFirst()
                            .orElseThrow(() -> new NoEstimateException(
                                    all.rejected().getOrDefault(family, "it allows negative lives"))));
            return usable.fits().isEmpty()
                            || (data.failures() < FEWEST_FOR_A_SHAPE
                                    && fitting.families().size() > 1)
                    ? MaximumLikelihood.rank(List.of(Family.EXPONENTIAL), data)
                    : usable;
        });
    }

    Optional<Part> named(String name) {
        return parts.stream()
                .filter(part -> Text.fold(part.name()).equals(Text.fold(name)))
                .findFirst();
    }

    private static Split of(Map<String, Lives> parts, Function<LifeData, Ranking> rank) {
        return new Split(parts.entrySet().stream()
                .map(part -> new Part(
                        part.getKey(),
                        part.getValue(),
                        rank.apply(part.getValue().data())))
                .toList());
    }
}
