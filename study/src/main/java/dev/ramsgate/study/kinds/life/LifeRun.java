package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.engine.life.MaximumLikelihood;
import dev.ramsgate.engine.life.Ranking;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.report.Digits;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fits of one analysis, which it also supplies to others. */
record LifeRun(
        String name,
        Lives lives,
        Confidence confidence,
        List<Double> at,
        Ranking ranking,
        @Nullable Ranking restore) implements FittedModels {

    static LifeRun of(LifeDataInput input, Lives lives, UnitOfTime unit) {
        Ranking ranking = MaximumLikelihood.rank(input.distributions(), lives.data());
        if (ranking.fits().isEmpty()) {
            throw new BadInputException(
                    lives.place(),
                    "no distribution can be fitted: " + reasons(ranking) + "; add more failures"
                            + (lives.data().failures() > 0
                                            && !input.distributions().contains(Family.EXPONENTIAL)
                                    ? ", or try the exponential"
                                    : ""));
        }
        Lives.Log log = lives.log();
        Ranking restore = log == null || log.timesToRestore().units() == 0
                ? null
                : MaximumLikelihood.rank(Family.usual(), log.timesToRestore());
        return new LifeRun(
                input.origin().name(),
                lives,
                Confidence.twoSided(input.confidence()),
                input.at().stream().map(time -> time.in(unit)).toList(),
                ranking,
                restore);
    }

    Fit best() {
        return ranking.fits().get(0);
    }

    Optional<Fit> bestRestore() {
        return Optional.ofNullable(restore).flatMap(Ranking::bestOnPositiveTimes);
    }

    @Override
    public Model model(Role role, @Nullable Family family, Place place) {
        Lives.Log log = lives.log();
        if (role == Role.FAILURE && lives.measure().time() == null) {
            throw new BadInputException(
                    place,
                    "the lives of " + name + " are in " + lives.measure().name()
                            + ", and a simulation needs time; convert the table");
        }
        if (role == Role.REPAIR && log != null && restore == null) {
            throw new BadInputException(
                    place,
                    name
                            + " has no times to restore, since its log has no ends; add an \"end\" column, or state the repair time");
        }
        Ranking fits = role == Role.REPAIR && restore != null ? restore : ranking;
        LifeData data = role == Role.REPAIR && log != null ? log.timesToRestore() : lives.data();
        Ranking candidates = family == null ? fits : MaximumLikelihood.rank(List.of(family), data);
        Fit fit = (family == null
                        ? candidates.bestOnPositiveTimes()
                        : candidates.fits().stream().findFirst())
                .orElseThrow(() -> new BadInputException(
                        place,
                        name + " has no " + (family == null ? "fit on positive times" : family.key() + " fit")
                                + " to give" + (candidates.rejected().isEmpty() ? "" : " (" + reasons(candidates) + ")")
                                + "; name another family with \"distribution\", or state the values"));
        return new Model(
                fit.distribution(),
                fit.family(),
                Digits.counted(
                        data.failures(),
                        role == Role.REPAIR ? "repair" : "failure",
                        role == Role.REPAIR ? "repairs" : "failures"),
                role == Role.FAILURE && log != null && log.calendarTime(),
                fit::draw,
                LifeWarnings.forUsers(this, fit, role));
    }

    private static String reasons(Ranking ranking) {
        return ranking.rejected().values().stream().distinct().collect(Collectors.joining("; "));
    }
}
