package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.TableSettings;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an export. Whatever is left out is recognised from its headers.
 *
 * @param columns the user's headers by our field's name; several are summed if numbers, and otherwise joined
 * @param codes by field, our value for each of the user's
 * @param newTags values for the tags that are created from events; null if none may be
 * @param places where a key, given by its path, was written
 */
public record Mapping(
        Map<String, List<String>> columns,
        Map<String, String> constants,
        Map<String, Map<String, String>> codes,
        List<Keywords.Rule> keywords,
        List<String> ignore,
        @Nullable ZoneId zone,
        @Nullable Map<String, String> newTags,
        TableSettings settings,
        Function<List<String>, Place> places) {

    /** As the value of a code, it leaves the row out. */
    public static final String SKIP = "skip";

    public static Mapping none(Place place) {
        return ofConstants(Map.of(), path -> place);
    }

    static Mapping ofConstants(Map<String, String> constants, Function<List<String>, Place> places) {
        return new Mapping(
                Map.of(), constants, Map.of(), List.of(), List.of(), null, null, TableSettings.DETECT, places);
    }

    public Mapping creatingTags() {
        return withNewTags(Objects.requireNonNullElse(newTags, Map.of()));
    }

    public Mapping withNewTags(@Nullable Map<String, String> values) {
        return new Mapping(columns, constants, codes, keywords, ignore, zone, values, settings, places);
    }

    public Mapping withSettings(TableSettings stated, @Nullable ZoneId clocks) {
        return new Mapping(columns, constants, codes, keywords, ignore, clocks, newTags, stated, places);
    }

    public Mapping withValues(Map<String, String> fixed, Map<String, Map<String, String>> meanings) {
        return new Mapping(columns, fixed, meanings, keywords, ignore, zone, newTags, settings, places);
    }

    Mapping withColumns(Map<String, List<String>> named, List<String> ignored) {
        return new Mapping(named, constants, codes, keywords, ignored, zone, newTags, settings, places);
    }

    Place place(String... path) {
        return places.apply(List.of(path));
    }
}
