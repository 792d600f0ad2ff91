package dev.ramsgate.study.kinds.pitfalls;

import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.kinds.assessment.AssessmentOutput;
import dev.ramsgate.study.kinds.cost.CostOutput;
import dev.ramsgate.study.kinds.fmea.FailureModes;
import dev.ramsgate.study.kinds.fracas.FracasOutput;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.kinds.rcm.RcmOutput;
import dev.ramsgate.study.kinds.scorecard.ScorecardOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.From;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last three pitfalls: whether the work is followed up, costed, and tied to an objective. */
final class Management {
    private static final int TOP = 3;
    private static final double MATERIAL = 0.1;

    /** These take no target: they end in a decision or a list of things to do. */
    private static final String[] WITHOUT_TARGETS = {
        "asset-assessment", "data-quality", "fracas", "criticality", "replacement", "inspection-plan"
    };

    private Management() {}

    static void check(Review review) {
        review.supplies(Forecast.class).forEach((name, forecast) -> checkForecast(name, forecast, review));
        review.analyses.forEach(analysis -> actions(analysis)
                .forEach(action -> review.check(
                        Check.ACTION_ADRIFT,
                        action.isAdrift() || action.status() == Standing.OVERDUE,
                        analysis.name(),
                        action.id(),
                        () -> "Action " + action.id() + ", \"" + action.action() + "\", "
                                + (action.status() == Standing.OVERDUE
                                        ? "was due on " + action.due() + ". Close it, or agree a new date."
                                        : "lacks an owner or a date. Give it both."))));
        checkCosts(review);
        review.results(ScorecardOutput.class).forEach((name, card) -> checkCard(name, card, review));
        review.results(AssessmentOutput.class)
                .forEach((name, assessment) -> assessment.methods().stream()
                        .filter(AssessmentOutput.MethodOutput::due)
                        .forEach(method -> review.check(
                                Check.STUDY_UNPLANNED,
                                method.status() == AssessmentOutput.Progress.MISSING,
                                name,
                                method.method(),
                                () -> Words.capitalised(method.method()) + " is due"
                                        + (method.phase() == null
                                                ? ""
                                                : " in the " + Words.of(method.phase()) + " phase")
                                        + ", and is neither done nor planned. Plan it.")));
        checkObjectives(review);
    }

    private static Stream<Action> actions(Reviewed analysis) {
        return analysis.result(ListsActions.class).stream()
                .flatMap(result -> result.listedActions().stream())
                .distinct();
    }

    private static void checkForecast(String name, Forecast forecast, Review review) {
        Set<String> studied = new HashSet<>();
        review.supplies(FailureModes.class)
                .values()
                .forEach(sheet -> sheet.rows().forEach(row -> studied.add(Text.fold(row.tag()))));
        review.results(RcmOutput.class)
                .values()
                .forEach(plan -> plan.modes().forEach(mode -> studied.add(Text.fold(mode.tag()))));
        review.results(FracasOutput.class)
                .values()
                .forEach(fracas -> fracas.reports().forEach(report -> studied.add(Text.fold(report.tag()))));
        forecast.itemsByLoss().stream().limit(TOP).forEach(tag -> {
            double share = forecast.item(tag).lossShare().value();
            review.check(
                    Check.BAD_ACTOR_UNSTUDIED,
                    share >= MATERIAL
                            && !studied.contains(Text.fold(tag))
                            && review.service(tag).studiedIn() == null,
                    name,
                    tag,
                    () -> tag + " causes " + Digits.places(100 * share, 0)
                            + " % of the lost production, and has no FMEA, RCM or root-cause study here. Make one, or name it under studied_in.");
        });
        for (Forecast.Scenario scenario : forecast.scenarios()) {
            List<String> missing = new ArrayList<>();
            if (scenario.investment() == 0
                    && scenario.forecast().overall().cost(Cost.PURCHASE)
                            == forecast.overall().cost(Cost.PURCHASE)) {
                missing.add("capital");
            }
            double lost = forecast.overall().cost(Cost.LOST_PRODUCTION);
            if (Stream.of(Cost.values())
                    .filter(cost -> cost != Cost.PURCHASE && cost != Cost.LOST_PRODUCTION)
                    .allMatch(cost -> forecast.overall().cost(cost) == 0)) {
                missing.add("maintenance");
            }
            if (lost == 0) {
                missing.add("lost production");
            }
            // A change of policy may well need no capital.
            review.check(
                    Check.COST_MISSING,
                    !missing.isEmpty() && !missing.equals(List.of("capital")),
                    name,
                    scenario.name(),
                    () -> "The scenario \"" + scenario.name() + "\" has no cost for " + Words.listed(missing)
                            + ", so its worth is incomplete. Give those costs.");
        }
    }

