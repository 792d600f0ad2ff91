package dev.ramsgate.engine.internal;

import java.util.function.DoubleUnaryOperator;

/** Gauss and Legendre's rules, which never ask for a value at either end. */
public final class Gauss {
    private static final double[] NODES = {
        0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332
    };
    private static final double[] WEIGHTS = {
        0.1184634425280945, 0.2393143352496832, 0.2844444444444444, 0.2393143352496832, 0.1184634425280945
    };

    private Gauss() {}

    /** Exact for a cubic. */
    public static double ofTwoPoints(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double step = half * Math.sqrt(1.0 / 3);
        return half * (function.applyAsDouble(from + half - step) + function.applyAsDouble(from + half + step));
    }

    /** Exact for a quintic. */
    public static double ofThreePoints(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double step = half * Math.sqrt(0.6);
        return half
                / 9
                * (5 * function.applyAsDouble(from + half - step)
                        + 8 * function.applyAsDouble(from + half)
                        + 5 * function.applyAsDouble(from + half + step));
    }

    /** Of five points. */
    public static double integral(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int node = 0; node < NODES.length; node++) {
            sum += WEIGHTS[node] * function.applyAsDouble(from + (to - from) * NODES[node]);
        }
        return sum * (to - from);
    }
}
