package dev.ramsgate.study.kinds.life;

/** How bounds are found. */
public enum Bounds {
    FISHER,
    LIKELIHOOD_RATIO
}
