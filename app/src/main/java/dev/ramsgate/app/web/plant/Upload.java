package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.data.text.InputFile;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** A file on its way in, kept with its plan among the workbench's own files. Only its sender can reach it. */
record Upload(String id, Path folder) {
    private static final Duration KEPT = Duration.ofDays(1);
    private static final String CONTENT = "content";
    private static final String REJECTED = "rejected.csv";

    /** Also clears away those that were left. */
    static Upload of(Visit visit, Folder served, InputFile file) throws IOException {
        Path all = served.own("uploads");
        for (java.io.File old : Objects.requireNonNullElse(all.toFile().listFiles(), new java.io.File[0])) {
            if (old.lastModified() < Instant.now().minus(KEPT).toEpochMilli()) {
                Arrays.stream(Objects.requireNonNullElse(old.listFiles(), new java.io.File[0]))
                        .forEach(java.io.File::delete);
                Files.deleteIfExists(old.toPath());
            }
        }
        String id = UUID.randomUUID().toString();
        Upload upload = new Upload(id, Files.createDirectory(all.resolve(id)));
        Files.write(upload.folder.resolve(CONTENT), file.bytes());
        upload.note("name", file.shownAs());
        upload.note("sender", visit.user().name());
        return upload;
    }

    static Optional<Upload> find(Visit visit, Folder served, String id) throws IOException {
        return Optional.of(served.own("uploads"))
                .filter(any -> id.matches("[0-9a-f-]{36}"))
                .map(all -> new Upload(id, all.resolve(id)))
                .filter(upload ->
                        upload.noted("sender").equals(Optional.of(visit.user().name())));
    }

    /** A part of a request, under its own name without any folders. */
    static InputFile read(UploadedFile part) throws IOException {
        String name = part.filename()
                .replaceAll(".*[/\\\\]", "")
                .replaceAll("\\p{Cc}", " ")
                .strip();
        try (InputStream content = part.content()) {
            return InputFile.of(name.isEmpty() ? "upload" : name, content.readAllBytes());
        }
    }

    String name() {
        return noted("name").orElse("");
    }

    InputFile file() {
        return InputFile.read(folder.resolve(CONTENT), name());
    }

    Plan plan() {
        return Plan.read(noted("plan").orElseThrow(() -> Refusal.notFound("such upload")));
    }

    void save(Plan plan) throws IOException {
        note("plan", plan.text());
    }

    /** Its batch, once it has been stored. */
    Optional<String> batch() {
        return noted("batch");
    }

    void finish(int batch) throws IOException {
        note("batch", String.valueOf(batch));
        Files.deleteIfExists(folder.resolve(CONTENT));
    }

    Path rejected() {
        return folder.resolve(REJECTED);
    }

    String url(String path) {
        return Urls.of(path, "upload", id);
    }

    void note(String name, String text) throws IOException {
        Folder.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    }

    Optional<String> noted(String name) {
        try {
            return Optional.of(Files.readString(folder.resolve(name)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
