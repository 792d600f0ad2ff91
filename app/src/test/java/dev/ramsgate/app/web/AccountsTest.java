package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.app.cli.Command;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountsTest {
    private static final Pattern SECRET = Pattern.compile("id=\"secret\">(\\w+)<");

    @TempDir
    Path folder;

    private String account(String name, Role role, String subscriber) {
        return Served.account(folder, name, role, subscriber);
    }

    private static String secret(HttpResponse<String> page) {
        return SECRET.matcher(page.body()).results().findFirst().orElseThrow().group(1);
    }

    private static String location(HttpResponse<String> answer) {
        return answer.headers().firstValue("Location").orElse("");
    }

    @Test
    void aNameForOtherMachinesNeedsAccounts() {
        Settings shared = new Settings(
                folder,
                Settings.LOOPBACK,
                0,
                List.of("plant.example"),
                Settings.DATABASE,
                1,
                new PrintWriter(new StringWriter()));
        assertThatThrownBy(() -> new Workbench(shared))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(bad.problems().toString()).contains("needs accounts"));
    }

    @Test
    void eachRoleDoesOnlyItsPartAndChangesAreOnTheTrail() throws IOException {
        String password = account("admin", Role.ADMINISTRATOR, "");
        try (Served served = new Served(folder)) {
            assertThat(location(served.get("/admin/trail"))).isEqualTo("/login?next=%2Fadmin%2Ftrail");
            assertThat(served.get("/api/v1/studies").statusCode()).isEqualTo(401);
            assertThat(location(served.post("/login?next=//elsewhere.example", "name", "Admin", "password", password)))
                    .isEqualTo("/");
            String viewers = secret(served.post("/admin/accounts", "name", "reader", "role", "viewer"));
            assertThat(served.post("/admin/accounts/change?name=admin", "role", "viewer", "do", "save")
                            .body())
                    .contains("no administrator");
            assertThat(served.get("/admin/trail").body()).contains("signed in", "added an account", "reader, viewer");
            served.post("/logout");

            served.post("/login", "name", "reader", "password", viewers);
            assertThat(served.get("/").statusCode()).isEqualTo(200);
            for (String path : List.of("/admin/accounts", "/runs", "/api/v1/imports")) {
                assertThat(served.post(path, "name", "other", "role", "administrator")
                                .statusCode())
                        .as(path)
                        .isEqualTo(403);
            }
            String token = secret(served.post("/account/tokens", "label", "<b>script</b>"));
            assertThat(served.get("/account").body())
                    .contains("&lt;b&gt;script")
                    .doesNotContain(token);
            served.post("/logout");
            Function<String, Integer> call =
                    bearer -> served.send(served.request("/api/v1/studies").header("Authorization", "Bearer " + bearer))
                            .statusCode();
            assertThat(call.apply(token)).isEqualTo(200);
            assertThat(call.apply(token + "0")).isEqualTo(401);
            assertThat(Files.readString(folder.resolve(".ramsgate/accounts/accounts.db"), StandardCharsets.ISO_8859_1))
                    .doesNotContain(token, password, viewers);
            account("reader", Role.VIEWER, "");
            assertThat(call.apply(token)).isEqualTo(401);
        }
    }

    @Test
    void theCommandHashesAtFullStrengthAndAHashIsCheckedAtItsOwn() throws IOException {
        Command made = Command.run("account", folder, "admin", "--role", "administrator");
        String password = Pattern.compile("[0-9a-f]{20}")
                .matcher(made.out())
                .results()
                .findFirst()
                .orElseThrow()
                .group();

        assertThat(Files.readString(folder.resolve(".ramsgate/accounts/accounts.db"), StandardCharsets.ISO_8859_1))
                .contains("pbkdf2-sha256:600000:");
        try (Served served = new Served(folder)) {
            assertThat(location(served.post("/login", "name", "admin", "password", password)))
                    .isEqualTo("/");
        }
    }

    @Test
    void aPostNeedsItsTokenAndGuessingIsSlowed() {
        String password = account("admin", Role.ADMINISTRATOR, "");
        try (Served served = new Served(folder)) {
            served.token();
            assertThat(served.send(served.request("/login")
                                    .POST(HttpRequest.BodyPublishers.ofString("name=admin&password=" + password)))
                            .body())
                    .contains("This form is out of date");
            for (int guess = 0; guess < 5; guess++) {
                assertThat(served.post("/login", "name", "admin", "password", "guess")
                                .body())
                        .contains("is wrong");
            }
            assertThat(served.post("/login", "name", "admin", "password", password)
                            .statusCode())
                    .isEqualTo(429);
        }
    }

    @Test
    void inAPoolOnlyCertifiedSubscribersGetInAndNoneWritesStudies() {
        account("admin", Role.ADMINISTRATOR, "");
        String certified = account("one", Role.ANALYST, "S-1");
        String suspended = account("two", Role.VIEWER, "S-2");
        try (Database database = Database.toWrite(Address.of(Settings.DATABASE, folder, Place.of("")))) {
            String register = "id,company,status,certified\nS-1,One,certified,%1$s\nS-2,Two,suspended,%1$s\n"
                    .formatted(LocalDate.now(ZoneOffset.UTC));
            new Importer(database)
                    .run(
                            List.of(Source.read(
                                    PlantTable.SUBSCRIBERS,
                                    InputFile.of("register.csv", register.getBytes(StandardCharsets.UTF_8)),
                                    Mapping.none(Place.of("")))),
                            Importer.Submission.OWN);
            database.commit();
        }
        try (Served served = new Served(folder)) {
            assertThat(served.post("/login", "name", "two", "password", suspended)
                            .body())
                    .contains("certified subscriber");
            served.post("/login", "name", "one", "password", certified);
            assertThat(served.get("/account").body()).contains("Contributor, for subscriber S-1");
            assertThat(served.post("/runs", "study", "a.yaml").statusCode()).isEqualTo(403);
            for (String page : List.of(
                    "/studies/text", "/studies/edit", "/studies/diagram", "/studies/diagram/model", "/barriers")) {
                assertThat(served.get(page + "?study=a.yaml").statusCode())
                        .as(page)
                        .isEqualTo(403);
            }
        }
    }

    @Test
    void anAdministratorSignsInAndAddsAnAccountInTheBrowser() throws IOException {
        String password = account("admin", Role.ADMINISTRATOR, "");
        try (Served served = new Served(folder);
                Browser browser = new Browser(served)) {
            browser.open("/account")
                    .type("Name", "admin")
                    .type("Password", password)
                    .shoot("sign-in")
                    .click("Sign in");
            browser.sees("API tokens")
                    .shoot("account")
                    .click("Accounts")
                    .type("Name", "planner")
                    .click("Add");
            assertThat(browser.sees("This is the password of planner")
                            .shoot("accounts")
                            .click("Audit trail")
                            .sees("Time (UTC)")
                            .shoot("trail")
                            .text())
                    .contains("planner, viewer");
        }
    }
}
