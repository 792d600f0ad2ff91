package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Synthetic plants in years. Expected values are closed forms, and SciPy's quad where a comment says so. */
class BarrierCornersTest {
    private static final String TESTED = "XV-1,proof test,2022-01-01,,passed,\n";
    private static final String VALVE = "valve: {vote: 1oo1, lambda_du: 0.01, proof_test: 1, tags: [XV-1]}";
    private static final double PRIOR = -Math.log(0.3);

    @TempDir
    Path folder;

    private static double average(double exposure) {
        return 1 + Math.expm1(-exposure) / exposure;
    }

    /** The 70 % value of 0.01 a year, after so many years with no failure. */
    private static double updated(double years) {
        return 1 / (100 + years / PRIOR);
    }

    private static void close(JsonNode result, String path, double expected) {
        assertThat(result.at(path).asDouble()).as(path).isCloseTo(expected, withinPercentage(1e-5));
    }

    private Command run(String asOf, String function, String events, String lateBarrier, String more) {
        Command.write(
                folder.resolve("equipment.csv"),
                "tag,type,since\nXV-1,shutdown valve,2021-01-01\nXV-2,shutdown valve,2021-01-01\n");
        Command.write(folder.resolve("events.csv"), "tag,event,start,end,result,description\n" + events);
        Command.write(
                folder.resolve("actions.csv"),
                "id,action,due,barrier\nA-1,Mend it,"
                        + (lateBarrier.isEmpty() ? "2099-01-01,XV-1" : "2022-01-01," + lateBarrier) + "\n");
        return Command.study(folder, """
                s: {kind: barrier-status, as_of: %s, tables: {equipment: equipment.csv, events: events.csv, actions: actions.csv}}
                f: {kind: safety-function, %s}
                %s
                """.formatted(asOf, function, more), "--set", "unit=years", "--out", folder);
    }

    private Command scenario(String events, String lateBarrier, String analyses) {
        return run("2022-06-01", "subsystems: {" + VALVE + "}", TESTED + events, lateBarrier, analyses);
    }

    private JsonNode function(String asOf, String keys, String events) {
        return run(asOf, keys, events, "", "").analysis("s").at("/functions/f");
    }

