package dev.ramsgate.app.web.frame;

/** A request that is not carried out. The message says why, and what would be right. */
public final class Refusal extends RuntimeException {
    private final int status;

    public Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    public static Refusal notFound(String what) {
        return new Refusal(404, "There is no " + what + ". It may have been renamed or removed.");
    }

    public int status() {
        return status;
    }
}