    private static void checkCosts(Review review) {
        review.ofKind("warranty")
                .forEach(warranty -> warranty.entriesOf("targets")
                        .forEach(clause -> review.check(
                                Check.NO_COMPENSATION,
                                !clause.has("penalty"),
                                warranty.name(),
                                clause.name(),
                                () -> "The clause \"" + clause.name()
                                        + "\" carries no penalty, so a miss costs the supplier nothing. Agree one.")));
        review.results(RcmOutput.class)
                .forEach((name, plan) -> review.check(
                        Check.COST_MISSING,
                        !plan.uncosted().isEmpty(),
                        name,
                        name,
                        () -> "The plan cannot be weighed against failure in rows " + Words.listed(plan.uncosted())
                                + ". Give their costs."));
        review.analyses.forEach(analysis -> {
            List<Action> open = actions(analysis).filter(Action::isToDo).toList();
            List<String> free = open.stream()
                    .filter(action -> !(action.cost() > 0))
                    .map(Action::id)
                    .toList();
            if (!open.isEmpty()) {
                review.check(
                        Check.COST_MISSING,
                        !free.isEmpty(),
                        analysis.name(),
                        analysis.name(),
                        () -> "These open actions have no cost: " + Words.listed(free)
                                + ". Cost them, under action_cost in a worksheet or cost in the database, to weigh them against what they prevent.");
            }
            analysis.result(CostOutput.class).ifPresent(costs -> {
                review.check(
                        Check.COST_MISSING,
                        analysis.warns("downtime-free"),
                        analysis.name(),
                        analysis.name(),
                        () -> "Lost production costs nothing in " + analysis.name()
                                + ", which favours the less reliable alternative. Give downtime_cost.");
                costs.alternatives().entrySet().stream()
                        .min(Comparator.comparingDouble(
                                one -> one.getValue().yearlyCost().value()))
                        .ifPresent(
                                cheapest -> review.check(
                                        Check.CHEAPEST_IS_UNSAFE,
                                        Boolean.FALSE.equals(cheapest.getValue().safe()),
                                        analysis.name(),
                                        cheapest.getKey(),
                                        () -> "The cheapest alternative, " + cheapest.getKey()
                                                + ", breaches a safety criterion. Rule it out before the prices are shown to those who decide."));
            });
        });
    }

    private static void checkCard(String name, ScorecardOutput card, Review review) {
        boolean qualitativeOnly = review.ofKind("fmea", "rcm", "rbi", "hazard-study", "criticality")
                        .findAny()
                        .isPresent()
                && review.ofKind("ram", "life-data", "repairable", "indicators", "block-diagram", "markov", "warranty")
                        .findAny()
                        .isEmpty();
        card.kpis().forEach((kpi, own) -> {
            boolean alone = own.parent() == null && own.objective().isEmpty();
            review.check(
                    Check.KPI_ADRIFT,
                    own.owner().isEmpty() || alone,
                    name,
                    kpi,
                    () -> "The KPI \"" + kpi + "\" has "
                            + (alone
                                    ? "neither a parent nor an objective"
                                            + (own.owner().isEmpty() ? ", and no owner" : "")
                                    : "no owner")
                            + ". Give it what it lacks.");
            if (Text.fold(kpi).matches(".*(availab|reliab|efficiency|failures).*") && !Double.isNaN(own.target())) {
                review.check(
                        Check.TARGET_UNQUANTIFIED,
                        qualitativeOnly,
                        name,
                        kpi,
                        () -> "Only qualitative studies stand behind the target for \"" + kpi
                                + "\", and they cannot show that it will be met. Add a forecast.");
            }
        });
    }

    /** Only an analysis that no other draws on needs a target of its own. */
    private static void checkObjectives(Review review) {
        // A worksheet can name a fit too.
        Set<String> used = Stream.concat(
                        review.analyses.stream().flatMap(Reviewed::sources),
                        review.modes.stream()
                                .flatMap(mode -> Stream.ofNullable(mode.written()))
                                .flatMap(life -> Stream.ofNullable(life.from()))
                                .map(From::analysis))
                .collect(Collectors.toSet());
        review.analyses.stream()
                .filter(analysis -> !used.contains(analysis.name()) && !analysis.is(WITHOUT_TARGETS))
                .forEach(
                        analysis -> review.check(
                                Check.NO_OBJECTIVE,
                                !analysis.is("scorecard") && !hasTarget(analysis),
                                analysis.name(),
                                analysis.name(),
                                () -> analysis.name()
                                        + " is held against no target, and no KPI draws on it. Say what decision it serves: give it a target, or a place on a scorecard."));
    }

    private static boolean hasTarget(Reviewed analysis) {
        return analysis.is("lopa", "hazard-study", "fmea", "rbi", "societal-risk", "sil-selection", "barrier-status")
                || analysis.written().all().anyMatch(part -> part.name().matches("targets?(_.+)?|required_by|budget"));
    }
}
