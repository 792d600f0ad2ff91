package dev.ramsgate.study.kinds.risk;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a hazard study, as it stands before its actions.
 *
 * @param hazard its hazard, or in a HAZOP its deviation
 * @param causes the entries of its cause cell
 * @param statedFrequency null if the row gives only a class, or nothing
 * @param frequencyClass null if the row is not ranked
 * @param severities class codes by receptor; a lone severity stands under {@link #OVERALL}
 */
public record HazardRow(
        String id,
        String hazard,
        List<String> causes,
        String consequence,
        List<String> safeguards,
        @Nullable Rate statedFrequency,
        @Nullable String frequencyClass,
        Map<String, String> severities,
        Matrix matrix,
        Place place) {
    public static final String OVERALL = "overall";

    /** Its causes in one text. */
    public String cause() {
        return String.join("; ", causes);
    }

    /**
     * The stated frequency, or else the most frequent edge of its class.
     *
     * @throws BadInputException at {@code askedAt}, if the row has no frequency or its class has no such edge
     */
    public Rate frequency(Place askedAt) {
        if (statedFrequency != null) {
            return statedFrequency;
        }
        if (frequencyClass == null || Double.isInfinite(matrix.mostFrequent(frequencyClass))) {
            throw new BadInputException(
                    askedAt,
                    "row " + id + " (" + place + ") "
                            + (frequencyClass == null
                                    ? "has no frequency"
                                    : "is in class " + frequencyClass + ", which has no upper edge")
                            + "; state one in the row, as in \"2 /year\"");
        }
        return new Rate(matrix.mostFrequent(frequencyClass), UnitOfTime.YEARS);
    }

    /** Over all receptors; empty if the row is not ranked. */
    public Optional<String> worstSeverity() {
        return severities.values().stream().max(Comparator.comparingInt(matrix.severities()::indexOf));
    }
}
