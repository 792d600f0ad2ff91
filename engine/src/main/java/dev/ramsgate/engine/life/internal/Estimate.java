package dev.ramsgate.engine.life.internal;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import java.util.List;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * A maximum of the likelihood and the Fisher bounds that follow from it.
 *
 * <p>The covariance is kept in a form that has no unit and cannot give a negative variance. There is one standardised
 * time, the pivot, whose error is independent of that of ln σ. At any other z, Var z = pivotError² + (z −
 * pivot)²·logSigmaError².
 */
public record Estimate(
        LocationScale model,
        double mu,
        double sigma,
        double logLikelihood,
        double pivot,
        double pivotError,
        double logSigmaError) {
    private static final int ELLIPSE_POINTS = 3600;

    /** Keeps a draw from an all but flat likelihood within the range of doubles. */
    private static final double LARGEST_LOG_STRETCH = 100;

    public List<Parameter> parameters() {
        return switch (model) {
            case WEIBULL -> List.of(new Parameter("shape", 1 / sigma, logSigmaError, true), scale("scale"));
            case EXPONENTIAL -> List.of(scale("mean"));
            case NORMAL -> List.of(location("mean"), spread("sd"));
            case LOGNORMAL, LOGLOGISTIC, LOGISTIC, GUMBEL -> List.of(location("mu"), spread("sigma"));
        };
    }

    /** Here and below, the bounds lie {@code reach} standard errors to each side. */
    public Interval quantileBounds(double probability, double reach) {
        double z = model.standard().quantile(probability);
        return timesAround(mu + sigma * z, reach * sigma * error(z));
    }

    public Interval cumulativeHazardBounds(double time, double reach) {
        if (model.logTime() && time <= 0) {
            return new Interval(0, 0);
        }
        double z = ((model.logTime() ? Math.log(time) : time) - mu) / sigma;
        double margin = Double.isFinite(z) ? reach * error(z) : 0;
        double lower = -model.standard().logSurvival(z - margin);
        return new Interval(lower, Math.max(lower, -model.standard().logSurvival(z + margin)));
    }

    /** The mean, or its logarithm, is μ + c(σ), whose error is that of the quantile at z = c′(σ). */
    public Interval meanBounds(double reach) {
        return switch (model) {
            case WEIBULL, EXPONENTIAL ->
                timesAround(mu + LogGamma.value(1 + sigma), reach * sigma * error(Digamma.value(1 + sigma)));
            case LOGNORMAL -> timesAround(mu + sigma * sigma / 2, reach * sigma * error(sigma));
            case NORMAL, LOGISTIC -> timesAround(mu, reach * sigma * error(0));
            case GUMBEL -> timesAround(mu + sigma * Digamma.value(1), reach * sigma * error(Digamma.value(1)));
            case LOGLOGISTIC -> meanOverEllipse(reach);
        };
    }

    /**
     * The distribution whose z at the pivot and whose ln σ are the given numbers of standard errors from the estimate.
     * Turning about the pivot keeps it close to the data even under heavy censoring, where moving μ and ln σ along
     * straight lines would not.
     */
    public Distribution displaced(double atPivot, double inLogSigma) {
        return moved(atPivot * pivotError, inLogSigma * logSigmaError).distribution();
    }

    public Distribution distribution() {
        return model.distribution(mu, sigma);
    }

    /** With z at the pivot and ln σ changed by these amounts. */
    Estimate moved(double atPivot, double inLogSigma) {
        double newSigma = sigma * Math.exp(Math.max(-LARGEST_LOG_STRETCH, Math.min(LARGEST_LOG_STRETCH, inLogSigma)));
        return new Estimate(
                model,
                mu + sigma * pivot - newSigma * (pivot + atPivot),
                newSigma,
                logLikelihood,
                pivot,
                pivotError,
                logSigmaError);
    }

    /**
     * The loglogistic mean has a pole at σ = 1, near which a linear approximation says nothing. Its range over the
     * confidence ellipse agrees with the delta method in large samples, and is infinite where it should be.
     */
    private Interval meanOverEllipse(double reach) {
        double lower = Double.POSITIVE_INFINITY;
        double upper = 0;
        for (int point = 0; point < ELLIPSE_POINTS; point++) {
            double angle = 2 * Math.PI * point / ELLIPSE_POINTS;
            double mean =
                    displaced(reach * Math.cos(angle), reach * Math.sin(angle)).mean();
            lower = Math.min(lower, mean);
            upper = Math.max(upper, mean);
        }
        return new Interval(lower, upper);
    }

    private double error(double z) {
        return Math.hypot(pivotError, (z - pivot) * logSigmaError);
    }

    Interval timesAround(double y, double margin) {
        return model.logTime()
                ? new Interval(Math.exp(y - margin), Math.exp(y + margin))
                : new Interval(y - margin, y + margin);
    }

    private Parameter location(String name) {
        return new Parameter(name, mu, sigma * error(0), false);
    }

    private Parameter scale(String name) {
        return new Parameter(name, Math.exp(mu), sigma * error(0), true);
    }

    private Parameter spread(String name) {
        return new Parameter(name, sigma, logSigmaError, true);
    }
}
