package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.file.Spread;
import dev.ramsgate.study.run.StudyOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What {@code check} finds in a study, located for the editors. */
final class Findings {
    private static final int MOST_SPREAD = 500_000;
    private static final Pattern LINE = Pattern.compile("\\blines? \\d+");

    /**
     * @param source another file that it is in, with the line; or ""
     * @param line in the study's text, or 0
     * @param path to the value, from the top of the study
     */
    record Finding(String source, int line, List<String> path, String message) {}

    private Findings() {}

    static List<Finding> byLine(Folder folder, String study, String text) {
        return problems(folder, study, text).stream()
                .map(problem -> problem.place().source().equals(study)
                        ? new Finding("", problem.place().line(), List.of(), problem.message())
                        : new Finding(problem.place().toString(), 0, List.of(), problem.message()))
                .toList();
    }

    static List<Finding> byField(Folder folder, String study, String text) {
        Outline outline = Outline.of(study, text);
        if (Wire.exceeds(outline.root(), MOST_SPREAD)) {
            return byLine(folder, study, text);
        }
        Spread spread = new Spread(outline.root());
        List<Finding> found = byLine(folder, study, spread.text());
        // A message that itself names a line must name that of the real text.
        List<String> real = new ArrayList<>();
        if (found.stream().anyMatch(finding -> LINE.matcher(finding.message()).find())) {
            problems(folder, study, text).forEach(problem -> real.add(problem.message()));
        }
        List<Finding> located = new ArrayList<>();
        for (Finding finding : found) {
            String message = real.stream()
                    .filter(other -> withoutLines(other).equals(withoutLines(finding.message())))
                    .findFirst()
                    .orElse(finding.message());
            real.remove(message);
            located.add(new Finding(finding.source(), 0, spread.pathAt(finding.line()), message));
        }
        return located;
    }

    private static String withoutLines(String message) {
        return LINE.matcher(message).replaceAll("");
    }

    private static List<Problem> problems(Folder folder, String study, String text) {
        Problems problems = new Problems();
        return problems.attempt(() -> folder.load(study, text, StudyOptions.NONE))
                        .isPresent()
                ? List.of()
                : problems.list();
    }
}
