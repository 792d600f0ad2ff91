package dev.ramsgate.app.web.runs;

import dev.ramsgate.data.text.TextDecoder;
import dev.ramsgate.study.output.Publication;
import dev.ramsgate.study.output.Version;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.report.html.HtmlReport;
import dev.ramsgate.study.run.Study;
import dev.ramsgate.study.run.StudyResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * All that is kept of a finished run.
 *
 * @param contents by their names in the {@link Archive}
 */
record Harvest(Findings findings, Map<String, byte[]> contents) {
    static final Harvest NONE = new Harvest(Findings.NONE, Map.of());

    /** The kind that reads a pool whole, and not through a release. */
    private static final String AUDIT = "data-quality";

    /**
     * Draws and writes everything.
     *
     * @param database the name under which the database would stand among the inputs
     * @param batches the database's version from before the study was read
     */
    static Harvest of(StudyResult result, String database, String batches) {
        Study study = result.study();
        Publication publication = new Publication(result);
        Map<String, byte[]> contents = new LinkedHashMap<>();
        Map<String, byte[]> files = publication.files();
        files.forEach((name, content) -> contents.put(Archive.download(name), content));
        contents.put(
                Archive.STUDY,
                TextDecoder.decode(study.inputs().get(0), null).text().getBytes(StandardCharsets.UTF_8));
        List<Findings.Answer> answers = new ArrayList<>();
        publication.sections().forEach((name, section) -> {
            contents.put(
                    Archive.view(answers.size()), HtmlReport.embedded(section).getBytes(StandardCharsets.UTF_8));
            answers.add(Findings.Answer.of(name, section));
        });
        List<Findings.Input> inputs = study.inputs().stream()
                .map(file -> new Findings.Input(
                        file.shownAs(), file.sha256(), file.shownAs().equals(database) ? batches : null))
                .toList();
        String subscriber = answers.stream().anyMatch(answer -> answer.kind().equals(AUDIT))
                ? ""
                : Objects.requireNonNullElse(study.heading().subscriber(), "");
        return new Harvest(
                new Findings(
                        Version.current(),
                        Words.of(study.heading().unit()),
                        subscriber,
                        inputs,
                        answers,
                        List.copyOf(files.keySet())),
                contents);
    }
}
