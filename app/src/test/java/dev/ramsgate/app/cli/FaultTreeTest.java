package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Unless a test says otherwise, the cases are from Calixto (2016), chapter 6, recomputed. */
class FaultTreeTest {
    private static final String FURNACE =
            "gates: {top: {and: [{and: [E0, E1]}, E2, E3, E4, E5]}}, events: {E0: {rate: 1e-4}, E2: {rate: 1e-4}, E3: {rate: 5e-4}, ";
    private static final String PIPELINE = """
            gates: {top: {or: [corrosion, disruption, {inhibit: quake, condition: geology}]}, corrosion: {and: [{or: [material, product]}, inspection]},
            disruption: {or: [{and: [traffic, procedures]}, {and: [movement, audit]}]}},
            events: {product: {rate: 1.7e-5}, inspection: {rate: 1e-6}, traffic: {rate: 2.7e-5}, procedures: {rate: 1e-6}, movement: {rate: 8e-6},
            audit: {rate: 3.8e-7}, quake: {rate: 3.8e-7}, material: {rate: 8e-6}, geology: {rate: 1e-6}}""";

    @TempDir
    Path folder;

    private Command run(String keys) {
        return Command.study(folder, "a: {kind: fault-tree, " + keys.replace('\n', ' ') + "}", "--out", folder);
    }

    private JsonNode tree(String keys) {
        return run(keys).analysis("a");
    }

    @Test
    void aVoteAndAStandbyWithTheirCutSets() {
        String gates =
                "gates: {top: {or: [vote, logic, standby]}, vote: {atleast: 2, of: [s1, s2, s3]}, standby: {and: [control, bypass]}}";
        JsonNode tree = tree(gates + ", events: {s1: 0.1, s2: 0.1, s3: 0.1, logic: 0.1, control: 0.1, bypass: 0.1}");
        JsonNode bare = tree(gates);

        assertFigure(tree, "/probability", 0.133948);
        assertFigure(tree, "/gates/vote", 0.028);
        assertThat(bare.get("probability").isNull()).isTrue();
        assertThat(bare.at("/cut_sets/most_likely")
                        .valueStream()
                        .map(set -> set.get("events").toString().replace("\"", "")))
                .containsExactly("[logic]", "[bypass,control]", "[s1,s2]", "[s1,s3]", "[s2,s3]");
    }

    @Test
    void treesOverTime() {
        JsonNode stated = tree(
                FURNACE + "E1: {rate: 2e-4}, E4: {rate: 1e-4}, E5: {rate: 5e-4}}, mission_time: 13140, at: [3 years]");
        JsonNode leak = tree(PIPELINE + ", mission_time: 5 years");

        assertFigure(stated, "/probability", 0.361772);
        assertFigure(stated, "/at/0/value", 0.794435);
        assertFigure(
                tree(FURNACE + "E1: {rate: 2e-5}, E4: {rate: 1e-5}, E5: {rate: 5e-5}}, mission_time: 3 years"),
                "/probability",
                0.0594669);
        assertThat(1 - leak.get("probability").asDouble()).isCloseTo(0.937346, within(5e-7));
        assertFigure(leak, "/hazard", 2.31051e-6);
        assertFigure(
                tree(
                        "mission_time: 26280, gates: {top: {or: [a, b, c]}}, events: {a: {rate: 1.2e-5}, b: &v {life: {normal: {mean: 26280, sd: 1000}}}, c: *v}"),
                "/probability",
                1 - 0.182382);
    }

