package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Expected values are closed forms for one channel, 1 − (1 − exp(−λT))/(λT), and gamma quantiles from SciPy. */
class BarrierStatusTest {
    private static final Path EXAMPLE = Command.ROOT.resolve("examples/fpso-blowdown");
    private static final double DAY = 24;
    private static final String VALVE =
            "{vote: 1oo1, lambda_du: 1e-6, proof_test: 1 year, type: A, sff: 0.7, systematic_capability: 2, tags: [XV-1]}";
    private static final String LOPA =
            "fire: {kind: lopa, initiator: 0.1 /year, target: 6e-5 /year, layers: {trip: {from: f}, relief: {pfd: 0.1, type: relief}}}";

    @TempDir
    Path folder;

    private static double average(double rate, double hours) {
        return 1 + Math.expm1(-rate * hours) / (rate * hours);
    }

    /** With no failure, the posterior is exponential. */
    private static double updated(double days) {
        return 1 / (1e6 + days * DAY / -Math.log(0.3));
    }

    private Command run(String subsystem, String asOf, String events, String actions, String more) {
        Command.write(
                folder.resolve("equipment.csv"),
                "tag,type,since\nXV-1,shutdown valve,2021-01-01\nXV-2,shutdown valve,2021-01-01\n");
        Command.write(folder.resolve("events.csv"), "tag,event,start,end,result,description\n" + events);
        Command.write(folder.resolve("actions.csv"), "id,action,due,barrier\nA-0,Paint it,2099-01-01,XV-1\n" + actions);
        return Command.study(folder, """
                s: {kind: barrier-status, as_of: %s, tables: {equipment: equipment.csv, events: events.csv, actions: actions.csv}}
                f: {kind: safety-function, target_sil: 2, subsystems: {valve: %s}}
                %s
                """.formatted(asOf, subsystem, more));
    }

    private JsonNode status(String asOf, String events) {
        return run(VALVE, asOf, "XV-1,proof test,2022-01-01,,passed,\n" + events, "", LOPA)
                .analysis("s");
    }

    @Test
    void failedProofTestsMoveTheRateThePfdTheLopaAndTheDashboardWithNoStudyEdited() throws IOException {
        Path database = folder.resolve("plant.db");
        Object[] run = {
            "run",
            EXAMPLE.resolve("study.yaml"),
            "--set",
            "database=" + database,
            "--json",
            "--out",
            folder.resolve("out")
        };
        Command.run(
                        "db",
                        "import",
                        database,
                        "--equipment",
                        EXAMPLE.resolve("records/equipment.csv"),
                        "--events",
                        EXAMPLE.resolve("records/events.csv"),
                        "--json")
                .json();
        JsonNode before = Command.run(run).json().get("analyses");
        assertThat(before.at("/status/functions/separator-blowdown/status").asString())
                .isEqualTo("sound");
        assertThat(before.at("/status/scenarios")
                        .valueStream()
                        .map(one -> one.get("tolerable").asBoolean()))
                .containsOnly(true);
        assertThat(Files.readString(folder.resolve("out/report.html"))).doesNotContain("tile is-missed");

        Command.run("db", "import", database, "--events", EXAMPLE.resolve("late-tests.csv"), "--json")
                .json();
        JsonNode after = Command.run(run).json().get("analyses");
        assertThat(after.at("/valve-rate/failures").asInt())
                .isEqualTo(before.at("/valve-rate/failures").asInt() + 5);
        double rate = after.at("/valve-rate/posterior/q70").asDouble();
        assertThat(rate)
                .isGreaterThan(2 * before.at("/valve-rate/posterior/q70").asDouble());
        assertThat(after.at("/separator-blowdown/subsystems/valve/pfd_avg/simplified")
                        .asDouble())
                .isCloseTo(rate * (4380 + 24), withinPercentage(1e-9));
        assertThat(before.at("/separator-blowdown/target/met").asBoolean()).isTrue();
        assertThat(after.at("/separator-blowdown/target/met").asBoolean()).isFalse();
        assertThat(before.at("/fires/scenarios/Separator fire/tolerable").asBoolean(false))
                .isTrue();
        assertThat(after.at("/fires/scenarios/Separator fire/tolerable").asBoolean(true))
                .isFalse();
        assertThat(after.at("/status/functions").propertyNames()).first().isEqualTo("separator-blowdown");
        assertThat(after.at("/status/functions/separator-blowdown/status").asString())
                .isEqualTo("target_missed");
        assertThat(after.at("/status/scenarios/0/tolerable").asBoolean(true)).isFalse();
        String report = Files.readString(folder.resolve("out/report.html"));
        assertThat(report.indexOf("tile is-missed")).isPositive().isLessThan(report.indexOf("<nav"));
    }

