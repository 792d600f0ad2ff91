package dev.ramsgate.engine.bayes;

/** A network so densely linked that exact inference would not fit in memory. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLargeException(String message) {
        super(message);
    }
}
