package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.life.Censoring;
import dev.ramsgate.engine.life.LifeData;
import java.util.stream.IntStream;

/**
 * The highest likelihood that is approached, but never reached, as the parameters run off to zero or infinity. A
 * maximum is an estimate only if it is higher.
 *
 * <p>A location-scale family has three such limits: all its mass at one age; endless spread, with the same share
 * failed at every age; and, seen only through truncation, its far upper tail.
 *
 * @param logLikelihood infinite when no finite parameters can do better
 * @param reason what to say when none do
 */
record Boundary(double logLikelihood, String reason) {
    private static final Boundary NONE = new Boundary(
            Double.NEGATIVE_INFINITY, "the likelihood is too flat, or the times too far apart, to locate a maximum");

    /** Ages this close are one age that picked up rounding error, in a change of unit or a difference of dates. */
    private static final double SAME_AGE = 1e-10;

    static Boundary of(LocationScale model, LifeData data) {
        if (data.failures() == 0) {
            return unbeatable("there are no failures, so the data give only a lower limit on the life");
        }
        if (IntStream.range(0, data.rows()).allMatch(row -> data.lower(row) == data.entry(row))) {
            return unbeatable("every failure is known only to have come before some time, and no unit was seen to"
                    + " survive, so the data give only an upper limit on the life");
        }
        if (!model.hasFreeSigma()) {
            return NONE;
        }
        Boundary highest = oneAge(data).orHigher(endlessSpread(data));
        return highest.isUnbeatable() ? highest : highest.orHigher(upperTail(model, data));
    }

    boolean isUnbeatable() {
        return logLikelihood == Double.POSITIVE_INFINITY;
    }

    /** σ → 0, which has a likelihood only if one age lies within every row. */
    private static Boundary oneAge(LifeData data) {
        double latestSurvival = 0;
        double earliestFailure = Double.POSITIVE_INFINITY;
        for (int row = 0; row < data.rows(); row++) {
            // A unit that enters after that age fails at once, which suits a row that was never seen to survive.
            if (data.lower(row) > data.entry(row)) {
                latestSurvival = Math.max(latestSurvival, data.lower(row));
            }
            earliestFailure = Math.min(earliestFailure, data.upper(row));
        }
        if (latestSurvival > earliestFailure * (1 + SAME_AGE)) {
            return NONE;
        }
        if (data.units(Censoring.EXACT) > 0) {
            return unbeatable((data.failures() == 1 ? "there is one failure" : "the failures can all be at one time")
                    + " and no unit is known to have lasted longer, so the spread of the lives cannot be estimated");
        }
        String reason = "one time fits every row, so the data cannot tell how much the lives vary";
        if (!data.isTruncated() || latestSurvival < earliestFailure * (1 - SAME_AGE)) {
            return unbeatable(reason);
        }
        // The rows only touch, and the mass splits between the two sides. Different entries may allow a better fit.
        double before = 0;
        double after = 0;
        for (int row = 0; row < data.rows(); row++) {
            if (data.upper(row) <= earliestFailure * (1 + SAME_AGE)) {
                before += data.count(row);
            } else if (data.lower(row) > data.entry(row) && data.lower(row) >= latestSurvival * (1 - SAME_AGE)) {
                after += data.count(row);
            }
        }
        return new Boundary(binomial(before, after), reason);
    }

    /** σ → ∞ with a fixed share failed, which has a likelihood only if no failure has a lower end. */
    private static Boundary endlessSpread(LifeData data) {
        double survivors = 0;
        for (int row = 0; row < data.rows(); row++) {
            if (data.censoring(row) == Censoring.RIGHT) {
                survivors += data.entry(row) == 0 ? data.count(row) : 0;
            } else if (data.lower(row) > 0) {
                return NONE;
            }
        }
        return new Boundary(
                survivors == 0 ? Double.POSITIVE_INFINITY : binomial((double) data.failures(), survivors),
                "the share of units found failed does not rise with age, so the spread of the lives has no limit");
    }

    /**
     * μ → −∞, where all three standard tails leave y − y(entry) exponential. It has a likelihood only if no unit that was
     * watched from new is known to have survived for a time.
     */
    private static Boundary upperTail(LocationScale model, LifeData data) {
        if (IntStream.range(0, data.rows()).anyMatch(row -> data.entry(row) == 0 && data.lower(row) > 0)) {
            return NONE;
        }
        LifeData.Builder beyondEntry = LifeData.builder();
        double logJacobian = 0;
        for (int row = 0; row < data.rows(); row++) {
            if (data.entry(row) == 0) {
                continue;
            }
            double lower = model.distance(data.entry(row), data.lower(row));
            if (data.censoring(row) == Censoring.EXACT) {
                beyondEntry.failure(lower, data.count(row));
                logJacobian -= model.logTime() ? data.count(row) * Math.log(data.lower(row)) : 0;
            } else if (data.censoring(row) != Censoring.RIGHT) {
                double upper = model.distance(data.entry(row), data.upper(row));
                beyondEntry.failureBetween(lower, Math.max(upper, Math.nextUp(lower)), data.count(row));
            } else if (lower > 0) {
                beyondEntry.suspension(lower, data.count(row));
            }
        }
        return new Boundary(
                Fitter.fit(LocationScale.EXPONENTIAL, beyondEntry.build()).logLikelihood() + logJacobian,
                "no unit was seen to survive from new, and the fit keeps improving as the typical life moves"
                        + " further below the ages at which observation began");
    }

    private static double binomial(double these, double those) {
        return -these * Math.log1p(those / these) - those * Math.log1p(these / those);
    }

    private static Boundary unbeatable(String reason) {
        return new Boundary(Double.POSITIVE_INFINITY, reason);
    }

    private Boundary orHigher(Boundary other) {
        return other.logLikelihood > logLikelihood ? other : this;
    }
}
