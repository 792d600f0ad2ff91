package dev.ramsgate.data.problem;

/** One fault in the input. The message says what is wrong, then what would be right. */
public record Problem(Place place, String message) {
    /** One line, with the control characters of quoted user text made harmless. */
    @Override
    public String toString() {
        return (place + ": " + message).replaceAll("\\p{Cc}+", " ");
    }
}
