package dev.ramsgate.engine.distribution;

import dev.ramsgate.engine.internal.Require;

/** A lower and an upper bound; either may be infinite. */
public record Interval(double lower, double upper) {
    public Interval {
        Require.that(lower <= upper, "lower", lower, "at most the upper bound, " + upper);
    }

    public boolean contains(double value) {
        return value >= lower && value <= upper;
    }
}