    @Test
    void theFireWaterAndFurnaceTreesWithoutRepair() {
        String water =
                "mission_time: 5 years, events: {power: {rate: %s}, d: &p {rate: %s}, e: *p}, gates: {top: {and: [%s]}}";

        assertFigure(tree(water.formatted("1.4e-6", "2.3e-4", "power, d, e")), "/probability", 0.0594728);
        assertFigure(tree(water.formatted("1.4e-6", "2.3e-4", "power, e")), "/probability", 0.0594753);
        assertFigure(tree(water.formatted("1 /year", "0.5 /year", "power, d, e")), "/probability", 0.836891);
        assertFigure(tree("gates: {top: {or: [a, b, c]}}, events: {a: 0.1, b: 0.1, c: 0.1}"), "/probability", 0.271);
        assertFigure(
                tree(
                        "mission_time: 13140, gates: {top: {and: [a, b, c, d, e, f]}}, events: {a: {rate: 1e-4}, b: {rate: 2e-5}, c: {rate: 1e-4}, d: {rate: 5e-4}, e: {rate: 1e-5}, f: {rate: 5e-5}}"),
                "/probability",
                0.00731807);
    }

    @Test
    void theFireWaterPumpsWithRepairAndOneOutOfService() {
        String keys =
                "gates: {top: {and: [power, {or: [d, out]}, e]}}, events: {power: {rate: 1.4e-6, mttr: 2}, d: &p {rate: 2.3e-4, mttr: 8}, e: *p, out: {house: ";

        assertFigure(tree(keys + "false}}"), "/probability", 9.44486e-12);
        assertFigure(tree(keys + "true}}"), "/probability", 5.14252e-9);
        // In the steady state, the top ends as often as it begins, at the sum of the repair rates.
        assertFigure(tree(keys + "false}}"), "/frequency", 9.44486e-12 * (1 / 2.0 + 2 / 8.0));
    }

