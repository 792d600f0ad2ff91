package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Synthetic records and slips that must not leave a barrier looking sound. Figures are closed forms. */
class FalseComfortTest {
    private static final String TESTED = "XV-1,proof test,2022-01-01,,passed,~";
    private static final String VALVE =
            "vote: 1oo1, lambda_du: 1e-6, proof_test: 1 year, type: A, sff: 0.7, systematic_capability: 2, tags: [XV-1]";
    private static final String SHARED = VALVE.replace("1e-6", "{from: u}");
    private static final String LOPA =
            "l: {kind: lopa, initiator: 0.1 /year, target: 5e-4 /year, layers: {trip: {from: f}}}\n";

    @TempDir
    private Path folder;

    private static String function(String valve) {
        return "f: {kind: safety-function, target_sil: 2, subsystems: {v: {" + valve + "}}}\n";
    }

    private static String update(String tags) {
        return "u: {kind: rate-update, prior: {mean: 5e-7, sd: 5e-7}, proof_test: {every: 1 year}, evidence: {where: {tag: ["
                + tags + "]}}}\n";
    }

    private Command run(String asOf, String events, String analyses) {
        new Records(folder)
                .with("equipment", "tag,type,since~XV-1,shutdown valve,2021-01-01~XV-2,shutdown valve,2021-01-01")
                .with("events", "tag,event,start,end,result,description~" + events);
        return Command.study(
                folder,
                "s: {kind: barrier-status, as_of: " + asOf + "}\n" + analyses,
                "--set",
                "database=" + folder,
                "--out",
                folder.resolve("out"));
    }

    private JsonNode status(String events, String analyses) {
        return run("2022-06-01", events, analyses).analysis("s");
    }

    private static String standing(JsonNode status) {
        return status.at("/functions/f/status").asString();
    }

    private List<String> warnings(String analyses, String name) {
        return Command.warnings(Command.study(folder, analyses).analysis(name));
    }

    @Test
    void aFunctionsOwnFailuresCountOnceWhicheverTagsItsUpdatePicks() {
        String events =
                "XV-1,proof test,2021-07-01,2021-07-02,failed,~XV-1,proof test,2022-01-01,2022-01-02,failed,~XV-2,proof test,2022-01-01,,passed,";
        for (String tags : List.of("XV-2", "XV-1, XV-2")) {
            JsonNode status = status(events, function(SHARED) + update(tags));
            assertThat(status.at("/functions/f/failures/found").asInt()).isEqualTo(2);
            assertThat(status.at("/functions/f/advice").toString()).contains("XV-1 fails more often than its like");
        }
        // SciPy: gamma.ppf(0.7, 3).
        Records.assertFigure(
                status(events, function(SHARED) + update("XV-2")),
                "/functions/f/subsystems/v/achieved_rate/0",
                3.61556766586599 / (2e6 + 8760));
    }

    @Test
    void neglectedPartialTestsNeverEarnMoreAsTimePasses() {
        String analyses = function(VALVE + ", partial_test: {every: 1 month, coverage: 0.7}");
        String events = TESTED
                + Stream.of(
                                "2021-08", "2021-09", "2021-10", "2021-11", "2021-12", "2022-02", "2022-03", "2022-04",
                                "2022-05", "2022-06")
                        .map(month -> "XV-1,proof test," + month + "-01,,passed,partial stroke")
                        .collect(Collectors.joining("~"));
        assertThat(Stream.of("06-15", "07-20", "08-05", "10-01", "12-20")
                        .map(day -> run("2022-" + day, events, analyses)
                                .analysis("s")
                                .at("/functions/f/achieved")
                                .asDouble())
                        .toList())
                .isSorted();
    }

    @Test
    void aStatedLayersBypassesAreListedAndCountByTheirShare() {
        JsonNode status = status(
                "XV-2,bypass,2022-03-20,,,",
                "l: {kind: lopa, initiator: 0.1, layers: {relief: {pfd: 0.01, tags: [XV-2]}}}");
        assertThat(status.at("/layer_bypasses/relief/0/tag").asString()).isEqualTo("XV-2");
        Records.assertFigure(status, "/scenarios/0/achieved", 0.1 * (0.01 + 0.99 * 73 / 365));
    }

    @Test
    void whatIsNotAssessedIsNotSoundAndItsCreditIsQuestioned() {
        assertThat(standing(status(TESTED, function(VALVE)))).isEqualTo("sound");
        assertThat(standing(status(TESTED, function(VALVE).replace("target_sil: 2, ", ""))))
                .isEqualTo("not_shown");
        Command run = run("2022-06-01", TESTED, function(VALVE.replace("type: A, ", "")) + LOPA);
        assertThat(standing(run.analysis("s"))).isEqualTo("not_shown");
        assertThat(Command.warnings(run.analysis("l"))).contains("function-not-assessed");
    }

