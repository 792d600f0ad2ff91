package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeData;
import dev.ramsgate.study.kinds.distribution.FittedModels;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Says where a fit is not to be trusted. */
public final class LifeWarnings {
    private static final int FEW_FAILURES = 10;
    private static final double SIGNIFICANT = 0.05;
    private static final double FAR = 3;

    private LifeWarnings() {}

    static List<Warning> of(LifeRun run) {
        List<Warning> warnings = new ArrayList<>();
        Fit best = run.best();
        LifeData data = best.data();
        LifeUnit unit = run.lives().measure();
        trend(run).ifPresent(text -> warnings.add(new Warning("trend", text)));
        ofMethod(run, warnings);
        if (data.failures() < FEW_FAILURES && run.fitting().shape() == null) {
            warnings.add(new Warning(
                    "few-failures",
                    "The fit rests on " + Digits.counted(data.failures(), "failure", "failures")
                            + ". The ranking means little, and the true bounds are wider than those shown."));
        }
        if (!run.ranking().isByAicc() && run.fitting().shape() == null) {
            warnings.add(new Warning(
                    "ranked-by-aic", "There are too few units for AICc, so the families are ranked by AIC."));
        }
        if (reachesBeyondData(best)) {
            warnings.add(new Warning(
                    "extrapolation",
                    "The fitted median life, "
                            + unit.format(best.distribution().quantile(0.5))
                            + ", is far beyond the oldest unit, at " + unit.format(oldest(data))
                            + ". The data support only the early part of the"
                            + " curve, and most units may never fail in this way; do not rely on the mean life or the scale."
                            + (run.fitting().families().contains(Family.LIMITED_FAILURE)
                                    ? ""
                                    : " If failures have levelled off, try the limited_failure family.")));
        } else if (furthest(run.questions()) > FAR * oldest(data)) {
            warnings.add(new Warning(
                    "extrapolation",
                    "Reliability is given at ages far beyond the oldest unit, at " + unit.format(oldest(data))
                            + ". There it depends on the choice of family more than on the data."));
        }
        Misfit.otherMean(best)
                .ifPresent(
                        mean -> warnings.add(
                                new Warning(
                                        "poor-fit",
                                        "The lives average " + unit.format(mean) + ", and the best fit's mean is "
                                                + unit.format(
                                                        best.distribution().mean())
                                                + ". It does not describe them, and its bounds do not allow for that. Look at the probability plot, and split the records by mode or group.")));
        Misfit.crowdedStart(data)
                .ifPresent(
                        age -> warnings.add(
                                new Warning(
                                        "coarse-lives",
                                        "A fifth or more of the failures are at the earliest age, " + unit.format(age)
                                                + ", so the records are too coarse for the B10 life and the shape. Record times of day, or give each life as an interval.")));
        if (best.distribution().unreliability(0) > 0.01) {
            warnings.add(
                    new Warning(
                            "negative-lives",
                            "The best fit puts "
                                    + Digits.percent(best.distribution().unreliability(0))
                                    + " of lives below zero, so its early B-lives mean little. Prefer a family on positive times for those."));
        }
        if (data.isTruncated()
                && KaplanMeier.appliesTo(data)
                && KaplanMeier.of(data).exhaustedAt().isPresent()) {
            warnings.add(
                    new Warning(
                            "thin-risk-set",
                            "At one age every unit then under observation failed, which pins the Kaplan-Meier curve to zero. That does not affect the fits."));
        }
        if (run.restore() != null && run.bestRestore().isEmpty()) {
            warnings.add(
                    new Warning(
                            "no-restore-fit",
                            "The times to restore are too few or too coarse to fit. Record times of day, or state the repair time."));
        }
        warnings.addAll(run.lives().warnings());
        return warnings;
    }

    private static void ofMethod(LifeRun run, List<Warning> warnings) {
        LifeData data = run.lives().data();
        if (run.fitting().shape() != null) {
            warnings.add(new Warning(
                    "shape-assumed",
                    "The bounds take the shape as certain. Try the lowest and highest that experience allows."
                            + (data.failures() == 0
                                    ? " With no failures, the figures given as estimates are 63 % lower bounds."
                                    : "")));
        }
        if (run.fitting().regression() != null && data.suspensions() > data.failures()) {
            warnings.add(
                    new Warning(
                            "regression-censored",
                            "Most units are suspended, and rank regression uses only the order of their ages. Maximum likelihood is the better choice here."));
        }
        List<String> thin = Stream.concat(run.groups().parts().stream(), run.modes().parts().stream())
                .filter(part -> part.lives().data().failures() < FEW_FAILURES)
                .map(Split.Part::name)
                .toList();
        if (!thin.isEmpty()) {
            warnings.add(new Warning(
                    "few-failures-in-group",
                    "Under ten failures each stand behind " + Words.listed(thin)
                            + ", so their fits, and any test between them, are rough."));
        }
        run.modes().parts().stream()
                .filter(part -> part.best().family() == Family.EXPONENTIAL
                        && part.ranking().fits().size() == 1
                        && !run.fitting().families().equals(List.of(Family.EXPONENTIAL)))
                .forEach(part -> warnings.add(new Warning(
                        "mode-unfitted",
                        "The failures by " + part.name()
                                + " are too few or too alike to show a shape, so it is given a constant rate.")));
        run.groups().parts().stream()
                .filter(part -> part.lives().data().failures() == 0
                        && part.lives().data().suspensions() == data.suspensions()
                        && data.suspensions() > 0)
                .forEach(
                        part -> warnings.add(
                                new Warning(
                                        "suspensions-apart",
                                        "All the suspensions are in the group \"" + part.name()
                                                + "\", so the others have none and their lives look too short. If the groups are failure modes, use \"competing\" in place of \"by\".")));
        Optional.ofNullable(run.difference())
                .map(GroupDifference::leftOut)
                .filter(names -> !names.isEmpty())
                .ifPresent(names -> warnings.add(new Warning(
                        "group-unfitted",
                        "The comparison leaves out " + Words.listed(names) + ", for too few failures to fit.")));
        Double age = run.questions().age();
        if (age != null && !Double.isFinite(run.best().distribution().cumulativeHazard(age))) {
            warnings.add(new Warning(
                    "age-beyond-fit",
                    "No unit reaches the stated age under the best fit, so it gives no remaining life."));
        }
    }

