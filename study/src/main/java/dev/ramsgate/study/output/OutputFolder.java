package dev.ramsgate.study.output;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a run's files so that a failure leaves the earlier ones as they were. */
public final class OutputFolder {
    private final Path folder;

    /** Refuses, before any time is spent on the run, a folder that could not be written. */
    public OutputFolder(Path folder) {
        this.folder = folder;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw unwritable(
                    existing + (Files.isDirectory(existing) ? " cannot be written to" : " is a file, not a folder"));
        }
    }

    /** Writes every file under a temporary name, and only then moves them into place. */
    public void write(Map<String, byte[]> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                if (Files.isDirectory(target)) {
                    throw new FileAlreadyExistsException(target.toString(), null, "it is a folder");
                }
                Path draft = folder.resolve(
                        "." + file.getKey() + "." + ProcessHandle.current().pid() + ".part");
                drafts.put(draft, target);
                draft.toFile().deleteOnExit();
                Files.write(draft, file.getValue());
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failed) {
            drafts.keySet().forEach(draft -> draft.toFile().delete());
            throw unwritable(
                    failed instanceof FileSystemException fault && fault.getReason() == null
                            ? fault.getFile() + " is protected or open in another program"
                            : String.valueOf(failed.getMessage()));
        }
    }

    private BadInputException unwritable(String cause) {
        return new BadInputException(
                Place.of(folder.toString()),
                "the results cannot be written here (" + cause + "); choose another folder with --out");
    }
}