    @Test
    void aFailedChannelIsOutUntilSomethingShowsItMended() throws IOException {
        String failed = TESTED + "XV-1,demand,2022-05-01,,failed,~";
        for (String later : List.of(
                "",
                "XV-1,preventive,2022-05-02,,,",
                "XV-1,repair,2022-05-02,2022-07-01,,",
                "XV-1,proof test,2022-05-02,,passed,partial stroke")) {
            assertThat(status(failed + later, function(VALVE))
                            .at("/functions/f/today")
                            .asDouble())
                    .as(later)
                    .isEqualTo(1);
        }
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("f is out of service", "It counts as out until", "<dt>Today</dt>");
        for (String later : List.of("XV-1,repair,2022-05-02,,,", "XV-1,proof test,2022-05-02,,passed,")) {
            assertThat(status(failed + later, function(VALVE))
                            .at("/functions/f/today")
                            .asDouble())
                    .as(later)
                    .isLessThan(0.01);
        }
    }

    @Test
    void recordsThatSayTooLittleAreWarnedOf() {
        JsonNode later = status(TESTED + "XV-1,bypass,2022-06-01 08:00,,,", function(VALVE));
        assertThat(standing(later)).isEqualTo("needs_attention");
        assertThat(Command.warnings(later)).contains("later-that-day");
        assertThat(Command.warnings(status(TESTED + "XV-1,bypass,2022-05-01,2022-05-01,,", function(VALVE))))
                .contains("bypass-no-length");
        JsonNode unstated = status(TESTED.replace("passed", ""), function(VALVE));
        assertThat(standing(unstated)).isEqualTo("needs_attention");
        assertThat(Command.warnings(unstated)).contains("no-result");
        assertThat(status("XV-1,proof test,2022-01-01,,,deferred", function(VALVE))
                        .at("/functions/f/overdue_tests"))
                .hasSize(1);
    }

    @Test
    void slipsAreWarnedOf() {
        assertThat(warnings(function(VALVE), "f")).isEmpty();
        assertThat(warnings(function(VALVE.replace("1 year", "12")), "f")).contains("odd-interval");
        assertThat(warnings(function(VALVE + ", lambda_su: 1e-8"), "f")).contains("sff-above-rates");
        String loop = "l: {kind: lopa, initiator: {label: LIC-100 fails, frequency: 0.1 /year}, layers: {BPCS: 0.1}}";
        assertThat(warnings(loop, "l")).contains("initiator-not-typed");
        assertThat(warnings(loop.replace("label", "type: equipment, label"), "l"))
                .doesNotContain("initiator-not-typed");
    }

    @Test
    void aCreditedFunctionIsHeldToWhatItsScenarioNeeds() {
        assertThat(Command.study(folder, function(VALVE) + LOPA)
                        .analysis("l")
                        .get("warnings")
                        .toString())
                .contains("target_pfd: 0.005");
        assertThat(warnings(function(VALVE).replace("target_sil: 2", "target_pfd: 0.005") + LOPA, "l"))
                .isEmpty();
        assertThat(Command.study(folder, function(VALVE).replace("target_sil: 2", "required_by: l") + LOPA)
                        .refusal())
                .containsIgnoringWhitespaces("Replace \"required_by\" with \"target_pfd\"");
    }

    @Test
    void adviceSaysWhatStandsInTheWay() {
        assertThat(status(TESTED + "XV-1,bypass,2022-04-01,,,", function(VALVE.replace("1e-6", "4e-6")))
                        .at("/functions/f/advice")
                        .toString())
                .contains(
                        "That alone will not restore",
                        "because of its time in bypass. But for that, testing v at least every");
        String failures = IntStream.rangeClosed(2, 5)
                .mapToObj(month -> "XV-2,proof test,2022-0" + month + "-01,2022-0" + month + "-02,failed,")
                .collect(Collectors.joining("~"));
        JsonNode easy = status(
                TESTED + failures,
                function(SHARED).replace("target_sil: 2", "target_sil: 1") + update("XV-1, XV-2") + LOPA);
        assertThat(easy.at("/functions/f/interval_advice").toString())
                .contains("meets its target as it is tested")
                .doesNotContain("Shorten");
        // The design rate is the 70th percentile of an exponential prior.
        double exposure = -Math.log(0.3) * 5e-7 * 8760;
        Records.assertFigure(easy, "/scenarios/0/design", 0.1 / 8760 * (1 + Math.expm1(-exposure) / exposure));
        assertThat(easy.at("/scenarios/0/weakened/0").asString()).endsWith("as designed");
    }
}
