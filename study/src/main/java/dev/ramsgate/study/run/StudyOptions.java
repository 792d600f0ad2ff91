package dev.ramsgate.study.run;

import java.util.List;
import java.util.Map;

/**
 * What the command line changes in a study.
 *
 * @param assignments each as PATH=VALUE
 * @param only the analyses to run, with those that they draw on; empty for all
 * @param everywhere values for keys such as {@code seed}, given to each analysis that has the key
 */
public record StudyOptions(List<String> assignments, List<String> only, Map<String, String> everywhere) {
    public static final StudyOptions NONE = new StudyOptions(List.of(), List.of(), Map.of());
}
