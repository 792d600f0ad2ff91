package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.app.importing.Withdrawal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.app.web.runs.Run;
import dev.ramsgate.app.web.runs.Runs;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.run.StudyOptions;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/accounts.md promises, held against every route, so that a new one is covered too. */
class GuardsTest {
    private static final Set<String> OPEN = Set.of(
            "GET /assets/{name}",
            "GET /login",
            "POST /login",
            "POST /logout",
            "GET /runs/report.css",
            "GET /api/v1/openapi.json");
    private static final Set<String> POSTED_BY_VIEWERS = Set.of(
            "POST /account/password",
            "POST /account/tokens",
            "POST /account/tokens/revoke",
            "POST /fit",
            "POST /fit/report");
    private static final String LIVES =
            "ramsgate: 1\ntitle: %s\nanalyses:\n  life: {kind: life-data, data: {file: lives.csv}}\n";
    private static final User KEEPER = new User("admin", Role.ADMINISTRATOR, "");

    @TempDir
    Path folder;

    private String account(String name, Role role, String subscriber) {
        return Served.account(folder, name, role, subscriber);
    }

    private void take(String subscriber, PlantTable table, String rows) {
        try (Database database = Database.toWrite(Address.of(Settings.DATABASE, folder, Place.of("")))) {
            InputFile file = InputFile.of(subscriber + table.key() + ".csv", rows.getBytes(StandardCharsets.UTF_8));
            new Importer(database)
                    .run(
                            List.of(Source.read(table, file, Mapping.none(file.place()))),
                            new Importer.Submission(subscriber, null, null));
            database.commit();
        }
    }

    private static String path(String route) {
        return route.substring(route.indexOf(' ') + 1).replaceAll("\\{\\w+}", "x");
    }

    private static List<String> routes(Served served, String method) {
        return served.workbench.routes().keySet().stream()
                .filter(route -> route.startsWith(method))
                .toList();
    }

    private static Run run(Served served, String study, String... set) {
        Runs runs = served.workbench.runs();
        return runs.await(
                runs.start(study, KEEPER, new StudyOptions(List.of(set), List.of(), Map.of())), Duration.ofMinutes(1));
    }

