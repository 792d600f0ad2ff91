package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.EventRate;
import dev.ramsgate.engine.units.UnitOfTime;
import org.jspecify.annotations.Nullable;

/**
 * Whether operating experience lets a proof-test interval grow, or makes it shrink (Bjartnes 2012, chapter 8). Rates and times
 * are in one unit.
 *
 * @param interval the one in force
 * @param voted the channels, whose PFD is solved for the interval; their rate and proof-test interval are replaced. If null,
 *     the PFD is taken as proportional to rate times interval, and one channel is held against the target
 * @param target what the PFD must stay below; NaN for none
 */
public record IntervalReview(
        Rule rule, Design design, double interval, @Nullable Subsystem voted, double target, UnitOfTime unit) {
    /** Operating data suffice when their 95th percentile is at most this many times their mean. */
    public static final double WIDEST_SPREAD = 3;

    private static final double CAUTION = 0.7;
    private static final double MOST_GROWTH = 1.5;
    private static final double SHORTEST = 1e-3;
    private static final double LONGEST = 30;

    /** What the design assumed. The rate is NaN if there is none. */
    public record Design(double rate, double interval) {
        public Design {
            Require.that(Double.isNaN(rate) || rate > 0, "the design rate", rate, "above 0");
            Require.positive("the design interval", interval);
        }
    }

    /** How operating data are read. Later releases may add to these. */
    public enum Method {
        /** As Gamma(n + 1, t), the classical upper bound. */
        CLASSICAL,
        /** As Gamma(n, t). */
        MOMENTS,
        /** Halve or double, where the rate is out by a factor of two and its 90 % bounds exclude the design's. */
        PDS
    }

    /** With {@code fewFailures}, data also suffice when their 95 % upper bound is below the design rate */
    public record Rule(Method method, boolean fewFailures) {}

    /** What settled the recommendation. Later releases may add to these. */
    public enum Reason {
        /** There is neither a design rate nor a target to judge by. */
        NO_DESIGN,
        INSUFFICIENT,
        /** It is the limit. */
        LIMIT,
        /** The limit is further than one update may go. */
        CAPPED,
        /** Any longer, and the posterior would break the target. */
        TARGET,
        /** No interval will do. */
        UNATTAINABLE
    }

    /**
     * Any figure that is undefined is NaN.
     *
     * @param spread the 95th percentile of the operating data over their mean
     * @param operational their 70th percentile
     * @param limit the interval that they justify; infinite if it is over 30 times the one in force and had to be solved for
     * @param pfd at the posterior's 70th percentile and the interval in force
     * @param longest the longest interval at which that meets the target
     */
    public record Advice(
            boolean sufficient,
            double spread,
            double operational,
            double limit,
            double pfd,
            double longest,
            double recommended,
            Reason reason) {}

    public IntervalReview {
        Require.positive("the interval", interval);
        Require.that(Double.isNaN(target) || (target > 0 && target < 1), "the target", target, "above 0 and below 1");
    }

    public Advice advise(RateBelief prior, long failures, double exposure) {
        RateBelief classical = new RateBelief(failures + 1.0, exposure);
        RateBelief data = rule.method() == Method.MOMENTS && failures > 0
                ? new RateBelief((double) failures, exposure)
                : classical;
        double spread = failures == 0 ? Double.NaN : data.quantile(0.95) * exposure / failures;
        double operational = data.quantile(CAUTION);
        double factor = rule.method() == Method.PDS ? pdsFactor(failures, exposure) : 1;
        boolean sufficient = rule.method() == Method.PDS
                ? factor != 1
                : spread <= WIDEST_SPREAD || (rule.fewFailures() && classical.quantile(0.95) < design.rate());

        double limit = Double.NaN;
        double recommended = interval;
        Reason reason = Reason.INSUFFICIENT;
        if (Double.isNaN(design.rate()) && Double.isNaN(target)) {
            reason = Reason.NO_DESIGN;
        } else if (sufficient && rule.method() == Method.PDS) {
            limit = factor * interval;
            recommended = limit;
            reason = Reason.LIMIT;
        } else if (sufficient) {
            limit = limit(operational);
            double cap = Math.min(MOST_GROWTH * interval, interval + UnitOfTime.YEARS.convert(0.5, unit));
            recommended = Math.min(limit, cap);
            reason = limit > cap ? Reason.CAPPED : Reason.LIMIT;
        }

        double posterior = prior.updated(failures, exposure).quantile(CAUTION);
        double longest = Double.NaN;
        if (!Double.isNaN(target) && !Double.isNaN(posterior)) {
            longest = longest(posterior, target);
            if (!(longest >= recommended)) {
                recommended = Math.min(longest, recommended);
                reason = Reason.TARGET;
            }
        }
        return new Advice(
                sufficient,
                spread,
                operational,
                limit,
                Double.isNaN(posterior) ? Double.NaN : pfd(posterior, interval),
                longest,
                recommended,
                Double.isNaN(recommended) ? Reason.UNATTAINABLE : reason);
    }

    /** The exact average PFD of the channels, at a rate and a proof-test interval. */
    public double pfd(double rate, double every) {
        return function(rate).testedEvery(every).exact(SafetyFunction.Measure.PFD);
    }

    private double limit(double operational) {
        if (Double.isNaN(design.rate())) {
            return longest(operational, target);
        }
        return voted == null
                ? design.interval() * design.rate() / operational
                : longest(operational, pfd(design.rate(), design.interval()));
    }

    /** The rate is held against the one that gives the design's PFD at the interval in force, so one record cannot double it twice. */
    private double pdsFactor(long failures, double exposure) {
        if (exposure == 0) {
            return 1;
        }
        double allowed = design.rate() * design.interval() / interval;
        EventRate seen = new EventRate(failures, exposure);
        Interval bounds = seen.bounds(Confidence.twoSided(0.90));
        if (seen.mean() > 2 * allowed && bounds.lower() > allowed) {
            return 0.5;
        }
        return seen.mean() < allowed / 2 && bounds.upper() < allowed ? 2 : 1;
    }

    private double longest(double rate, double pfd) {
        return function(rate)
                .longestInterval(SafetyFunction.Measure.PFD, pfd, SHORTEST * interval, LONGEST * interval)
                .orElse(Double.NaN);
    }

    private SafetyFunction function(double rate) {
        Subsystem channels = voted != null
                ? voted
                : Subsystem.of(1, 1, Channel.of(rate, 0, interval), Subsystem.Beta.NONE, Subsystem.Repair.INSTANT);
        return SafetyFunction.of(channels.withChannels(channels.channels().stream()
                        .map(channel -> channel.withLambdaDu(rate))
                        .toList()))
                .testedEvery(interval);
    }
}
