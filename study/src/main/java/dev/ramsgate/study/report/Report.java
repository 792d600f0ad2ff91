package dev.ramsgate.study.report;

import dev.ramsgate.data.problem.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run has to show.
 *
 * @param inputs each file's SHA-256 by its path
 * @param changes what the command line changed in the study
 */
public record Report(
        String title,
        @Nullable String description,
        String version,
        List<Section> sections,
        Map<String, String> inputs,
        List<String> changes) {

    /** One analysis. */
    public record Section(String title, String kind, View view, List<Warning> warnings) {}
}
