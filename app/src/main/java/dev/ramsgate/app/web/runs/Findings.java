package dev.ramsgate.app.web.runs;

import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Report;
import dev.ramsgate.study.report.View;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run read and found, in brief.
 *
 * @param version Ramsgate's
 * @param unit the study's unit of time
 * @param subscriber the member of a pool who may see it, or ""
 * @param inputs the study first
 * @param files the names of those that can be downloaded
 */
public record Findings(
        String version, String unit, String subscriber, List<Input> inputs, List<Answer> analyses, List<String> files) {
    static final Findings NONE = new Findings("", "", "", List.of(), List.of(), List.of());

    /**
     * Something that was read.
     *
     * @param path within the folder, for a file
     * @param batches for the database, its {@link PlantStore#version}; null for a file
     */
    public record Input(
            String path, String sha256, @Nullable String batches) {}

    /** One analysis. Its verdict is null if it has no target. */
    public record Answer(
            String name,
            String kind,
            String title,
            View.@Nullable Verdict verdict,
            String answer,
            int warnings,
            List<Figure> figures) {
        static Answer of(String name, Report.Section section) {
            View view = section.view();
            return new Answer(
                    name,
                    section.kind(),
                    section.title(),
                    view.verdict(),
                    view.answer(),
                    section.warnings().size(),
                    view.all(Exhibit.Figure.class).stream().map(Figure::of).toList());
        }
    }

    /**
     * A headline figure.
     *
     * @param text as people read it, with its unit
     * @param number NaN if it is words
     * @param percent whether the number is a share that is shown as a percentage
     */
    public record Figure(String label, String text, double number, boolean percent, String note) {
        static Figure of(Exhibit.Figure figure) {
            Cell value = figure.value();
            return new Figure(
                    figure.label(), value.text(), value.number(), value.style() == Cell.Style.PERCENT, figure.note());
        }
    }

    public Optional<Answer> analysis(String name) {
        return analyses.stream().filter(answer -> answer.name().equals(name)).findFirst();
    }
}
