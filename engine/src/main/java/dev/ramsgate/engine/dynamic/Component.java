package dev.ramsgate.engine.dynamic;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Empirical;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import org.jspecify.annotations.Nullable;

/**
 * An event under a dynamic gate.
 *
 * @param model one for which {@link #admits} holds
 * @param dormancy how fast it ages while it waits: 0 for a cold spare, and 1 for a hot one
 * @param dormant its life while it waits, in place of {@code dormancy}; its age carries over as that of equal reliability
 */
public record Component(
        EventModel model, double dormancy, @Nullable Distribution dormant) {
    public Component {
        Require.share("dormancy", dormancy);
        if (!admits(model)) {
            throw new IllegalArgumentException(
                    "a component needs a plain probability, or a life with or without repair");
        }
    }

    /** A curve of probabilities is not enough: a dynamic gate needs to know when each failure and repair comes. */
    public static boolean admits(EventModel model) {
        return model instanceof EventModels.Constant
                || model instanceof EventModels.Repairable
                || model instanceof EventModels.Unrepaired
                || model instanceof Renewal;
    }

    /** Null if it never fails after the start. */
    @Nullable
    Distribution life() {
        if (model instanceof EventModels.Repairable item) {
            return item.rate() > 0 ? Exponential.ofRate(item.rate()) : null;
        } else if (model instanceof EventModels.Unrepaired item) {
            return item.factor() > 0 ? item.life() : null;
        }
        return model instanceof Renewal item ? item.life() : null;
    }

    /** By which its life's hazard is multiplied. */
    double factor() {
        return model instanceof EventModels.Unrepaired item ? item.factor() : 1;
    }

    @Nullable
    Distribution repair() {
        if (model instanceof EventModels.Repairable item) {
            return item.repairRate() > 0 ? Exponential.ofRate(item.repairRate()) : null;
        }
        return model instanceof Renewal item ? item.repair() : null;
    }

    /** The chance that it has failed from the start. */
    double initial() {
        return model.probability(0);
    }

    boolean hasConstantRates() {
        return !Double.isNaN(rate(life()) + rate(repair()) + rate(dormant));
    }

    /** 0 for none, and NaN unless it is constant. */
    static double rate(@Nullable Distribution time) {
        return time == null
                ? 0
                : time instanceof Exponential || (time instanceof Weibull weibull && weibull.shape() == 1)
                        ? time.hazard(1)
                        : Double.NaN;
    }

    /** Whether some times have a chance of their own, which a grid would smear. */
    static boolean isLumpy(@Nullable Distribution time) {
        return time instanceof Fixed || time instanceof Empirical;
    }
}
