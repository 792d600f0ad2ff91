package dev.ramsgate.app.web.studies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Served;
import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.manual.Starter;
import dev.ramsgate.study.run.Kind;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StudyPagesTest {
    static final String PLANT = """
            # Kept by the reliability group
            ramsgate: 1
            title: <b>Station</b>
            analyses:
              seals:
                kind: life-data
                data:
                  - [time, status]
                  - [1180, F]   # the first seal
                  - [2160, F]
                  - [3020, F]

              station:
                kind: ram
                horizon: 10 years   # the lease
                replications: 20
                items:
                  P-1: &pump {failure: {from: seals}, repair: {fixed: 24 h}}
                  P-2: *pump
                system: {parallel: [P-1, P-2]}
            """;

    @TempDir
    Path folder;

    private Served served;

    @BeforeEach
    void serve() throws IOException {
        Files.writeString(folder.resolve("plant.yaml"), PLANT);
        served = new Served(folder);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private static JsonNode json(HttpResponse<String> answer) {
        return JsonMapper.shared().readTree(answer.body());
    }

    private JsonNode open(String study, String analysis) {
        return json(served.get(Urls.of("/studies/edit/content", "study", study, "analysis", analysis)));
    }

    private HttpResponse<String> send(
            String action, String study, String analysis, JsonNode opened, UnaryOperator<String> edit) {
        return served.post(
                "/studies/" + action,
                "study",
                study,
                "analysis",
                analysis,
                "base",
                opened.get("text").asString(),
                "version",
                opened.get("version").asString(),
                "value",
                edit.apply(opened.get("value").toString()));
    }

    private String plant() throws IOException {
        return Files.readString(folder.resolve("plant.yaml"));
    }

    @Test
    void listsStudiesWithTheirMarkupAsTextAndOffersABrokenOneAsText() throws IOException {
        Files.writeString(folder.resolve("broken.yaml"), "ramsgate: 1\nanalyses: {a: 1\n");
        assertThat(served.get("/studies").body()).contains("&lt;b&gt;Station", "life-data", "Cannot be read");
        assertThat(served.get("/studies/edit?study=broken.yaml").body()).contains("broken.yaml:2", "Open the text");
        assertThat(served.get("/studies/text?study=broken.yaml").statusCode()).isEqualTo(200);
        assertThat(served.get("/studies/edit?study=plant.yaml&analysis=none").statusCode())
                .isEqualTo(404);
    }

    @Test
    void everyStarterIsCreatedSoundAndSavedUnchanged() throws IOException {
        for (Kind<?, ?> kind : Kinds.all()) {
            String study = kind.name() + ".yaml";
            assertThat(served.post("/studies/new", "name", kind.name(), "kind", kind.name())
                            .statusCode())
                    .isEqualTo(303);
            JsonNode opened = open(study, "example");
            assertThat(json(send("check", study, "example", opened, value -> value)))
                    .as(study)
                    .isEmpty();
            assertThat(send("save", study, "example", opened, value -> value).statusCode())
                    .isEqualTo(200);
            assertThat(folder.resolve(study))
                    .content(StandardCharsets.UTF_8)
                    .isEqualTo(Starter.of(kind).replace("Starter study", kind.name()));
        }
        assertThat(served.post("/studies/new", "name", "Plant", "kind", "ram").body())
                .contains("already has plant.yaml");
        assertThat(served.post("/studies/new", "name", "..", "kind", "ram").statusCode())
                .isEqualTo(400);
        assertThat(plant()).isEqualTo(PLANT);
    }

    @Test
    void everyStarterCanBeAddedBesideAnalysesThatHaveItsNames() {
        for (Kind<?, ?> kind : Kinds.all()) {
            String text = Analyses.add("s.yaml", Starter.of(kind), "second", kind);
            assertThat(text)
                    .startsWith(Starter.of(kind).substring(0, Starter.of(kind).indexOf("kind:")));
            assertThat(Outline.of("s.yaml", text).names())
                    .hasSize(2 * Outline.of("s.yaml", Starter.of(kind)).names().size());
            assertThat(Findings.byLine(served.workbench.office().folder(), "s.yaml", text))
                    .isEmpty();
        }
    }

    @Test
    void renamingFollowsEveryReference() throws IOException {
        served.post("/studies/rename?study=plant.yaml&analysis=seals", "name", "shaft seals");
        assertThat(plant()).isEqualTo(PLANT.replace("seals", "shaft seals"));
        assertThat(served.post("/studies/rename?study=plant.yaml&analysis=station", "name", "shaft seals")
                        .statusCode())
                .isEqualTo(400);
        Folder examples = new Folder(new Settings(
                Path.of(System.getProperty("ramsgate.root"), "examples"),
                Settings.LOOPBACK,
                0,
                List.of(),
                Settings.DATABASE,
                1,
                new PrintWriter(Writer.nullWriter())));
        for (String study : examples.studies()) {
            String text = examples.read(study).text();
            if (!text.contains("database:")) {
                for (String name : Outline.of(study, text).names()) {
                    text = Analyses.rename(study, text, name, name + " renamed");
                }
                assertThat(Findings.byLine(examples, study, text)).as(study).isEmpty();
            }
        }
    }

    @Test
    void anAnalysisIsAddedAndIsRemovedOnlyAsItWasSeen() throws IOException {
        String stale = open("plant.yaml", "").get("version").asString();
        served.post("/studies/new?study=plant.yaml", "name", "tree", "kind", "fault-tree");
        assertThat(plant()).startsWith(PLANT).contains("  tree:\n    kind: fault-tree\n");
        assertThat(served.get("/studies/edit?study=plant.yaml&analysis=seals").body())
                .contains("It is used by station");
        assertThat(served.post("/studies/remove?study=plant.yaml&analysis=tree", "version", stale)
                        .statusCode())
                .isEqualTo(409);
        served.post(
                "/studies/remove?study=plant.yaml&analysis=tree",
                "version",
                open("plant.yaml", "").get("version").asString());
        assertThat(plant()).isEqualTo(PLANT);
    }

    @Test
    void aProblemIsFoundAtItsFieldAndItsLineAndDoesNotStopSaving() throws IOException {
        JsonNode opened = open("plant.yaml", "station");
        UnaryOperator<String> edit = value -> value.replaceFirst("(.*)24 h", "$1soon");
        JsonNode found = json(send("check", "plant.yaml", "station", opened, edit));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).get("path"))
                .hasToString("[\"analyses\",\"station\",\"items\",\"P-2\",\"repair\",\"fixed\"]");
        send("save", "plant.yaml", "station", opened, edit);
        assertThat(plant()).isEqualTo(PLANT.replace("*pump", "{<<: *pump, repair: {fixed: soon}}"));
        assertThat(json(served.get("/studies/check?study=plant.yaml"))
                        .get(0)
                        .get("line")
                        .asInt())
                .isEqualTo(19);
    }

    @Test
    void theStudysOwnKeysStayAboveItsAnalyses() throws IOException {
        send(
                "save",
                "plant.yaml",
                "",
                open("plant.yaml", ""),
                value -> "{\"keys\": [\"title\", \"unit\"], \"values\": [\"A: b\", \"days\"]}");
        assertThat(plant()).isEqualTo(PLANT.replace("<b>Station</b>", "\"A: b\"\nunit: days"));
    }

    @Test
    void textKeepsTheFilesLineEndingsAndMustStayAStudy() throws IOException {
        Files.writeString(folder.resolve("plant.yaml"), PLANT.replace("\n", "\r\n"));
        JsonNode file = open("plant.yaml", "");
        Function<String, Integer> save = text -> served.post(
                        "/studies/save",
                        "study",
                        "plant.yaml",
                        "base",
                        file.get("text").asString(),
                        "version",
                        file.get("version").asString(),
                        "text",
                        text)
                .statusCode();
        assertThat(save.apply("")).isEqualTo(422);
        assertThat(save.apply(PLANT + "oops: [\n")).isEqualTo(200);
        assertThat(plant()).isEqualTo((PLANT + "oops: [\n").replace("\n", "\r\n"));
    }

    @Test
    void theSecondToSaveIsToldAndCanKeepACopy() throws IOException {
        JsonNode opened = open("plant.yaml", "station");
        send("save", "plant.yaml", "station", opened, value -> value.replace("10 years", "5 years"));
        HttpResponse<String> second =
                send("save", "plant.yaml", "station", opened, value -> value.replace("10 years", "8 years"));
        assertThat(second.statusCode()).isEqualTo(409);
        assertThat(json(second).at("/pieces/1/theirs").asString()).isEqualTo("    horizon: 5 years   # the lease\n");
        served.post(
                "/studies/copy",
                "study",
                "plant.yaml",
                "text",
                json(second).get("mine").asString());
        assertThat(plant()).isEqualTo(PLANT.replace("10 years", "5 years"));
        assertThat(folder.resolve("plant-copy.yaml")).hasContent(PLANT.replace("10 years", "8 years"));
    }

    private int upload(String name, String content, String replace) {
        String field = "--x\r\nContent-Disposition: form-data; name=";
        return served.send(served.request("/studies/table")
                        .header("X-CSRF-Token", served.token())
                        .header("Content-Type", "multipart/form-data; boundary=x")
                        .POST(HttpRequest.BodyPublishers.ofString(field + "\"study\"\r\n\r\nplant.yaml\r\n" + field
                                + "\"replace\"\r\n\r\n" + replace + "\r\n" + field + "\"file\"; filename=\"" + name
                                + "\"\r\n\r\n" + content + "\r\n--x--\r\n")))
                .statusCode();
    }

    @Test
    void aTableIsUploadedBesideTheStudyAndReplacedOnlyOnRequest() {
        assertThat(upload("lives.csv", "time\n1", "")).isEqualTo(200);
        assertThat(upload("lives.csv", "time\n2", "")).isEqualTo(409);
        assertThat(folder.resolve("lives.csv")).hasContent("time\n1");
        assertThat(upload("lives.csv", "time\n2", "true")).isEqualTo(200);
        assertThat(folder.resolve("lives.csv")).hasContent("time\n2");
        for (String name : List.of("plant.yaml", "lives.exe", ".hidden.csv")) {
            assertThat(upload(name, "x", "true")).as(name).isEqualTo(400);
        }
        assertThat(open("plant.yaml", "seals").get("files")).hasToString("[\"lives.csv\"]");
    }
}
