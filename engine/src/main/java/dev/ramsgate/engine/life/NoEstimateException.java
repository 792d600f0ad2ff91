package dev.ramsgate.engine.life;

/** The data do not determine the family's parameters. */
public final class NoEstimateException extends RuntimeException {
    private final String reason;

    public NoEstimateException(String reason) {
        super(reason);
        this.reason = reason;
    }

    /** Why, in plain words: a clause with no capital or full stop. */
    public String reason() {
        return reason;
    }
}
