package dev.ramsgate.engine.life;

/** What is known of a life. */
public enum Censoring {
    /** It failed at a known age. */
    EXACT,
    /** It was still working when last seen: a suspension. */
    RIGHT,
    /** It had already failed when first checked. */
    LEFT,
    /** It failed between two checks. */
    INTERVAL
}
