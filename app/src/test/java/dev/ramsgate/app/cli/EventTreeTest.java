package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Unless a test says otherwise, the cases are from Calixto (2016), §6.6, recomputed. */
class EventTreeTest {
    private static final String GAS_LEAK = """
            initiator: leak, events: {leak: %s, ignition: 0.9}, tree: {ask: ignition, no: toxic, yes: {ask: timing, branches: {
            early: {share: 0.7, outcome: jet},
            late: {share: 0.3, ask: confined, branches: {open: {share: 0.4, outcome: fireball}, shut: {share: 0.6, outcome: explosion}}}}}}""";
    private static final String SHARED = """
            initiator: leak, events: {leak: {frequency: 2 /h}, power: 0.1, x: 0.2, y: 0.3},
            barriers: {A: {gate: {or: [power, x]}}, B: {gate: {or: [power, y]}}},
            tree: {ask: A, works: safe, fails: {ask: B, works: safe, fails: {ask: wind, branches:
            {north: {share: 0.5, outcome: fire}, east: {share: 0.2, outcome: cloud}, south: {share: 0.3, outcome: fire}}}}}""";

    @TempDir
    Path folder;

    private Command run(String keys) {
        return Command.study(folder, "a: {kind: event-tree, " + keys.replace('\n', ' ') + "}", "--out", folder);
    }

