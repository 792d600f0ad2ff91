package dev.ramsgate.engine.life.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A named function of a model's parameters.
 *
 * @param working its value on the scale on which its error is nearest to normal
 * @param back a rising function from that scale to its own
 */
public record Quantity(String name, ToDoubleFunction<double[]> working, DoubleUnaryOperator back) {
    public static Quantity plain(String name, ToDoubleFunction<double[]> value) {
        return new Quantity(name, value, same -> same);
    }

    public static Quantity ofLog(String name, ToDoubleFunction<double[]> logarithm) {
        return new Quantity(name, logarithm, Math::exp);
    }

    public static Quantity ofLogit(String name, ToDoubleFunction<double[]> logit) {
        return new Quantity(name, logit, Quantity::logistic);
    }

    public static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
