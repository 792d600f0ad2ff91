package dev.ramsgate.app.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.ramsgate.app.cli.Command;
import dev.ramsgate.app.web.Served;
import dev.ramsgate.study.report.Words;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ApiTest {
    private static final String STUDY = """
            ramsgate: 1
            analyses:
              plant:
                kind: ram
                horizon: 1 year
                replications: 50
                target: {availability: 50%}
                items:
                  P: {failure: {exponential: {mean: 100}}, repair: {exponential: {mean: 10}}}
                system: P
              seals: {kind: life-data, data: [100, 200, 300]}
            """;

    @TempDir
    Path folder;

    private Served served;
    private JsonNode document;

    @BeforeEach
    void serve() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), STUDY);
        served = new Served(folder);
        document =
                JsonMapper.shared().readTree(served.get("/api/v1/openapi.json").body());
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private JsonNode get(String path, int status) {
        return checked(served.get("/api/v1" + path), status);
    }

    /** As a script sends it: with no cookie and no token against forgery. */
    private HttpResponse<String> send(String path, String body) {
        return served.send(
                served.request("/api/v1" + path).POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    private JsonNode post(String path, String body, int status) {
        return checked(send(path, body), status);
    }

    /** Holds an answer to the schema that the document gives for its address and status. */
    private JsonNode checked(HttpResponse<String> answer, int status) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        JsonNode operation = document.get("paths")
                .get(answer.uri().getPath().replaceFirst("/runs/[^/]+", "/runs/{id}"))
                .get(answer.request().method().toLowerCase(Locale.ROOT));
        JsonNode response =
                status < 400 ? operation.at("/responses/" + status) : document.at("/components/responses/Refused");
        ObjectNode schema =
                (ObjectNode) response.at("/content/application~1json/schema").deepCopy();
        schema.set("components", document.get("components"));
        JsonNode body = JsonMapper.shared().readTree(answer.body());
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(body))
                .isEmpty();
        return body;
    }

    @Test
    void documentHasEveryRouteWithItsRoleAndNoOther() {
        Map<String, String> described = new TreeMap<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> described.put(
                        method.toUpperCase(Locale.ROOT) + " " + path,
                        operation.path("x-role").asString(""))));

        assertThat(described)
                .isEqualTo(served.workbench.routes().entrySet().stream()
                        .filter(route -> route.getKey().contains(" /api/"))
                        .collect(Collectors.toMap(Map.Entry::getKey, route -> Words.of(route.getValue()))));
    }

    @Test
    void runGivesWhatTheCommandLineGives() {
        JsonNode run = post(
                "/runs",
                "{'study': 'study.yaml', 'set': ['analyses.plant.horizon=2 years'], 'only': ['plant'], 'seed': 7, 'replications': 20, 'wait': 120}",
                201);
        String path = "/runs/" + run.get("id").asString();
        String printed = Command.run(
                        "run",
                        folder.resolve("study.yaml"),
                        "--json",
                        "--set",
                        "analyses.plant.horizon=2 years",
                        "--only",
                        "plant",
                        "--seed",
                        7,
                        "--replications",
                        20)
                .out();

        assertThat(run.propertyNames())
                .containsExactlyElementsOf(
                        document.at("/components/schemas/Run/properties").propertyNames());
        assertThat(run.at("/analyses/0/verdict").asString()).isEqualTo("met");
        assertThat(withoutTimes(get(path + "/results", 200)))
                .isEqualTo(withoutTimes(JsonMapper.shared().readTree(printed)));
        assertThat(served.get("/api/v1" + path + "/files/report.html").body()).contains("horizon=2 years");
        assertThat(get("/studies", 200).at("/studies/0/latest_run").isNull()).isTrue();
    }

    private static JsonNode withoutTimes(JsonNode results) {
        return ((ObjectNode) results).without("run");
    }

    @Test
    void studiesNameTheirLatestRunAndWhatHasChangedSince() throws IOException {
        String id = post("/runs", "{'study': 'study.yaml'}", 202).get("id").asString();
        assertThat(get("/runs/" + id + "?wait=120", 200).get("state").asString())
                .isEqualTo("finished");
        Files.writeString(folder.resolve("study.yaml"), STUDY + "title: Other\n");

        assertThat(get("/studies", 200).at("/studies/0").toString()).contains(id, "The study has changed");
        assertThat(get("/runs?study=study.yaml&limit=1", 200).at("/runs/0/id").asString())
                .isEqualTo(id);
        assertThat(send("/runs/" + id + "/delete", "").statusCode()).isEqualTo(204);
        get("/runs/" + id, 404);
    }

    @Test
    void importAnswersAsTheDocumentSays() {
        String body =
                "--b\r\nContent-Disposition: form-data; name=\"equipment\"; filename=\"tags.csv\"\r\n\r\ntag,type\nP-1,pump\n\r\n--b--\r\n";
        HttpResponse<String> answer = served.send(served.request("/api/v1/imports")
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(HttpRequest.BodyPublishers.ofString(body)));

        assertThat(checked(answer, 200).at("/equipment/added").asInt()).isEqualTo(1);
    }

    @Test
    void cancelledRunHasNoResults() {
        String path = "/runs/"
                + post(
                                "/runs",
                                "{'study': 'study.yaml', 'set': ['analyses.plant.horizon=1000 years'], 'replications': 1000000}",
                                202)
                        .get("id")
                        .asString();

        post(path + "/delete", "", 409);
        assertThat(post(path + "/cancel", "", 200).get("state").asString()).isEqualTo("cancelled");
        assertThat(get(path + "/results", 409).get("error").asString()).contains("cancelled");
    }

    @Test
    void badRequestGetsAllItsProblems() {
        assertThat(post("/runs", "{'sead': 1, 'seed': 1.5, 'only': 'plant', 'wait': 301}", 422)
                        .get("problems")
                        .findValuesAsString("message"))
                .containsExactlyInAnyOrder(
                        "there is no key \"sead\"; did you mean \"seed\"?",
                        "seed is 1.5; it must be a whole number",
                        "\"study\" is missing; give one value",
                        "\"only\" must be a list of strings",
                        "wait is 301; it must be a whole number from 0 to 300");
        List.of(
                        "",
                        "[]",
                        "{'study':",
                        "{'study': 'study.yaml'} {}",
                        "{'study': 'a.yaml', 'study': 'study.yaml'}",
                        "{'set': " + "[".repeat(5000))
                .forEach(body -> post("/runs", body, 422));
        post("/runs", "{'study': 'other.yaml'}", 404);
        post("/runs", "{'study': '../study.yaml'}", 400);

        assertThat(post("/runs", "{'study': 'study.yaml', 'only': ['plnt'], 'wait': 120}", 201)
                        .at("/problems/0/message")
                        .asString())
                .contains("did you mean \"plant\"");
    }
}
