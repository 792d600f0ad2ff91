package dev.ramsgate.engine.internal;

import java.util.function.DoubleUnaryOperator;

/** Gauss and Legendre's rule of five points, which never asks for a value at either end. */
public final class Gauss {
    private static final double[] NODES = {
        0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332
    };
    private static final double[] WEIGHTS = {
        0.1184634425280945, 0.2393143352496832, 0.2844444444444444, 0.2393143352496832, 0.1184634425280945
    };

    private Gauss() {}

    public static double integral(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int node = 0; node < NODES.length; node++) {
            sum += WEIGHTS[node] * function.applyAsDouble(from + (to - from) * NODES[node]);
        }
        return sum * (to - from);
    }
}
