package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Logs of proof tests as plants keep them. The counts are by hand. */
class TestResultsTest {
    private static final String UPDATE =
            "{kind: rate-update, prior: {mean: 1e-6, sd: 1e-6}, evidence: {where: {tag: a}}}";

    @TempDir
    private Path folder;

    private Records records(String events) {
        return new Records(folder).with("equipment", "tag,since~a,#0").with("events", events);
    }

    private Command imported(Object... more) {
        return Command.run(Stream.concat(
                        Stream.of(
                                "db",
                                "import",
                                folder.resolve("p.db"),
                                "--equipment",
                                folder.resolve("equipment.csv"),
                                "--events",
                                folder.resolve("events.csv")),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void theUsualHeadersOfAResultAreRead() {
        for (String header : List.of("Pass/Fail", "Outcome", "Test result", "P/F", "Test outcome")) {
            JsonNode result = records(
                            "tag,event,Test date," + header + "~a,test,#1000,PASS~a,test,#2000,FAIL~a,test,#3000,Pass")
                    .analysis(UPDATE);
            Records.assertFigure(result, "/failures", 1);
            assertThat(Command.warnings(result)).doesNotContain("no-result");
        }
    }

    @Test
    void aLogThatWasImportedWithAMappingIsUnchangedWithoutIt() {
        records("tag,event,Test date,Pass/Fail~a,test,#1000,PASS~a,test,#2000,see report");
        Path map = Command.write(folder.resolve("map.yaml"), "events: {columns: {start: Test date}}");
        assertThat(imported("--map", map).out())
                .containsIgnoringWhitespaces("result from \"Pass/Fail\"")
                .doesNotContain("kept as");
        assertThat(imported("--json").json().findValues("added")).isNotEmpty().allMatch(count -> count.asInt() == 0);
    }

    @Test
    void aTestDateDoesNotDisplaceAnotherStart() {
        Records.assertFigure(
                records("tag,event,Test date,Start time,result~a,test,#500,#1000,pass")
                        .analysis(UPDATE),
                "/exposure",
                1000);
    }

    @Test
    void testsWithNoResultAreWarnedOf() {
        JsonNode result = records("tag,event,start,Found~a,test,#1000,stuck").analysis(UPDATE);
        assertThat(Command.warnings(result)).contains("no-result");
        Command command = imported();
        assertThat(command.out() + command.err()).contains("proof tests with no result: 1");
    }

    @Test
    void aTestThatWasPutOffOrCannotBeReadAddsNoExposure() {
        for (String row : List.of(",Deferred to May", ",postponed", ",test not done", "see report,")) {
            JsonNode result = records(
                            "tag,event,start,Outcome,Comments~a,test,#1000,ok,deferred from March~a,test,#2000," + row)
                    .analysis(UPDATE);
            Records.assertFigure(result, "/exposure", 1000);
            assertThat(Command.warnings(result)).contains("undetermined");
        }
    }

    @Test
    void aCampaignOfTestsIsNoLoneRecord() {
        String campaigns = IntStream.of(100, 5000)
                .boxed()
                .flatMap(start -> IntStream.range(0, 12).mapToObj(i -> "~a,test,#" + (start + i) + ",pass"))
                .collect(Collectors.joining());
        assertThat(Command.warnings(
                        records("tag,event,start,result" + campaigns).analysis(UPDATE)))
                .doesNotContain("lone-last-record");
    }
}
