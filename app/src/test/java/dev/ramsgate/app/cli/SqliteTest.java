package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteTest extends DatabaseContract {
    @Override
    String address(String name) {
        return folder.resolve(name + ".db").toString();
    }

    @Override
    Connection connect(String address) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + address);
    }

    @Test
    void filesThatAreNotOursToChangeKeepEveryByte() throws IOException, SQLException {
        start();
        execute("INSERT INTO ramsgate_schema VALUES (999)");
        String newer = database;
        database = address("foreign");
        execute("CREATE TABLE accounts (name TEXT)");

        for (Map.Entry<String, String> other : Map.of(
                        newer,
                        "newer Ramsgate",
                        database,
                        "another program's",
                        file("notes.db", EVENTS.repeat(9)).toString(),
                        "name a Ramsgate database")
                .entrySet()) {
            database = other.getKey();
            byte[] before = Files.readAllBytes(Path.of(database));

            assertThat(importing("--equipment", file("equipment.csv", EQUIPMENT))
                            .refusal())
                    .contains(other.getValue());
            assertThat(Path.of(database)).hasBinaryContent(before);
        }
    }

    @Test
    void aDryRunCreatesNoFile() {
        importing("--equipment", file("equipment.csv", EQUIPMENT), "--dry-run").json();

        assertThat(Path.of(database)).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://127.0.0.1/plant?user=a&password=hunter2",
                "postgresql://a:hunter2@127.0.0.1/plant"
            })
    void aPasswordInAUrlIsRefusedAndNotRepeated(String url) {
        database = url;

        assertThat(importing("--equipment", file("equipment.csv", EQUIPMENT)).refusal())
                .contains("RAMSGATE_DB_PASSWORD")
                .doesNotContain("hunter2");
        assertThat(study("", "{kind: indicators}").refusal())
                .contains("study.yaml:2")
                .doesNotContain("hunter2");
    }
}
