package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.report.Digits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a log gives to {@code repair: {from: ...}}. */
public final class RestoreTimes {
    private RestoreTimes() {}

    public static FittedModels.Model model(String name, LifeData times, @Nullable Family family, Place place) {
        if (times.units() == 0) {
            throw new BadInputException(
                    place,
                    name
                            + " has no times to restore, since its log has no ends; add an \"end\" column, or state the repair time");
        }
        Fit fit = pick(
                family == null ? Fitting.USUAL.rank(times) : Fitting.USUAL.rank(List.of(family), times),
                family,
                "the times to restore of " + name + " are too few or too coarse, and have no ",
                place);
        return new FittedModels.Model(
                fit.distribution(),
                fit.family(),
                Digits.counted(times.failures(), "repair", "repairs"),
                false,
                fit::draw,
                LifeWarnings.ofSupply("The repair times from " + name, fit));
    }

    /** The named family's fit, or else the best on positive times. */
    static Fit pick(Ranking candidates, @Nullable Family family, String refusal, Place place) {
        return (family == null
                        ? candidates.bestOnPositiveTimes()
                        : candidates.fits().stream().findFirst())
                .orElseThrow(() -> new BadInputException(
                        place,
                        refusal + (family == null ? "fit on positive times" : family.key() + " fit") + " to give"
                                + (candidates.rejected().isEmpty() ? "" : " (" + Fitting.reasons(candidates) + ")")
                                + "; name another family with \"distribution\", or state the values"));
    }
}
