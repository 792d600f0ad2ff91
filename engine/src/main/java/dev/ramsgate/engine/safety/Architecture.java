package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.internal.Require;
import java.util.Arrays;
import java.util.List;

/**
 * The highest SIL that hardware fault tolerance allows.
 *
 * @param typeA route 1H with no fault tolerance, as the safe failure fraction is below 60 %, 90 % and 99 %, or higher
 * @param typeB the same for complex elements
 * @param tolerance the faults to tolerate at SIL 1 to 4 by route 2H and IEC 61511, in low demand
 * @param highDemandTolerance the same in high demand
 */
public record Architecture(
        List<Integer> typeA, List<Integer> typeB, List<Integer> tolerance, List<Integer> highDemandTolerance) {

    private static final double[] FRACTIONS = {0.6, 0.9, 0.99};

    public Architecture {
        typeA = List.copyOf(typeA);
        typeB = List.copyOf(typeB);
        tolerance = List.copyOf(tolerance);
        highDemandTolerance = List.copyOf(highDemandTolerance);
        for (List<Integer> row : List.of(typeA, typeB, tolerance, highDemandTolerance)) {
            Require.that(row.size() == Sil.HIGHEST, "a row's length", row.size(), "4");
        }
    }

    /** The share of a channel's failures that are not dangerous and undetected. */
    public static double safeFailureFraction(Channel channel) {
        double all = channel.dangerous().total() + channel.safe().total();
        return all == 0 ? 0 : 1 - channel.dangerous().undetected() / all;
    }

    /** Route 1H. Each tolerated fault adds a level. */
    public int byFraction(boolean complex, double safeFailureFraction, int faultTolerance) {
        int band = (int) Arrays.stream(FRACTIONS)
                .filter(edge -> Sil.isWithin(edge, safeFailureFraction))
                .count();
        return Math.min(Sil.HIGHEST, (complex ? typeB : typeA).get(band) + faultTolerance);
    }

    /** Route 2H and IEC 61511. */
    public int byTolerance(int faultTolerance, boolean highDemand) {
        return (int) (highDemand ? highDemandTolerance : tolerance)
                .stream().takeWhile(asked -> asked <= faultTolerance).count();
    }
}