    private static String tie(String barriers, String consequence, String more) {
        return "tie: {kind: bow-tie, top: leak, threats: {surge: {frequency: 0.1, barriers: [a, b]}}, barriers: {"
                + barriers + "}, consequences: {fire: {" + consequence + "}}" + more + "}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 0.1, b: 0.5                          | severity: IV                 | 5e-3         | false
            a: 0.1, b: 0.1                          | severity: IV                 | 1e-3         | false
            a: 0.1, b: 0.05                         | severity: IV                 | 5e-4         | true
            a: 0.1, b: 0.5                          | severity: I                  | 5e-3         | true
            a: 0.1, b: 0.1                          | limit: {frequency: 1e-3}     | 1e-3         | true
            a: 1, b: {rate: 0.02, test: {every: 1}} | limit: {frequency: 1e-3}     | 1.98013267e-3 | false
            """)
    void aBowTieWithNothingWrongKeepsItsOwnVerdict(String barriers, String criterion, double peak, boolean tolerable) {
        Command run = scenario("", "", tie(barriers, criterion, ", mission_time: 1.1"));
        JsonNode own = run.analysis("tie");
        assertThat(Stream.concat(
                                Stream.of(own.at("/consequences/fire/limit/met")),
                                Stream.of(own.at("/matrix/fire/intolerable/met")))
                        .allMatch(met -> met.asBoolean(true)))
                .isEqualTo(tolerable);
        JsonNode found = run.analysis("s").at("/scenarios/0");
        close(found, "/studied", peak);
        close(found, "/today", peak);
        assertThat(found.get("tolerable").toString()).isEqualTo(String.valueOf(tolerable));
    }

    @Test
    void aBowTieIsFollowedToTheEndOfItsTestCycle() {
        close(
                scenario("", "", tie("a: 1, b: {rate: 0.02, test: {every: 3}}", "", ""))
                        .analysis("s"),
                "/scenarios/0/today",
                -0.1 * Math.expm1(-0.06));
    }

    @Test
    void anOverdueActionRaisesTheWholeSawTooth() {
        close(
                scenario("", "b", tie("a: 1, b: {rate: 0.02, test: {every: 1}}", "", ", mission_time: 1.01"))
                        .analysis("s"),
                "/scenarios/0/today",
                -Math.expm1(-0.02));
    }

    @Test
    void aFunctionBehindTwoBarriersWorsensThemTogether() {
        String shared = tie(
                "a: {gate: {or: [trip, x]}}, b: {gate: {or: [trip, y]}}",
                "",
                ", events: {trip: {from: f}, x: 0.01, y: 0.01}");
        JsonNode status =
                scenario("XV-1,bypass,2022-03-01,2022-03-11,,\n", "", shared).analysis("s");
        double pfd = 1 - (1 - average(updated(1))) * 355 / 365;
        close(status, "/scenarios/0/achieved", 0.1 * (pfd + (1 - pfd) * 1e-4));
        close(scenario("XV-1,bypass,2022-05-01,,,\n", "a", shared).analysis("s"), "/scenarios/0/today", 0.1);
    }

    @Test
    void aFunctionWithinAThreatFollowsItsRecords() {
        String tie = "tie: {kind: bow-tie, top: leak, threats: {surge: {gate: {and: [upset, trip]}}},"
                + " events: {upset: {frequency: 0.1}, trip: {from: f}}, consequences: {fire: {}}}";
        close(scenario("XV-1,bypass,2022-05-01,,,\n", "", tie).analysis("s"), "/scenarios/0/today", 0.1);
    }

    @Test
    void aBarrierThatIsOneSubsystemFollowsThatAlone() {
        JsonNode status = run(
                        "2022-06-01",
                        "subsystems: {" + VALVE
                                + ", other: {vote: 1oo1, lambda_du: 0.05, proof_test: 1, tags: [XV-2]}}",
                        TESTED + "XV-2,bypass,2022-05-01,,,\n",
                        "",
                        tie("a: {from: f, name: valve}, b: 1", "", ""))
                .analysis("s");
        close(status, "/scenarios/0/today", 0.1 * average(updated(1)));
    }

    @Test
    void aFunctionTakenTwiceOrAtSecondHandIsPointedOut() {
        assertThat(Command.warnings(scenario("", "", tie("a: {from: f}, b: {from: f}", "", ""))
                        .analysis("tie")))
                .contains("same-source");
        String tree = "t: {kind: fault-tree, top: g, gates: {g: {or: [x, y]}}, events: {x: {from: f}, y: 0.01}}\n";
        assertThat(Command.warnings(
                        scenario("", "", tree + "l: {kind: lopa, initiator: 0.1, layers: {trip: {from: t}}}")
                                .analysis("s")))
                .contains("not-followed");
        assertThat(Command.warnings(
                        scenario("", "", tree + "l: {kind: lopa, initiator: 0.1, layers: {trip: {from: f}}}")
                                .analysis("s")))
                .doesNotContain("not-followed");
    }

    @Test
    void anOverdueActionWithdrawsCreditEvenFromALayerThatClaimsTooMuch() {
        close(
                scenario("", "relief", "l: {kind: lopa, initiator: 0.1, layers: {relief: 1e-4}}")
                        .analysis("s"),
                "/scenarios/0/today",
                0.01);
    }

    @Test
    void aLayerFollowsTheBypassesAndActionsOfItsTags() {
        String lopa = "l: {kind: lopa, initiator: 0.1, layers: {relief: {pfd: 0.01, tags: [xv-2]}}}";
        close(scenario("", "XV-2", lopa).analysis("s"), "/scenarios/0/today", 0.01);
        close(scenario("XV-2,bypass,2022-05-01,2022-07-01,,\n", "", lopa).analysis("s"), "/scenarios/0/today", 0.1);
    }

    @Test
    void scenariosWithAStartAreJudgedAtTheirAgeOnTheDate() {
        double years = ChronoUnit.DAYS.between(LocalDate.of(2012, 6, 1), LocalDate.of(2022, 6, 1)) / 365.0;
        for (String analysis : List.of(
                "l: {kind: lopa, initiator: 0.1, target: 5e-3, age: 1, start: 2012-06-01, layers: {relief: {rate: 0.02}}}",
                tie("a: 1, b: {rate: 0.02}", "limit: {frequency: 5e-3}", ", start: 2012-06-01"))) {
            JsonNode found = scenario("", "", analysis).analysis("s").at("/scenarios/0");
            close(found, "/studied", -0.1 * Math.expm1(-0.02));
            close(found, "/today", -0.1 * Math.expm1(-0.02 * years));
            assertThat(found.get("tolerable").asBoolean(true)).isFalse();
            assertThat(found.at("/weakened/0").asString()).contains("ageing");
        }
    }

    @Test
    void partialTestsThatAreMissedAreNotForgotten() {
        String keys =
                "subsystems: {" + VALVE.replace("tags", "partial_test: {every: 1 month, coverage: 0.6}, tags") + "}";
        close(function("2022-05-01", keys, TESTED), "/achieved", average(updated(1)));
    }

    @Test
    void staggeringEarnsNothingIfTheChannelsAreTestedTogether() {
        String keys =
                "subsystems: {pair: {vote: 1oo2, beta: 1, staggered: true, lambda_du: 0.01, proof_test: 1, tags: [XV-1, XV-2]}}";
        JsonNode together = function("2022-06-01", keys, TESTED + TESTED.replace("XV-1", "XV-2"));
        close(together, "/design", average(0.005));
        close(together, "/achieved", average(updated(2)));
        // 73 days are a fifth of the interval.
        double rate = updated(1.8);
        close(
                function("2022-06-01", keys, TESTED + "XV-2,proof test,2021-10-20,,passed,\n"),
                "/achieved",
                0.2 * average(0.2 * rate) + 0.8 * average(0.8 * rate));
    }

    @Test
    void aFunctionPastItsMissionGoesOnGettingWorse() {
        JsonNode found = function(
                "2024-01-01",
                "mission_time: 2, subsystems: {" + VALVE.replace("proof_test: 1, ", "") + "}",
                "XV-2,inspection,2023-12-30,,,\n");
        close(found, "/design", average(0.02));
        close(found, "/achieved", average(0.03));
        assertThat(found.at("/advice/0").asString()).startsWith("Overhaul valve");
    }

    @Test
    void aTestThatFindsHalfTheFailuresGivesHalfTheExposure() {
        String keys = "mission_time: 10, subsystems: {"
                + VALVE.replace("proof_test: 1", "proof_test: {every: 1, coverage: 0.5}") + "}";
        close(function("2022-06-01", keys, TESTED), "/subsystems/valve/achieved_rate/0", updated(0.5));
    }

    @Test
    void aFailureRefutesARateOfZero() {
        JsonNode found = function(
                "2022-06-01",
                "target_sil: 2, subsystems: {" + VALVE.replace("0.01", "0") + "}",
                "XV-1,proof test,2022-01-01,2022-01-02,failed,\n");
        // SciPy: gamma.ppf(0.7, 2).
        close(found, "/subsystems/valve/achieved_rate/0", 2.4392164832802);
        assertThat(found.get("status").asString()).isEqualTo("target_missed");
    }

    @Test
    void aHighDemandFunctionThatWasBypassedIsNotSound() {
        String keys = "demand: high, target_sil: 1, subsystems: {"
                + VALVE.replace("tags", "type: A, systematic_capability: 2, tags") + "}";
        assertThat(function("2022-06-01", keys, TESTED).get("status").asString())
                .isEqualTo("sound");
        assertThat(function("2022-06-01", keys, TESTED + "XV-1,bypass,2022-02-01,2022-05-01,,\n")
                        .get("status")
                        .asString())
                .isEqualTo("needs_attention");
    }
}
