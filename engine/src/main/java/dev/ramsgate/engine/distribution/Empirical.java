package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;
import java.util.Collections;
import java.util.List;

/** Each of the observed times with equal chance, and nothing between or beyond them. */
public record Empirical(List<Double> times) implements Distribution {
    public Empirical {
        Require.positive("the number of times", times.size());
        times = times.stream()
                .map(time -> Require.notNegative("time", time))
                .sorted()
                .toList();
    }

    @Override
    public double cumulativeHazard(double time) {
        // The search never finds a match, so it ends just past the times that have been reached.
        int reached = -Collections.binarySearch(times, time, (seen, at) -> seen <= at ? -1 : 1) - 1;
        return Math.log1p((double) reached / (times.size() - reached));
    }

    @Override
    public double inverseCumulativeHazard(double cumulativeHazard) {
        int rank = (int) Math.ceil(-Math.expm1(-cumulativeHazard) * times.size() - 1e-12);
        return times.get(Math.max(rank, 1) - 1);
    }

    @Override
    public double hazard(double time) {
        return Collections.binarySearch(times, time) >= 0 ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double mean() {
        return times.stream().mapToDouble(time -> time).average().orElseThrow();
    }
}
