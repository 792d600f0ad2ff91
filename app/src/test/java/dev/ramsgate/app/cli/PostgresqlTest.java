package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs against the server that RAMSGATE_TEST_POSTGRESQL names, each test in schemas of its own. */
class PostgresqlTest extends DatabaseContract {
    private static final String SERVER = System.getenv("RAMSGATE_TEST_POSTGRESQL");
    private static final String PASSWORD = System.getenv("RAMSGATE_DB_PASSWORD");

    private final List<String> schemas = new ArrayList<>();

    @BeforeAll
    static void needsAServer() {
        if (SERVER == null) {
            System.out.println(
                    "The PostgreSQL tests are skipped, since RAMSGATE_TEST_POSTGRESQL names no server. .ci/run starts one.");
        }
        assumeTrue(SERVER != null, "no PostgreSQL server is named");
    }

    @Override
    String address(String name) throws SQLException {
        String schema = name + "_" + UUID.randomUUID().toString().replace("-", "");
        onServer("CREATE SCHEMA " + schema);
        schemas.add(schema);
        return SERVER + (SERVER.contains("?") ? "&" : "?") + "currentSchema=" + schema;
    }

    @Override
    Connection connect(String address) throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("password", Objects.requireNonNullElse(PASSWORD, ""));
        return DriverManager.getConnection(address, properties);
    }

    @AfterEach
    void dropTheSchemas() throws SQLException {
        for (String schema : schemas) {
            onServer("DROP SCHEMA " + schema + " CASCADE");
        }
    }

    @Test
    void thePasswordIsShownNowhere() throws IOException {
        assumeTrue(PASSWORD != null, "the server needs no password");
        start();
        Command run = Command.run(
                "run",
                file("s.yaml", "ramsgate: 1\ndatabase: '" + database + "'\nanalyses: {a: {kind: indicators}}"),
                "--out",
                folder);
        database = database.replaceFirst("user=\\w+", "user=nobody");

        assertThat(run.out()
                        + Files.readString(folder.resolve("report.html"))
                        + Files.readString(folder.resolve("results.json"))
                        + study("", "{kind: indicators}").refusal())
                .contains("jdbc:postgresql:", "RAMSGATE_DB_PASSWORD")
                .doesNotContain(PASSWORD);
    }

    private void onServer(String sql) throws SQLException {
        try (Connection connection = connect(SERVER);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
