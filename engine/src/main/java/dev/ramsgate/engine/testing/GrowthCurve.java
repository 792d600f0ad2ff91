package dev.ramsgate.engine.testing;

/** How reliability grows from stage to stage. T counts from the first stage given. Later releases may add curves. */
public enum GrowthCurve {
    /** R = {@code limit} − {@code alpha}/k, where k is the stage's number, or T + 1 if the first is 0. */
    LLOYD_LIPOW(2),
    /** R = {@code a}·{@code b}^({@code c}^T), with b and c between 0 and 1. */
    GOMPERTZ(3),
    /** R = {@code d} + {@code a}·{@code b}^({@code c}^T), for growth that starts slowly. */
    MODIFIED_GOMPERTZ(4),
    /** R = 1/(1 + {@code b}·exp(−{@code k}·T)), fitted to ln(1/R − 1). */
    LOGISTIC(2);

    private final int parameters;

    GrowthCurve(int parameters) {
        this.parameters = parameters;
    }

    int parameters() {
        return parameters;
    }
}
