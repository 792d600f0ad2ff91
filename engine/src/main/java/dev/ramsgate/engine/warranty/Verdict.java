package dev.ramsgate.engine.warranty;

/** What the evidence says of a target. */
public enum Verdict {
    /** Even the worse bound meets it. */
    MET,
    /** Even the better bound misses it. */
    NOT_MET,
    /** It lies between the bounds. */
    NOT_SHOWN
}