    @Test
    void aFunctionTestedOnTimeIsSoundAndLaterRecordsAreLeftOut() {
        JsonNode function = status(
                        "2022-06-01", "XV-1,proof test,2022-12-20,2022-12-21,failed,\nXV-1,bypass,2022-07-01,,,\n")
                .at("/functions/f");
        assertThat(function.get("status").asString()).isEqualTo("sound");
        assertThat(function.get("design").asDouble()).isCloseTo(average(1e-6, 8760), withinPercentage(1e-7));
        assertThat(function.get("achieved").asDouble()).isCloseTo(average(updated(365), 8760), withinPercentage(1e-6));
        assertThat(function.at("/failures/expected").asDouble()).isCloseTo(0.00876, withinPercentage(1e-9));
        // The PFD is 0.01 at λT = 0.0201345.
        assertThat(function.get("chance").asDouble())
                .isCloseTo(1 - Math.pow(0.3, 0.0201345 / 8760 / updated(365)), within(0.002));
    }

    @Test
    void anOverdueTestStretchesTheIntervalAndWorsensTheLopa() {
        JsonNode status =
                status("2023-09-01", "XV-1,proof test,2023-06-01,,passed,partial stroke\nXV-1,demand,2023-07-01,,,\n");
        assertThat(status.at("/functions/f/overdue_tests/0/due").asString()).isEqualTo("2023-01-01");
        assertThat(status.at("/functions/f/overdue_tests/0/days").asInt()).isEqualTo(243);
        double pfd = average(updated(365 + 546), 608 * DAY);
        assertThat(status.at("/functions/f/achieved").asDouble()).isCloseTo(pfd, withinPercentage(1e-6));
        assertThat(status.at("/functions/f/status").asString()).isEqualTo("needs_attention");
        assertThat(status.at("/scenarios/0/today").asDouble()).isCloseTo(0.01 * pfd / 8760, withinPercentage(1e-6));
        assertThat(status.at("/scenarios/0/tolerable").asBoolean(true)).isFalse();
    }

    @Test
    void aTestMadeLateStillCountsAfterwards() {
        JsonNode part =
                status("2024-02-01", "XV-1,proof test,2024-01-01,,passed,\n").at("/functions/f/subsystems/valve");
        assertThat(part.get("achieved_interval").asDouble())
                .isCloseTo(DAY * (365.0 * 365 + 730 * 730) / 1095, withinPercentage(1e-9));
    }

    @Test
    void aPartialTestThatIsNotRecordedEarnsNothing() {
        JsonNode function = run(
                        VALVE.replace("tags", "partial_test: {every: 1 month, coverage: 0.6}, tags"),
                        "2022-01-10",
                        "XV-1,proof test,2022-01-01,,passed,\n",
                        "",
                        "")
                .analysis("s")
                .at("/functions/f");
        assertThat(function.get("design").asDouble()).isLessThan(0.5 * average(1e-6, 8760));
        assertThat(function.get("achieved").asDouble()).isCloseTo(average(updated(365), 8760), withinPercentage(1e-6));
    }

    @Test
    void aPastBypassCountsByItsShareOfTheYearAndOneInForceDefeatsTheFunction() {
        double intact = average(updated(365), 8760);
        JsonNode past = status(
                        "2022-06-01", "XV-1,override,2022-03-01,2022-03-04,,\nXV-1,bypass,2022-03-03,2022-03-05,,\n")
                .at("/functions/f");
        assertThat(past.get("achieved").asDouble()).isCloseTo(intact + (1 - intact) * 4 / 365, withinPercentage(1e-6));
        assertThat(past.get("today").asDouble()).isCloseTo(intact, withinPercentage(1e-6));
        assertThat(past.get("status").asString()).isEqualTo("target_missed");
        JsonNode now = status("2022-06-01", "XV-1,bypass,2022-05-31,,,\n");
        assertThat(now.at("/functions/f/status").asString()).isEqualTo("out_of_service");
        assertThat(now.at("/scenarios/0/today").asDouble()).isCloseTo(0.01 / 8760, withinPercentage(1e-9));
    }

