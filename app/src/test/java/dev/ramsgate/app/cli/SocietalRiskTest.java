package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The figures are synthetic, and the expected values are closed forms. */
class SocietalRiskTest {
    @TempDir
    Path folder;

    private Command run(String keys, String... others) {
        return Command.study(
                folder,
                "s: {kind: societal-risk, " + keys + "}\n" + String.join("\n", others),
                "--set",
                "unit=years",
                "--out",
                folder);
    }

    @Test
    void pllPerEventIsOccupancyTimesVulnerabilityAndIsNotTheYearlyOne() {
        JsonNode result =
                run("density: 0.001, scenarios: {blast: {frequency: 1e-4, zones: [{area: 2000, density: 0.005, vulnerability: 0.3}, {people: 4, vulnerability: 0.5},"
                                + " {radius: 20, vulnerability: 0.1}, {radius: 10, vulnerability: 1}]}}")
                        .analysis("s");
        double pll = 3 + 2 + 0.001 * Math.PI * (100 + 0.1 * 300);
        LopaTest.close(result, "/scenarios/blast/zones/2/occupancy", 10);
        LopaTest.close(result, "/scenarios/blast/pll_per_event", pll);
        LopaTest.close(result, "/pll_rate", 1e-4 * pll);
    }

    @ParameterizedTest
    @CsvSource({"1e-5, alarp", "1.01e-5, intolerable", "1e-7, acceptable"})
    void aCornerOnALineIsWithinIt(double frequency, String region) {
        JsonNode result = run("scenarios: {a: {frequency: " + frequency + ", fatalities: 100}}")
                .analysis("s");
        LopaTest.close(result, "/fn/ratio", frequency / 1e-5);
        assertThat(result.get("region").asString()).isEqualTo(region);
        assertThat(Command.warnings(result)).containsExactly("unchecked-criteria");
    }

    /** A 30° cloud in an even wind covers a point a twelfth of the time, and never two that lie opposite. */
    @Test
    void periodsAndWindsStayApartOnTheCurve() throws IOException {
        JsonNode result = run("""
                periods: {day: 0.25, night: 0.75}, wind_towards: [0.25, 0.25, 0.25, 0.25], contours: [1e-5 /year, 1 /year],
                  scenarios: {cloud: {frequency: 1.2e-3, at: [10, 10], spread: 30, zones: {radius: 200, vulnerability: 0.5}}},
                  locations: {office: {at: [110, 10], during: {day: 40, night: 4}, presence: 0.2}, farm: {at: [-90, 10], people: 10, community: true},
                    shelter: {at: [10, 20], people: 50, vulnerability: {cloud: 0}}}""").analysis("s");
        assertThat(result.at("/fn/points")
                        .valueStream()
                        .map(point -> point.get("deaths").asDouble()))
                .containsExactly(2.0, 5.0, 20.0);
        LopaTest.close(result, "/fn/points/0/frequency", 2e-4);
        LopaTest.close(result, "/fn/points/1/frequency", 1.25e-4);
        LopaTest.close(result, "/fn/points/2/frequency", 2.5e-5);
        LopaTest.close(result, "/pll_rate", 1e-4 * (5 + 0.25 * 20 + 0.75 * 2));
        LopaTest.close(result, "/locations/office/location_risk", 5e-5);
        LopaTest.close(result, "/locations/office/individual_risk", 1e-5);
        assertThat(result.get("locations")
                        .valueStream()
                        .map(one -> one.get("region").asString()))
                .containsExactly("alarp", "intolerable", "acceptable");
        assertThat(result.at("/contours/1/area").asDouble()).isCloseTo(Math.PI * 4e4, within(20.0));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Individual risk on the plan", "Target missed")
                .doesNotContain("NaN");
    }

    @Test
    void aScenarioThatIsNotPlacedLeavesTheIndividualRiskUnproven() throws IOException {
        JsonNode result =
                run("scenarios: {a: {frequency: 1e-7, fatalities: 2}}, locations: {hut: {at: [0, 0], people: 1}}")
                        .analysis("s");
        assertThat(Command.warnings(result)).contains("risk-incomplete");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Not shown");
    }