    @Test
    void testedEventsHaveAnAverageAPeakAndADateAtTheLimit() {
        JsonNode valve = tree(
                "gates: {top: {or: [v]}}, events: {v: {rate: 1e-5, test: 1000}}, mission_time: 2500, limit: 0.005, start: 2025-01-01");
        DoubleUnaryOperator integral = time -> time + Math.expm1(-1e-5 * time) / 1e-5;

        // Closed forms.
        assertFigure(valve, "/average", (2 * integral.applyAsDouble(1000) + integral.applyAsDouble(500)) / 2500);
        assertFigure(valve, "/peak", -Math.expm1(-0.01));
        assertFigure(valve, "/limit/time", -Math.log(0.995) / 1e-5);
        assertThat(valve.at("/limit/date").asString()).isEqualTo("2025-01-21");
        assertThat(Command.warnings(valve)).contains("between-tests");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta: 0.1 | 0.9 | 0 | 0.1",
                "mgl: [0.1, 0.3] | 0.9 | 0.035 | 0.03",
                "alpha: [0.9, 0.05, 0.05] | 0.782608696 | 0.043478261 | 0.130434783"
            })
    void commonCausesSplitTheTotalAsNureg5485Does(String model, double own, double pair, double all) {
        double[] q = {0.02 * own, 0.02 * pair, 0.02 * all};
        // Two of three survive only if no shared cause strikes, and at most one fails alone.
        double survives =
                (1 - q[2]) * Math.pow(1 - q[1], 3) * (Math.pow(1 - q[0], 3) + 3 * q[0] * Math.pow(1 - q[0], 2));

        assertFigure(
                tree(
                        "gates: {top: {atleast: 2, of: [a, b, c]}}, events: {a: 0.02, b: 0.02, c: 0.02}, common_causes: {g: {events: [a, b, c], "
                                + model + "}}"),
                "/probability",
                1 - survives);
    }

    @Test
    void anInitiatorMakesTheTopAFrequency() {
        JsonNode station = tree(
                "gates: {top: {and: [control, relief, operator]}}, events: {control: {frequency: 0.05 /year}, relief: 0.05, operator: 0.1}");

        assertFigure(station, "/frequency", 2.5e-4 / 8760);
        assertThat(station.get("probability").isNull()).isTrue();
        assertThat(station.at("/importance/relief/rrw").asString()).isEqualTo("Infinity");
        assertFigure(station, "/importance/relief/raw", 20);
    }

    @Test
    void aTransferSharesEventsAndAFitIsRedrawn() {
        JsonNode all = Command.study(folder, """
                seals: {kind: life-data, distributions: exponential, data: [500, 1500, 1000, 800, 1200]}
                power: {kind: fault-tree, gates: {dark: {or: [grid, cable]}}, events: {grid: 0.1, cable: 0.2}}
                shared: {kind: fault-tree, gates: {top: {and: [{transfer: power}, {or: [grid, pump]}]}}, events: {pump: 0.5}}
                apart: {kind: fault-tree, mission_time: 100, uncertainty: 4000, gates: {top: {and: [p, s]}}, events: {p: {from: power}, s: {from: seals}}}
                """).json().get("analyses");

        assertFigure(all, "/shared/probability", 0.1 + 0.9 * 0.2 * 0.5);
        assertFigure(all, "/apart/probability", -0.28 * Math.expm1(-0.1));
        assertThat(all.at("/apart/uncertainty/q95").asDouble())
                .isCloseTo(-0.28 * Math.expm1(-0.1 * Math.exp(1.6449 / Math.sqrt(5))), withinPercentage(5));
    }

    @Test
    void eventsFromOneSourceShareTheirDoubt() {
        String keys =
                "uncertainty: 20000, gates: {top: {and: [a, b]}}, events: {a: &e {probability: 1e-3, error_factor: 3%s}, b: *e}";
        double variance = Math.pow(Math.log(3) / 1.6448536, 2);

        // E[X²] = mean² · exp(σ²) for a lognormal.
        assertThat(tree(keys.formatted(", source: handbook"))
                        .at("/uncertainty/mean")
                        .asDouble())
                .isCloseTo(1e-6 * Math.exp(variance), withinPercentage(7));
        assertThat(tree(keys.formatted("")).at("/uncertainty/mean").asDouble()).isCloseTo(1e-6, withinPercentage(4));
    }

    @Test
    void aTreePastItsBudgetSaysSo() throws IOException {
        String gates = IntStream.range(0, 40)
                .mapToObj(i -> "{and: [e" + i + ", e" + (7 * i + 3) % 40 + ", e" + (11 * i + 5) % 40 + "]}")
                .collect(Collectors.joining(", "));
        String keys = "gates: {top: {or: [" + gates + "]}}, events: {"
                + IntStream.range(0, 40).mapToObj(i -> "e" + i + ": 0.02").collect(Collectors.joining(", ")) + "}";
        double exact = tree(keys).get("probability").asDouble();
        JsonNode cramped = tree(keys + ", budget: {nodes: 100}");

        assertThat(cramped.get("method").asString()).isEqualTo("bounds");
        assertThat(cramped.get("probability").isNull()).isTrue();
        assertThat(exact)
                .isBetween(
                        cramped.at("/bounds/0").asDouble(),
                        cramped.at("/bounds/1").asDouble());
        assertThat(Files.readString(folder.resolve("report.html"))).contains("certainly lies between", "page 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gates: {t: {or: [g, a]}, g: {and: [t, a]}}, events: {a: 0.1} | study.yaml:3: these gates feed one another in a circle: t → g → t",
                "gates: {t: {or: [pumpp, a]}}, events: {a: 0.1, pump: 0.1} | study.yaml:3: no gate or event is named \"pumpp\"; did you mean \"pump\"",
                "gates: {t: {or: [a]}}, events: {a: 1.2} | study.yaml:3: a is 1.2",
                "gates: {t: {or: [a, b]}}, events: {a: 0.1, b: {frequency: 1 /year}} | adds a frequency to a probability",
                "gates: {t: {and: [a, b]}}, events: {a: &f {frequency: 1 /year}, b: *f} | multiplies two frequencies",
                "gates: {t: {atleast: 3, of: [a, b]}} | list more inputs",
                "gates: {t: {or: [a]}, u: {or: [a]}} | could each be the top",
                "gates: {t: {and: [a, b]}}, events: {a: 0.1, b: 0.2}, common_causes: {g: {events: [a, b], beta: 0.1}} | must all have the same"
            })
    void aBadTreeGetsALocatedMessage(String keys, String message) {
        assertThat(run(keys).refusal()).contains(message);
    }
}
