package dev.ramsgate.app.web.fit;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.kinds.life.Headers;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.output.Publication;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.Progress;
import dev.ramsgate.study.run.StudyLoader;
import dev.ramsgate.study.run.StudyOptions;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A paste as a study and its table. What is fitted is exactly what would be kept.
 *
 * @param name of both files, without their endings
 * @param unit of time, or "" to go by the header
 * @param decimal "point", "comma" or ""
 */
record QuickFit(Paste paste, String name, String unit, String decimal) {
    String study() {
        return name + ".yaml";
    }

    String table() {
        return name + (paste.separator().equals("tab") ? ".tsv" : ".csv");
    }

    byte[] lives() {
        return paste.table().getBytes(StandardCharsets.UTF_8);
    }

    String text() {
        List<String> lines = new ArrayList<>(List.of(
                "ramsgate: 1",
                "title: " + quoted(name),
                "unit: " + (unit.isEmpty() ? headerUnit() : unit),
                "analyses:",
                "  fit:",
                "    kind: life-data",
                "    title: Life distribution"));
        if (!paste.assumption().isEmpty()) {
            lines.add("    assumptions: [" + quoted(paste.assumption()) + "]");
        }
        lines.addAll(List.of("    data:", "      file: " + quoted(table()), "      separator: " + paste.separator()));
        if (!decimal.isEmpty()) {
            lines.add("      decimal: " + decimal);
        }
        if (!paste.columns().isEmpty()) {
            lines.add("      columns:");
            paste.columns().forEach((ours, header) -> lines.add("        " + ours + ": " + quoted(header)));
        }
        return String.join("\n", lines) + "\n";
    }

    private String headerUnit() {
        String headers = paste.table()
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElseThrow();
        return Arrays.stream(headers.split(paste.separator().equals("comma") ? "," : "[\t;]", -1))
                .filter(header -> Stream.of("time", "lower", "upper")
                                .anyMatch(ours -> Headers.ofLives(ours).test(header))
                        || header.strip().equals(paste.columns().get("time"))
                        || header.equals(headers))
                .flatMap(header -> LifeUnit.inHeader(header).map(LifeUnit::time).stream())
                .map(Words::of)
                .findFirst()
                .orElse("hours");
    }

    private static String quoted(String text) {
        return "'" + text.replaceAll("\\p{Cc}", " ").replace("'", "''") + "'";
    }

    /** Throws {@link BadInputException} with lines counted as in the paste. Nothing is read from the folder. */
    Publication run(Folder folder) {
        InputFiles files = folder.files(study());
        InputFile file =
                files.read(folder.path(study()), InputFile.of(study(), text().getBytes(StandardCharsets.UTF_8)));
        files.read(folder.path(table()), InputFile.of(table(), lives()));
        try {
            return new Publication(new StudyLoader(Kinds.all(), StudyOptions.NONE)
                    .load(file, files)
                    .run(1, Progress.NONE));
        } catch (BadInputException bad) {
            throw new BadInputException(
                    bad.problems().stream().map(this::inPaste).toList());
        }
    }

    /** The advice of a study's errors names its keys, which this page does not have. */
    private Problem inPaste(Problem problem) {
        int line = problem.place().source().equals(table())
                ? Math.max(0, problem.place().line() - paste.linesAdded())
                : 0;
        return new Problem(
                new Place(Paste.SOURCE, line),
                problem.message()
                        .replace("set decimal: point or decimal: comma", "choose the decimal mark")
                        .replaceFirst(
                                "[^;]* with columns: \\{(\\w+): [^}]*}( in a study or --column in fit)?",
                                " head its column \"$1\", and no other"));
    }
}