    @Test
    void frequenciesComeFromOtherAnalyses() {
        JsonNode result = run(
                        "scenarios: {a: {from: l, fatalities: 2}, b: {from: t, fatalities: 3}}",
                        "l: {kind: lopa, initiator: 0.1, layers: {bpcs: 0.001, psv: 0.01}}",
                        "t: {kind: fault-tree, gates: {top: {and: [leak, spark]}}, events: {leak: {frequency: 0.01}, spark: 0.05}}")
                .analysis("s");
        LopaTest.close(result, "/pll_rate", 2 * 1e-4 + 3 * 5e-4);
    }

    @Test
    void outcomesComeFromEventTreesAndBowTies() {
        String tree =
                "e: {kind: event-tree, initiator: leak, events: {leak: {frequency: 0.01}}, barriers: {valve: 0.1}, tree: {ask: valve, works: safe, fails: fire}}";
        String tie =
                "b: {kind: bow-tie, top: leak, threats: {rust: {frequency: 0.02, barriers: [check]}}, consequences: {cloud: {share: 0.9}, fire: {share: 0.1}}, barriers: {check: 0.1}}";
        JsonNode result = run(
                        "scenarios: {a: {from: e, name: fire, fatalities: 2}, c: {from: b, name: fire, fatalities: 3}}",
                        tree,
                        tie)
                .analysis("s");
        LopaTest.close(result, "/pll_rate", 2 * 1e-3 + 3 * 2e-4);
        assertThat(run("scenarios: {a: {from: e, name: fir, fatalities: 2}}", tree)
                        .refusal())
                .contains("did you mean \"fire\"");
    }

    @ParameterizedTest
    @CsvSource({
        "Frequency, 1",
        "frequency (/year), 1",
        "Frequency per hour, 8760",
        "frequency_per_year, 1",
        "Frequency (1/yr), 1",
        "Frequency per 1000 years, 0.001"
    })
    void aTablesFrequenciesHaveTheUnitOfTheirHeader(String header, double factor) {
        Command.write(folder.resolve("f.csv"), "Scenario," + header + ",Deaths\nfire,2e-4,3\nblast,1e-5,20\n");
        JsonNode result =
                Command.study(folder, "s: {kind: societal-risk, data: f.csv}").analysis("s");
        LopaTest.close(result, "/pll_rate", 8e-4 * factor / 8760);
    }

    @Test
    void aHistoryGivesItsAverageLossAndNoVerdict() {
        JsonNode result = run("history: {data: [0, 1, 1, 2, 5, 12], measure: deaths, exposure: 300}")
                .analysis("s");
        LopaTest.close(result, "/history/average_loss", 3.5);
        LopaTest.close(result, "/history/rate/mean", 0.02);
        LopaTest.close(result, "/history/loss_rate", 0.07);
        assertThat(result.get("region").isNull()).isTrue();
        assertThat(Command.warnings(result)).containsExactly("few-accidents");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            density: 1                                                                           | has no accidents
            scenarios: {a: {frequency: 1}}                                                       | has no consequence
            scenarios: {a: {frequency: 1, zones: {radius: 5, vulnerability: 1}}}                 | nothing says who is in this zone
            scenarios: {a: {frequency: 1, at: [0, 0], zones: {people: 5, vulnerability: 1}}}     | each have a "radius"
            density: 1, scenarios: {a: {frequency: 1, at: [0, 0], spread: 30, zones: {radius: 5, vulnerability: 1}}} | wind_towards
            scenarios: {fire: {frequency: 1, fatalities: 1}}, locations: {x: {people: 1, vulnerability: {fir: 1}}}   | did you mean "fire"
            scenarios: {a: {frequency: 1, fatalities: 1}}, locations: {x: {at: [0, 0]}}          | needs either "people"
            scenarios: {a: {frequency: 1, fatalities: 1}}, periods: {day: 0.5}                   | must sum to 1
            scenarios: {a: {frequency: 1, fatalities: 1}}, density: 1                            | density has no effect
            data: [{scenario: a, frequency: -1, deaths: 1}]                                      | must be from 0
            data: [{scenario: a, frequency (fortnights): 1, deaths: 1}]                          | is not understood
            history: {data: [1, -2], measure: USD}                                               | must be from 0
            """)
    void badInputIsRefusedWhereItStands(String keys, String message) {
        assertThat(run(keys).refusal()).contains("study.yaml:3:").contains(message);
    }
}
