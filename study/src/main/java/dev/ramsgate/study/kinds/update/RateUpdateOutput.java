package dev.ramsgate.study.kinds.update;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.safety.IntervalReview;
import dev.ramsgate.engine.safety.RateBelief;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rates are of one item. */
record RateUpdateOutput(
        @Doc("The belief before the evidence.") BeliefOutput prior,
        @Doc("The belief after it.") BeliefOutput posterior,
        @Doc("The dangerous undetected failures found.") long failures,

        @Doc("The time in service that tests and demands have covered.")
        double exposure,

        @Doc("The rate that the design assumed; null if there is none.")
        double designRate,

        @Doc("The failures expected at that rate.") double expected,

        @Doc("The chance that the prior gave to so many failures or more.")
        double chanceOfAsMany,

        @Doc("The chance that it gave to so few or fewer.") double chanceOfAsFew,

        @Doc("The advice on the proof-test interval; null without `proof_test`.") @Nullable
        IntervalOutput interval,

        @Doc("The partial test's coverage; null without one.") @Nullable
        CoverageOutput coverage,

        @Doc("The control chart, and the posterior after each period.")
        List<PeriodOutput> periods,

        @Doc("The prior's sources.") List<SourceOutput> sources,

        @Doc("Between the evidence and each source, and between the sources.")
        List<RatioOutput> ratios,

        @Doc("The groups of `by`.") List<GroupOutput> groups,
        @Doc("The failures in the records that count.") List<FailureOutput> counted,
        @Doc("Those that do not.") List<FailureOutput> leftOut) {
    record BeliefOutput(
            @Doc("The gamma's α.") double shape,

            @Doc("Its β, a time. At 0, as in Jeffreys' prior, the figures below are null.")
            double exposure,

            @Doc("α/β.") double mean,

            @Doc("The lower end of the 90 % credibility interval.")
            double q05,

            @Doc("The value that goes into a PFD.") double q70,
            @Doc("The upper end of the interval.") double q95) {
        static BeliefOutput of(RateBelief belief) {
            return new BeliefOutput(
                    belief.shape(),
                    belief.exposure(),
                    belief.mean(),
                    belief.quantile(0.05),
                    belief.quantile(UpdatedRate.CAUTION),
                    belief.quantile(0.95));
        }

        RateBelief belief() {
            return new RateBelief(shape, exposure);
        }
    }

    record IntervalOutput(
            @Doc("The interval in force.") double current,

            @Doc("Whether the operating data alone can justify a change.")
            boolean sufficient,

            @Doc("Their 95th percentile over their mean, which must be at most 3.")
            double spread,

            @Doc("Their 70th percentile.") double operationalQ70,

            @Doc("The interval that they justify; null unless they suffice.")
            double limit,

            @Doc("The interval to use; null if none will do.")
            double recommended,

            @Doc("What settled it.") IntervalReview.Reason reason,
            @Doc("The advice in words.") String advice,

            @Doc("The PFD from undetected failures, at the posterior's 70th percentile and the interval in force.")
            double pfd,

            @Doc("What it must stay below; null if no target is stated.")
            double targetPfd,

            @Doc("The longest interval at which it does.") double longestForTarget) {
        boolean missesTarget() {
            return pfd >= targetPfd;
        }
    }

    record CoverageOutput(
            @Doc("As stated, or the share of the modes that the test reveals; null if no failure shows it.")
            double share,

            @Doc("Exact 90 % bounds, where it is derived from the records.") @Nullable
            Interval bounds,

            @Doc("What goes into the PFD. From the records, it is the lower 70 % bound.")
            double used) {}

    record PeriodOutput(
            @Doc("Its name, or the calendar year of its tests.")
            String name,

            @Doc("The failures found in it.") long failures,
            @Doc("The time that its tests covered.") double exposure,

            @Doc("The failures expected at the design rate.")
            double expected,

            @Doc("Fewer failures than this have a chance of at most 5 %.")
            double lowerLimit,

            @Doc("More than this have a chance of at most 5 %.")
            double upperLimit,

            @Doc("From the evidence up to its end.") BeliefOutput posterior) {
        boolean isAbove() {
            return exposure > 0 && (double) failures > upperLimit;
        }
    }

    record SourceOutput(
            @Doc("Its name.") String name,
            @Doc("Its share of the weights.") double weight,
            @Doc("What it says alone.") BeliefOutput rate) {}

    record RatioOutput(
            @Doc("The numerator. `evidence` is the evidence on Jeffreys' prior.")
            String of,

            @Doc("The denominator.") String to,
            @Doc("The ratio of their means.") double ratio,

            @Doc("The 90 % credibility interval of the ratio of the rates.")
            Interval bounds) {}

    record GroupOutput(
            @Doc("Its values of the attributes.") Map<String, String> by,
            @Doc("Its failures.") long failures,
            @Doc("Its exposure.") double exposure,
            @Doc("From the prior and its own evidence.") BeliefOutput posterior,

            @Doc("Its observed rate over that of all the other groups.")
            double ratio,

            @Doc("Exact 90 % bounds on that ratio.") @Nullable
            Interval bounds,

            @Doc("Whether it differs from the rest at the 5 % level, allowing for the number of groups.")
            boolean differs) {
        String name() {
            return String.join(", ", by.values());
        }
    }

    record FailureOutput(
            @Doc("The tag.") String tag,
            @Doc("When it was found.") String date,
            @Doc("The event that showed it.") String foundBy,
            @Doc("Its modes.") List<String> modes,

            @Doc("The ids of its records, or their files and lines.")
            String records,

            @Doc("Why it does not count.") @Nullable String reason) {}
}
