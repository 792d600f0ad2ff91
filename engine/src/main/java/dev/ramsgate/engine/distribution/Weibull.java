package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;
import org.apache.commons.numbers.gamma.LogGamma;

/** R(t) = exp(−(t/scale)^shape). The trade writes β for the shape and η for the scale. */
public record Weibull(double shape, double scale) implements Distribution {
    public Weibull {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    @Override
    public double cumulativeHazard(double time) {
        return time <= 0 ? 0 : Math.pow(time / scale, shape);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return scale * Math.pow(cumulativeHazard, 1 / shape);
    }

    @Override
    public double hazard(double time) {
        return time < 0 ? 0 : shape / scale * Math.pow(time / scale, shape - 1);
    }

    @Override
    public double logDensity(double time) {
        if (time <= 0) {
            return Math.log(hazard(time));
        }
        double z = shape * Math.log(time / scale);
        return Math.log(shape / time) + z - Math.exp(z);
    }

    @Override
    public double mean() {
        return scale * Math.exp(LogGamma.value(1 + 1 / shape));
    }
}
