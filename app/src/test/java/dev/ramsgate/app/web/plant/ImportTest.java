package dev.ramsgate.app.web.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.app.web.Served;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Matching;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.table.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ImportTest {
    /** Synthetic, as a European export would be saved. */
    static final String ORDERS = """
            Nr;Machine;Kind;Reported;Pop (barg);Beløp;Changed by
            1;P-1;ZM01;01/02/2020;;1,5;ann
            2;P-1;ZM01;03/06/2020;;2,5;ann
            3;P-1;ZM09;04/07/2020;;;bob
            4;P-1;ZM01;05/11/2020;;3,25;bob
            5;P-2;PM;06/04/2020;;;<i>eve</i>
            6;P-2;ZM01;;;;eve
            """;

    @TempDir
    Path folder;

    private Served served;

    @BeforeEach
    void serve() {
        served = new Served(folder);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    /** Parts come in threes: name, file name and content. */
    static HttpResponse<String> send(Served served, String path, Charset charset, String... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 3) {
            body.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(parts[i], parts[i + 1], parts[i + 2]));
        }
        return served.send(served.request(path)
                .header("X-CSRF-Token", served.token())
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofString(body + "--cut--\r\n", charset)));
    }

    private HttpResponse<String> upload(String name, String content) {
        return Plants.follow(served, send(served, "/import", Charset.forName("windows-1252"), "file", name, content));
    }

    private HttpResponse<String> answer(HttpResponse<String> page, String path, Object... fields) {
        Stream<String> carried = Stream.of("upload", "shape")
                .filter(name -> page.body().contains("name=\"" + name))
                .flatMap(name -> Stream.of(name, Plants.hidden(page, name)));
        return served.post(path, Stream.concat(carried, Arrays.stream(fields)).toArray());
    }

    private static String chosen(HttpResponse<String> page, String name) {
        return Pattern.compile("name=\"" + name + "\"[^>]*>.*?<option value=\"([^\"]*)\" selected")
                .matcher(page.body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void whatAnExportLacksIsSaidBeforeItMisleads() {
        String orders = """
                Equipment,Order type,Reported,Handed back
                P-1,Corrective,14/03/2021,15/03/2021
                P-1,Corrective,22/09/2021,23/09/2021
                K-1,Corrective,25/11/2022,29/11/2022
                """;
        String warning = "no downtime or repair time. If \"Handed back\"";
        assertThat(Plants.words(upload("timed.csv", orders.replace("Handed back", "End date"))))
                .doesNotContain("no downtime");
        HttpResponse<String> match = upload("orders.csv", orders);
        assertThat(Plants.words(match)).contains(warning);
        HttpResponse<String> review = answer(match, "/import/review", "step", "check", "create_tags", "yes");
        assertThat(Plants.words(review)).contains(warning);
        assertThat(Plants.words(Plants.follow(
                        served, answer(review, "/import/review", "step", "import", "create_tags", "yes"))))
                .contains("takes all the equipment as alike");
        assertThat(Plants.words(served.get("/equipment/tag?tag=P-1")))
                .contains("Failures 1 in that time, after the one that starts it");
    }

    @Test
    void anExportIsMatchedReviewedAndStoredAndItsMappingRemembered() throws IOException {
        HttpResponse<String> match = upload("orders.csv", ORDERS);
        assertThat(Plants.words(match))
                .contains("6 rows", "separated by semicolons", "Beløp", "choose the order under Dates", "2 not known");
        assertThat(match.body()).doesNotContain("<i>");
        assertThat(Stream.of("table", "column.1", "column.2", "column.3").map(name -> chosen(match, name)))
                .containsExactly("events", "tag", "event", "start");

        HttpResponse<String> review = answer(
                match,
                "/import/match",
                "step",
                "check",
                "table",
                "events",
                "dates",
                "dmy",
                "column.0",
                "id",
                "column.4",
                "lift_pressure",
                "column.5",
                "cost",
                "column.6",
                Matching.LEFT_OUT,
                "code.event.ZM01",
                "failure",
                "code.event.ZM09",
                "skip",
                "code.event.PM",
                "preventive");
        assertThat(Plants.words(review))
                .contains(
                        "1 row is invalid",
                        "New 4",
                        "Left out 1",
                        "2 tags will be created: P-1, P-2",
                        "7 start is empty; fill it in 6 · P-2 · ZM01 · eve");
        assertThat(served.get("/import/rejected?upload=" + Plants.hidden(review, "upload"))
                        .body())
                .contains("7,\"start is empty; fill it in\",6,P-2");
        assertThat(folder.resolve("plant.db")).doesNotExist();
        assertThat(answer(review, "/import/review", "step", "import", "create_tags", "yes")
                        .statusCode())
                .isEqualTo(422);

        for (int pressed = 0; pressed < 2; pressed++) {
            assertThat(Plants.words(Plants.follow(
                            served,
                            answer(
                                    review,
                                    "/import/review",
                                    "step",
                                    "import",
                                    "skip_invalid",
                                    "yes",
                                    "create_tags",
                                    "yes",
                                    "new_type",
                                    "pump"))))
                    .contains("Batch 1", "orders.csv is stored", "Fit the failures of every pump");
        }
        assertThat(Plants.read(folder)
                        .tag("P-1")
                        .orElseThrow()
                        .events()
                        .get(2)
                        .entry()
                        .describe())
                .isEqualTo(
                        "id \"4\", tag \"P-1\", event \"failure\", start \"2020-11-05\", cost \"3.25\", event_code \"ZM01\"");

        assertThatNextMonthIsReadAlike();
    }

    private void assertThatNextMonthIsReadAlike() throws IOException {
        String later = ORDERS.replace("3,25", "4,75").replace("ZM01;;", "ZM01;07/12/2020;");
        HttpResponse<String> again = upload("next month.csv", later);
        assertThat(Plants.words(again))
                .contains("its mapping is used: mappings/events-")
                .doesNotContain("not known");
        assertThat(Plants.words(answer(again, "/import/match", "step", "check", "table", "events", "dates", "dmy")))
                .contains("ready to import", "New 1", "Corrections 1", "Unchanged 3", "cost \"3.25\" to \"4.75\"");

        // The command line reads a mapping file with the same class.
        String mapping = Files.readString(
                folder.resolve("mappings").toFile().listFiles()[0].toPath());
        JsonNode counts = json(send(
                served,
                "/api/v1/imports?dry_run=true",
                StandardCharsets.UTF_8,
                "events",
                "o.csv",
                later,
                "map",
                "m.yaml",
                mapping));
        assertThat(counts.path("events").toString())
                .isEqualTo("{\"added\":1,\"updated\":1,\"unchanged\":3,\"rejected\":0,\"duplicates\":0,\"skipped\":1}");
    }

    private static JsonNode json(HttpResponse<String> answer) {
        return tools.jackson.databind.json.JsonMapper.shared().readTree(answer.body());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            equipment | Tag,Type,Site,Installed~P-1,pump,North,2020-01-01
            equipment | Asset,Description~P-1,Feed pump
            events    | Order,Functional loc.,Order type,Malfunct. start~1,P-1,PM01,2020-01-31
            events    | Asset,Stopped on~P-1,2020-01-31~P-1,2020-02-20~P-1,2020-03-31
            actions   | Id,Action,Owner,Due~A-1,Realign,Ann,2020-01-31
            """)
    void theTableIsGuessed(String table, String rows) {
        assertThat(chosen(upload("export.csv", rows.replace('~', '\n')), "table"))
                .isEqualTo(table);
    }

    @Test
    void aMisreadFileIsPutRightOnItsPage() {
        HttpResponse<String> match = upload("log.csv", "Asset Date\nP-1 2020-01-31\nP-1 2020-03-31\nP-1 2020-05-31\n");
        assertThat(Plants.words(answer(match, "/import/match", "table", "events", "time_zone", "Europe/Olso")))
                .contains("did you mean \"Europe/Oslo\"");
        HttpResponse<String> spaced = Plants.follow(
                served, answer(match, "/import/match", "step", "check", "table", "events", "separator", "space"));

        assertThat(Plants.words(spaced)).contains("Event of every row", "no column is recognised as \"event\"");
        assertThat(Plants.words(answer(
                        spaced,
                        "/import/match",
                        "step",
                        "check",
                        "table",
                        "events",
                        "separator",
                        "space",
                        "constant.event",
                        "failure")))
                .contains("New 3");
        assertThat(Plants.words(upload("broken.xlsx", "PK\3\4 and no more"))).contains("not a readable .xlsx workbook");
    }

    @Test
    void aWorkbooksSheetIsChosenAndRemembered() throws IOException {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook writing = new org.dhatim.fastexcel.Workbook(book, "test", null)) {
            for (String site : List.of("North", "South")) {
                org.dhatim.fastexcel.Worksheet sheet = writing.newWorksheet(site);
                sheet.value(0, 0, "Tag");
                sheet.value(0, 1, "Site");
                sheet.value(1, 0, site + "-1");
                sheet.value(1, 1, site);
            }
        }
        Supplier<HttpResponse<String>> upload = () -> Plants.follow(
                served,
                send(
                        served,
                        "/import",
                        StandardCharsets.ISO_8859_1,
                        "file",
                        "tags.xlsx",
                        book.toString(StandardCharsets.ISO_8859_1)));
        HttpResponse<String> doubt = upload.get();
        assertThat(Plants.words(doubt)).contains("under Sheet, choose", "Sheet Detect North South");

        HttpResponse<String> match =
                Plants.follow(served, answer(doubt, "/import/match", "table", "events", "sheet", "South"));
        assertThat(chosen(match, "table")).isEqualTo("equipment");
        assertThat(Plants.words(Plants.follow(served, answer(match, "/import/review", "step", "import"))))
                .contains("Import its events");
        assertThat(Plants.words(upload.get())).contains("its mapping is used", "South-1");
    }

    @Test
    void aMappingSurvivesBeingWrittenOut() {
        Plan plan = Plan.read("""
                events:
                  columns: {tag: [Site, 'Ma"ch\\ine'], descriptor: 'Seen: #1'}
                  codes: {event: {'007': failure, 'null': skip}}
                  keywords: [{words: [leak*, drip], unless: no leak, mode: external leakage}]
                  ignore: [By]
                  new_tags: {}
                  time_zone: '+08:00'
                  header_row: 3
                  decimal: comma
                """);

        assertThat(Plan.read(plan.text()).mapping())
                .usingRecursiveComparison()
                .ignoringFields("places")
                .isEqualTo(plan.mapping());
    }

    @Test
    void aRecognisedColumnCanBeKeptAsAnAttributeAndAnotherTakeItsPlace() {
        Matching matching = new Matching(
                Plants.source(PlantTable.EVENTS, "Asset,Location,Kind,Date,Seen\nP-1,Hall,failure,2020-01-31,noise\n"));
        List<Column> columns = matching.source().table().columns();
        Mapping mapping = matching.reading(Map.of(
                columns.get(0),
                Matching.KEPT,
                columns.get(1),
                "tag",
                columns.get(2),
                "event",
                columns.get(3),
                "start",
                columns.get(4),
                "descriptor"));
        Source source = new Source(PlantTable.EVENTS, matching.source().table(), mapping, "");

        assertThat(columns.stream().map(new Matching(source)::nameOf))
                .elements(1, 2, 3, 4)
                .containsExactly("tag", "event", "start", "descriptor");
        assertThat(source.problems()).isEmpty();
        assertThat(mapping.columns()).doesNotContainKey("start");
    }

    @Test
    void aBatchIsWithdrawnUnlessLaterOnesNeedIt() {
        Plants.usual(folder);

        assertThat(Plants.words(served.get("/import"))).contains("Batch 2", "events.csv Events: 5 added");
        assertThat(Plants.words(served.post("/import/withdraw", "batch", 1))).contains("first withdraw batch 2");
        assertThat(Plants.words(served.post("/import/withdraw", "batch", 2, "reason", "wrong site")))
                .contains("Withdrew batch 2, of 5 rows");
        assertThat(Plants.words(served.get("/import/batch?batch=2"))).contains("wrong site");
        assertThat(Plants.words(served.get("/equipment/tag?tag=P-1"))).contains("Nothing is recorded");
    }

    @Test
    void theApiCountsAsTheCommandDoes() {
        Function<String, HttpResponse<String>> post = query -> send(
                served,
                "/api/v1/imports" + query,
                StandardCharsets.UTF_8,
                "equipment",
                "e.csv",
                Plants.EQUIPMENT,
                "events",
                "o.csv",
                Plants.EVENTS + "9,P-9,failure,2020-01-05,,\n");

        assertThat(Stream.of("?dry_run", "?dryrun=true", "?dry_run=maybe")
                        .map(post)
                        .map(HttpResponse::statusCode))
                .containsOnly(400);
        HttpResponse<String> refused = post.apply("");
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(json(refused).at("/problems/0/line").asInt()).isEqualTo(7);
        assertThat(json(post.apply("?dry_run=true&create_tags=true"))
                        .at("/equipment/added")
                        .asInt())
                .isEqualTo(5);
        assertThat(served.workbench.office().plant().records()).isEmpty();

        JsonNode stored = json(post.apply("?skip_invalid=true"));
        assertThat(Stream.of("/batch", "/events/added", "/events/rejected")
                        .map(path -> stored.at(path).asInt()))
                .containsExactly(1, 5, 1);
        assertThat(json(post.apply("?skip_invalid=true")).path("batch").isNull())
                .isTrue();
    }

    @Test
    void aPoolKeepsItsSubscribersApart() {
        String certified = ",certified," + LocalDate.now(ZoneOffset.UTC) + "\n";
        Plants.take(folder, "", PlantTable.SUBSCRIBERS, "id,status,certified\nS-1" + certified + "S-2" + certified);
        Plants.take(folder, "S-1", PlantTable.EQUIPMENT, Plants.EQUIPMENT);
        Plant pool = Plants.read(folder);
        User own = new User("ann", Role.CONTRIBUTOR, "s-1");
        User other = new User("bob", Role.CONTRIBUTOR, "S-2");

        assertThat(Sight.tag(pool, own, "S-1/P-1").type()).isEqualTo("pump");
        assertThatThrownBy(() -> Sight.tag(pool, other, "S-1/P-1")).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> Senders.subscriber(pool, other, List.of(), "S-1"))
                .isInstanceOf(Refusal.class);
        assertThat(pool.batches())
                .noneMatch(batch -> Senders.sees(pool, other, batch))
                .anyMatch(batch -> Senders.sees(pool, own, batch));
        assertThat(served.get("/equipment?q=P-1").body()).contains("is a pool").doesNotContain("S-1/");
        assertThat(served.get("/equipment/tag?tag=S-1/P-1").statusCode()).isEqualTo(404);
        assertThat(send(
                                served,
                                "/api/v1/imports?subscriber=S-2",
                                StandardCharsets.UTF_8,
                                "events",
                                "o.csv",
                                Plants.EVENTS)
                        .body())
                .contains("S-2/P-1")
                .doesNotContain("S-1/");
    }
}
