package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.safety.IntervalReview;
import dev.ramsgate.engine.safety.RateBelief;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.safety.OddIntervals;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Updates a failure rate with the test record, and reviews the test interval. */
public final class RateUpdateKind implements Kind<RateUpdateInput, RateUpdateOutput> {
    /** Safety equipment fails far less often than this in a year. */
    private static final double IMPLAUSIBLE = 2;

    @Override
    public String name() {
        return "rate-update";
    }

    @Override
    public Class<RateUpdateInput> input() {
        return RateUpdateInput.class;
    }

    @Override
    public Class<RateUpdateOutput> result() {
        return RateUpdateOutput.class;
    }

    @Override
    public Set<Class<?>> supplies() {
        return Set.of(UpdatedRate.class);
    }

    @Override
    public Job<RateUpdateOutput> prepare(RateUpdateInput input, Workspace workspace) {
        Problems problems = workspace.problems();
        UnitOfTime unit = workspace.unit();
        Optional<PriorInput.Prior> prior = input.prior().origin().sound()
                ? problems.attempt(() -> input.prior().prior(unit))
                : Optional.empty();
        Optional<Evidence> evidence = !input.origin().sound()
                ? Optional.empty()
                : problems.attempt(() -> input.evidence().isQuery()
                        ? new TestRecord(input, workspace).evidence()
                        : Evidence.stated(input.evidence(), unit));
        if (prior.isEmpty() || evidence.isEmpty()) {
            return Job.refused();
        }
        Update update = new Update(input, prior.get(), evidence.get(), unit);
        // Called for its refusal, so that "check" finds a rate that nothing informs.
        update.posterior(evidence.get().until(Double.POSITIVE_INFINITY), "");
        return context -> {
            RateUpdateOutput output = update.output();
            return new Outcome<>(
                    output,
                    Stream.of(
                                    ofPrior(update, output),
                                    ofEvidence(update, output),
                                    update.evidence().warnings())
                            .flatMap(List::stream)
                            .toList(),
                    () -> new RateUpdateView(update, output).view(),
                    List.of(update),
                    output.interval() != null && output.interval().missesTarget());
        };
    }

    private static List<Warning> ofPrior(Update update, RateUpdateOutput output) {
        List<Warning> warnings = new ArrayList<>();
        if (update.prior().optimistic()) {
            warnings.add(
                    new Warning(
                            "manufacturer-only",
                            "The prior rests on manufacturers' figures alone. They leave out systematic failures and those never reported, so they are too low. Add a generic source or your fleet's record."));
        }
        if (output.prior().q70() < output.prior().mean()) {
            warnings.add(
                    new Warning(
                            "prior-skewed",
                            "The prior is so skewed that its 70th percentile is below its mean, and so is no cautious value. Until failures are found, the same holds for the posterior. Check its spread."));
        }
        double yearly = Math.max(
                        output.posterior().mean(),
                        output.prior().exposure() > 0 ? output.prior().mean() : 0)
                * UnitOfTime.YEARS.convert(1, update.unit());
        if (yearly > IMPLAUSIBLE) {
            warnings.add(new Warning(
                    "rate-implausible",
                    "These figures have one item failing " + Digits.significant(yearly, 2)
                            + " times a year. Check the units: a bare rate or time is in "
                            + update.unit().plural() + ", and the exposure is that of all the items together."));
        }
        if (Math.min(output.chanceOfAsMany(), output.chanceOfAsFew()) < Update.TAIL) {
            boolean more = output.chanceOfAsMany() < Update.TAIL;
            warnings.add(
                    new Warning(
                            "prior-conflict",
                            "The evidence conflicts with the prior, which gave a chance of "
                                    + Digits.percent(more ? output.chanceOfAsMany() : output.chanceOfAsFew())
                                    + (more
                                            ? " to so many failures. The posterior is a compromise, and may be too low. Look for a systematic cause, and widen the prior."
                                            : " to so few failures. Check that failures are recorded and that the tests can find them, before taking credit.")));
        }
        return warnings;
    }

    private static List<Warning> ofEvidence(Update update, RateUpdateOutput output) {
        List<Warning> warnings = new ArrayList<>();
        RateUpdateInput.ProofTestInput test = update.input().proofTest();
        if (test != null && OddIntervals.ofProofTest(test.every())) {
            warnings.add(OddIntervals.warning("The proof-test interval", test.every(), update.unit()));
        }
        if (output.exposure() == 0) {
            warnings.add(new Warning(
                    "no-exposure",
                    "No proof test or demand has covered any time in service, so nothing yet supports the prior."));
        }
        List<String> above = output.periods().stream()
                .filter(RateUpdateOutput.PeriodOutput::isAbove)
                .map(RateUpdateOutput.PeriodOutput::name)
                .toList();
        if (!above.isEmpty()) {
            warnings.add(new Warning(
                    "above-control-limit",
                    "More failures were found than the design rate explains"
                            + (output.periods().size() > 1 ? ", in period " + Words.listed(above) : "")
                            + ". Look for their cause."));
        }
        List<String> worse = output.groups().stream()
                .filter(group -> group.differs() && group.ratio() > 1)
                .map(RateUpdateOutput.GroupOutput::name)
                .toList();
        if (!worse.isEmpty()) {
            warnings.add(new Warning(
                    "groups-differ",
                    "Failures come more often than chance explains in " + Words.listed(worse)
                            + ". The common rate is too low there: update each group by itself."));
        }
        RateUpdateOutput.CoverageOutput coverage = output.coverage();
        if (coverage != null
                && coverage.bounds() != null
                && coverage.bounds().upper() - coverage.bounds().lower() > 0.5) {
            warnings.add(new Warning(
                    "coverage-uncertain",
                    "The partial test's coverage rests on " + Digits.counted(output.failures(), "failure", "failures")
                            + ", so only " + Digits.percent(coverage.used())
                            + " is credited. Give \"mode_shares\" from a larger record."));
        }
        RateUpdateOutput.IntervalOutput interval = output.interval();
        if (interval != null
                && !interval.sufficient()
                && !update.input().fewFailures()
                && update.input().method() != IntervalReview.Method.PDS
                && new RateBelief(output.failures() + 1.0, output.exposure()).quantile(0.95) < output.designRate()) {
            warnings.add(
                    new Warning(
                            "few-failures",
                            "There are too few failures to change the interval, but the 95 % upper bound on the rate is below the design rate. Set few_failures: true to count that as sufficient."));
        }
        return warnings;
    }
}
