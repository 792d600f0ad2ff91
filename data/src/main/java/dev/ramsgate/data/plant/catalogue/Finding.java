package dev.ramsgate.data.plant.catalogue;

import java.util.List;
import java.util.Locale;

/**
 * What an event showed of its item.
 *
 * @param modes of a failure; there may be several, or none known
 * @param basis "stated", the rules that fired with their versions, or the keyword that matched
 */
public record Finding(Outcome outcome, List<String> modes, String basis) {
    public static final String STATED = "stated";
    /** A test or demand with no result and no facts is taken as passed. */
    public static final String NOTHING_RECORDED = "no failure recorded";

    public static final Finding NONE = new Finding(Outcome.NONE, List.of(), "");

    public enum Outcome {
        /** Work that says nothing of a failure. */
        NONE,
        FAILED,
        PASSED,
        /** A demand too weak to show whether the item works. */
        UNCHALLENGED,
        /** Some facts were recorded, but too few for any rule. */
        UNDETERMINED,
        /** Caused from outside the item's boundary, and so not its failure. */
        EXTERNAL;

        public String words() {
            return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isFailure() {
        return outcome == Outcome.FAILED;
    }
}
