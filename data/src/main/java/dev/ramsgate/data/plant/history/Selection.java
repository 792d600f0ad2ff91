package dev.ramsgate.data.plant.history;

import dev.ramsgate.data.problem.Place;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which records an analysis wants. Times are seconds since 1970, and infinite where there is no limit.
 *
 * @param where by attribute, the values to keep
 * @param exclude by attribute, the values to leave out
 * @param afterRepair the seconds after maintenance within which a failure counts as following it
 * @param subordinates whether a subordinate system's failure counts for its parent
 * @param hidden whether the failures stay hidden until a test; null to go by the pick list
 * @param firstTest whether the first test counts of an item that may have failed before surveillance began
 * @param places where a key, given by its path, was written
 */
public record Selection(
        Map<String, List<String>> where,
        Map<String, List<String>> exclude,
        double since,
        double until,
        double afterRepair,
        boolean subordinates,
        @Nullable Boolean hidden,
        boolean firstTest,
        Function<List<String>, Place> places) {

    Place place(String... path) {
        return places.apply(List.of(path));
    }
}
