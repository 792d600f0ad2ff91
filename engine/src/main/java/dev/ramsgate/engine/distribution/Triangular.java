package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** The three-point estimate: the density rises from {@code min} to {@code likely} and falls to {@code max}. */
public record Triangular(double min, double likely, double max) implements Distribution {
    public Triangular {
        Require.that(Require.finite("max", max) > Require.finite("min", min), "max", max, "above min");
        Require.that(likely >= min && likely <= max, "likely", likely, "from min to max");
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= min || time >= max) {
            return time <= min ? 0 : Double.POSITIVE_INFINITY;
        }
        return time <= likely
                ? -Math.log1p(-(time - min) / (max - min) * (time - min) / (likely - min))
                : -Math.log((max - time) / (max - min) * (max - time) / (max - likely));
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        double failed = -Math.expm1(-cumulativeHazard);
        double rising = (likely - min) / (max - min);
        return failed <= rising
                ? min + (max - min) * Math.sqrt(failed * rising)
                : max - (max - min) * Math.sqrt(Math.exp(-cumulativeHazard) * (1 - rising));
    }

    @Override
    public double hazard(double time) {
        if (time < min) {
            return 0;
        }
        return time < likely
                ? 2 * (time - min) / (max - min) / (likely - min) / reliability(time)
                : 2 / Math.max(0, max - time);
    }

    @Override
    public double mean() {
        return (min + likely + max) / 3;
    }
}
