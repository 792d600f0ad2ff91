package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.problem.Limit;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * How the workbench was started.
 *
 * @param host the address that it listens on
 * @param names further names by which browsers may reach it
 * @param database an SQLite file relative to the folder, or a PostgreSQL URL
 * @param largestUpload in bytes
 * @param log where faults of ours are written
 * @param hashRounds the work in a new password's hash
 */
public record Settings(
        Path folder,
        String host,
        int port,
        List<String> names,
        String database,
        long largestUpload,
        PrintWriter log,
        int hashRounds) {
    public static final String LOOPBACK = "127.0.0.1";
    public static final String DATABASE = "plant.db";
    public static final long MEGABYTE = Limit.MEGABYTE;

    /** OWASP's figure for PBKDF2 with SHA-256. Each hash names its own, so it can be raised. */
    public static final int HASH_ROUNDS = 600_000;

    static final Set<String> LOCAL_NAMES = Set.of("localhost", LOOPBACK, "::1", "[::1]");

    public Settings(
            Path folder,
            String host,
            int port,
            List<String> names,
            String database,
            long largestUpload,
            PrintWriter log) {
        this(folder, host, port, names, database, largestUpload, log, HASH_ROUNDS);
    }

    /** Whether only this machine can reach it. Another name means a proxy, and so other people. */
    public boolean isLocal() {
        return LOCAL_NAMES.contains(host.toLowerCase(Locale.ROOT)) && names.isEmpty();
    }
}
