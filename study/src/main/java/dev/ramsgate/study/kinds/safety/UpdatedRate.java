package dev.ramsgate.study.kinds.safety;

import dev.ramsgate.data.plant.history.Failure;
import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** A dangerous undetected failure rate, as its prior and the evidence have it. Rates and times are in the study's unit. */
public interface UpdatedRate {
    /** The quantile of a rate that goes into a PFD. */
    double CAUTION = 0.7;

    /**
     * A gamma posterior, with the evidence behind it.
     *
     * @param advice on the test interval, in a sentence with its reason; empty if there is none
     * @param stricter whether that advice asks for more than the present tests
     */
    record Estimate(double shape, double scale, long failures, double exposure, String advice, boolean stricter) {
        /** With failures that its evidence lacks. They bring no exposure, which it may hold already. */
        public Estimate plus(long more) {
            return new Estimate(shape + more, scale, failures + more, exposure, advice, stricter);
        }

        public double quantile(double share) {
            return GammaDistribution.of(shape, scale).inverseCumulativeProbability(share);
        }
    }

    /** That of its analysis. */
    String name();

    /** The rate that the design assumed, by default the prior's 70th percentile; NaN if the prior has none. */
    double design();

    /** From the evidence up to a date, in seconds since 1970, or from all of it at infinity. Evidence with no date counts at any. */
    Estimate asOf(double date);

    /** How it reads the plant's records, if its evidence comes from them. */
    Optional<TestScreen> screen();

    /** Whether its evidence is known to hold this failure. */
    boolean holds(Failure failure);
}
