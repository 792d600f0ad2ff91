package dev.ramsgate.engine.internal;

/** Argument checks. Each is written so that NaN fails it. */
public final class Require {
    private Require() {}

    public static double finite(String name, double value) {
        return that(Double.isFinite(value), name, value, "a finite number");
    }

    public static double positive(String name, double value) {
        return that(value > 0 && Double.isFinite(value), name, value, "positive and finite");
    }

    public static double notNegative(String name, double value) {
        return that(value >= 0 && Double.isFinite(value), name, value, "zero or more, and finite");
    }

    public static double share(String name, double value) {
        return that(value >= 0 && value <= 1, name, value, "between 0 and 1");
    }

    public static double that(boolean holds, String name, double value, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be " + rule);
        }
        return value;
    }
}
