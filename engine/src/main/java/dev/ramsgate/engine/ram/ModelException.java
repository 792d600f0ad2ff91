package dev.ramsgate.engine.ram;

/** A model that has no meaning, or in which simulated time cannot advance. */
public final class ModelException extends IllegalArgumentException {
    private final String culprit;

    public ModelException(String culprit, String message) {
        super(message);
        this.culprit = culprit;
    }

    /** The name of the item, node or other part of the model that is at fault. */
    public String culprit() {
        return culprit;
    }
}
