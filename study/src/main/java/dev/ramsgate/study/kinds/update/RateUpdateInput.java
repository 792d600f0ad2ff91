package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.safety.IntervalReview;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "Updates a dangerous undetected failure rate with the record of proof tests and demands, and says whether the test interval must shrink or may grow.")
record RateUpdateInput(
        @Doc("What was believed of the rate before the evidence.") @Example("{mean: 2.1e-6 /h, q90: 5e-6 /h}")
        PriorInput prior,

        @Doc("What tests and demands have shown.") @Example("""
                - {name: 2022, failures: 1, exposure: 24 years}
                - {name: 2023, failures: 0, exposure: 24 years}
                - {name: 2024, failures: 3, exposure: 24 years}
                """)
        EvidenceInput evidence,

        @Doc("Attributes of the equipment by which to compare groups, such as `site` or `manufacturer`.") @Default("[]")
        List<String> by,

        @Doc("The rate that the design assumed. By default the prior's 70th percentile.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Rate designRate,

        @Doc("The proof test. Without it there is no advice on the interval.") @Example("{every: 1 year}") @Nullable
        ProofTestInput proofTest,

        @Doc("A test between proof tests that finds only some failures.") @Nullable
        PartialTestInput partialTest,

        @Doc(
                "The vote of these items in their function, such as `1oo2`. With it or a partial test, the exact PFD is solved for the interval.")
        @Nullable
        String vote,

        @Doc("The share of failures that have a common cause. Required where the vote has redundancy.")
        @Must(Must.Be.SHARE)
        @Nullable
        Double beta,

        @Doc("The time to repair a failure that a test finds, for a stated `vote`. By default none.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Time mrt,

        @Doc("What the PFD of these items must stay below: their part of the function's budget.")
        @Must(Must.Be.INNER_SHARE)
        @Nullable
        Double targetPfd,

        @Doc("The SIL whose whole band these items may use, in place of `target_pfd`.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Integer targetSil,

        @Doc(
                "How the operating data are read: by the `classical` upper bound, by `moments`, or by the `pds` rule that halves or doubles.")
        @Default("classical")
        IntervalReview.Method method,

        @Doc("Whether a record with too few failures suffices once its 95 % upper bound is below the design rate.")
        @Default("false")
        boolean fewFailures,

        Origin origin)
        implements Checked {
    private static final Pattern VOTE = Pattern.compile("([1-9])oo([1-9])", Pattern.CASE_INSENSITIVE);
    private static final int MOST_PARTIAL_TESTS = 1000;

    @Doc("The proof test, which is taken to find every failure.")
    record ProofTestInput(
            @Doc("The interval in force.") @Shorthand @Must(Must.Be.POSITIVE)
            Time every,

            @Doc("The interval that the design assumed, if it has been changed since.")
            @Must(Must.Be.POSITIVE)
            @Nullable
            Time designed) {}

    @Doc("Give its `coverage`, or the modes that it `reveals`.")
    @OneOf({"coverage", "reveals"})
    record PartialTestInput(
            @Doc("Its interval.") @Must(Must.Be.POSITIVE) Time every,

            @Doc("The share of dangerous undetected failures that it finds.") @Must(Must.Be.SHARE) @Nullable
            Double coverage,

            @Doc(
                    "The modes that it finds. Its coverage is their share of `mode_shares`, or else of the failures in the records.")
            @Nullable
            List<String> reveals,

            @Doc("Every dangerous undetected mode with its share or relative weight, as from a handbook.")
            @Must(Must.Be.POSITIVE)
            @Default("{}")
            Map<String, Double> modeShares,

            Origin origin) {}

    /** NaN if there is none. */
    double target() {
        return targetPfd != null ? targetPfd : targetSil != null ? Sil.pfdLimit(targetSil) : Double.NaN;
    }

    List<String> revealed() {
        return partialTest == null ? List.of() : Objects.requireNonNullElse(partialTest.reveals(), List.of());
    }

    int need() {
        return vote == null ? 1 : vote.charAt(0) - '0';
    }

    int channels() {
        return vote == null ? 1 : vote.charAt(3) - '0';
    }

    @Override
    public void check(Problems problems) {
        if (proofTest == null) {
            Stream.of("partial_test", "vote", "target_pfd", "target_sil", "method", "few_failures")
                    .filter(origin::has)
                    .forEach(key -> problems.add(
                            origin.of(key), key + " bears on the test interval; add \"proof_test\", or remove it"));
        }
        if (!by.isEmpty() && !evidence.isQuery()) {
            problems.add(
                    origin.of("by"),
                    "by groups the tags in the records, and the evidence is already counted; remove it");
        }
        if (targetPfd != null && targetSil != null) {
            problems.add(origin.of("target_sil"), "there are two targets; keep target_pfd or target_sil");
        } else if (targetSil != null && targetSil > Sil.HIGHEST) {
            problems.add(origin.of("target_sil"), "target_sil is " + targetSil + "; it must be from 1 to 4");
        }
        if (method == IntervalReview.Method.PDS && fewFailures) {
            problems.add(
                    origin.of("few_failures"), "the pds rule needs no least number of failures; remove few_failures");
        }
        if (prior.vague() != null && designRate == null && (fewFailures || method == IntervalReview.Method.PDS)) {
            problems.add(
                    origin.of(fewFailures ? "few_failures" : "method"),
                    "this needs a design rate, which Jeffreys' prior lacks; add \"design_rate\"");
        }
        checkVote(problems);
        if (partialTest != null && proofTest != null) {
            checkPartialTest(partialTest, proofTest.every().in(UnitOfTime.HOURS), problems);
        }
    }

    private void checkVote(Problems problems) {
        if (vote != null && (!VOTE.matcher(vote).matches() || need() > channels())) {
            problems.add(
                    origin.of("vote"),
                    "vote is \"" + vote + "\"; write it as in 1oo1, 1oo2 or 2oo3, with at most 9 channels");
        } else if (need() < channels() && beta == null) {
            problems.add(
                    origin.of("vote"), "a " + vote + " vote has redundancy, which common causes defeat; add \"beta\"");
        } else if (need() == channels() && beta != null) {
            problems.add(
                    origin.of("beta"), "beta has no effect without redundancy; give a vote such as 1oo2, or remove it");
        }
        if (mrt != null && vote == null) {
            problems.add(origin.of("mrt"), "mrt goes into the PFD of a vote; add \"vote\", or remove it");
        }
    }

    private void checkPartialTest(PartialTestInput test, double proofHours, Problems problems) {
        double count = proofHours / test.every().in(UnitOfTime.HOURS);
        if (count <= 1 || count > MOST_PARTIAL_TESTS) {
            problems.add(
                    test.origin().of("every"),
                    "a partial test must come more often than the proof test, and at most 1,000 times as often");
        }
        if (test.reveals() == null) {
            if (!test.modeShares().isEmpty()) {
                problems.add(
                        test.origin().of("mode_shares"),
                        "mode_shares goes with \"reveals\"; remove it, or \"coverage\"");
            }
        } else if (test.reveals().isEmpty()) {
            problems.add(test.origin().of("reveals"), "reveals is empty; name the modes that the test finds");
        } else if (!test.modeShares().isEmpty()) {
            test.reveals().stream()
                    .filter(mode ->
                            test.modeShares().keySet().stream().map(Text::fold).noneMatch(Text.fold(mode)::equals))
                    .forEach(mode -> problems.add(
                            test.origin().of("reveals"),
                            "mode_shares lacks \"" + mode + "\"; "
                                    + Spelling.advice(mode, test.modeShares().keySet())));
        } else if (!evidence.isQuery()) {
            problems.add(
                    test.origin().of("reveals"),
                    "counted evidence has no modes to derive a coverage from; add \"mode_shares\"");
        }
    }
}
