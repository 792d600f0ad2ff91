package dev.ramsgate.study.kinds.assessment;

import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ListsActions;
import dev.ramsgate.study.kinds.assessment.AssessmentInput.Phase;
import dev.ramsgate.study.kinds.assessment.AssessmentInput.Step;
import dev.ramsgate.study.kinds.measure.BoundedOutput;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record AssessmentOutput(
        @Doc("The programme evaluation.") @Nullable ProgrammeOutput programme,
        @Doc("The integrity audit.") @Nullable AuditOutput audit,

        @Doc("The screening for safety-critical assets.") @Nullable
        CriticalOutput criticalAssets,

        @Doc("Each method for this role, by phase and then for the gate.")
        List<MethodOutput> methods,

        @Doc("What falls short, in all parts.") List<GapOutput> gaps,

        @Doc("The team's actions, and one for each gap that has none.")
        List<Action> actions)
        implements ListsActions {

    @Override
    public List<Action> listedActions() {
        return actions;
    }

    @Doc("A score out of 10.")
    public record MarkOutput(
            @Doc("Unrounded, with nothing for a question that is not answered. Null if no question applies.")
            double score,

            @Doc("With full marks for those.") double scoreAtMost,

            @Doc("Of the score to one decimal; null while the missing answers could change it.") @Nullable
            String grade) {}

    public record ProgrammeOutput(
            @Embedded MarkOutput overall,

            @Doc("Against the `target`: `unproven` while the missing answers could decide it.")
            View.@Nullable Verdict verdict,

            @Doc("Questions that have an answer, NA included.")
            int answered,

            @Doc("Those that have none.") int unanswered,

            @Doc("Each phase. The overall score is their mean.")
            Map<String, PhaseOutput> phases) {}

    public record PhaseOutput(
            @Embedded MarkOutput mark,

            @Doc("The sum of weight times score over the aspects.")
            double weightedSum,

            @Doc("Each aspect.") Map<String, MarkOutput> aspects) {}

    /** From the best to the worst. What was not looked at cannot pass. */
    public enum Compliance {
        COMPLIANT,
        NOT_TESTED,
        ISOLATED_FAILURE,
        MAJOR_FAILING
    }

    public record AuditOutput(
            @Doc("Each topic's worst rating. It is compliant only if every question is.")
            Map<String, Compliance> topics,

            @Doc("Each work order.") List<OrderOutput> workOrders,

            @Doc("The share of them with no fault, with 90 % bounds for a random sample.") @Nullable
            BoundedOutput sound) {}

    public record OrderOutput(
            @Doc("Its id.") String id,
            @Doc("Its tag.") String tag,
            @Doc("What is wrong with it.") List<Fault> faults) {}

    public enum Fault {
        NO_STANDARD("cites no performance standard"),
        WRONG_STANDARD("cites a standard that is not its asset's"),
        NO_TESTS("specifies no test before restart"),
        NO_RESULT("records no result"),
        NO_FOLLOW_UP("does not say what follows a failed test"),
        NOT_REMEDIED("failed its test, with no remedy recorded");

        private final String words;

        Fault(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    public record CriticalOutput(
            @Doc("The safety-critical assets, by name.") Map<String, AssetOutput> assets,

            @Doc("Those with a row that has no severity, and none that makes them critical.")
            List<String> undecided,

            @Doc("Those whose every row is milder.") List<String> notCritical,
            @Doc("Each row that was screened.") List<ScreenedOutput> rows) {}

    public record AssetOutput(
            @Doc("The failures that make it critical.") List<String> failures,

            @Doc("The safeguards that those rely on, which are critical too.")
            List<String> safeguards,

            @Doc("Its performance standard; empty if it has none.")
            String standard,

            @Doc("The steps of integrity management that are not taken for it.")
            List<Step> missing,

            @Doc("The analyses that cover it, and miss their targets.")
            List<String> failing) {}

    public record ScreenedOutput(
            @Doc("The analysis that it comes from, or `table`.")
            String source,

            @Doc("Its id there.") String id,
            @Doc("The asset.") String asset,
            @Doc("The failure, with its cause.") String failure,

            @Doc("Its worst severity; empty if it has none.")
            String severity,

            @Doc("Whether that is in scope; null if there is none.") @Nullable
            Boolean critical,

            @Doc("By receptor, before any action.") Map<String, Rating> ratings,
            @Doc("The worst of them.") @Nullable Rating risk,

            @Doc("The same at the table's residual frequency.") @Nullable
            Rating riskAfter) {}

    public enum Progress {
        IN_STUDY,
        DONE_ELSEWHERE,
        PLANNED,
        OVERDUE,
        MISSING
    }

    public record MethodOutput(
            @Doc("Its name.") String method,

            @Doc("The phase that calls for it; null if the gate alone does.") @Nullable
            Phase phase,

            @Doc("Whether that is now.") boolean due,
            @Doc("Where it stands.") Progress status,

            @Doc("The analyses, the reference or the planned actions that show it.")
            List<String> evidence) {}

    public enum Part {
        AUDIT,
        WORK_ORDERS,
        CRITICAL_ASSETS,
        PROGRAMME,
        METHODS
    }

    public record GapOutput(
            @Doc("Where it was found.") Part part,
            @Doc("The question, order, asset or method.") String subject,
            @Doc("What falls short.") String finding,

            @Doc("For the programme: what full marks here would add to the overall score.")
            double worth,

            @Doc("The ids of its actions.") List<String> actions) {}
}
