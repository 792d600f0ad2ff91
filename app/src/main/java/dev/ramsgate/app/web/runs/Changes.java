package dev.ramsgate.app.web.runs;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.report.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Tells whether what a run read is still the same. A file is hashed again only when its size or time has changed. */
final class Changes {
    /** Some file systems keep times to two seconds, so a file younger than this could change unseen. */
    private static final Duration SETTLED = Duration.ofSeconds(3);

    private record Hashed(long size, FileTime time, String sha256) {}

    private final Office office;
    private final Map<String, Hashed> hashes = new ConcurrentHashMap<>();

    Changes(Office office) {
        this.office = office;
    }

    /** As a sentence. */
    Optional<String> since(Run run) {
        List<String> changed = new ArrayList<>();
        for (Findings.Input input : run.findings().inputs()) {
            if (input.batches() != null) {
                if (!input.batches().equals(batches())) {
                    changed.add("the plant database");
                }
            } else if (!input.sha256().equals(hash(input.path()))) {
                changed.add(input.path().equals(run.study()) ? "the study" : input.path());
            }
        }
        String subject = Words.listed(changed);
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of((subject.startsWith("the ") ? Words.capitalised(subject) : subject)
                        + (changed.size() == 1 ? " has" : " have") + " changed since this run.");
    }

    /** Empty if the database cannot be opened, which a study that reads it will report for itself. */
    String batches() {
        try {
            return office.plant().version();
        } catch (BadInputException unreachable) {
            return "";
        }
    }

    /** Empty if the file cannot be read. */
    private String hash(String name) {
        try {
            Path path = office.folder().path(name);
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            Hashed known = hashes.get(name);
            if (known == null || known.size() != now.size() || !known.time().equals(now.lastModifiedTime())) {
                boolean settled = Duration.between(now.lastModifiedTime().toInstant(), Instant.now())
                                .abs()
                                .compareTo(SETTLED)
                        > 0;
                known = new Hashed(
                        now.size(),
                        now.lastModifiedTime(),
                        InputFile.read(path, name).sha256());
                if (settled) {
                    hashes.put(name, known);
                }
            }
            return known.sha256();
        } catch (IOException | BadInputException | Refusal gone) {
            return "";
        }
    }
}
