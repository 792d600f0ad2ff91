package dev.ramsgate.engine.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots and maxima of functions of one variable. Every search is bounded. */
public final class Roots {
    private static final BrentSolver BRENT = new BrentSolver(1e-14, 1e-13, 0);
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double HUGE = 1e300;

    private Roots() {}

    /** A root between two points at which the function has opposite signs. */
    public static double between(DoubleUnaryOperator function, double one, double other) {
        return BRENT.findRoot(
                x -> Math.max(-HUGE, Math.min(HUGE, function.applyAsDouble(x))),
                Math.min(one, other),
                Math.max(one, other));
    }

    /** Where a rising function crosses zero, sought outward from {@code start}; infinite if it does not within {@code reach}. */
    public static double ofRising(DoubleUnaryOperator function, double start, double reach) {
        double direction = function.applyAsDouble(start) < 0 ? 1 : -1;
        double near = start;
        for (double step = 0.5; step < 2 * reach; step *= 2) {
            double far = start + direction * Math.min(step, reach);
            if (direction * function.applyAsDouble(far) >= 0) {
                return between(function, near, far);
            }
            near = far;
        }
        return direction * Double.POSITIVE_INFINITY;
    }

    /** The top of a function with one peak between two points, by golden sections. */
    public static double top(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        double left = high - GOLDEN * (high - low);
        double right = low + GOLDEN * (high - low);
        double atLeft = function.applyAsDouble(left);
        double atRight = function.applyAsDouble(right);
        for (int step = 0; step < 40; step++) {
            if (atLeft >= atRight) {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - GOLDEN * (high - low);
                atLeft = function.applyAsDouble(left);
            } else {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + GOLDEN * (high - low);
                atRight = function.applyAsDouble(right);
            }
        }
        return (low + high) / 2;
    }
}
