package dev.ramsgate.engine.ram;

/** Simulated time cannot advance, or so slowly that the run would never end. */
public final class StalledModelException extends IllegalArgumentException {
    private final String culprit;

    public StalledModelException(String culprit, String cause) {
        super(culprit + " keeps time from advancing: " + cause);
        this.culprit = culprit;
    }

    /** The name of the part of the model that is at fault. */
    public String culprit() {
        return culprit;
    }
}
