package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WarrantyTest {
    private static final String THREE_YEARS = "since: " + Records.hour(0) + ", until: " + Records.hour(26_280);

    @TempDir
    Path folder;

    private Command run(String keys, Object... options) {
        return Command.study(folder, "a: {kind: warranty, " + keys.replaceAll("\\R", " ") + "}", options);
    }

    private String log(String rows) {
        new Records(folder).with("log", rows);
        return "log: {file: log.csv, " + THREE_YEARS + "}, ";
    }

    private static String verdict(JsonNode result, String target) {
        return result.at("/targets/" + target + "/verdict").asString();
    }

    @ParameterizedTest
    @CsvSource({"0.95, 78705, 80547.1, 0.321143", "0.3, 10797, 99985.9, 0.15119", "4, 110330, 100003.0, 0.642244"})
    void sensorsOfLikeMeanLifeDifferInReliability(double shape, double scale, double mean, double reliability) {
        // Calixto, Gas and Oil Reliability Engineering (2016), figure 3.35, recomputed.
        JsonNode result = run("claims: {period: 90000, fleet: 100, remedy: refund, cost: 10, life: {weibull: {shape: "
                        + shape + ", scale: " + scale + "}}}")
                .analysis("a");

        assertFigure(result, "/claims/mean_life", mean);
        assertFigure(result, "/claims/reliability", reliability);
        assertFigure(result, "/claims/cost", 1000 * (1 - reliability));
    }

    @Test
    void oneSixHourOutageInThreeYearsMissesFourNines() {
        // Calixto (2016), table 3.17, recomputed: the book has the availability as met.
        String keys = log("start,end~#9001,#9007") + """
                targets: {up: {availability: 99.99%, judge: record, penalty: {fixed: 500, each: 1000}},
                  turnout: {restore_within: 8 h}, exact: {restore_within: 6 h},
                  count: {failures: 1, per: 3 years, judge: record}, long_run: {availability: 99.99%}}""";
        JsonNode result = run(keys).analysis("a");

        assertFigure(result, "/targets/up/estimate", 0.999772);
        assertFigure(result, "/targets/up/allowed", 2.628);
        assertFigure(result, "/penalty_due", 500 + 1000 * (6 - 2.628));
        assertThat(Stream.of("up", "turnout", "exact", "count", "long_run").map(name -> verdict(result, name)))
                .containsExactly("not_met", "met", "met", "met", "not_shown");
        assertThat(Command.warnings(result)).contains("missed-on-record", "few-failures", "only-logged-items");
        assertThat(run(keys, "--strict").status()).isEqualTo(3);
    }

    @Test
    void aTargetThatIsNotShownIsNotMissed() {
        Command run = run(
                "data: [[time, status], [100, S]], targets: {r: {reliability: 90%, at: 100, penalty: 70}}", "--strict");

        assertThat(verdict(run.analysis("a"), "r")).isEqualTo("not_shown");
        assertThat(run.analysis("a").at("/targets/r/estimate").isNull()).isTrue();
        assertFigure(run.analysis("a"), "/penalty_at_stake", 70);
    }

    @Test
    void itemsThatNeverFailedAreAddedToALog() {
        // One failure is allowed from 38 lives on, at 90 % reliability and confidence.
        JsonNode result = run(log("tag,start~P1,#100") + "units: 38, targets: {r: {reliability: 90%, at: 1 year}}")
                .analysis("a");

        assertFigure(result, "/field/uptime", 38 * 26_280);
        assertThat(verdict(result, "r")).isEqualTo("met");
        assertThat(Command.warnings(result)).doesNotContain("only-logged-items");
    }

    @Test
    void aFailureOnRestartCounts() {
        JsonNode result = run(log("start,end~#100,#110~#110,#120")
                        + "targets: {n: {failures: 1, penalty: {each: 40}}, m: {mean_life: 1}}")
                .analysis("a");

        assertFigure(result, "/penalty_due", 40);
        assertFigure(result, "/targets/m/estimate", 26_260 / 2.0);
        assertThat(Command.warnings(result)).contains("zero-lives", "constant-rate-assumed", "mean-life-alone");
    }

    @Test
    void repairsKnownOnlyByDatesOrNotAtAllCannotPassAnHourlyTarget() {
        String targets = "targets: {t: {restore_within: 8 h}, m: {mean_restore: 8 h, judge: record}}";
        for (String rows : List.of("start,end~2000-03-01,2000-03-01", "start,end~#100,#101~#500,")) {
            JsonNode result = run(log(rows) + targets).analysis("a");

            assertThat(List.of(verdict(result, "t"), verdict(result, "m"))).containsOnly("not_shown");
        }
    }

    @Test
    void aDatabaseWithNoFailureStillGivesABound() {
        JsonNode result = new Records(folder)
                .with(
                        "equipment",
                        "tag,type,installed,since,until~a,pump,#0,#0,#1000~b,pump,#0,#0,#1000~c,valve,#0,#0,#1000")
                .with("events", "tag,event,start~c,failure,#500~a,inspection,#1000")
                .analysis(
                        "{kind: warranty, log: {where: {type: pump}}, shape: 1, targets: {m: {mean_life: 800}, n: {failures: 0}}}");

        assertFigure(result, "/targets/m/lower", 2000 / Math.log(10));
        assertThat(result.get("verdict").asString()).isEqualTo("met");
    }

    @Test
    void livesComeFromALifeDataAnalysisAndSurvivorsFormTheFleet() {
        String rows = "[[time, status, count], [100, F, 2], [300, F, 1], [400, S, 10], [900, S, 5]]";
        String keys = "shape: 1, targets: {b: {b_life: 50}}, claims: {period: 800, survivors: true}";
        JsonNode direct = run("data: " + rows + ", " + keys).analysis("a");

        assertFigure(direct, "/claims/expected", 10 * 400 * 3 / 9000.0);
        assertThat(Command.warnings(direct)).contains("few-failures", "out-of-warranty");
        assertThat(Command.study(
                                folder,
                                "a: {kind: warranty, from: fit, " + keys + "}\nfit: {kind: life-data, data: " + rows
                                        + "}")
                        .analysis("a"))
                .isEqualTo(direct);
    }

    @Test
    void wearOutContradictsAConstantRate() {
        JsonNode result =
                run("data: [90, 95, 98, 100, 102, 105, 110, 111], shape: 1, targets: {r: {reliability: 50%, at: 400}}")
                        .analysis("a");

        assertThat(Command.warnings(result)).contains("shape-contradicted", "extrapolation");
    }

    @Test
    void aDemonstrationNeedsNoData() {
        // With no failure allowed, the margin is ln(1 − C)/ln(0.9) at the exact size, and n at 90 %.
        JsonNode binomial = run("demonstration: {reliability: 90%, at: 1 year}").analysis("a");

        assertFigure(binomial, "/demonstration/units", 22);
        assertFigure(binomial, "/demonstration/margin", 22);
        assertFigure(binomial, "/demonstration/pass_if_twice_as_good", Math.pow(0.9, 11));
        assertFigure(
                run("demonstration: {mean_life: 5000, units: 4}").analysis("a"),
                "/demonstration/time",
                1250 * Math.log(10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    data: [5] | asks for nothing
                    targets: {r: {mean_life: 5}} | has no field results
                    data: [5], targets: {r: {reliability: 100%, at: 5}} | write failures: 0
                    data: [5], targets: {r: {reliability: 90%}} | needs an age
                    data: [5], targets: {r: {availability: 90%}} | needs times to restore
                    data: [5], targets: {r: {failures: 2, judge: confidence}} | only the record
                    data: [5], confidence: 0.5, targets: {r: {b_life: 5}} | above 50%
                    data: [5, 6], distribution: weibull, targets: {r: {b_life: 5}} | at least three failures
                    data: [[cycles], [5]], targets: {r: {b_life: 2 years}} | not in time
                    data: [5], units: 9, targets: {r: {b_life: 5}} | only with such a log
                    data: [5], claims: {period: 5, fleet: {units: 1, age: 6}} | no unit is younger
                    data: [5], shape: 20, claims: {period: 1e9, fleet: 5, remedy: repair} | far too short
                    demonstration: {reliability: 90%, at: 5, units: 3} | needs a Weibull shape
                    demonstration: {reliability: 90%, at: 1e6, shape: 9, time: 1} | a billion units
                    """)
    void badInputIsRefusedAtItsLine(String keys, String message) {
        assertThat(run(keys).refusal()).contains("study.yaml:3: ", message);
    }
}
