package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The hashes of files. One is read again only when its size or one of its times has changed. */
final class Hashes {
    /** Some file systems keep times to two seconds, so a file younger than this could change unseen. */
    private static final Duration SETTLED = Duration.ofSeconds(3);

    private record Stamp(long size, FileTime modified, FileTime changed) {}

    private record Hashed(Stamp stamp, String sha256) {}

    private final Map<Path, Hashed> known = new ConcurrentHashMap<>();

    String of(Path file) throws IOException {
        BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
        // Unpacking or copying can put back the time of modification, but not this one.
        FileTime changed = file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (FileTime) Files.getAttribute(file, "unix:ctime")
                : seen.lastModifiedTime();
        Stamp stamp = new Stamp(seen.size(), seen.lastModifiedTime(), changed);
        Hashed hashed = known.get(file);
        if (hashed == null || !hashed.stamp().equals(stamp)) {
            boolean settled =
                    Duration.between(changed.toInstant(), Instant.now()).abs().compareTo(SETTLED) > 0;
            hashed = new Hashed(stamp, InputFile.read(file, file.toString()).sha256());
            if (settled) {
                known.put(file, hashed);
            }
        }
        return hashed.sha256();
    }
}
