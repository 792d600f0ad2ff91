package dev.ramsgate.app.web.plant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Served;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.run.StudyOptions;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquipmentTest {
    @TempDir
    Path folder;

    private Served served;

    @BeforeEach
    void serve() {
        Plants.usual(folder);
        served = new Served(folder);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private String words(String path) {
        return Plants.words(served.get(path));
    }

    @Test
    void theTreeIsBrowsedAndSearched() {
        assertThat(words("/equipment"))
                .contains("4 tags", "P-1", "P-2", "1 subordinate")
                .doesNotContain("M-1");
        assertThat(words("/equipment?site=North&unit=Crude"))
                .contains("P-1", "M-1")
                .doesNotContain("P-2", "PSV-1");
        assertThat(words("/equipment?parent=P-1")).contains("M-1").doesNotContain("P-2");
        assertThat(words("/equipment?q=SPARE+pump")).contains("P-2").doesNotContain("P-1");
        assertThat(words("/equipment?q=nothing&page=99999999999")).contains("No tag here matches");
        assertThat(served.get("/equipment").body()).contains("&lt;b&gt;Feed").doesNotContain("<b>");
        assertThat(served.get("/equipment/tag?tag=P-9").statusCode()).isEqualTo(404);
    }

    @Test
    void longListsComeInPages() {
        Plants.take(
                folder,
                "",
                PlantTable.EQUIPMENT,
                IntStream.range(100, 220)
                        .mapToObj(n -> "V-" + n + ",vessel\n")
                        .collect(Collectors.joining("", "tag,type\n", "")));

        assertThat(words("/equipment?type=vessel&page=2"))
                .contains("51 to 100 of 120", "V-150", "V-199")
                .doesNotContain("V-149", "V-200");
        assertThat(words("/equipment/tag?tag=V-100")).contains("no time under surveillance", "Nothing is recorded");
    }

    /** By hand: 366 days less 1 + 2 + 3 of downtime are 8,640 h, for three failures with the motor's. */
    @Test
    void aTagShowsItsFiguresAndWhereItsEventsCameFrom() {
        Plants.take(
                folder,
                "",
                PlantTable.ACTIONS,
                "id,action,tag,due\nA-1,Realign,P-1,2020-07-01\nA-2,Paint,P-2,2020-07-01\n");

        assertThat(words("/equipment/tag?tag=p-1"))
                .contains(
                        "Failures 3",
                        "per failure 2,880 h",
                        "downtime 144 h",
                        "events.csv:3, batch 2",
                        "M-1",
                        "Realign",
                        "overdue")
                .doesNotContain("Paint");
    }

    @Test
    void fittingMakesAStudyOnceAndSendsItToBeRun() throws IOException {
        String name = Plants.hidden(served.get("/equipment/tag?tag=P-1"), "study");
        HttpResponse<String> answer = served.post("/equipment/fit", "tag", "P-1", "study", name);

        assertThat(answer.statusCode()).isEqualTo(307);
        assertThat(answer.headers().firstValue("Location")).contains("/runs");
        assertThat(served.workbench
                        .office()
                        .folder()
                        .load(name, StudyOptions.NONE)
                        .inputs())
                .extracting(InputFile::shownAs)
                .contains("plant.db");
        Files.writeString(folder.resolve(name), "# mine\n", StandardOpenOption.APPEND);
        served.post("/equipment/fit", "tag", "P-1", "study", name);
        assertThat(folder.resolve(name)).content().endsWith("# mine\n");
    }

    private HttpResponse<String> test(String ticket, Object... answers) {
        return served.post(
                "/events/new",
                Stream.concat(
                                Stream.of("tag", "PSV-1", "event", "proof test", "ticket", ticket),
                                Arrays.stream(answers))
                        .toArray());
    }

    private String ticket() {
        return Plants.hidden(served.get("/events/new?tag=PSV-1&event=proof%20test"), "ticket");
    }

    @Test
    void theRulesJudgeAnEnteredTestAndSendingItTwiceStoresItOnce() {
        assertThat(words("/events/new?tag=PSV-1&event=proof%20test"))
                .contains("Lift pressure (barg)", "Set pressure is 10 barg")
                .doesNotContain("Travel time");
        String ticket = ticket();
        for (int sent = 0; sent < 2; sent++) {
            assertThat(Plants.words(Plants.follow(
                            served,
                            test(ticket, "start", "2021-03-01", "lift_pressure", "15.125", "result", "passed"))))
                    .contains(
                            "counts as failed: fails to open (rule relief-lift-very-high v1)",
                            "overrule",
                            "lift pressure 15.125")
                    .doesNotContain("outside");
        }
        assertThat(Plants.words(test(ticket, "start", "2021-03-02", "lift_pressure", "10")))
                .contains("sent before with other answers");
        assertThat(Plants.read(folder).batches()).hasSize(4);
        assertThat(Plants.words(Plants.follow(served, test(ticket(), "start", "2021-04-01", "lift_pressure", "10.5"))))
                .contains("counts as passed");
    }

    @Test
    void faultsStandAtTheirFieldsAndNothingIsStored() {
        HttpResponse<String> answer = test(
                ticket(),
                "start",
                "2021-03-02",
                "end",
                "2021-03-01",
                "lift_pressure",
                "9000",
                "max_pressure",
                "1,5",
                "lifted",
                "maybe");

        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.body())
                .containsPattern(
                        "name=\"end\"[^>]*aria-invalid[^>]*><div class=\"error\">End is 2021-03-01, before start");
        assertThat(Plants.words(answer))
                .contains("no more than 1500 barg", "\"1,5\" is not a number", "not on the list");
        assertThat(Plants.words(
                        test(ticket(), "start", LocalDate.now(ZoneOffset.UTC).plusDays(3))))
                .contains("still to come", "Give the result");
        assertThat(Plants.words(test(ticket(), "start", "2021-01-01", "result", "passed", "id", "4")))
                .contains("stored already");
        assertThat(Plants.read(folder).batches()).hasSize(3);
    }

    @Test
    void aNewStudyOfRecordsReadsTheDatabaseAndNotAnExample() {
        served.workbench.office().plant().latest();
        for (String kind : List.of("indicators", "data-quality", "fracas")) {
            assertThat(served.post("/studies/new", "name", kind, "kind", kind).statusCode())
                    .isEqualTo(303);
            assertThat(folder.resolve(kind + ".yaml")).content().doesNotContain("tables");
            assertThat(served.workbench
                            .office()
                            .folder()
                            .load(kind + ".yaml", StudyOptions.NONE)
                            .inputs())
                    .extracting(InputFile::shownAs)
                    .contains("plant.db");
        }
    }

    @Test
    void aFailureWithNoEndIsNotShownAsNoDowntime() {
        assertThat(words("/equipment/tag?tag=P-2")).contains("downtime Not known 1 failure has no end");
    }

    @Test
    void theFormWarnsOfTheMonthsSinceTheLastRecord() {
        assertThat(words("/events/new?tag=PSV-1")).contains("The records end on", "lowers their rates");
        Plants.follow(served, test(ticket(), "start", LocalDate.now(ZoneOffset.UTC), "result", "passed"));
        assertThat(words("/events/new?tag=PSV-1")).doesNotContain("The records end on");
    }

    @Test
    void anUndeterminedTestSaysHowToMakeItCount() {
        assertThat(Plants.words(Plants.follow(served, test(ticket(), "start", "2021-03-01", "result", "unknown"))))
                .contains("undetermined", "withdraw batch 3 and enter it again");
    }

    @Test
    void anEventOutsideSurveillanceIsSaidToBeLeftOut() {
        assertThat(Plants.words(Plants.follow(
                        served,
                        served.post(
                                "/events/new",
                                "tag",
                                "P-2",
                                "event",
                                "failure",
                                "ticket",
                                ticket(),
                                "start",
                                "2022-01-01"))))
                .contains("outside the tag's time under surveillance");
    }

    @Test
    void aBypassIsClosedOnceEvenIfItHasNoId() {
        String bypass = Plants.hidden(served.get("/equipment/tag?tag=PSV-1"), "bypass");

        assertThat(Plants.words(served.post("/events/close", "tag", "PSV-1", "bypass", bypass, "end", "2020-02-01")))
                .contains("still open", "before start", "Bypassed since", "Removed at");
        assertThat(served.post("/events/close", "tag", "PSV-1", "bypass", bypass, "end", "noon")
                        .body())
                .contains("still open", "value=\"noon\"");
        for (String notice : List.of("The bypass is closed", "already")) {
            assertThat(Plants.words(Plants.follow(
                            served,
                            served.post("/events/close", "tag", "PSV-1", "bypass", bypass, "end", "2020-03-01 14:00"))))
                    .contains(notice, "to 2020-03-01 14:00")
                    .doesNotContain("Bypassed since");
        }
        assertThat(Plants.read(folder).tag("PSV-1").orElseThrow().events()).hasSize(1);
    }
}
