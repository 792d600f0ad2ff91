package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** A folder of plant tables, written one at a time, and the analyses of them. */
record Records(Path folder) {
    /** The time so many hours after the start of 2000. */
    static String hour(double hours) {
        return LocalDate.of(2000, 1, 1)
                .atStartOfDay()
                .plusSeconds(Math.round(3600 * hours))
                .toString();
    }

    /** A ~ ends a row, and #12 is the time 12 hours after the start of 2000. */
    Records with(String table, String rows) {
        Command.write(
                folder.resolve(table + ".csv"),
                Pattern.compile("#(-?[\\d.]+)")
                        .matcher(rows.replace('~', '\n'))
                        .replaceAll(time -> hour(Double.parseDouble(time.group(1)))));
        return this;
    }

    Command run(String analysis) {
        return Command.run(
                "run",
                Command.write(
                        folder.resolve("study.yaml"),
                        "ramsgate: 1\ndatabase: .\nanalyses:\n  a: " + analysis.replaceAll("\\R", " ")),
                "--json");
    }

    JsonNode analysis(String analysis) {
        return run(analysis).analysis("a");
    }

    static void assertFigure(JsonNode analysis, String path, double expected) {
        assertThat(analysis.at(path).isNumber()).as(path).isTrue();
        assertThat(analysis.at(path).asDouble()).as(path).isCloseTo(expected, within(5e-6 * Math.abs(expected)));
    }
}