    @Test
    void aPairWithOneChannelUnderRepairIsOneChannel() {
        JsonNode function = run(
                        "{vote: 1oo2, beta: 0.1, lambda_du: 1e-6, proof_test: 1 year, tags: [XV-1, XV-2]}",
                        "2022-01-05",
                        "XV-1,proof test,2022-01-01,,passed,\nXV-2,proof test,2022-01-01,2022-01-20,failed,\n",
                        "",
                        "")
                .analysis("s")
                .at("/functions/f");
        double rate = 2.4392164832802 / (-Math.log(0.3) * 1e6 + 2 * 8760);
        assertThat(function.at("/subsystems/valve/out/0").asString()).isEqualTo("XV-2");
        assertThat(function.get("today").asDouble()).isCloseTo(average(rate, 8760), withinPercentage(1e-6));
        assertThat(function.at("/failures/p_value").asDouble())
                .isCloseTo(-Math.expm1(-0.01752), withinPercentage(1e-6));
        assertThat(function.at("/failures/above").asBoolean()).isTrue();
    }

    @Test
    void demandsAreHeldAgainstTheRateThatTheLopaAssumed() {
        JsonNode demands = status(
                        "2023-01-01",
                        "XV-1,demand,2022-02-01 10:00,,,\nXV-1,demand,2022-02-01 10:20,,,\nXV-1,demand,2022-09-01,,,\n")
                .at("/functions/f/demands");
        assertThat(demands.get("found").asInt()).isEqualTo(2);
        assertThat(demands.get("expected").asDouble()).isCloseTo(0.2, withinPercentage(1e-9));
        assertThat(demands.get("p_value").asDouble()).isCloseTo(1 - 1.2 * Math.exp(-0.2), withinPercentage(1e-6));
    }

    @Test
    void overdueActionsAndBypassesWorsenABowTieWhereverTheFunctionStandsInIt() {
        String tie = """
                tie:
                  kind: bow-tie
                  top: leak
                  threats: {surge: {frequency: 0.1 /year, barriers: [shut in, relief]}}
                  barriers: {shut in: %s, relief: 0.01}
                  events: {trip: {from: f}, air: 0.02}
                  consequences: {fire: {limit: {frequency: 1e-4 /year}}}
                """;
        String tested = "XV-1,proof test,2022-01-01,,passed,\n";
        String nested = tie.formatted("{gate: {or: [trip, air]}}");
        JsonNode late = run(
                        VALVE,
                        "2022-06-01",
                        tested,
                        "A-1,Reset it,2022-05-01,Relief\nA-2,Look,2022-05-01,relif\n",
                        nested)
                .analysis("s");
        assertThat(late.at("/scenarios/0/today").asDouble())
                .isCloseTo(0.1 * 0.1 * (0.02 + 0.98 * average(updated(365), 8760)) / 8760, withinPercentage(1e-7));
        assertThat(late.at("/scenarios/0/tolerable").asBoolean(true)).isFalse();
        assertThat(Command.warnings(late)).contains("unknown-barrier");
        for (String written :
                List.of(nested, tie.formatted("{from: f}").replace("  events: {trip: {from: f}, air: 0.02}\n", ""))) {
            JsonNode out = run(VALVE, "2022-06-01", tested + "XV-1,bypass,2022-05-31,,,\n", "", written)
                    .analysis("s");
            assertThat(out.at("/scenarios/0/today").asDouble()).isCloseTo(1e-3 / 8760, withinPercentage(1e-7));
        }
    }

    @Test
    void anUnknownTagIsLocatedAndAFunctionWithoutTagsIsNotCalledSound() {
        String tested = "XV-1,proof test,2022-01-01,,passed,\n";
        assertThat(run(VALVE.replace("XV-1", "XV-11"), "2022-06-01", tested, "", "")
                        .refusal())
                .contains("study.yaml:4: the records have no tag \"XV-11\"");
        assertThat(run(VALVE.replace(", tags: [XV-1]", ""), "2022-06-01", tested, "", "")
                        .analysis("s")
                        .at("/functions/f/status")
                        .asString())
                .isEqualTo("no_records");
    }
}
