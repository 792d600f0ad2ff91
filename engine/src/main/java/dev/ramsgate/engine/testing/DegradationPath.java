package dev.ramsgate.engine.testing;

/** How a reading Y changes with age t, and the scale on which it is fitted. Later releases may add paths. */
public enum DegradationPath {
    /** Y = {@code a}·t + {@code b}. */
    LINEAR,
    /** Y = {@code b}·exp({@code a}·t), fitted to ln Y. */
    EXPONENTIAL,
    /** Y = {@code b}·t^{@code a}, fitted to ln Y. */
    POWER,
    /** Y = {@code a}·ln t + {@code b}. */
    LOGARITHMIC,
    /** Y = {@code a}·{@code b}^({@code c}^t) with c below 1, fitted to ln Y. */
    GOMPERTZ,
    /** Y = {@code a} − {@code b}/t. */
    LLOYD_LIPOW,
    /**
     * Guedes Soares and Garbatov's depth of corrosion: 0 until the {@code coating_life}, and then {@code depth}·(1 −
     * exp(−(t − coating_life)/{@code transition})).
     */
    PHASE_EXPONENTIAL;

    /** Whether readings and limits must be above 0. */
    public boolean needsPositiveReadings() {
        return this == EXPONENTIAL || this == POWER || this == GOMPERTZ;
    }

    /** Whether it has no value to fit at age 0, so that it also depends on when the item was new. */
    public boolean needsPositiveAges() {
        return this == POWER || this == LOGARITHMIC || this == LLOYD_LIPOW;
    }

    /** Whether it has a third parameter: the pace at which it levels off. */
    boolean isPaced() {
        return this == GOMPERTZ || this == PHASE_EXPONENTIAL;
    }

    /** What it becomes as that pace falls to 0. */
    DegradationPath unpaced() {
        return this == GOMPERTZ ? EXPONENTIAL : this == PHASE_EXPONENTIAL ? LINEAR : this;
    }

    double height(double reading) {
        return needsPositiveReadings() ? Math.log(reading) : reading;
    }

    double reading(double height) {
        return needsPositiveReadings() ? Math.exp(height) : this == PHASE_EXPONENTIAL ? Math.max(0, height) : height;
    }
}
