package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers the two editors. Each posts the text that it started from, {@code base}, with either a new {@code text} or the
 * {@code value} of its form, so that a draft is whole even when the file has changed meanwhile.
 */
record Editing(Folder folder) {
    record Opened(
            String text,
            String version,
            List<String> path,
            @Nullable Object value,
            Map<String, FormShapes.Keys> records,
            List<String> files) {}

    record Saved(String text, String version) {}

    record Clash(String mine, Saved theirs, List<Merge.Piece> pieces) {}

    void openText(Visit visit) {
        visit.json(saved(folder.read(visit.query("study"))));
    }

    void openForm(Visit visit) {
        Folder.StudyText file = folder.read(visit.query("study"));
        Part part = new Part(Outline.of(file.name(), file.text()), visit.query("analysis"));
        part.obstacle().ifPresent(why -> {
            throw new Refusal(422, why);
        });
        visit.json(new Opened(
                file.text(),
                file.version(),
                part.path(),
                Wire.of(part.shown()),
                FormShapes.of(part.outline(), part.analysis()),
                new TableFiles(folder).beside(file.name())));
    }

    void checkSaved(Visit visit) {
        Folder.StudyText file = folder.read(visit.query("study"));
        check(visit, file.name(), file.text(), !visit.query("fields").isEmpty());
    }

    void checkDraft(Visit visit) {
        check(visit, visit.field("study"), draft(visit), !visit.field("value").isEmpty());
    }

    private void check(Visit visit, String study, String text, boolean fields) {
        visit.json(fields ? Findings.byField(folder, study, text) : Findings.byLine(folder, study, text));
    }

    /** Problems do not stop it: work in progress is worth keeping. */
    void save(Visit visit) throws IOException {
        String study = visit.field("study");
        String text = draft(visit);
        if (text.equals(visit.field("base"))) {
            visit.json(saved(folder.read(study)));
            return;
        }
        if (!Folder.marksStudy(text)) {
            throw new Refusal(
                    422,
                    "Without the line \"ramsgate: 1\" this would drop out of the list of studies. Put it back at the top, and save again.");
        }
        try {
            Saved saved = saved(folder.save(study, text, visit.field("version")));
            visit.audit("save study", study);
            visit.json(saved);
        } catch (Folder.Conflict conflict) {
            visit.http().status(409);
            visit.json(new Clash(
                    text,
                    saved(conflict.theirs()),
                    Merge.of(visit.field("base"), text, conflict.theirs().text())));
        }
    }

    /** Beside the original, so that the paths to its tables still hold. */
    void saveCopy(Visit visit) throws IOException {
        String stem = visit.field("study").replaceFirst("(?i)\\.ya?ml$", "") + "-copy";
        String name = stem + ".yaml";
        for (int copy = 2; Files.exists(folder.path(name)); copy++) {
            name = stem + "-" + copy + ".yaml";
        }
        try {
            folder.save(name, visit.field("text"), "");
        } catch (Folder.Conflict sameMoment) {
            throw new Refusal(409, "Somebody has just taken the copy's name. Try again.");
        }
        visit.audit("create study", name);
        visit.json(Map.of("study", name));
    }

    private static String draft(Visit visit) {
        String base = visit.field("base");
        if (!visit.field("value").isEmpty()) {
            return new Part(Outline.of(visit.field("study"), base), visit.field("analysis"))
                    .rewrite(base, Wire.read(visit.field("value")));
        }
        // A browser's text box knows only one line ending.
        String typed = visit.field("text").replace("\r\n", "\n");
        return typed.equals(base.replace("\r\n", "\n"))
                ? base
                : base.contains("\r\n") ? typed.replace("\n", "\r\n") : typed;
    }

    private static Saved saved(Folder.StudyText file) {
        return new Saved(file.text(), file.version());
    }
}
