package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** R(t) = (minimum/t)^shape, from the minimum on. */
public record Pareto(double shape, double minimum) implements Distribution {
    public Pareto {
        Require.positive("shape", shape);
        Require.positive("minimum", minimum);
    }

    @Override
    public double cumulativeHazard(double time) {
        return time <= minimum ? 0 : shape * Math.log1p((time - minimum) / minimum);
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        return minimum * Math.exp(cumulativeHazard / shape);
    }

    @Override
    public double hazard(double time) {
        return time < minimum ? 0 : shape / time;
    }

    @Override
    public double mean() {
        return shape > 1 ? shape * minimum / (shape - 1) : Double.POSITIVE_INFINITY;
    }
}
