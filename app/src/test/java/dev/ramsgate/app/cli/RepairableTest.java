package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Unless a test says otherwise, the histories are synthetic and counted by hand. */
class RepairableTest {
    private static final String FLEET =
            "tag,time,status~" + history("a", 160, 35, 58, 74, 95, 104, 119, 126, 139, 145, 156)
                    + history("b", 140, 48, 66, 90, 99, 118, 131, 137) + history("c", 110, 29, 62, 81, 88, 110);

    @TempDir
    Path folder;

    private static String history(String tag, int end, int... failures) {
        return Arrays.stream(failures)
                        .mapToObj(age -> tag + "," + age + ",failure~")
                        .collect(Collectors.joining()) + tag + "," + end + ",end~";
    }

    private Command run(String rows, String keys) {
        Command.write(folder.resolve("t.csv"), rows.replace('~', '\n'));
        return Command.study(folder, "a: {kind: repairable, " + keys + "}");
    }

    @Test
    void theDieselPumpAndTheSealOfCalixto() {
        // Calixto (2016), sections 2.4.7 and 1.1, recomputed.
        JsonNode pump = run("time~1.07~1.22~1.4~1.63~3.12~3.8~5.34~7.34~7.4", "data: t.csv")
                .analysis("a")
                .get("power_law");
        JsonNode seal = run("time~6.42~4.25~2~0.16~0.09", "data: t.csv, time_is: gap")
                .analysis("a")
                .get("trend");

        assertFigure(pump, "/beta", 1.02519);
        assertFigure(pump, "/lambda", 1.15642);
        assertFigure(pump, "/unbiased_beta", 0.797368);
        assertFigure(pump, "/now/instantaneous_mtbf", 0.802021);
        assertFigure(seal, "/laplace", 2.2455);
        assertFigure(seal, "/military_handbook", 2 * Math.log(Math.pow(12.92, 4) / (6.42 * 10.67 * 12.67 * 12.83)));
    }

    @Test
    void theGrowthCurvesOfCalixtoAndBot() {
        // Their pump 2, recomputed: two failures that give lambda 6.1044 and beta 1.0655 exactly.
        double end = Math.pow(2 / 6.1044, 1 / 1.0655);
        JsonNode pump = run("time~" + end * Math.exp(-2 / 1.0655) + "~" + end, "data: t.csv, at: [10, 20]")
                .analysis("a");

        assertFigure(pump, "/power_law/at/0/failures", 70.981);
        assertFigure(pump, "/power_law/at/1/failures", 148.556);
        assertThat(Command.warnings(pump)).contains("few-failures", "extrapolation");
    }

    @Test
    void everyRowCountsAndAnItemIsAtRiskAtItsEnd() {
        JsonNode fleet = run(
                        "unit,days,count,event~1,5,2,Repair~1,9,1,Repair~2,5,0,End~3,4,1,Start~3,20,1,End~3,9,1,Fail~3,9,1,Fail",
                        "data: t.csv")
                .analysis("a");

        assertThat(fleet.get("mcf")
                        .valueStream()
                        .map(step -> step.get("time").asInt() + " "
                                + step.get("at_risk").asInt()))
                .containsExactly("120 3", "216 2");
        assertFigure(fleet, "/mcf/1/mean", 2 / 3.0 + 1.5);
        assertThat(Command.warnings(fleet)).contains("tied-failures", "unwatched-ages");
    }

    @Test
    void aLogAndTheDatabaseGiveTheAgesLessDowntime() {
        Records records = new Records(folder)
                .with("equipment", "tag,installed,since,until~a,#0,#0,#1000")
                .with(
                        "events",
                        "tag,event,start,end~a,failure,#100,#110~a,failure,#410,#420~a,preventive,#520,#600~a,failure,#650,#650");
        String keys = "renewals: {event: preventive}, where: {event: failure}";

        for (JsonNode fleet : List.of(
                records.analysis("{kind: repairable, log: {" + keys + "}}"),
                records.analysis("{kind: repairable, log: {file: events.csv, since: 2000-01-01, until: "
                        + Records.hour(1000) + ", " + keys + "}}"))) {
            assertThat(fleet.get("mcf")
                            .valueStream()
                            .map(step -> Math.round(step.get("time").asDouble())))
                    .containsExactly(50L, 100L, 400L);
            assertFigure(fleet, "/items/0/age", 400);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kijima_1", "kijima_2", "power_law", "renewal"})
    void aSimulationCarriesOnFromEachItemsVirtualAge(String model) {
        run(FLEET, "data: t.csv");
        JsonNode both = Command.study(
                        folder, "a: {kind: repairable, data: t.csv, forecast: [30], model: " + model + "}\n" + """
                b:
                  kind: ram
                  horizon: 30
                  ageing: calendar
                  replications: 10000
                  system: {parallel: [A, P, Q]}
                  items:
                    A: {failure: {from: a}, repair: {fixed: 1e-7}}
                    P: {failure: {from: a, group: c}, repair: {fixed: 1e-7}}
                    Q: {failure: {from: a}, repair: {fixed: 1e-7}}
                """)
                .json()
                .get("analyses");
        double beta = both.at("/a/power_law/beta").asDouble();

        Map.of("A", 0, "P", 2)
                .forEach((item, tag) -> assertThat(
                                both.at("/b/items/" + item + "/failures/mean").asDouble())
                        .isCloseTo(
                                both.at("/a/items/" + tag + "/expected/0").asDouble(),
                                within(6
                                        * both.at("/b/items/" + item + "/failures/se")
                                                .asDouble())));
        assertFigure(
                both,
                "/b/growth/0/counts/0/power_law",
                both.at("/a/power_law/lambda").asDouble() * (Math.pow(190, beta) - Math.pow(160, beta)));
        assertThat(Command.warnings(both.get("b"))).contains("age-not-carried");
    }

    @Test
    void theModelIsChosenWithAReason() {
        JsonNode fleet = run(FLEET, "data: t.csv").analysis("a");

        assertThat(fleet.get("model").asString()).isEqualTo("kijima_1");
        // From SciPy.
        assertFigure(fleet, "/renewal/kijima_1/q", 0.2225443);
        assertFigure(fleet, "/renewal/kijima_2/log_likelihood", -73.976038);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tag,time,status~a,5,end~a,9,failure | t.csv:3: this failure lies outside",
                "tag,time,status~a,5,end~a,9,end | second end",
                "tag,time,status~a,5,broke | use failure, start or end",
                "tag,time,status~a,0,failure | an age must be positive",
                "tag,time,status~a,5,end | there are no failures",
                "time~5 | too few"
            })
    void aBadHistoryIsRefused(String rows, String message) {
        assertThat(run(rows, "data: t.csv").refusal()).contains(message);
    }
}
