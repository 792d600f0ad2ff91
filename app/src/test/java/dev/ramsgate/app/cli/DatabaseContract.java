package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What a database must do, whichever kind it is. */
abstract class DatabaseContract {
    static final String EQUIPMENT =
            "tag,type,site,since,until\nP-1,pump,North,2020-01-01,2021-01-01\nP-2,pump,South,2020-01-01,2021-01-01\n";
    static final String EVENTS =
            "id,tag,event,start,end,cost\n1,P-1,failure,2020-03-01 08:00,2020-03-02 08:00,100\n2,P-2,failure,2020-05-01 10:00,2020-05-01 22:00,250\n";

    @TempDir
    Path folder;

    String database;

    /** What a command calls an empty database. */
    abstract String address(String name) throws SQLException;

    abstract Connection connect(String address) throws SQLException;

    @BeforeEach
    void nameADatabase() throws SQLException {
        database = address("plant");
    }

    Path file(String name, String text) {
        return Command.write(folder.resolve(name), text);
    }

    Command importing(Object... options) {
        return Command.run(Stream.concat(
                        Stream.of("db", "import", database, "--json", "--rejects", folder), Arrays.stream(options))
                .toArray());
    }

    JsonNode start() {
        return importing("--equipment", file("equipment.csv", EQUIPMENT), "--events", file("events.csv", EVENTS))
                .json();
    }

    Command study(String top, String analysis) {
        return Command.run(
                "run",
                file(
                        "study.yaml",
                        "ramsgate: 1\ndatabase: '" + database + "'\n" + top + "\nanalyses:\n  a: " + analysis),
                "--json");
    }

    JsonNode indicators() {
        return study("", "{kind: indicators}").analysis("a");
    }

