package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Shares an availability target out among independent blocks in series. No block is asked for less than it has. */
public final class Allocation {
    private Allocation() {}

    /** The blocks below an equal share all get one target; the others keep what they have. */
    public static List<Double> equalShare(double target, List<Double> availabilities) {
        return leastCost(target, availabilities, Collections.nCopies(availabilities.size(), 1.0));
    }

    /**
     * The cheapest targets, if each halving of a block's downtime costs the same again.
     *
     * <p>That minimises Σ cᵢ·log₂(U⁰ᵢ/Uᵢ) subject to Π(1 − Uᵢ) = target, so every improved block has Uᵢ = cᵢ/(λ + cᵢ)
     * for one multiplier λ.
     */
    public static List<Double> leastCost(double target, List<Double> availabilities, List<Double> costsOfHalving) {
        Require.that(target > 0 && target < 1, "target", target, "above 0 and below 1");
        Require.that(
                costsOfHalving.size() == availabilities.size(),
                "the number of costs",
                costsOfHalving.size(),
                "that of the blocks");
        availabilities.forEach(availability -> Require.share("availability", availability));
        costsOfHalving.forEach(cost -> Require.positive("cost", cost));
        DoubleFunction<List<Double>> targets = logMultiplier -> IntStream.range(0, availabilities.size())
                .mapToObj(block -> Math.max(
                        availabilities.get(block), 1 / (1 + costsOfHalving.get(block) * Math.exp(-logMultiplier))))
                .toList();
        if (product(availabilities) >= target) {
            return List.copyOf(availabilities);
        }
        double low = -700;
        double high = 745;
        for (int step = 0; step < 100; step++) {
            double middle = (low + high) / 2;
            if (product(targets.apply(middle)) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return targets.apply(high);
    }

    /** MTTF = A·MTTR/(1 − A). */
    public static double requiredMeanLife(double availability, double meanRepairTime) {
        return Require.share("availability", availability)
                * Require.positive("repair time", meanRepairTime)
                / (1 - availability);
    }

    private static double product(List<Double> availabilities) {
        return availabilities.stream().reduce(1.0, (a, b) -> a * b);
    }
}