    private static double furthest(Questions questions) {
        double age = Objects.requireNonNullElse(questions.age(), 0.0);
        return Stream.concat(
                        questions.at().stream(), questions.missions().stream().map(mission -> age + mission))
                .reduce(age, Math::max);
    }

    /** What an analysis that takes this fit should pass on. */
    static List<Warning> forUsers(LifeRun run, Fit fit, FittedModels.Role role) {
        List<Warning> warnings = new ArrayList<>();
        String what = (role == FittedModels.Role.FAILURE ? "The lives from " : "The repair times from ") + run.name();
        if (role == FittedModels.Role.FAILURE && trend(run).isPresent()) {
            warnings.add(
                    new Warning(
                            "trend",
                            what
                                    + " fail the Laplace test for a trend. Their pooled fit describes the average past, and may misjudge the future."));
        }
        warnings.addAll(ofSupply(what, fit));
        if (run.difference() != null && run.difference().p() < SIGNIFICANT) {
            warnings.add(new Warning(
                    "groups-pooled",
                    what + " pool groups that differ. Add \"group\" to \"from\" to take one group's fit."));
        }
        if (role == FittedModels.Role.REPAIR && run.lives().log() == null) {
            warnings.add(new Warning(
                    "repair-from-data",
                    what + " are the times in its table. Check that they are repair times, and not lives."));
        }
        return warnings;
    }

    static List<Warning> ofSupply(String what, Fit fit) {
        List<Warning> warnings = new ArrayList<>();
        if (fit.estimator() == Fit.Estimator.WEIBAYES_BOUND) {
            warnings.add(new Warning(
                    "few-failures",
                    what + " rest on no failure: they are a 63 % lower bound at the stated shape, and no estimate."));
        } else if (fit.data().failures() < FEW_FAILURES) {
            warnings.add(new Warning(
                    "few-failures",
                    what + " rest on only " + Digits.counted(fit.data().failures(), "record", "records") + "."));
        }
        Misfit.otherMean(fit)
                .ifPresent(
                        mean -> warnings.add(
                                new Warning(
                                        "poor-fit",
                                        what + " are fitted with "
                                                + Digits.significant(
                                                        fit.distribution().mean() / mean, 2)
                                                + " times the records' own mean. Try another \"distribution\"; the exponential and the gamma keep the mean.")));
        if (reachesBeyondData(fit)) {
            warnings.add(new Warning("extrapolation", what + " are extrapolated far beyond the records."));
        }
        return warnings;
    }

    public static double oldest(LifeData data) {
        double oldest = 0;
        for (int row = 0; row < data.rows(); row++) {
            oldest = Math.max(oldest, Double.isFinite(data.upper(row)) ? data.upper(row) : data.lower(row));
        }
        return oldest;
    }

    static boolean reachesBeyondData(Fit fit) {
        // Of a limited population, only those that can fail have a median.
        double share = fit.family() == Family.LIMITED_FAILURE
                ? Objects.requireNonNull(fit.parameters().get("share"))
                : 1;
        return isFarBeyond(fit.distribution().quantile(share / 2), fit.data());
    }

    static boolean isFarBeyond(double age, LifeData data) {
        return age > FAR * oldest(data);
    }

    /** The evidence for a trend in words, if there is any. */
    static Optional<String> trend(LifeRun run) {
        return Optional.ofNullable(run.lives().log())
                .map(Lives.Log::trend)
                .flatMap(
                        trend -> trend.laplace()
                                .filter(laplace -> laplace.pValue() < SIGNIFICANT)
                                .map(
                                        laplace -> "Failures come " + (laplace.z() > 0 ? "more" : "less")
                                                + " often as time goes on (Laplace U = " + Digits.places(laplace.z(), 2)
                                                + ", p = "
                                                + Digits.significant(laplace.pValue(), 2) + ")"
                                                + trend.lewisRobinson()
                                                        .filter(score -> score.pValue() >= SIGNIFICANT)
                                                        .map(score -> ", though lives as scattered as these"
                                                                + " could show that by chance (Lewis-Robinson p = "
                                                                + Digits.significant(score.pValue(), 2)
                                                                + "). If something did change,")
                                                        .orElse(". So")
                                                + " the lives should not be pooled as one distribution: use the repairable kind, or fit the recent years apart."));
    }
}
