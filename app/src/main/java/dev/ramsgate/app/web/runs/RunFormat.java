package dev.ramsgate.app.web.runs;

import dev.ramsgate.app.web.frame.Fault;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.output.Json;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.run.StudyOptions;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A run as run.json, which docs/workbench.md describes. Every later release must read what this one writes. */
final class RunFormat {
    private static final int FORMAT = 1;

    private record Document(int format, Run run) {}

    private RunFormat() {}

    static byte[] write(Run run) {
        return Json.write(new Document(FORMAT, run)).getBytes(StandardCharsets.UTF_8);
    }

    /** Keys that it does not know are passed over, so that a later release can add some. */
    static Run read(byte[] content, String source) {
        JsonObject document = JsonObject.read(content, source);
        if (!document.text("format").equals(String.valueOf(FORMAT))) {
            throw new BadInputException(
                    Place.of(source),
                    "this run is in format " + document.text("format") + "; upgrade Ramsgate to open it");
        }
        JsonObject run = document.object("run");
        try {
            return new Run(
                    run.text("id"),
                    run.text("study"),
                    run.text("user"),
                    options(run.object("options")),
                    status(run.object("status")),
                    run.objects("problems").stream()
                            .map(problem -> new Fault.Located(
                                    problem.text("source"),
                                    Integer.parseInt(problem.text("line")),
                                    problem.text("message")))
                            .toList(),
                    findings(run.object("findings")));
        } catch (IllegalArgumentException | java.time.DateTimeException garbled) {
            throw new BadInputException(Place.of(source), "a value cannot be read (" + garbled.getMessage() + ")");
        }
    }

    private static StudyOptions options(JsonObject options) {
        JsonObject written = options.object("everywhere");
        Map<String, String> everywhere = new LinkedHashMap<>();
        written.keys().forEach(key -> everywhere.put(key, written.text(key)));
        return new StudyOptions(options.texts("assignments"), options.texts("only"), everywhere);
    }

    private static Run.Status status(JsonObject status) {
        return new Run.Status(
                Run.State.valueOf(status.text("state").toUpperCase(Locale.ROOT)),
                Double.parseDouble(status.text("progress")),
                status.text("analysis"),
                Instant.parse(status.text("queued")),
                status.optional("started").map(Instant::parse).orElse(null),
                Instant.parse(status.text("ended")));
    }

    private static Findings findings(JsonObject findings) {
        return new Findings(
                findings.text("version"),
                findings.text("unit"),
                findings.text("subscriber"),
                findings.objects("inputs").stream()
                        .map(input -> new Findings.Input(
                                input.text("path"),
                                input.text("sha256"),
                                input.optional("batches").orElse(null)))
                        .toList(),
                findings.objects("analyses").stream().map(RunFormat::answer).toList(),
                findings.texts("files"));
    }

    private static Findings.Answer answer(JsonObject answer) {
        return new Findings.Answer(
                answer.text("name"),
                answer.text("kind"),
                answer.text("title"),
                answer.optional("verdict")
                        .map(verdict -> View.Verdict.valueOf(verdict.toUpperCase(Locale.ROOT)))
                        .orElse(null),
                answer.text("answer"),
                Integer.parseInt(answer.text("warnings")),
                answer.objects("figures").stream()
                        .map(figure -> new Findings.Figure(
                                figure.text("label"),
                                figure.text("text"),
                                Double.parseDouble(figure.optional("number").orElse("NaN")),
                                Boolean.parseBoolean(figure.text("percent")),
                                figure.text("note")))
                        .toList());
    }
}
