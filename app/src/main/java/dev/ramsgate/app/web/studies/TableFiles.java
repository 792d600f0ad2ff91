package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Visit;
import io.javalin.http.UploadedFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The tables and models that lie beside a study. */
record TableFiles(Folder folder) {
    private static final Pattern TABLE =
            Pattern.compile("(?i)[^.\\p{Cc}/\\\\:*?\"<>|][^\\p{Cc}/\\\\:*?\"<>|]{0,150}\\.(csv|tsv|txt|xlsx|xml)");

    List<String> beside(String study) {
        File[] files =
                Objects.requireNonNull(folder.path(study).getParent()).toFile().listFiles();
        return Arrays.stream(Objects.requireNonNullElse(files, new File[0]))
                .filter(file -> TABLE.matcher(file.getName()).matches() && file.isFile())
                .map(File::getName)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** Other studies may read a file of that name, so it is replaced only on request. */
    void upload(Visit visit) throws IOException {
        UploadedFile file = visit.http().uploadedFile("file");
        if (file == null || file.size() == 0) {
            throw new Refusal(400, "Choose a file that is not empty.");
        }
        if (!TABLE.matcher(file.filename()).matches()) {
            throw new Refusal(
                    400,
                    "\"" + file.filename()
                            + "\" cannot be kept. Give a plainly named .csv, .tsv, .txt or .xlsx table, or an Open-PSA .xml model.");
        }
        String study = folder.read(visit.field("study")).name();
        String name = study.substring(0, study.lastIndexOf('/') + 1) + file.filename();
        Path path = folder.path(name);
        byte[] content;
        try (InputStream sent = file.content()) {
            content = sent.readAllBytes();
        }
        synchronized (folder) {
            if (Files.isDirectory(path)) {
                throw new Refusal(400, "A folder is named \"" + file.filename() + "\". Rename your file.");
            }
            if (Files.exists(path) && visit.field("replace").isEmpty()) {
                throw new Refusal(
                        409, "The folder already has \"" + file.filename() + "\", and other studies may read it.");
            }
            Folder.write(path, content);
        }
        visit.audit("upload table", name);
        visit.json(Map.of("name", file.filename()));
    }
}
