package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.engine.life.Proportion;
import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.ControlLimits;
import dev.ramsgate.engine.safety.IntervalReview;
import dev.ramsgate.engine.safety.RateBelief;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.safety.TestScreen;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A prior with its evidence, from which the result and the rate at any date follow. */
record Update(RateUpdateInput input, PriorInput.Prior prior, Evidence evidence, UnitOfTime unit)
        implements UpdatedRate {
    /** The chance below which a count is a signal. */
    static final double TAIL = 0.05;

    private static final double MOST_EXPECTED = 1e9;
    private static final Confidence NINETY = Confidence.twoSided(0.90);

    @Override
    public String name() {
        return input.origin().name();
    }

    @Override
    public Optional<TestScreen> screen() {
        return Optional.ofNullable(evidence.screen());
    }

    @Override
    public double design() {
        return input.designRate() != null
                ? input.designRate().per(unit)
                : prior.belief().quantile(CAUTION);
    }

    @Override
    public UpdatedRate.Estimate asOf(double date) {
        Evidence.Tally tally = evidence.until(date);
        RateBelief posterior = posterior(tally, Double.isFinite(date) ? " by " + Dates.day(date) : "");
        Optional<RateUpdateOutput.IntervalOutput> interval = interval(tally);
        return new UpdatedRate.Estimate(
                posterior.shape(),
                1 / posterior.exposure(),
                tally.failures(),
                tally.exposure(),
                interval.map(RateUpdateOutput.IntervalOutput::advice).orElse(""),
                interval.filter(one -> !(one.recommended()
                                >= Objects.requireNonNull(input.proofTest())
                                        .every()
                                        .in(unit)))
                        .isPresent());
    }

    @Override
    public boolean holds(Failure failure) {
        String date = Dates.text(failure.start());
        return evidence.counted().stream()
                .anyMatch(one -> one.date().equals(date)
                        && one.tag().equalsIgnoreCase(failure.tag().name()));
    }

    /** Throws {@link BadInputException} if the prior and the evidence give no rate that a PFD could rest on. */
    RateBelief posterior(Evidence.Tally tally, String when) {
        RateBelief posterior = prior.belief().updated(tally.failures(), tally.exposure());
        if (!posterior.isProper()) {
            throw new BadInputException(
                    input.origin().of("prior"),
                    "no proof test or demand has given any exposure" + when
                            + ", so Jeffreys' prior gives no rate; state a prior, as in {mean: 2e-6 /h, q90: 5e-6 /h}");
        }
        if (posterior.quantile(CAUTION) < posterior.mean() / 10) {
            throw new BadInputException(
                    input.origin().of("prior"),
                    "the prior is so skewed that, with no failure" + when
                            + ", the 70 % value is under a tenth of the mean and would make any PFD look good; give it a narrower spread");
        }
        return posterior;
    }

    RateUpdateOutput output() {
        Evidence.Tally total = evidence.until(Double.POSITIVE_INFINITY);
        RateBelief belief = prior.belief();
        boolean comparable = belief.isProper() && total.exposure() > 0;
        return new RateUpdateOutput(
                RateUpdateOutput.BeliefOutput.of(belief),
                RateUpdateOutput.BeliefOutput.of(posterior(total, "")),
                total.failures(),
                total.exposure(),
                design(),
                design() * total.exposure(),
                comparable ? belief.chanceOfAtLeast(total.failures(), total.exposure()) : Double.NaN,
                comparable ? belief.chanceOfAtMost(total.failures(), total.exposure()) : Double.NaN,
                interval(total).orElse(null),
                coverage(total).orElse(null),
                periods(),
                prior.sources().stream()
                        .map(source -> new RateUpdateOutput.SourceOutput(
                                source.name(), source.weight(), RateUpdateOutput.BeliefOutput.of(source.belief())))
                        .toList(),
                ratios(total),
                groups(total),
                evidence.counted(),
                evidence.leftOut());
    }

    private Optional<RateUpdateOutput.IntervalOutput> interval(Evidence.Tally tally) {
        RateUpdateInput.ProofTestInput test = input.proofTest();
        if (test == null) {
            return Optional.empty();
        }
        double every = test.every().in(unit);
        IntervalReview review = new IntervalReview(
                new IntervalReview.Rule(input.method(), input.fewFailures()),
                new IntervalReview.Design(
                        design(),
                        test.designed() == null ? every : test.designed().in(unit)),
                every,
                voted(every, tally),
                input.target(),
                unit);
        IntervalReview.Advice advice = review.advise(prior.belief(), tally.failures(), tally.exposure());
        return Optional.of(new RateUpdateOutput.IntervalOutput(
                every,
                advice.sufficient(),
                advice.spread(),
                advice.operational(),
                advice.limit(),
                advice.recommended(),
                advice.reason(),
                new IntervalWords(review, advice, tally, posterior(tally, "").quantile(CAUTION)).sentence(),
                advice.pfd(),
                input.target(),
                advice.longest()));
    }

    private @Nullable Subsystem voted(double every, Evidence.Tally tally) {
        RateUpdateInput.PartialTestInput partial = input.partialTest();
        if (input.vote() == null && partial == null) {
            return null;
        }
        List<Channel.Test> tests = new ArrayList<>(List.of(new Channel.Test(every, 1, 0)));
        if (partial != null) {
            tests.add(new Channel.Test(
                    partial.every().in(unit), coverage(tally).orElseThrow().used(), 0));
        }
        double beta = Objects.requireNonNullElse(input.beta(), 0.0);
        return Subsystem.of(
                input.need(),
                input.channels(),
                new Channel(Channel.Rates.NONE, Channel.Rates.NONE, tests),
                new Subsystem.Beta(beta, 0),
                new Subsystem.Repair(0, input.mrt() == null ? 0 : input.mrt().in(unit)));
    }

    private Optional<RateUpdateOutput.CoverageOutput> coverage(Evidence.Tally tally) {
        RateUpdateInput.PartialTestInput test = input.partialTest();
        if (test == null) {
            return Optional.empty();
        }
        if (test.coverage() != null || !test.modeShares().isEmpty()) {
            Set<String> revealed = input.revealed().stream().map(Text::fold).collect(Collectors.toSet());
            double share = test.coverage() != null
                    ? test.coverage()
                    : test.modeShares().entrySet().stream()
                                    .mapToDouble(
                                            mode -> revealed.contains(Text.fold(mode.getKey())) ? mode.getValue() : 0)
                                    .sum()
                            / test.modeShares().values().stream()
                                    .mapToDouble(weight -> weight)
                                    .sum();
            return Optional.of(new RateUpdateOutput.CoverageOutput(share, null, share));
        }
        if (tally.failures() == 0) {
            return Optional.of(new RateUpdateOutput.CoverageOutput(Double.NaN, new Interval(0, 1), 0));
        }
        Proportion share = new Proportion(tally.revealed(), tally.failures());
        return Optional.of(new RateUpdateOutput.CoverageOutput(
                share.mean(),
                share.bounds(NINETY),
                share.bounds(Confidence.twoSided(2 * CAUTION - 1)).lower()));
    }

    private List<RateUpdateOutput.PeriodOutput> periods() {
        List<RateUpdateOutput.PeriodOutput> periods = new ArrayList<>();
        RateBelief belief = prior.belief();
        for (Map.Entry<String, Evidence.Tally> period :
                evidence.by(Evidence.Piece::period).entrySet()) {
            Evidence.Tally tally = period.getValue();
            belief = belief.updated(tally.failures(), tally.exposure());
            double expected = design() * tally.exposure();
            ControlLimits limits = expected > 0 && expected < MOST_EXPECTED ? ControlLimits.of(expected, TAIL) : null;
            periods.add(new RateUpdateOutput.PeriodOutput(
                    period.getKey(),
                    tally.failures(),
                    tally.exposure(),
                    expected,
                    limits == null ? Double.NaN : (double) limits.lower(),
                    limits == null ? Double.NaN : (double) limits.upper(),
                    RateUpdateOutput.BeliefOutput.of(belief)));
        }
        return periods;
    }

    private List<RateUpdateOutput.RatioOutput> ratios(Evidence.Tally total) {
        List<PriorInput.Source> all = new ArrayList<>(prior.sources());
        if (all.isEmpty()) {
            all.add(new PriorInput.Source("prior", 1, prior.belief()));
        }
        all.add(
                0,
                new PriorInput.Source("evidence", 0, RateBelief.JEFFREYS.updated(total.failures(), total.exposure())));
        all.removeIf(source -> !source.belief().isProper());
        List<RateUpdateOutput.RatioOutput> ratios = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            RateBelief own = all.get(i).belief();
            for (PriorInput.Source other : all.subList(i + 1, all.size())) {
                ratios.add(new RateUpdateOutput.RatioOutput(
                        all.get(i).name(),
                        other.name(),
                        own.mean() / other.belief().mean(),
                        own.ratioBounds(other.belief(), NINETY)));
            }
        }
        return ratios;
    }

    private List<RateUpdateOutput.GroupOutput> groups(Evidence.Tally total) {
        if (input.by().isEmpty()) {
            return List.of();
        }
        Map<Map<String, String>, Evidence.Tally> groups = evidence.by(Evidence.Piece::group);
        // Between two groups there is only one comparison.
        int comparisons = groups.size() == 2 ? 1 : groups.size();
        return groups.entrySet().stream()
                .map(group -> group(group.getKey(), group.getValue(), total, comparisons))
                .sorted(Comparator.comparing(RateUpdateOutput.GroupOutput::name))
                .toList();
    }

    private RateUpdateOutput.GroupOutput group(
            Map<String, String> by, Evidence.Tally tally, Evidence.Tally total, int comparisons) {
        RateUpdateOutput.BeliefOutput posterior =
                RateUpdateOutput.BeliefOutput.of(prior.belief().updated(tally.failures(), tally.exposure()));
        double others = total.exposure() - tally.exposure();
        if (tally.exposure() == 0 || others <= 1e-12 * total.exposure()) {
            return new RateUpdateOutput.GroupOutput(
                    by, tally.failures(), tally.exposure(), posterior, Double.NaN, null, false);
        }
        EventRate own = new EventRate(tally.failures(), tally.exposure());
        EventRate rest = new EventRate(total.failures() - tally.failures(), others);
        return new RateUpdateOutput.GroupOutput(
                by,
                tally.failures(),
                tally.exposure(),
                posterior,
                own.mean() / rest.mean(),
                own.ratioBounds(rest, NINETY),
                own.pValueAgainst(rest) * comparisons < TAIL);
    }
}
