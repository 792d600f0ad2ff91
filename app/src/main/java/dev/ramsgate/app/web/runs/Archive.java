package dev.ramsgate.app.web.runs;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.problem.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The runs that are over, one folder each. A folder is written under another name and then renamed, so it is whole or absent. */
final class Archive {
    static final String STUDY = "study.txt";

    private static final String RECORD = "run.json";
    private static final String DRAFT = ".part";
    private static final Duration ABANDONED = Duration.ofHours(1);
    private static final Pattern NAME = Pattern.compile("(files/)?\\w[\\w.-]*");

    private final Folder folder;
    private final PrintWriter log;

    Archive(Folder folder, PrintWriter log) {
        this.folder = folder;
        this.log = log;
    }

    static String download(String name) {
        return "files/" + name;
    }

    /** Of the analysis at this position, counted from 0. */
    static String view(int position) {
        return "view-" + (position + 1) + ".html";
    }

    /** One that cannot be read is named in the log, and left as it is. */
    List<Run> all() {
        List<Run> runs = new ArrayList<>();
        try (Stream<Path> kept = Files.list(folder.own("runs"))) {
            kept.filter(Files::isDirectory).forEach(home -> open(home).ifPresent(runs::add));
        } catch (IOException unusable) {
            warn("runs cannot be kept in this folder (" + unusable + ")");
        }
        return runs;
    }

    private Optional<Run> open(Path home) {
        String name = String.valueOf(home.getFileName());
        try {
            if (name.endsWith(DRAFT)) {
                // A young one may belong to another workbench on the same folder.
                if (Files.getLastModifiedTime(home).toInstant().plus(ABANDONED).isBefore(Instant.now())) {
                    erase(home);
                }
                return Optional.empty();
            }
            Run run = RunFormat.read(Files.readAllBytes(home.resolve(RECORD)), RECORD);
            if (run.id().equals(name) && run.state().isOver()) {
                return Optional.of(run);
            }
            warn("the run in " + home + " is left out: its " + RECORD + " is another's");
        } catch (IOException | BadInputException unreadable) {
            warn("the run in " + home + " is left out: " + unreadable.getMessage());
        }
        return Optional.empty();
    }

    void keep(Run run, Map<String, byte[]> contents) throws IOException {
        Path draft = folder.own("runs").resolve(run.id() + DRAFT);
        try {
            for (Map.Entry<String, byte[]> content : contents.entrySet()) {
                Folder.write(draft.resolve(content.getKey()), content.getValue());
            }
            Folder.write(draft.resolve(RECORD), RunFormat.write(run));
            Files.move(draft, draft.resolveSibling(run.id()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            erase(draft);
        }
    }

    byte[] read(Run run, String name) throws IOException {
        Path file = NAME.matcher(name).matches()
                ? folder.own("runs").resolve(run.id()).resolve(name)
                : null;
        if (file == null || !Files.isRegularFile(file)) {
            throw Refusal.notFound("such file of this run");
        }
        return Files.readAllBytes(file);
    }

    void delete(Run run) throws IOException {
        Path home = folder.own("runs").resolve(run.id());
        if (Files.exists(home)) {
            erase(Files.move(home, home.resolveSibling(run.id() + DRAFT), StandardCopyOption.ATOMIC_MOVE));
        }
    }

    private static void erase(Path home) throws IOException {
        if (Files.exists(home)) {
            try (Stream<Path> files = Files.walk(home)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    void warn(String message) {
        log.println("ramsgate: " + message);
        log.flush();
    }
}
