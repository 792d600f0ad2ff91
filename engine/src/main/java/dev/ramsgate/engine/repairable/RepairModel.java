package dev.ramsgate.engine.repairable;

import dev.ramsgate.engine.distribution.Confidence;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.life.Recurrences;
import dev.ramsgate.engine.ram.Restoration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Weibull first life and what repairs do to it, fitted by maximum likelihood. With q = 1 it is the power law,
 * E[N(t)] = (t/scale)^shape. Bounds are likelihood-ratio bounds up to 2000 failures, and Fisher-matrix bounds beyond.
 */
public final class RepairModel {
    static final int MOST_PROFILED = 2000;

    /**
     * The failures to come.
     *
     * @param byItem those expected of each item
     * @param error the simulation's standard error of their sum; 0 for the power law
     * @param bounds on the total count, allowing for both chance and the doubt in the fit
     */
    public record Forecast(List<Double> byItem, double error, Interval bounds) {
        public double expected() {
            return byItem.stream().mapToDouble(count -> count).sum();
        }
    }

    /** An item's virtual age after its last repair, and how long it has run since. */
    public record State(double afterRepair, double runSince) {
        public double virtualAge() {
            return afterRepair + runSince;
        }

        static State of(Recurrences item, Restoration restoration) {
            double virtual = 0;
            double repaired = 0;
            for (int i = 0; i < item.failures(); i++) {
                virtual = restoration.ageAfter(virtual, item.failure(i) - repaired);
                repaired = item.failure(i);
            }
            return new State(virtual, item.end() - repaired);
        }
    }

    private final Profile.Point fit;
    private final @Nullable Profile profile;
    private final Weibull life;

    private RepairModel(Profile.Point fit, @Nullable Profile profile) {
        this.fit = fit;
        this.profile = profile;
        try {
            life = (Weibull) fit.life().distribution();
        } catch (IllegalArgumentException overflowed) {
            throw new NoEstimateException("the scale is beyond any number");
        }
    }

    static RepairModel given(Fleet fleet, Restoration restoration) {
        return new RepairModel(
                Profile.Point.of(new VirtualAges(fleet, restoration))
                        .orElseThrow(
                                () -> new NoEstimateException(
                                        fleet.failures() == 0
                                                ? "there are no failures"
                                                : "the failures are too few or too regular for the likelihood to have a maximum")),
                null);
    }

    static RepairModel profiled(Profile profile) {
        return new RepairModel(profile.best, profile);
    }

    public Weibull life() {
        return life;
    }

    /** The first life's bounds and draws, with q held at its estimate. */
    public LifeModel lifeModel() {
        return fit.life();
    }

    public Restoration restoration() {
        return fit.restoration();
    }

    public double logLikelihood() {
        return fit.logLikelihood();
    }

    public double aic() {
        return 2.0 * (profile == null ? 2 : 3) - 2 * logLikelihood();
    }

    /** The profile-likelihood bounds on q; a single point if q was not fitted. */
    public Interval qBounds(Confidence confidence) {
        return profile == null ? new Interval(restoration().q(), restoration().q()) : profile.bounds(confidence);
    }

    /** The greatest log-likelihood at another q, or minus infinity if q was not fitted. */
    public double logLikelihoodAt(double q) {
        return profile == null ? Double.NEGATIVE_INFINITY : profile.height(q);
    }

    /** Bounds on {@code shape} or {@code scale}, allowing for the doubt in q. */
    public Interval parameterBounds(String parameter, Confidence confidence) {
        Interval bounds = fit.life().parameterBounds(parameter, confidence);
        for (Profile.Point other : profile == null ? List.<Profile.Point>of() : profile.within(confidence)) {
            // What is left of the fall in likelihood, after that which this q has used.
            double left = Math.pow(confidence.z(), 2) - 2 * (logLikelihood() - other.logLikelihood());
            if (left > 0) {
                double value = Objects.requireNonNull(other.life().parameters().get(parameter));
                double factor = Math.exp(Math.sqrt(left) * other.life().standardError(parameter) / value);
                bounds = factor > 0
                        ? new Interval(
                                Math.min(bounds.lower(), value / factor), Math.max(bounds.upper(), value * factor))
                        : bounds;
            }
        }
        return bounds;
    }

    public State state(Recurrences item) {
        return State.of(item, restoration());
    }

    /**
     * The failures of some items in a further time that each runs from the end of its history.
     *
     * @throws NoEstimateException if they are too many to simulate
     */
    public Forecast forecast(List<Recurrences> items, double further, Confidence confidence, long seed) {
        List<Profile.Point> fits = profile == null ? List.of(fit) : profile.within(Confidence.twoSided(0.999));
        return new Futures(items, Require.positive("the further time", further), seed)
                .forecast(fit, fits.size() > 1 ? fits.subList(1, fits.size()) : fits, confidence);
    }
}
