package dev.ramsgate.study.kinds.warranty;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.warranty.Verdict;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record WarrantyOutput(
        @Doc("The level of the verdicts and bounds.") double confidence,
        @Doc("The field results in brief.") @Nullable FieldOutput field,

        @Doc("`not_met` if any target is not; `met` if all are; otherwise `not_shown`.") @Nullable
        Verdict verdict,

        @Doc("Each target.") Map<String, TargetOutput> targets,

        @Doc("The penalties of the targets that are not met.")
        double penaltyDue,

        @Doc("The penalties of those that are not shown.") double penaltyAtStake,
        @Doc("The forecast of claims.") @Nullable ClaimsOutput claims,
        @Doc("The demonstration test.") @Nullable DemonstrationOutput demonstration) {

    enum Method {
        DISTRIBUTION_FREE("no family assumed"),
        KNOWN_SHAPE("Weibayes"),
        CONSTANT_RATE("constant rate"),
        FIT("fitted family"),
        CHI_SQUARE("chi-square"),
        F_RATIO("F ratio"),
        RECORD("the record"),
        STATED("stated life"),
        SUPPLIED("another analysis");

        private final String words;

        Method(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    record FieldOutput(
            @Doc("The failures on record.") long failures,

            @Doc("The lives that have not ended in a failure.")
            long suspensions,

            @Doc("The time that all the lives add up to.") double uptime,
            @Doc("The greatest age.") double oldest) {}

    record TargetOutput(
            @Doc("What it is set on.") ClauseInput.Index index,

            @Doc("The figure required; for `restore_within`, the share of repairs.")
            double target,

            @Doc("How it was judged.") Method method,

            @Doc("The figure achieved; null where the data give only bounds.")
            double estimate,

            @Doc("Its lower bound, one-sided at `confidence`. On the record, the least that it can have been.")
            double lower,

            @Doc("Its upper bound, likewise.") double upper,
            @Doc("The verdict.") Verdict verdict,

            @Doc("The verdict on what happened alone, where the record can give one.") @Nullable
            Verdict onRecord,

            @Doc("The failures, downtime or late repairs that the target allows over this record.")
            double allowed,

            @Doc("By how many, or how long, the record is known to exceed that.")
            double excess,

            @Doc("What is due if it is not met, or at stake if it is not shown; otherwise 0.")
            double penalty) {}

    record ClaimsOutput(
            @Doc("The units still in warranty.") long units,
            @Doc("Where the life comes from.") Method method,
            @Doc("That life's mean; null without failures.") double meanLife,

            @Doc("A new unit's chance of lasting the period; null without failures.")
            double reliability,

            @Embedded StepOutput total,

            @Doc("The claims by each tenth of the period from now.")
            List<StepOutput> timeline) {}

    record StepOutput(
            @Doc("The time from now by which they are made.")
            double time,

            @Doc("The expected number of claims; null without failures.")
            double expected,

            @Doc("Bounds on that, for the doubt about the life.")
            Interval bounds,

            @Doc("Prediction bounds on the number itself, with chance as well.")
            Interval prediction,

            @Doc("The expected cost.") double cost,
            @Doc("Prediction bounds on the cost.") @Nullable Interval costPrediction) {}

    record DemonstrationOutput(
            @Doc("`binomial`, `weibull` or `exponential`.") String method,
            @Embedded PlanOutput plan,

            @Doc("The tests that allow other numbers of failures.")
            List<PlanOutput> alternatives) {}

    record PlanOutput(
            @Doc("The failures allowed.") int failures,
            @Doc("The units on test.") long units,
            @Doc("The time for which each runs.") double time,
            @Doc("Units times time.") double totalTime,

            @Doc("The chance that a product exactly at the requirement passes.")
            double consumerRisk,

            @Doc("The chance that a product with half its hazard passes.")
            double passIfTwiceAsGood,

            @Doc("How many times lower a product's hazard must be for it to pass nine times in ten.")
            double margin) {}
}