    private JsonNode tree(String keys) {
        return run(keys).analysis("a");
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{frequency: 1e-4 /year} | 1 | 1e-4 | 1e-5 | 6.3e-5 | 1.08e-5 | 1.62e-5",
                "{frequency: 2e-5 /year} | 1 | 2e-5 | 2e-6 | 1.26e-5 | 2.16e-6 | 3.24e-6",
                "{frequency: 0.45 /year} | 1 | 0.45 | 0.045 | 0.2835 | 0.0486 | 0.0729",
                "{hazard: {gumbel: {mu: 25 years, sigma: 2 years}}} | 10 | 0.000276542 | 2.76542e-05 | 0.000174222 | 2.98666e-05 | 4.47998e-05",
                "{hazard: {gumbel: {mu: 25 years, sigma: 2 years}}} | 25 | 0.5 | 0.05 | 0.315 | 0.054 | 0.081",
                "{hazard: {gumbel: {mu: 25 years, sigma: 2 years}}} | 30 | 6.09125 | 0.609125 | 3.83749 | 0.657855 | 0.986782"
            })
    void aGasLeakSplitsIntoItsOutcomes(
            String leak, int years, double start, double toxic, double jet, double fireball, double explosion) {
        JsonNode tree = tree(GAS_LEAK.formatted(leak) + ", mission_time: " + years + " years");

        assertThat(tree.get("measure").asString()).isEqualTo("frequency");
        assertThat(Command.warnings(tree)).isEmpty();
        assertFigure(tree, "/initiator/value", start / 8760);
        Map.of("toxic", toxic, "jet", jet, "fireball", fireball, "explosion", explosion)
                .forEach((name, value) -> assertFigure(tree, "/outcomes/" + name + "/value", value / 8760));
    }

    @Test
    void anAgeingInitiatorPassesItsLimitWhenTheClosedFormSays() {
        JsonNode tree = tree(
                GAS_LEAK.formatted("{hazard: {gumbel: {mu: 25 years, sigma: 2 years}}}")
                        + ", mission_time: 10 years, at: [25 years], start: 2000-01-01, outcomes: {toxic: {}, fireball: {}, explosion: {}, jet: {limit: {frequency: 0.315 /year}}}");

        assertFigure(tree, "/outcomes/jet/limit/time", 25 * 8760);
        assertFigure(tree, "/outcomes/jet/at/0/value", 0.315 / 8760);
        // The mean hazard is the growth of exp(z) over the time.
        assertFigure(tree, "/outcomes/jet/average", 0.63 * (Math.exp(-7.5) - Math.exp(-12.5)) / 87_600);
        assertThat(tree.at("/outcomes/jet/limit/met").asBoolean()).isTrue();
        assertThat(tree.at("/outcomes/jet/limit/date").asString()).isEqualTo("2024-12-25");
    }

    @Test
    void anInfiniteHazardIsNotGivenAsANumber() throws IOException {
        JsonNode tree = tree(GAS_LEAK.formatted("{hazard: {weibull: {shape: 0.8, scale: 1 year}}}"));

        assertThat(tree.at("/outcomes/jet/peak").asString()).isEqualTo("Infinity");
        assertFigure(tree, "/outcomes/jet/average", 0.63 / 8760);
        assertThat(report()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void theStationRupturesAsOftenAsItsFaultTreeSays() {
        // Vassiljeva (2018), §3.4.4, recomputed.
        JsonNode all = Command.run(
                        "run", Command.ROOT.resolve("examples/pressure-reducing-station/study.yaml"), "--json")
                .json()
                .get("analyses");

        assertFigure(all, "/sequences/outcomes/rupture/value", 0.00025);
        assertFigure(all, "/faults/probability", 0.000243853);
        assertFigure(all, "/blocks/unreliability", 0.000243853);
        assertFigure(
                tree("initiator: control, events: {control: {rate: 0.05 /year}, relief: 0.05, operator: 0.1},"
                        + "tree: {ask: relief, works: safe, fails: {ask: operator, works: safe, fails: rupture}}"),
                "/outcomes/rupture/value",
                0.000243853);
    }

    @Test
    void sharedEventsRiskAndImportanceAreAsWorkedByHand() {
        String outcomes = ", outcomes: {safe: {}, fire: {losses: {USD: 100}}, cloud: {losses: {USD: 10}}}";
        double both = 0.1 + 0.9 * 0.2 * 0.3;
        JsonNode tree = tree(SHARED + outcomes);
        JsonNode without = tree(SHARED + outcomes + ", out_of_service: [A]");

        assertFigure(tree, "/outcomes/fire/value", 2 * both * 0.8);
        assertFigure(tree, "/risk/USD", 2 * both * 82);
        assertFigure(tree, "/barriers/A/probability", 0.28);
        assertFigure(tree, "/barriers/A/risk/USD/raw", 0.37 / both);
        assertFigure(tree, "/barriers/A/outcomes/fire/fussell_vesely", 1);
        assertFigure(without, "/outcomes/fire/value", 2 * 0.37 * 0.8);
        assertFigure(without, "/outcomes/fire/in_service", 2 * both * 0.8);
        assertThat(tree.at("/outcomes/cloud/cut_sets/most_likely")
                        .findValues("events")
                        .toString())
                .isEqualTo("[[\"leak\",\"power\",\"wind: east\"], [\"leak\",\"wind: east\",\"x\",\"y\"]]");
        assertThat(without.at("/outcomes/cloud/cut_sets/most_likely/0/events").toString())
                .isEqualTo("[\"leak\",\"wind: east\",\"y\"]");
    }

    @Test
    void anErrorFactorSpreadsTheOutcomesAsALognormal() {
        JsonNode doubt = tree(GAS_LEAK.formatted("{frequency: 1 /h, error_factor: 3}") + ", uncertainty: 20000")
                .at("/outcomes/jet/uncertainty");

        assertThat(doubt.get("mean").asDouble()).isCloseTo(0.63, withinPercentage(2));
        assertThat(doubt.get("q95").asDouble() / doubt.get("q05").asDouble()).isCloseTo(9, withinPercentage(6));
    }

    @Test
    void aLongSequenceWithoutNumbersIsPagedAndGivesItsCutSets() throws IOException {
        String chain = "blowout";
        for (int i = 10; i > 0; i--) {
            chain = "{ask: b" + i + ", works: stopped, fails: " + chain + "}";
        }
        JsonNode tree = tree("initiator: kick, gates: {b1: {or: [slurry, centralisers]}}, tree: " + chain);

        assertThat(tree.get("method").asString()).isEqualTo("qualitative");
        assertThat(tree.at("/outcomes/blowout/value").isNull()).isTrue();
        assertFigure(tree, "/outcomes/blowout/cut_sets/count", 2);
        assertThat(tree.at("/outcomes/blowout/cut_sets/most_likely/0/events")).hasSize(11);
        assertThat(report())
                .contains("Event tree, page 2", "11. blowout", "Behind b1")
                .doesNotContain("NaN");
    }

    @Test
    void anExportedTreeReadsBackTheSame() {
        tree(SHARED);
        Command.write(
                folder.resolve("m.xml"),
                Command.run("openpsa", folder.resolve("study.yaml"), "a").out());
        JsonNode given = tree("model: m.xml");
        JsonNode without = tree("model: m.xml, events: {leak: {frequency: 2 /h}}, out_of_service: [A]");

        assertFigure(given, "/outcomes/fire/value", 0.154 * 0.8);
        assertFigure(given, "/outcomes/cloud/value", 0.154 * 0.2);
        assertThat(Command.warnings(given)).isEmpty();
        assertThat(given.get("barriers").propertyNames()).containsExactly("A", "B");
        assertFigure(without, "/outcomes/fire/value", 2 * 0.37 * 0.8);
        assertThat(run("model: m.xml, initiator: leek").refusal()).contains("initiating events: leak");
    }

    @Test
    void anXmlTreeWhosePathsDoNotSumToOneSaysSo() {
        Command.write(folder.resolve("m.xml"), """
                <opsa-mef><define-event-tree name="t"><define-functional-event name="A"/><define-sequence name="s"/><define-sequence name="f"/>
                <initial-state><fork functional-event="A"><path state="works"><sequence name="s"/></path>
                <path state="fails"><collect-expression><float value="0.1"/></collect-expression><sequence name="f"/></path>
                </fork></initial-state></define-event-tree></opsa-mef>""");

        assertThat(Command.warnings(tree("model: m.xml"))).containsExactly("not-exhaustive");
    }

    @Test
    void randomTreesAgreeWithEnumeration() {
        for (int seed = 0; seed < 25; seed++) {
            RandomLogic logic = new RandomLogic(seed);
            Map<String, List<ToDoubleFunction<IntPredicate>>> ways = new HashMap<>();
            String forks = grow(logic, new ArrayList<>(List.of(0, 1, 2, 3)), state -> 1, ways);
            int out = seed % 3 == 0 && forks.contains("ask: g1") ? 1 : -1;
            JsonNode tree = Command.study(
                            folder,
                            "a: {kind: event-tree, initiator: g4, " + logic.yaml() + ", tree: " + forks
                                    + (out < 0 ? "" : ", out_of_service: [g1]") + "}")
                    .analysis("a");

            ways.forEach((outcome, own) -> assertThat(
                            tree.at("/outcomes/" + outcome + "/value").asDouble())
                    .as(forks)
                    .isCloseTo(
                            logic.mean(gates -> gates.test(4)
                                    ? own.stream()
                                            .mapToDouble(way -> way.applyAsDouble(g -> g == out || gates.test(g)))
                                            .sum()
                                    : 0),
                            within(1e-13)));
            assertThat(Command.warnings(tree)).doesNotContain("not-exhaustive");
        }
    }

    /** {@code weight} is the share of the initiator that comes here, given which gates hold. */
    private static String grow(
            RandomLogic logic,
            List<Integer> left,
            ToDoubleFunction<IntPredicate> weight,
            Map<String, List<ToDoubleFunction<IntPredicate>>> ways) {
        if (left.isEmpty() || (left.size() < 4 && logic.random.nextInt(4) == 0)) {
            String outcome = "o" + logic.random.nextInt(3);
            ways.computeIfAbsent(outcome, any -> new ArrayList<>()).add(weight);
            return "{outcome: " + outcome + "}";
        }
        List<Integer> rest = new ArrayList<>(left);
        int gate = rest.remove(logic.random.nextInt(rest.size()));
        if (logic.random.nextInt(4) == 0) {
            double share = logic.random.nextDouble();
            return "{ask: s" + gate + ", branches: {one: {share: " + share + ", "
                    + grow(logic, rest, state -> share * weight.applyAsDouble(state), ways)
                            .substring(1) + ", two: {share: " + (1 - share) + ", "
                    + grow(logic, rest, state -> (1 - share) * weight.applyAsDouble(state), ways)
                            .substring(1) + "}}";
        }
        return "{ask: g" + gate + ", works: "
                + grow(logic, rest, state -> state.test(gate) ? 0 : weight.applyAsDouble(state), ways) + ", fails: "
                + grow(logic, rest, state -> state.test(gate) ? weight.applyAsDouble(state) : 0, ways) + "}";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "share: 0.2 | share: 0.1 | these shares sum to 0.9",
                "share: 0.2, | '' | only some of these have a share",
                "ask: B | ask: A | A is already settled",
                "ask: B | ask: C | no barrier is named \"C\"",
                "ask: wind | ask: B | already settled",
                "ask: B, works: safe, | ask: B, | both works and fails",
                "ask: B, works: safe, fails | ask: B, no: safe, yes | B is a barrier",
                "ask: A, | ask: A, share: 1, | can have a share",
                "barriers: { | barriers: {C: 0.1, | C stands on no path",
                "barriers: { | barriers: {x: 0.1, | x is defined twice",
                "{gate: {or: [power, y]}} | {frequency: 1 /year} | B is a frequency",
                "{gate: {or: [power, y]}} | {gate: y, probability: 0.1} | both a gate and a number",
                "leak, events: { | {or: [leak, on]}, events: {on: {house: true}, | adds a frequency to a probability",
                "initiator: leak, | '' | needs \"initiator\"",
                "tree: | out_of_service: [power], tree: | no barrier is named \"power\"",
                "tree: | outcomes: {safe: {}, fire: {}}, tree: | a path ends in \"cloud\"",
                "tree: | outcomes: {safe: {}, fire: {}, cloud: {}, fier: {}}, tree: | no path ends in \"fier\"",
                "tree: | outcomes: {safe: {}, fire: {limit: 0.1}, cloud: {}}, tree: | the results are frequencies"
            })
    void checkFindsAFaultAndSaysWhere(String right, String wrong, String message) {
        assertThat(run(SHARED.replace(right, wrong + " ")).refusal()).contains("study.yaml:3: ", message);
        assertThat(Command.run("check", folder.resolve("study.yaml")).refusal()).contains(message);
    }
}
