package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.distribution.internal.Numerically;
import dev.ramsgate.engine.internal.Require;
import java.util.List;

/** The first of several independent failure modes on positive times, whose reliabilities multiply. */
public record Competing(List<Distribution> modes) implements Distribution {
    public Competing {
        modes = List.copyOf(modes);
        Require.positive("the number of modes", modes.size());
    }

    @Override
    public double cumulativeHazard(double time) {
        double sum = 0;
        for (Distribution mode : modes) {
            sum += mode.cumulativeHazard(time);
        }
        return sum;
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        double latest = modes.stream()
                .mapToDouble(mode -> mode.inverseCumulativeHazard(cumulativeHazard))
                .min()
                .orElseThrow();
        return Numerically.inverse(this, cumulativeHazard, latest > 0 && Double.isFinite(latest) ? latest : 1);
    }

    @Override
    public double hazard(double time) {
        return modes.stream().mapToDouble(mode -> mode.hazard(time)).sum();
    }

    @Override
    public double mean() {
        return Numerically.meanRemaining(this, 0);
    }
}
