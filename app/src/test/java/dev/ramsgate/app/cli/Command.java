package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The outcome of one command, run in this process. */
public record Command(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("ramsgate.root"));

    public static Command run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Command(status, out.toString(), err.toString());
    }

    /** Runs a study of the given analyses with --json. */
    static Command study(Path folder, String analyses, Object... options) {
        Path file = write(folder.resolve("study.yaml"), "ramsgate: 1\nanalyses:\n" + analyses.indent(2));
        return run(Stream.concat(Stream.of("run", file, "--json"), Arrays.stream(options))
                .toArray());
    }

    static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    static List<String> warnings(JsonNode analysis) {
        return analysis.get("warnings")
                .valueStream()
                .map(warning -> warning.get("code").asString())
                .toList();
    }

    JsonNode json() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return JsonMapper.shared().readTree(out);
    }

    JsonNode analysis(String name) {
        return json().get("analyses").get(name);
    }

    /** The messages of a command that was refused as bad input. */
    String refusal() {
        assertThat(status).as(err).isEqualTo(Main.BAD_INPUT);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception");
        return err;
    }
}
