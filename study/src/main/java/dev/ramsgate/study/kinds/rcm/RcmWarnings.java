package dev.ramsgate.study.kinds.rcm;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a plan leaves in doubt. */
final class RcmWarnings {
    private static final double MATERIAL = 0.01;

    private final Review review;
    private final RcmSheet sheet;
    private final List<Warning> warnings = new ArrayList<>();

    private RcmWarnings(Review review, RcmSheet sheet) {
        this.sheet = sheet;
        this.review = review;
    }

    static List<Warning> of(Review review, RcmSheet sheet) {
        RcmWarnings found = new RcmWarnings(review, sheet);
        found.decisions();
        found.figures();
        review.decisions.stream()
                .flatMap(each -> each.evidence.cautions().stream())
                .distinct()
                .forEach(found.warnings::add);
        return found.warnings;
    }

    private void decisions() {
        about(
                "unsafe-left",
                "These failures harm people or the environment, and get no routine task since their risk is tolerable: %s. Check that the rating does not rest on maintenance that is done today.",
                each -> each.logic.stakes.unsafe()
                        && each.logic.stakes.tolerable()
                        && !each.chosen.strategy().isRoutine());
        about(
                "exposed",
                "These failures must be dealt with, and the plan as it stands is not shown to do so: %s.",
                each -> each.exposure().isPresent());
        about(
                "questioned",
                "The logic questions the team's choice for %s. It is kept: change it, or record why under justification.",
                each -> !each.questions.isEmpty()
                        && each.row.text(Headings.JUSTIFICATION).isEmpty());
        about(
                "no-interval",
                "The task for %s has no interval, so it cannot be scheduled. Give the interval, or the figures that set it.",
                each -> each.chosen.isOpen());
        about(
                "no-consequence",
                "No consequence is given for %s. Each is taken to harm production alone, which is wrong if it can hurt anyone.",
                each -> each.row.consequences().isEmpty());
        about(
                "unanswered",
                "SAE JA1011 asks for the function and the effect of each failure. One or both are missing for %s.",
                each -> each.row.text(Headings.FUNCTION).isEmpty()
                        || each.row.text(Headings.EFFECT).isEmpty());
    }

    private void figures() {
        Words.warningOf(
                        labels(each -> Double.isNaN(each.saving())),
                        "uncosted",
                        "A life, a cost or a repair time is missing for %s. The totals count only what is known, and the saving leaves them out.")
                .ifPresent(found -> warnings.add(new Warning(found.code(), found.message() + unusedColumns())));
        about(
                "no-downtime-cost",
                "Lost production has no price, so prevention is undervalued for %s. Give a downtime_cost.",
                each -> review.input.downtimeCost() == null
                        && each.row.loss() > 0
                        && each.evidence.repairTime() > 0
                        && !each.row.has(Amount.CONSEQUENCE_COST));
        about(
                "rule-set-aside",
                "The rule for the age of renewal cannot be applied to %s, so the target reliability is used.",
                each -> each.logic.ruleSetAside);
        about(
                "many-fail-first",
                "Mu − sigma lets 16 % of normal lives and 31 % of Gumbel lives fail before the renewal: %s. The table of intervals gives the age for a target reliability.",
                each -> each.isByAge(each.chosen) && each.chosen.interval() == each.logic.intervals.muSigma());
        about(
                "negative-times",
                "Over 1 % of the life lies below zero for %s. That counts in the chance of failing first, but not in the costs.",
                each -> each.evidence.life() != null && each.evidence.life().unreliability(0) > MATERIAL);
        about(
                "no-labour",
                "A team or some working hours are missing for %s, so the staffing is understated.",
                each -> !review.input.staff().isEmpty()
                        && (Review.lacksTeam(each) || Review.hours(each).anyMatch(Double::isNaN)));
        about(
                "uncertain-life",
                "The task for %s keeps within its limit at the fitted life, but the records would bear over twice the limit. Do it more often, or gather more records.",
                RcmWarnings::restsOnTheFit);
        about(
                "weak-renewal",
                "Renewal keeps each life of %s reliable, but there are so many lives that over half of the failures remain. Give a tolerable_rate to hold it against, or look for another task.",
                each -> each.logic.stakes.severe()
                        && Double.isNaN(each.logic.stakes.mostAYear())
                        && each.isByAge(each.chosen)
                        && each.exposure().isEmpty()
                        && each.chosen.failures() > each.logic.idle.failures() / 2);
        about(
                "out-for-work",
                "The unavailability of %s counts only the time failed unseen. Its tests and repairs take it over a tenth past its limit, unless the process is stopped or otherwise guarded meanwhile.",
                RcmWarnings::isOftenOut);
    }

    private static boolean isOftenOut(Decision decision) {
        double out = decision.chosen.work().stream()
                        .mapToDouble(job -> job.yearly(job.downtime()))
                        .filter(Double::isFinite)
                        .sum()
                / decision.costing.year;
        double limit = decision.logic.stakes.mostUnavailable();
        return decision.row.hidden()
                && decision.logic.stakes.breach(decision.chosen).isEmpty()
                && decision.chosen.unavailability() + out > 1.1 * limit;
    }

    private static boolean restsOnTheFit(Decision decision) {
        Stakes stakes = decision.logic.stakes;
        Interval bounds = stakes.severe() && decision.exposure().isEmpty()
                ? decision.bounds((idle, task) -> stakes.shareOfLimit(task))
                : null;
        return bounds != null && bounds.upper() > 2;
    }

    private String unusedColumns() {
        List<String> headers = sheet.worksheet == null ? List.of() : sheet.worksheet.extraHeaders();
        return headers.isEmpty()
                ? ""
                : " If it is under a header that was not recognised (" + Words.listed(headers)
                        + "), map that with \"columns\".";
    }

    private void about(String code, String message, Predicate<Decision> test) {
        Words.warningOf(labels(test), code, message).ifPresent(warnings::add);
    }

    private List<String> labels(Predicate<Decision> test) {
        return review.those(test).stream().map(each -> each.row.label()).toList();
    }
}
