package dev.ramsgate.data.plant.store;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Brings a database to this version's schema. The scripts run on both SQLite and PostgreSQL; a released one is never edited. */
final class Migrations {
    static final int LATEST = 1;

    private Migrations() {}

    /** 0 for an empty database. A newer one, or another program's, is refused. */
    static int version(Database database) {
        Place place = database.address().place();
        boolean server = database.address().isPostgresql();
        List<String> tables = database.query(
                server
                        ? "SELECT table_name FROM information_schema.tables WHERE table_schema = current_schema()"
                        : "SELECT name FROM sqlite_master",
                row -> row.getString(1));
        if (!tables.contains("ramsgate_schema")) {
            if (!server && !tables.isEmpty()) {
                throw new BadInputException(
                        place, "this is another program's database; name a Ramsgate database, or a new file");
            }
            return 0;
        }
        int version = database.number("SELECT MAX(version) FROM ramsgate_schema");
        if (version > LATEST) {
            throw new BadInputException(
                    place,
                    "a newer Ramsgate wrote this database (schema " + version + ", and this one knows " + LATEST
                            + "), so it was left untouched; upgrade Ramsgate");
        }
        return version;
    }

    /** Returns the version that it found. */
    static int apply(Database database) {
        int found = version(database);
        for (int version = found + 1; version <= LATEST; version++) {
            script(version).forEach(database::update);
            database.update("INSERT INTO ramsgate_schema (version) VALUES (?)", version);
        }
        return found;
    }

    private static Stream<String> script(int version) {
        try (InputStream script =
                Objects.requireNonNull(Migrations.class.getResourceAsStream("migration-" + version + ".sql"))) {
            return Arrays.stream(new String(script.readAllBytes(), StandardCharsets.UTF_8).split(";\\R", -1))
                    .filter(statement -> !statement.isBlank());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
