package dev.ramsgate.engine.life;

import dev.ramsgate.engine.life.internal.LocationScale;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A family of distributions that can be fitted to lives. Later releases may add families. */
public enum Family {
    /** Parameters {@code shape} and {@code scale}. */
    WEIBULL(LocationScale.WEIBULL, 2),
    /** Parameter {@code mean}. */
    EXPONENTIAL(LocationScale.EXPONENTIAL, 1),
    /** Parameters {@code mu} and {@code sigma}, of ln t. */
    LOGNORMAL(LocationScale.LOGNORMAL, 2),
    /** Parameters {@code mean} and {@code sd}. */
    NORMAL(LocationScale.NORMAL, 2),
    /** Parameters {@code mu} and {@code sigma}, of ln t. */
    LOGLOGISTIC(LocationScale.LOGLOGISTIC, 2),
    /** Parameters {@code mu} and {@code sigma}. */
    LOGISTIC(LocationScale.LOGISTIC, 2),
    /** The smallest extreme value distribution, with parameters {@code mu} and {@code sigma}. */
    GUMBEL(LocationScale.GUMBEL, 2),
    /** Parameters {@code shape}, {@code scale} and {@code location}. */
    WEIBULL3(null, 3),
    /** Parameters {@code mean}, counted from the location, and {@code location}. */
    EXPONENTIAL2(null, 2),
    /** Parameters {@code shape} and {@code scale}. */
    GAMMA(null, 2),
    /** Parameters {@code mu}, {@code sigma} and {@code lambda}. */
    GENERALISED_GAMMA(null, 3),
    /** Parameter {@code sigma}: the Weibull of shape 2 and scale σ√2. */
    RAYLEIGH(null, 1),
    /** Parameters {@code shape} and {@code minimum}. */
    PARETO(null, 2),
    /** Parameters {@code min} and {@code max}. */
    UNIFORM(null, 2),
    /** Two Weibull subpopulations in order of scale, with parameters {@code share_1}, {@code shape_1}, {@code scale_1} and so on. */
    WEIBULL_MIXTURE(null, 5),
    /** Likewise with three. */
    WEIBULL_MIXTURE3(null, 8),
    /** A Weibull for the {@code share} of units that can fail at all, with its {@code shape} and {@code scale}. */
    LIMITED_FAILURE(null, 3);

    private final @Nullable LocationScale model;
    private final int freeParameters;

    Family(@Nullable LocationScale model, int freeParameters) {
        this.model = model;
        this.freeParameters = freeParameters;
    }

    /** The family that a study spells as {@code key}. */
    public static Optional<Family> ofKey(String key) {
        return Arrays.stream(values())
                .filter(family -> family.key().equals(key))
                .findFirst();
    }

    /** The seven that are straight lines on their own paper, and that are tried unless others are asked for. */
    public static List<Family> usual() {
        return Arrays.stream(values()).filter(family -> family.model != null).toList();
    }

    /** The name in studies and results, such as {@code weibull}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the family has no mass below zero, whatever its parameters. */
    public boolean isOnPositiveTimes() {
        return model != null ? model.logTime() : this != WEIBULL3 && this != EXPONENTIAL2 && this != UNIFORM;
    }

    /** The axes on which the family's distributions are straight lines; Weibull paper for a family that has none. */
    public ProbabilityPaper paper() {
        return switch (this) {
            case EXPONENTIAL, EXPONENTIAL2, PARETO ->
                new ProbabilityPaper(this == PARETO, probability -> -Math.log1p(-probability));
            case UNIFORM -> new ProbabilityPaper(false, probability -> probability);
            default -> {
                LocationScale axes = Objects.requireNonNullElse(model, LocationScale.WEIBULL);
                yield new ProbabilityPaper(axes.logTime(), axes.standard()::quantile);
            }
        };
    }

    int freeParameters() {
        return freeParameters;
    }

    Optional<LocationScale> model() {
        return Optional.ofNullable(model);
    }
}
