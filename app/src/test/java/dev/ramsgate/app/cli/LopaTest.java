package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The published cases are those of Calixto (2016), §6.7 and §6.10, recomputed. Other figures are synthetic. */
class LopaTest {
    private static final String VESSEL =
            "initiator: {hazard: {normal: {mean: 5, sd: 0.5}}}, layers: {relief valve: {life: {gumbel: {mu: 10, sigma: 2}}}, sif: 0.01, operator: 0.1}";

    @TempDir
    Path folder;

    private Command run(String keys, String... others) {
        return Command.study(
                folder,
                "l: {kind: lopa, " + keys + "}\n" + String.join("\n", others),
                "--set",
                "unit=years",
                "--out",
                folder);
    }

    private JsonNode scenario(String keys, String... others) {
        return run(keys, others).analysis("l").at("/scenarios/l");
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    static void close(JsonNode result, String path, double expected) {
        assertThat(result.at(path).isNumber()).as(path).isTrue();
        assertThat(result.at(path).asDouble()).as(path).isCloseTo(expected, within(5e-6 * Math.abs(expected)));
    }

    private static String rating(JsonNode result) {
        return result.at("/rating/frequency").asString() + " "
                + result.at("/rating/risk").asString();
    }

    @Test
    void theFurnaceMatchesItsSheet() {
        String layers = "layers: {control_system: 0.1, sif: 0.01, operator: 0.1}";
        JsonNode rated = scenario("initiator: 0.1 /year, severity: III, " + layers);
        close(rated, "/frequency", 1e-5);
        assertThat(rating(rated)).isEqualTo("A M");
        JsonNode sheet = run("initiator: 0.01 /year, modifiers: {ignition: 1, health_damage: 1, fatality: 1}, "
                        + layers)
                .analysis("l");
        close(sheet, "/scenarios/l/frequency", 1e-6);
        assertThat(sheet.get("shown").isNull()).isTrue();
        assertThat(Command.warnings(sheet)).containsExactly("no-target");
    }

    @ParameterizedTest
    @CsvSource({
        "2.5, 2.97344e-6, 0.0232434, 6.91127e-11, , ",
        "5, 1.59577, 0.0788063, 0.000125757, 0.0125757, B NT",
        "4, 0.110496, 0.048568, 5.36656e-6, 0.000536656, A M"
    })
    void theVesselAgesAndLosesItsFunction(
            double age,
            double initiator,
            double relief,
            double frequency,
            @Nullable Double out,
            @Nullable String outRating) {
        JsonNode result = scenario(VESSEL + ", severity: IV, outages: {test: [sif]}, age: " + age);
        close(result, "/initiator", initiator);
        close(result, "/layers/relief valve/pfd", relief);
        close(result, "/frequency", frequency);
        assertThat(rating(result)).isEqualTo("A M");
        if (out != null) {
            close(result, "/outages/test/frequency", out);
            assertThat(rating(result.at("/outages/test"))).isEqualTo(outRating);
            assertThat(result.at("/outages/test/decision").asString()).isEqualTo(age == 4 ? "continue" : "shut_down");
        }
        // SciPy: where hazard × F × 0.1 reaches 1e-3, the edge of class A.
        close(result, "/outages/test/latest/age", 4.14309995);
    }

    /** SciPy's brentq and quad. */
    @Test
    void theIntolerableDateAndTheLongestOutageFollowTheAgeing() {
        JsonNode result = scenario(VESSEL + ", target: 1e-4 /year, age: 4, start: 2020-01-01");
        close(result, "/intolerable/age", 4.89373392);
        assertThat(result.at("/intolerable/date").asString()).isEqualTo("2024-11-21");
        close(result, "/layers/sif/longest_outage", 0.0841467892);
        close(scenario(VESSEL + ", target: 1e-4 /year, age: 6"), "/intolerable/age", 4.89373392);
        assertThat(scenario(VESSEL + ", severity: IV, age: 4, outages: {test: {out: sif, duration: 3 months}}")
                        .at("/outages/test/decision")
                        .asString())
                .isEqualTo("shut_down");
    }

    @Test
    void theMatrixAndTheLimitCanDisagreeAndTooMuchCreditIsNotShown() throws IOException {
        String keys =
                "initiator: 0.1 /year, layers: {operator: 0.1, manual_valve: 0.01, bpcs: 0.0001}, fatalities: 10, fatality_limit: 1e-4 /year, severity: III, outages: {bpcs out: [bpcs]}";
        JsonNode analysis = run(keys).analysis("l");
        JsonNode result = analysis.at("/scenarios/l");
        close(result, "/frequency", 1e-8);
        close(result, "/deaths", 1e-7);
        close(result, "/creditable_frequency", 1e-5);
        assertThat(result.get("within_limit").asBoolean()).isTrue();
        close(result, "/outages/bpcs out/frequency", 1e-4);
        close(result, "/outages/bpcs out/deaths", 1e-3);
        assertThat(result.at("/outages/bpcs out/within_limit").asBoolean(true)).isFalse();
        assertThat(List.of(rating(result), rating(result.at("/outages/bpcs out"))))
                .containsOnly("A M");
        assertThat(Command.warnings(analysis)).containsExactlyInAnyOrder("criteria-disagree", "too-much-credit");
        assertThat(run(keys + ", target: 1e-6 /year").analysis("l").get("shown").asBoolean(true))
                .isFalse();
        assertThat(report()).contains("Not shown").doesNotContain("NaN");
        assertThat(run(keys + ", target: 1e-6 /year, credit: {control: 1e-4}")
                        .analysis("l")
                        .get("shown")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theSeparatorNeedsAFunction() {
        JsonNode result = scenario(
                "initiator: 1 /year, target: 1e-4 /year, layers: {control_system: 0.1, relief_valve: 0.1},"
                        + " alternatives: {text: {add: {relief_valve: 0.01}}, final: {add: {sif: 0.005125}}, bare: {remove: relief_valve}}");
        close(result, "/frequency", 0.01);
        close(result, "/rrf", 100);
        close(result, "/requirement/pfd", 0.01);
        assertThat(result.at("/requirement/on_edge").asBoolean()).isTrue();
        close(result, "/alternatives/text/frequency", 1e-3);
        close(result, "/alternatives/text/rrf", 10);
        close(result, "/alternatives/final/frequency", 5.125e-5);
        close(result, "/alternatives/bare/frequency", 0.1);
        assertThat(Stream.of("", "/alternatives/text", "/alternatives/final")
                        .map(path -> result.at(path + "/tolerable").asBoolean()))
                .containsExactly(false, false, true);
    }

    /** The matrix gives its edge of 1e-3 to the intolerable class, so a reduction of exactly 100 falls short. */
    @Test
    void anEdgeThatTheMatrixDoesNotTolerateTakesTheNextLevel() {
        String keys = "initiator: 0.1 /year, severity: IV";
        assertThat(scenario(keys).at("/requirement/sil").asInt()).isEqualTo(2);
        assertThat(scenario(keys + ", matrix: {on_edge: rarer}")
                        .at("/requirement/sil")
                        .asInt())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {frequency: 1, tags: LT-1}    | a: {pfd: 0.1, tags: lt1}, b: 0.01                       | 0.01 | shares lt1 with the initiator
            1                             | a: {pfd: 0.1, tags: XV}, b: {pfd: 0.01, tags: [P, XV]}  | 0.01 | shares XV with "b"
            {frequency: 1, type: control} | a: {pfd: 0.1, type: control}, b: 0.01                   | 0.01 | already counts as the initiator
            1                             | dcs: 0.1, a: {pfd: 0.1, type: control}                  | 0.1  | already counts as "dcs"
            {frequency: 1, type: human}   | a: {pfd: 0.1, type: alarm}                              | 1    | the operator already counts
            """)
    void aLayerThatIsNotIndependentEarnsNothing(String initiator, String layers, double creditable, String reason) {
        JsonNode analysis = run("target: 1e-3 /year, initiator: " + initiator + ", layers: {" + layers + "}")
                .analysis("l");
        close(analysis, "/scenarios/l/creditable_frequency", creditable);
        assertThat(analysis.at("/scenarios/l/layers/a/dependence").asString()).contains(reason);
        assertThat(Command.warnings(analysis)).containsExactly("not-independent");
    }

    @Test
    void aFunctionsRequirementTakesNoCreditForWhatSharesItsSensor() {
        JsonNode result = scenario(
                "initiator: 0.5, target: 1e-4 /year, layers: {alarm: {pfd: 0.1, tags: PT}, trip: {pfd: 0.01, tags: PT}, psv: 0.01}");
        assertThat(result.get("function").asString()).isEqualTo("trip");
        close(result, "/requirement/pfd", 0.02);
    }

    /** The year's average: (1e-5 − 2e-6)/(2e-4 − 2e-6) of a year, which is 14.7 days. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration: 14 days                                        | shut_down
            duration: 14 days, rule: year                            | continue
            duration: 15 days, rule: year                            | shut_down
            temporary: {watch: 0.05}                                 | compensate
            temporary: {watch: 0.1}                                  | shut_down
            temporary: {watch: 0.1}, duration: 5 months, rule: year  | compensate
            temporary: {watch: {pfd: 0.01, tags: PSV-1}}             | shut_down
            """)
    void anOutageIsDecidedByItsRule(String outage, String decision) {
        JsonNode result = scenario(
                "initiator: 0.02, target: 1e-5 /year, layers: {trip: 0.01, psv: {pfd: 0.01, tags: PSV-1}}, outages: {o: {out: trip, "
                        + outage + "}}");
        close(result, "/outages/o/longest", 8e-6 / 1.98e-4);
        assertThat(result.at("/outages/o/decision").asString()).isEqualTo(decision);
    }

    /** Loads of 0.2 and 2: (1 − 0.2)/(2 − 0.2) of a year. */
    @Test
    void losingAMitigationRaisesTheHarm() {
        JsonNode result = scenario(
                "initiator: 2e-5, fatalities: 1, fatality_limit: 1e-4 /year, outages: {firewater: {out: [], fatalities: 10}}");
        close(result, "/outages/firewater/deaths", 2e-4);
        close(result, "/outages/firewater/longest", 0.8 / 1.8);
    }

    /** 1 − (1 − e^(−λT))/(λT), and λ/(λ + μ). A tree's saw-tooth has that mean on both sides of a test. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1.999, 2.001})
    void testedAndRepairedLayersHaveTheirMeans(double age) {
        JsonNode result = scenario(
                "age: " + age + ", initiator: {from: t, name: start}, enabling: {running: 0.5}, modifiers: {fire: 0.1},"
                        + " layers: {a: {rate: 0.1, test: 1}, b: {rate: 2, mttr: 0.01}, c: {from: u}}",
                "t: {kind: fault-tree, gates: {start: {and: [leak, bad]}}, events: {leak: {frequency: 2}, bad: 0.25}}",
                "u: {kind: fault-tree, gates: {top: {or: [v, w]}}, events: {v: &v {rate: 0.05, test: 1}, w: *v}}");
        double tested = 1 + Math.expm1(-0.1) / 0.1;
        close(result, "/layers/a/pfd", tested);
        close(result, "/layers/b/pfd", 2.0 / 102);
        close(result, "/layers/c/pfd", tested);
        close(result, "/layers/a/demands", 0.25);
        close(result, "/layers/b/demands", 0.25 * tested);
        close(result, "/frequency", 0.025 * tested * tested * 2 / 102);
    }

    private static String function(String keys) {
        return "f: {kind: safety-function, " + keys
                + ", subsystems: {valve: {vote: 1oo1, lambda_du: 1e-3, proof_test: {every: 1 year}, type: A, systematic_capability: 1}}}";
    }

    /** λT/2 is about 5e-4, which is SIL 3, but the valve is capable only of SIL 1. */
    @Test
    void aFunctionEarnsNoMoreThanTheBandThatItAchieves() {
        JsonNode analysis = run(
                        "initiator: 0.1, target: 1e-4 /year, layers: {shutdown: {from: f}}", function("target_sil: 1"))
                .analysis("l");
        close(analysis, "/scenarios/l/layers/shutdown/uncapped_pfd", 1 + Math.expm1(-1e-3) / 1e-3);
        close(analysis, "/scenarios/l/frequency", 1e-3);
        assertThat(Command.warnings(analysis)).containsExactly("loose-target", "credit-capped");
        assertThat(scenario("initiator: 0.1, layers: {a: {from: f}, b: {from: f}}", function("target_sil: 1"))
                        .at("/layers/b/dependence")
                        .asString())
                .contains("the analysis \"f\"");
    }

    @Test
    void onlyALoneScenarioWithATargetSetsARequirement() throws IOException {
        run("initiator: 0.2, target: 1e-3 /year", function("required_by: l")).json();
        assertThat(report()).contains("a PFD of 0.005 or less (SIL 2)");
        assertThat(run("initiator: 0.2", function("required_by: l")).refusal())
                .contains("study.yaml:4: l has no target");
        assertThat(run("target: 1 /year, scenarios: {a: {initiator: 1}, b: {initiator: 1}}", function("required_by: l"))
                        .refusal())
                .contains("l has several scenarios");
    }

    /** Class D ends at once in five years. */
    @Test
    void aHazardStudysRowNeedsNoRetyping() {
        String study =
                "h: {kind: hazard-study, method: pha, worksheet: [{id: R1, hazard: Overpressure, cause: Valve shuts, consequence: Burst,"
                        + " safeguards: Relief valve, frequency: D, severity_people: IV, severity_asset: III}]}";
        JsonNode analysis =
                run("from: h, row: r1, layers: {relief valve: 0.01}", study).analysis("l");
        JsonNode result = analysis.at("/scenarios/l");
        close(result, "/frequency", 2e-3);
        assertThat(Stream.of("/cause", "/consequence", "/rating/severity", "/rating/risk")
                        .map(path -> result.at(path).asString()))
                .containsExactly("Valve shuts", "Burst", "IV", "NT");
        assertThat(Command.warnings(analysis)).containsExactly("row-frequency");
        close(scenario("from: h, row: R1, initiator: 0.5", study), "/frequency", 0.5);
        assertThat(run("from: h, row: R2", study).refusal())
                .contains("study.yaml:3: the hazard study has no row \"R2\"");
    }

    @Test
    void aTreeOfFailuresThatStayInitiatesAtItsHazardRate() {
        close(
                scenario(
                        "age: 20, initiator: {from: t}",
                        "t: {kind: fault-tree, gates: {top: {or: [a, b]}}, events: {a: {rate: 0.1}, b: {rate: 0.2}}}"),
                "/initiator",
                0.3);
    }

    @Test
    void aLayerMeetsTheDemandsOfEveryScenario() throws IOException {
        JsonNode analysis =
                run("target: 1e-2 /year, scenarios: {a: {initiator: 0.6, layers: {trip: 0.01}}, b: {initiator: 0.6, layers: {trip: 0.01}, target: 1e-3 /year}}")
                        .analysis("l");
        close(analysis, "/total_frequency", 0.012);
        assertThat(analysis.at("/scenarios/a/shown").asBoolean()).isTrue();
        assertThat(analysis.get("shown").asBoolean(true)).isFalse();
        assertThat(Command.warnings(analysis)).containsExactly("high-demand");
        assertThat(report()).contains("Of 2 scenarios, 1 is shown to be tolerable");
        assertThat(Command.warnings(run("target: 1 /year, initiator: 0.5, layers: {trip: {rate: 0.001, test: 5}}")
                        .analysis("l")))
                .containsExactly("high-demand");
    }

    @Test
    void theStudysUnitChangesNoVerdict() {
        Random random = new Random(3);
        for (int trial = 0; trial < 5; trial++) {
            String study =
                    "l: {kind: lopa, age: 3 years, severity: IV, target: 1e-4 /year, initiator: {hazard: {weibull: {shape: "
                            + (1.5 + 2 * random.nextDouble()) + ", scale: 20 years}}}, layers: {trip: 0.01, a: {rate: "
                            + (0.005 + random.nextDouble() / 100) + " /year}}}";
            JsonNode hours = Command.study(folder, study).analysis("l").at("/scenarios/l");
            JsonNode years = Command.study(folder, study, "--set", "unit=years")
                    .analysis("l")
                    .at("/scenarios/l");
            close(hours, "/rrf", years.get("rrf").asDouble());
            close(hours, "/intolerable/age", 8760 * years.at("/intolerable/age").asDouble());
            close(
                    hours,
                    "/layers/trip/longest_outage",
                    8760 * years.at("/layers/trip/longest_outage").asDouble());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            layers: {a: 0.1}                                             | needs an "initiator"
            initiator: 1 /year, target: 1e-4                             | which would be per hour
            initiator: 1 /year, layers: {a: {frequency: 1 /year}}        | a layer has a probability
            initiator: 1 /year, layers: {a: {type: sif}}                 | a has no number
            initiator: 1 /year, layers: {a: {rate: 1 /year}}             | a changes with age
            initiator: 1 /year, layers: {a: {pfd: 0.1, error_factor: 3}} | has no effect
            initiator: 1 /year, layers: {trip: 0.1}, outages: {o: [tripp]} | did you mean "trip"
            initiator: 1 /year, layers: {trip: 0.1}, outages: {o: [trip]}  | without a criterion
            initiator: 1 /year, severity: V                              | severity is "V"
            initiator: 1 /year, matrix: {on_edge: rarer}                 | no scenario uses this matrix
            initiator: 1 /year, fatality_limit: 1e-4 /year               | give its "fatalities"
            initiator: 1 /year, scenarios: {a: {initiator: 1 /year}}     | stands beside "scenarios"
            initiator: 1 /year, start: 2020-01-01                        | goes with "age"
            initiator: {from: t}                                         | a probability, and not a frequency
            """)
    void badInputIsRefusedWhereItStands(String keys, String message) {
        assertThat(Command.study(
                                folder,
                                "l: {kind: lopa, " + keys
                                        + "}\nt: {kind: fault-tree, gates: {top: {or: [a, b]}}, events: {a: 0.1, b: 0.1}}")
                        .refusal())
                .contains("study.yaml:3:")
                .contains(message);
    }
}