    private Map<Path, String> contents() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(
                            file -> file, file -> InputFile.read(file, "").sha256()));
        }
    }

    @Test
    void everyRouteKeepsToItsRoleAndAViewerChangesNothing() throws IOException {
        account("admin", Role.ADMINISTRATOR, "");
        String password = account("reader", Role.VIEWER, "");
        Files.writeString(folder.resolve("a.yaml"), LIVES.formatted("<b>Seals"));
        take("", PlantTable.EQUIPMENT, "tag,since,description\n<b>P,2020-01-01,<b>Feed\n");
        take("", PlantTable.EVENTS, "tag,event,start,mode,description\n<b>P,failure,2020-02-01,<b>leak,<b>Wet\n");
        try (Served served = new Served(folder)) {
            for (String route : routes(served, "")) {
                HttpResponse<String> answer =
                        route.startsWith("GET") ? served.get(path(route)) : served.post(path(route));
                if (!OPEN.contains(route)) {
                    assertThat(answer.statusCode() == 401
                                    || answer.headers()
                                            .firstValue("Location")
                                            .orElse("")
                                            .startsWith("/login?"))
                            .as(route)
                            .isTrue();
                }
            }
            served.post("/login", "name", "reader", "password", password);
            Map<Path, String> before = contents();
            for (String route : routes(served, "POST")) {
                assertThat(served.send(served.request(path(route)).POST(HttpRequest.BodyPublishers.noBody()))
                                .statusCode())
                        .as(route)
                        .isEqualTo(403);
                if (!OPEN.contains(route) && !POSTED_BY_VIEWERS.contains(route)) {
                    assertThat(served.post(path(route), "study", "a.yaml").body())
                            .as(route)
                            .contains("This needs the role");
                }
            }
            for (String route : routes(served, "GET")) {
                HttpResponse<String> page = served.get(
                        Urls.of(path(route), "study", "a.yaml", "tag", "<b>P", "q", "<b>", "analysis", "life"));
                assertThat(page.statusCode()).as(route).isLessThan(500);
                if (page.headers().firstValue("Content-Type").orElse("").contains("html")) {
                    assertThat(page.body()).as(route).doesNotContain("<b>");
                }
            }
            assertThat(contents()).isEqualTo(before);
        }
    }

    @Test
    void garbledRequestsAreRefusedAndNotTakenForFaultsOfOurs() {
        try (Served served = new Served(folder)) {
            String token = served.token();
            for (String route : routes(served, "POST")) {
                for (String type : List.of("multipart/form-data; boundary=cut", "application/x-www-form-urlencoded")) {
                    for (boolean inHeader : List.of(true, false)) {
                        assertThat(served.send(served.request(path(route))
                                                .header("Content-Type", type)
                                                .header(inHeader ? "X-CSRF-Token" : "X-None", token)
                                                .POST(HttpRequest.BodyPublishers.ofString(
                                                        "--cut\r\nstudy=%zz&name=%00")))
                                        .statusCode())
                                .as(route + " " + type)
                                .isLessThan(500);
                    }
                }
            }
            for (String name : List.of(
                    "../a.yaml",
                    ".ramsgate/a.yaml",
                    "/a.yaml",
                    "a\0.yaml",
                    "plant.db/a.yaml",
                    "a".repeat(300) + ".yaml")) {
                assertThat(served.post("/studies/save", "study", name, "text", "ramsgate: 1")
                                .statusCode())
                        .as(name)
                        .isEqualTo(400);
            }
        }
    }

    @Test
    void noKeyAndNoAssignmentReachesOutside() throws IOException {
        Path inside = Files.createDirectory(folder.resolve("inside"));
        Files.writeString(folder.resolve("secret.csv"), "tag,time\nSECRET,SECRET\n");
        Files.createSymbolicLink(
                Files.createDirectory(inside.resolve("linked")).resolve("equipment.csv"), folder.resolve("secret.csv"));
        Files.writeString(inside.resolve("equipment.csv"), "tag\nP\n");
        Files.writeString(inside.resolve("a.yaml"), "ramsgate: 1\nanalyses:\n  a: {kind: indicators}\n");
        try (Served served = new Served(inside)) {
            for (String assignment : List.of(
                    "database=..",
                    "database=linked",
                    "database=../other.db",
                    "analyses.a.tables={equipment: ../secret.csv}",
                    "analyses.a.tables={equipment: equipment.csv, actions: {file: ../secret.csv}}",
                    "analyses.a={kind: fault-tree, model: ../secret.csv}",
                    "analyses.a={kind: life-data, data: '" + folder.resolve("secret.csv") + "'}",
                    "analyses.a={kind: life-data, data: '..\\secret.csv'}")) {
                assertThat(run(served, "a.yaml", assignment).problems().toString())
                        .as(assignment)
                        .containsPattern("the workbench (reads|reaches) only")
                        .doesNotContain("SECRET");
            }
        }
    }

    @Test
    void aSubscriberLearnsNothingOfAnotherWhateverBecomesOfThePool() throws IOException {
        account("admin", Role.ADMINISTRATOR, "");
        String password = account("one", Role.ANALYST, "S-1");
        take(
                "",
                PlantTable.SUBSCRIBERS,
                "id,company,status,certified\nS-1,One,certified,%1$s\nS-2,Rival,certified,%1$s\n"
                        .formatted(LocalDate.now(ZoneOffset.UTC)));
        take("S-1", PlantTable.EQUIPMENT, "tag,since\nOWN,2020-01-01\n");
        take("S-2", PlantTable.EQUIPMENT, "tag,since,site\nK,2020-01-01,Rival site\n");
        take("S-2", PlantTable.EVENTS, "tag,event,start,description\nK,failure,2020-02-01,Rival leak\n");
        Files.writeString(folder.resolve("lives.csv"), "time\n10\n20\n35\n50\n");
        Files.writeString(
                folder.resolve("Rival.yaml"), LIVES.formatted("Rival seals") + "subscriber: S-2\ndatabase: plant.db\n");
        Files.writeString(
                folder.resolve("own.yaml"), LIVES.formatted("Own seals") + "subscriber: S-1\ndatabase: plant.db\n");
        try (Served served = new Served(folder)) {
            String theirs = run(served, "Rival.yaml").id();
            String first = run(served, "own.yaml").id();
            Files.writeString(folder.resolve("own.yaml"), "# As for Rival\n", StandardOpenOption.APPEND);
            String second = run(served, "own.yaml").id();
            served.post("/login", "name", "one", "password", password);
            assertThat(served.get("/studies").body()).contains("Own seals");
            assertThat(served.get(Urls.of("/runs/compare", "run", first, "run", second))
                            .body())
                    .contains("has changed")
                    .doesNotContain("Rival");
            for (String route : routes(served, "GET")) {
                String path = path(route.replace("{id}", theirs).replace("{name}", "results.json"));
                for (String query : List.of("", "?study=own.yaml&tag=S-2/K&batch=4&parent=S-2/K")) {
                    assertThat(served.get(path + query).body()).as(route).doesNotContain("Rival");
                }
            }

            assertThatThrownBy(() ->
                            Withdrawal.of(served.workbench.office().plant().address(), 1, ""))
                    .isInstanceOfSatisfying(
                            BadInputException.class,
                            bad -> assertThat(bad.problems().toString()).contains("the pool's register"));
            Files.move(folder.resolve("plant.db"), folder.resolve("away.db"));
            assertThat(served.get("/api/v1/runs").statusCode()).isEqualTo(401);
        }
    }

    @Test
    void aNewPasswordDoesNotEnableAnAccount() {
        String password = account("admin", Role.ADMINISTRATOR, "");
        account("gone", Role.VIEWER, "S-1");
        try (Served served = new Served(folder)) {
            served.post("/login", "name", "admin", "password", password);
            served.post("/admin/accounts/change?name=gone", "role", "viewer", "do", "toggle");
            assertThat(served.post(
                                    "/admin/accounts/change?name=gone",
                                    "role",
                                    "viewer",
                                    "subscriber",
                                    "S-2",
                                    "do",
                                    "reset")
                            .body())
                    .contains(">Disabled<");
            assertThat(served.get("/admin/trail").body()).contains("gone, viewer of S-2, disabled");
        }
    }
}
