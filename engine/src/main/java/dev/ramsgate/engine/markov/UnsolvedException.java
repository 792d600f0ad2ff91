package dev.ramsgate.engine.markov;

/** A chain that could not be solved to the promised precision with a reasonable amount of work. */
public final class UnsolvedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsolvedException(String message) {
        super(message);
    }
}
