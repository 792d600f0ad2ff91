package dev.ramsgate.engine.ram.result;

/** The three ways to say how well a plant produces. */
public enum Measure {
    /** The share of time with any production. */
    AVAILABILITY,
    /** The share of time with all of it. */
    FULL_AVAILABILITY,
    /** Production as a share of demand. */
    PRODUCTION_EFFICIENCY
}