    static List<Integer> counts(JsonNode table) {
        return Stream.of("added", "updated", "unchanged", "rejected")
                .map(key -> table.get(key).asInt())
                .toList();
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = connect(database);
                Statement statement = connection.createStatement()) {
            for (String one : sql.split(";\n")) {
                statement.execute(one);
            }
        }
    }

    private Path manyEvents(String name, int first, int count) {
        return file(
                name,
                IntStream.range(first, first + count)
                        .mapToObj(id -> id + ",P-1,inspection,2020-06-01\n")
                        .collect(Collectors.joining("", "id,tag,event,start\n", "")));
    }

    private int events() {
        return study("", "{kind: data-quality}").analysis("a").get("events").asInt();
    }

    @Test
    void anImportFeedsAStudyAndRepeatingItChangesNothing() {
        JsonNode first = start();
        JsonNode again = start();

        assertThat(counts(first.get("events"))).containsExactly(2, 0, 0, 0);
        assertThat(counts(first.get("equipment"))).containsExactly(2, 0, 0, 0);
        assertThat(counts(again.get("events"))).containsExactly(0, 0, 2, 0);
        assertThat(again.get("batch").isNull()).isTrue();
        assertThat(indicators().get("exposure").asDouble()).isEqualTo(2 * 8784 - 36);
    }

    @Test
    void rowsWithoutAnIdAreKnownByContentAndOccurrenceHoweverTheyAreSaved() {
        start();
        String row = "P-1,failure,2020-07-13,12.5,7.50\n";

        assertThat(importing("--events", file("a.csv", "tag,event,start,cost,hours\n" + row + row))
                        .json()
                        .at("/events/duplicates")
                        .asInt())
                .isEqualTo(1);
        assertThat(counts(importing(
                                "--events",
                                file(
                                        "b.csv",
                                        "Hours;Start;Cost;TAG;Event\n"
                                                + "7,5;13.07.2020;12,50;p-1;Failure\n".repeat(3)))
                        .json()
                        .get("events")))
                .containsExactly(1, 0, 2, 0);
        assertThat(indicators().get("failures").asInt()).isEqualTo(3);
        assertThat(indicators().get("cost").asDouble()).isEqualTo(362.5);
    }

    @Test
    void correctionsKeepTheirHistoryAndCanBeWithdrawnInAnyOrder() {
        start();
        assertThat(counts(importing(
                                "--events",
                                file(
                                        "b.csv",
                                        "id,tag,event,start,cost\n1,P-1,failure,2020-03-01 08:00,120\n2,P-2,failure,2020-05-01 10:00,250\n"))
                        .json()
                        .get("events")))
                .containsExactly(0, 1, 1, 0);
        importing("--events", file("c.csv", "id,tag,event,start,cost\n1,P-1,failure,2020-03-01 08:00,130\n"))
                .json();

        assertThat(indicators().get("downtime").asDouble())
                .as("the end that these files lack is kept")
                .isEqualTo(36);
        assertThat(Command.run("db", "history", database, "1").out())
                .contains("superseded; batch 1", "events.csv:2", "cost \"100\" to \"120\"", "current; batch 3");
        assertThat(Command.run("db", "withdraw", database, 2).status()).isZero();
        assertThat(indicators().get("cost").asDouble()).isEqualTo(380);
        assertThat(Command.run("db", "withdraw", database, 1).refusal()).contains("first withdraw batch 3");
        assertThat(Command.run("db", "withdraw", database, 3, "--reason", "wrong currency")
                        .status())
                .isZero();
        assertThat(indicators().get("cost").asDouble()).isEqualTo(350);
        assertThat(Command.run("db", "batches", database).out()).contains("wrong currency");
        assertThat(Command.run("db", "withdraw", database, 0).refusal()).contains("no batch 0");
    }

    @Test
    void oneInvalidRowKeepsAllOutUnlessItIsSkipped() throws IOException {
        start();
        Path export = file(
                "more.csv",
                "id,tag,event,start,end\n3,P-1,failure,2020-08-01,\n4,P-1,failure,2020-09-02,2020-09-01\n5,P-9,failure,2020-09-01,\n3,P-2,failure,2020-08-01,\n6,P-1,failure,a,b,c\n");
        Command refused = importing("--events", export);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains(
                        "more.csv:3: end is",
                        "more.csv:4: tag \"P-9\"",
                        "more.csv:5: id 3 is on line 2",
                        "more.csv:6: this row has 6 cells",
                        "nothing was stored");
        assertThat(events()).isEqualTo(2);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(Files.readAllLines(files.filter(file -> file.toString().endsWith("rejected-events.csv"))
                            .findFirst()
                            .orElseThrow()))
                    .hasSize(5)
                    .anyMatch(line -> line.startsWith("4,") && line.contains("5,P-9,failure,2020-09-01,"));
        }
        assertThat(importing("--events", export, "--skip-invalid").status()).isZero();
        assertThat(events()).isEqualTo(3);
    }

    @Test
    void aDryRunShowsTheChangesAndStoresNothing() {
        assertThat(counts(importing("--equipment", file("equipment.csv", EQUIPMENT), "--dry-run")
                        .json()
                        .get("equipment")))
                .containsExactly(2, 0, 0, 0);
        assertThat(study("", "{kind: indicators}").refusal()).contains("study.yaml:2", "db import");
        start();

        assertThat(Command.run(
                                "db",
                                "import",
                                database,
                                "--events",
                                file("b.csv", EVENTS.replace("250", "260")),
                                "--dry-run")
                        .out())
                .contains("1 updated", "cost \"250\" to \"260\"", "dry run");
        assertThat(indicators().get("cost").asDouble()).isEqualTo(350);
    }

    @Test
    void anotherMappingCannotDoubleAFilesRows() {
        start();
        Path export = file("orders.csv", "tag,event,start\nP-1,Z1,2020-07-13\n");
        importing("--events", export, "--map", file("a.yaml", "events: {codes: {event: {Z1: repair}}}"))
                .json();

        assertThat(importing("--events", export, "--map", file("b.yaml", "events: {codes: {event: {Z1: failure}}}"))
                        .refusal())
                .contains("batch 2", "count twice");
    }

    @Test
    void textStaysTextInSqlPagesAndSpreadsheets() throws IOException {
        String tag = "=1+1'); DROP TABLE events;--<script>é𠀀";
        importing(
                        "--events",
                        file(
                                "odd.csv",
                                "tag,event,start,description,\"a\"\" TEXT);--\"\n\"" + tag
                                        + "\",failure,2020-01-01,@SUM(A1),+x\n\"" + tag
                                        + "\",failure,2020-02-01,\"two\nlines\0\",'-y\n"),
                        "--create-tags")
                .json();
        Path out = folder.resolve("out");
        Command.run(
                "run",
                file(
                        "s.yaml",
                        "ramsgate: 1\ndatabase: '" + database
                                + "'\nanalyses: {a: {kind: indicators, by: tag}, b: {kind: data-quality}, c: {kind: fracas}}"),
                "--out",
                out);
        Command.run("db", "export", database, "--out", out);

        assertThat(indicators().at("/bad_actors/count/0/tag").asString()).isEqualTo(tag);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(Files.readString(out.resolve("events.csv")))
                .contains("\"'=1+1", ",'@SUM(A1)", ",'+x")
                .doesNotContainPattern("[,\"][=@+]");
        assertThat(importing("--folder", out).json().get("batch").isNull())
                .as("an export reads back unchanged")
                .isTrue();
    }

    @Test
    void aBackupIsAWholeDatabaseOfEitherKind() throws SQLException {
        start();
        importing("--events", file("b.csv", EVENTS.replace("250", "260"))).json();
        JsonNode before = indicators();
        Path copy = folder.resolve("copy of ?#é.db");
        assertThat(Command.run("db", "backup", database, copy).status()).isZero();
        assertThat(Command.run("db", "backup", copy, database).refusal()).contains("overwrites nothing");
        database = address("restored");
        Command.run("db", "backup", copy, database);

        assertThat(indicators()).isEqualTo(before);
        assertThat(Command.run("db", "history", database, 2).out()).contains("cost \"250\" to \"260\"");
    }

    @Test
    void aNewerDatabaseIsRefusedUntouched() throws SQLException {
        start();
        execute("INSERT INTO ramsgate_schema VALUES (999)");

        assertThat(importing("--events", manyEvents("more.csv", 10, 5)).refusal())
                .contains("newer Ramsgate");
        assertThat(study("", "{kind: indicators}").refusal()).contains("newer Ramsgate");
        execute("DELETE FROM ramsgate_schema WHERE version = 999");
        assertThat(events()).isEqualTo(2);
    }

    /** Each release of the schema adds its dump, made from the files beside it. */
    @ParameterizedTest
    @ValueSource(ints = 1)
    void aDumpOfEachSchemaOpensWhole(int version) throws IOException, SQLException {
        Path dumps = Command.ROOT.resolve("app/src/test/resources/dumps");
        execute(Files.readString(dumps.resolve("schema-" + version + ".sql")));
        JsonNode found =
                study("", "{kind: indicators, where: {mode: fails to open}}").analysis("a");

        assertThat(found.get("failures").asInt()).isEqualTo(1);
        assertThat(found.get("exposure").asDouble()).isEqualTo(731 * 24);
        assertThat(Command.run("db", "history", database, "T-1").out()).contains("superseded", "current");
        assertThat(importing("--folder", dumps).json().get("batch").isNull())
                .as("its rows are still known")
                .isTrue();
    }

    @Test
    void twoImportsAtOnceLoseNothing() {
        Path equipment = file("equipment.csv", EQUIPMENT);
        ExecutorService threads = Executors.newFixedThreadPool(3);
        List<CompletableFuture<Command>> imports = IntStream.range(0, 3)
                .mapToObj(i -> manyEvents(i + ".csv", 2000 * i, 3000))
                .map(export -> CompletableFuture.supplyAsync(
                        () -> importing("--equipment", equipment, "--events", export), threads))
                .toList();

        assertThat(imports.stream()
                        .mapToInt(done -> done.join().json().at("/events/added").asInt())
                        .sum())
                .isEqualTo(7000);
        assertThat(events()).isEqualTo(7000);
        threads.shutdown();
    }

    @Test
    void aKilledImportLeavesAllOrNone() throws IOException, InterruptedException {
        start();
        int rows = 40_000;
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "db",
                        "import",
                        database,
                        "--events",
                        manyEvents("many.csv", 10, rows).toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile());
        // Ever later, until one is left to finish.
        for (long wait = 1000; ; wait += 2 * wait / 3) {
            Process child = command.start();
            boolean finished = child.waitFor(wait, TimeUnit.MILLISECONDS);
            child.destroyForcibly().waitFor();
            int events = events();

            assertThat(events).isIn(finished ? Set.of(2 + rows) : Set.of(2, 2 + rows));
            if (events > 2) {
                break;
            }
        }
    }

    private void submit(String company, String make, int failures) {
        Command.run(
                        "db",
                        "import",
                        folder.resolve(company + ".db"),
                        "--equipment",
                        file(
                                "e.csv",
                                "tag,type,site,manufacturer,since,until,operator\nP-1,pump,Secretville," + make
                                        + ",2020-01-01,2021-01-01,Secret Ltd\n"),
                        "--events",
                        file(
                                "v.csv",
                                IntStream.rangeClosed(1, failures)
                                        .mapToObj(i ->
                                                i + ",P-1,failure,2020-0" + i + "-15,ELP,secret gland,Secret text,77\n")
                                        .collect(Collectors.joining(
                                                "", "id,tag,event,start,mode,component,description,cost\n", ""))),
                        "--json")
                .json();
        assertThat(Command.run(
                                "db",
                                "export",
                                folder.resolve(company + ".db"),
                                "--anonymous",
                                "--out",
                                folder.resolve(company))
                        .status())
                .isZero();
        importing("--folder", folder.resolve(company), "--subscriber", company).json();
    }

    @Test
    void aPoolTakesOnlyFromCertifiedSubscribers() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        importing(
                        "--subscribers",
                        file(
                                "s.csv",
                                "id,status,certified\nA,certified," + today + "\nB,suspended," + today
                                        + "\nC,certified," + today.minusYears(3).minusDays(2) + "\nD,applied,\n"))
                .json();
        Path equipment = file("equipment.csv", EQUIPMENT);

        assertThat(importing("--equipment", equipment).refusal()).contains("--subscriber");
        Map.of("B", "suspended", "C", "ran out", "D", "not yet certified", "E", "not in the register")
                .forEach((id, reason) -> assertThat(importing("--equipment", equipment, "--subscriber", id)
                                .refusal())
                        .contains(reason));
        assertThat(importing(
                                "--rules",
                                file("r.csv", "rule,version,events,outcome\nx,1,failure,passed\n"),
                                "--subscriber",
                                "a")
                        .refusal())
                .contains("may submit only");
        assertThat(counts(importing("--equipment", equipment, "--subscriber", "a")
                        .json()
                        .get("equipment")))
                .containsExactly(2, 0, 0, 0);
        assertThat(study("subscriber: B", "{kind: indicators}").refusal()).contains("suspended");
        assertThat(study("", "{kind: data-quality, as_of: " + today + "}")
                        .analysis("a")
                        .at("/checks/subscriber-overdue")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aPooledFigureNeedsThreeCompaniesThatRecordWhatItRestsOn() {
        String today = ",certified," + LocalDate.now(ZoneOffset.UTC) + "\n";
        importing("--subscribers", file("s.csv", "id,status,certified\nA" + today + "B" + today + "C" + today))
                .json();
        List.of("A", "B", "C").forEach(company -> submit(company, "Common", 2));
        Path tests = file("t.csv", "tag,event,start,end,result\nT,test,2020-05-01,2020-05-02,failed\n");
        importing(
                        "--equipment",
                        file("e.csv", "tag,since,until,utilisation\nT,2020-01-01,2021-01-01,0.5\n"),
                        "--events",
                        tests,
                        "--subscriber",
                        "A")
                .json();
        Command.run("db", "release", database, "first", "--cutoff", "2021-01-01");
        JsonNode figures = study("", "{kind: indicators}").analysis("a");

        assertThat(Stream.of("/per_demand", "/per_running_time", "/time_to_restore/mean")
                        .map(figures::at))
                .allMatch(JsonNode::isNull);
        assertThat(study("", "{kind: indicators, hidden: true, where: {event: proof test}}")
                        .refusal())
                .contains("fewer than 3");
        assertThat(importing("--folder", folder.resolve("A"), "--subscriber", "B")
                        .refusal())
                .contains(": this very file was submitted under another name, in batch 2;");
    }

    @Test
    void pooledFiguresNeedThreeCompaniesAfterFilteringAndAReleaseStaysFixed() throws IOException {
        importing(
                        "--subscribers",
                        file(
                                "s.csv",
                                "ABCDEFG"
                                        .chars()
                                        .mapToObj(
                                                id -> (char) id + ",certified," + LocalDate.now(ZoneOffset.UTC) + "\n")
                                        .collect(Collectors.joining("", "id,status,certified\n", ""))))
                .json();
        List.of("A", "B", "C").forEach(company -> submit(company, "Common", 2));
        submit("D", "Rare", 5);
        assertThat(study("", "{kind: indicators}").refusal()).contains("no release");
        Command.run("db", "release", database, "first", "--cutoff", "2020-07-01");
        List.of("E", "F").forEach(company -> submit(company, "Rare", 1));
        Command.run("db", "release", database, "second", "--cutoff", "2021-01-01");
        JsonNode first =
                study("release: first", "{kind: indicators, by: manufacturer}").analysis("a");

        assertThat(Files.readString(folder.resolve("A/events.csv"))
                        + Files.readString(folder.resolve("A/equipment.csv")))
                .contains("external leakage")
                .doesNotContainIgnoringCase("secret")
                .doesNotContain("P-1", "cost");
        assertThat(first.get("failures").asInt()).isEqualTo(11);
        assertThat(first.get("exposure").asDouble()).isEqualTo(4 * 182 * 24);
        assertThat(first.get("groups"))
                .as("the total less Common would give Rare away")
                .isEmpty();
        assertThat(first.get("bad_actors")).isEmpty();
        assertThat(study("release: first", "{kind: indicators, where: {manufacturer: Rare}}")
                        .refusal())
                .contains("fewer than 3 companies");
        assertThat(study("release: first", "{kind: life-data, log: {where: {manufacturer: Rare}}}")
                        .refusal())
                .contains("fewer than 3 companies");
        assertThat(study("", "{kind: indicators, by: manufacturer}")
                        .analysis("a")
                        .get("groups"))
                .hasSize(2);
        assertThat(study("", "{kind: life-data, log: {where: {manufacturer: Rare}}}")
                        .analysis("a")
                        .get("lives"))
                .isEmpty();
        assertThat(study("", "{kind: indicators, by: site}").refusal()).contains("could point to a company");
        assertThat(study("", "{kind: fracas}").refusal()).contains("single failures");
    }
}
