package dev.ramsgate.engine.life;

import dev.ramsgate.engine.life.internal.LocationScale;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A family of distributions that can be fitted to lives. Later releases may add families. */
public enum Family {
    /** Parameters {@code shape} and {@code scale}. */
    WEIBULL(LocationScale.WEIBULL),
    /** Parameter {@code mean}. */
    EXPONENTIAL(LocationScale.EXPONENTIAL),
    /** Parameters {@code mu} and {@code sigma}, of ln t. */
    LOGNORMAL(LocationScale.LOGNORMAL),
    /** Parameters {@code mean} and {@code sd}. */
    NORMAL(LocationScale.NORMAL),
    /** Parameters {@code mu} and {@code sigma}, of ln t. */
    LOGLOGISTIC(LocationScale.LOGLOGISTIC),
    /** Parameters {@code mu} and {@code sigma}. */
    LOGISTIC(LocationScale.LOGISTIC),
    /** The smallest extreme value distribution, with parameters {@code mu} and {@code sigma}. */
    GUMBEL(LocationScale.GUMBEL);

    private final LocationScale model;

    Family(LocationScale model) {
        this.model = model;
    }

    /** The family that a study spells as {@code key}. */
    public static Optional<Family> ofKey(String key) {
        return Arrays.stream(values())
                .filter(family -> family.key().equals(key))
                .findFirst();
    }

    /** The name in studies and results, such as {@code weibull}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the family has no mass below zero. */
    public boolean isOnPositiveTimes() {
        return model.logTime();
    }

    /** The axes on which the family's distributions are straight lines. */
    public ProbabilityPaper paper() {
        return this == EXPONENTIAL
                ? new ProbabilityPaper(false, probability -> -Math.log1p(-probability))
                : new ProbabilityPaper(model.logTime(), model.standard()::quantile);
    }

    LocationScale model() {
        return model;
    }
}
