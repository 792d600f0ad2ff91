package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Unless a test says otherwise, the expected values are closed forms. */
class DynamicGateTest {
    private static final String RATES = "mission_time: 1000, events: {a: &e {rate: 0.001}, b: *e, c: *e}, ";
    private static final String WEAR =
            "events: {a: {life: {weibull: {shape: 2, scale: 1000}}}, b: {life: {weibull: {shape: 0.5, scale: 3000}}}}, mission_time: 800, at: [10, 5000], ";

    @TempDir
    Path folder;

    private Command run(String keys, Object... options) {
        return Command.study(folder, "t: {kind: fault-tree, " + keys.replace('\n', ' ') + "}", options);
    }

    private JsonNode tree(String keys) {
        return run(keys).analysis("t");
    }

    @Test
    void constantRatesAreSolvedByAChain() {
        double q = -Math.expm1(-1);
        JsonNode cold = tree(RATES + "gates: {top: {spare: {of: [a, b, c], dormancy: 0}}}");

        assertFigure(cold, "/probability", 1 - 2.5 / Math.E);
        assertFigure(cold, "/frequency", 0.0005 / Math.E);
        assertThat(cold.get("method").asString()).isEqualTo("exact");
        assertThat(cold.at("/modules/top/method").asString()).isEqualTo("markov");
        assertFigure(tree(RATES + "gates: {top: {priority_and: [a, b, c]}}"), "/probability", q * q * q / 6);
        assertFigure(tree(RATES + "gates: {top: {spare: {of: [a, b], dormancy: 1}}}"), "/probability", q * q);
        assertFigure(
                tree(RATES + "gates: {top: {spare: {of: [a, b], dormancy: 0.2}}}"),
                "/probability",
                1 - (1 - Math.expm1(-0.2) / 0.2) / Math.E);
        // The first failure comes at 3λ, and the second at 2 × 1.5²λ.
        assertFigure(
                tree(RATES + "gates: {top: {load_sharing: {of: [a, b, c], need: 2, load_exponent: 2}}}"),
                "/probability",
                1 - 3 * Math.exp(-3) + 2 * Math.exp(-4.5));
    }

    @Test
    void sharedEventsAreSolvedTogether() {
        JsonNode shared = tree(
                RATES.replace("c: *e", "c: *e, d: 0.5")
                        + "gates: {top: {or: [one, two, d]}, one: {spare: {of: [a, c], dormancy: 0}}, two: {spare: {of: [b, c], dormancy: 0}}}");
        JsonNode common = tree(RATES
                + "gates: {top: {spare: {of: [a, b], dormancy: 0}}}, common_causes: {g: {events: [a, b], beta: 0.1}}");
        JsonNode start =
                tree(RATES.replace("c: *e", "c: 0.1") + "gates: {top: {spare: {of: [a, {or: [b, c]}], dormancy: 0}}}");

        assertFigure(shared, "/probability", 1 - 1.5 * Math.exp(-2));
        assertThat(shared.get("importance").propertyNames()).containsExactlyInAnyOrder("module (one and two)", "d");
        // One works if a lasts, or if a fails before b and the spare then lasts.
        assertFigure(shared, "/gates/one", 1 - (2 - 1 / Math.E) / Math.E);
        assertFigure(common, "/probability", 1 - 1.9 / Math.E);
        assertFigure(start, "/probability", 1 - 1.9 / Math.E);
        // The spare cannot fail before the duty unit.
        assertThat(tree(RATES + "gates: {top: {and: [{priority_and: [b, a]}, {spare: {of: [a, b], dormancy: 0}}]}}")
                        .get("probability")
                        .asDouble())
                .isZero();
    }

    @Test
    void withRepairTheLastToFailDecidesTheOrder() {
        JsonNode tree = tree(
                "mission_time: 1e5, gates: {top: {priority_and: [a, b]}}, events: {a: {rate: 0.001, mttr: 100}, b: {rate: 0.002, mttr: 25}}");

        // Both are down, and b has been for the shorter time.
        assertFigure(tree, "/probability", 0.001 / 0.011 * 0.002 / 0.042 * 0.04 / 0.05);
    }

    /** SciPy's quad. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spare: {of: [a, b], dormancy: 0} | 3.024255724e-6 | 0.1189321579 | 0.6886168003",
                "priority_and: [b, a] | 4.509250948e-6 | 0.1539923673 | 0.4010001023",
                "priority_and: [a, b] | 1.100466321e-6 | 0.0366666683 | 0.3240027212"
            })
    void livesAreIntegrated(String gate, double early, double middle, double late) {
        JsonNode tree = tree(WEAR + "gates: {top: {" + gate + "}}");

        assertThat(tree.at("/modules/top/method").asString()).isEqualTo("integration");
        assertThat(tree.at("/at/0/value").asDouble()).isCloseTo(early, withinPercentage(0.002));
        assertThat(tree.get("probability").asDouble()).isCloseTo(middle, withinPercentage(0.002));
        assertThat(tree.at("/at/1/value").asDouble()).isCloseTo(late, withinPercentage(0.002));
    }

    @Test
    void theRestIsSimulatedWithItsError() throws IOException {
        String keys =
                "histories: 40000, gates: {top: {and: [fans, x]}, fans: {load_sharing: {of: [a, b], load_exponent: 1.5}}}, events: {a: &e {life: {weibull: {shape: 2, scale: 1000}}}, b: *e, x: 0.1}, mission_time: ";
        JsonNode tree = run(keys + 1200, "--out", folder).analysis("t");
        JsonNode rare = tree(keys + 1);

        // SciPy's quad, on the load-sharing integral.
        assertThat(tree.get("probability").asDouble())
                .isCloseTo(0.08840775, within(4 * tree.get("se").asDouble()));
        assertThat(tree.get("se").asDouble()).isCloseTo(0.1 * Math.sqrt(0.884 * 0.116 / 40000), withinPercentage(3));
        assertThat(tree.get("method").asString()).isEqualTo("simulation");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("simulated, standard error", "simulation of 40,000 histories", ">LS<");
        assertThat(tree(keys + 1200)).isEqualTo(tree);
        assertThat(tree(keys + "1200, seed: 2").get("probability")).isNotEqualTo(tree.get("probability"));
        assertThat(rare.get("se").asDouble()).isPositive();
        assertThat(Command.warnings(rare)).containsExactly("few-failed-histories");
    }

    @Test
    void randomTreesMatchEveryOrderOfFailure() {
        Random random = new Random(6);
        for (int trial = 0; trial < 30; trial++) {
            // Parts 0 to 5 are events. Each gate is a type and two earlier parts.
            int[][] gates = IntStream.range(6, 11)
                    .mapToObj(part -> {
                        int one = part == 6 ? 0 : part - 1 - random.nextInt(2);
                        return new int[] {random.nextInt(3), one, (one + 1 + random.nextInt(part - 1)) % part};
                    })
                    .toArray(int[][]::new);
            JsonNode tree = tree(
                    "mission_time: 1, top: p10, events: {p0: &e {rate: 1}, p1: *e, p2: *e, p3: *e, p4: *e, p5: *e}, gates: {"
                            + IntStream.range(0, 5)
                                    .mapToObj(i -> "p%d: {%s: [p%d, p%d]}"
                                            .formatted(
                                                    i + 6,
                                                    List.of("or", "and", "priority_and")
                                                            .get(gates[i][0]),
                                                    gates[i][1],
                                                    gates[i][2]))
                                    .collect(Collectors.joining(", "))
                            + "}");

            assertThat(tree.get("probability").asDouble())
                    .isCloseTo(overOrders(gates, new int[] {9, 9, 9, 9, 9, 9}, 0, Math.exp(-6)), within(1e-12));
        }
    }

    /** With like events, k of them fail in a given order with the chance qᵏ(1 − q)ⁿ⁻ᵏ/k!. A rank of 9 is never. */
    private static double overOrders(int[][] gates, int[] ranks, int failed, double chance) {
        int[] when = Arrays.copyOf(ranks, 11);
        for (int i = 0; i < gates.length; i++) {
            int one = when[gates[i][1]];
            int other = when[gates[i][2]];
            when[6 + i] = gates[i][0] == 0
                    ? Math.min(one, other)
                    : gates[i][0] == 1 || one <= other ? Math.max(one, other) : 9;
        }
        double sum = when[10] < 9 ? chance : 0;
        for (int event = 0; event < ranks.length; event++) {
            if (ranks[event] == 9) {
                int[] next = ranks.clone();
                next[event] = failed;
                sum += overOrders(gates, next, failed + 1, chance * Math.expm1(1) / (failed + 1));
            }
        }
        return sum;
    }

    @Test
    void othersTakeTheGateOrRefuseItByName() {
        String pumps = "t: {kind: fault-tree, " + RATES + "gates: {pumps: {spare: {of: [a, b], dormancy: 0}}}}\n";
        JsonNode all = Command.study(folder, pumps + """
                u: {kind: fault-tree, mission_time: 1000, gates: {top: {or: [{transfer: t}, a]}}}
                d: {kind: block-diagram, mission_time: 1000, system: {tree: t}}
                """).json().get("analyses");

        assertFigure(all, "/u/probability", 1 - 1 / Math.E);
        assertFigure(all, "/d/reliability", 2 / Math.E);
        assertThat(Command.run("openpsa", folder.resolve("study.yaml"), "u").refusal())
                .contains("study.yaml:3: Open-PSA has no spare gate");
        assertThat(Command.study(folder, pumps + "r: {kind: ram, horizon: 10, system: {tree: t}}")
                        .refusal())
                .contains("study.yaml:3: this is a spare gate");
        String accident = pumps
                + "e: {kind: event-tree, mission_time: 1000, initiator: %s, tree: {ask: b, works: safe, fails: lost}, barriers: {b: 0.1}}";
        assertThat(Command.study(folder, accident.formatted("{transfer: t}")).refusal())
                .contains("study.yaml:3: a spare gate can be solved only in a fault-tree");
        assertThat(Command.study(folder, accident.formatted("p, events: {p: {from: t}}"))
                        .analysis("e")
                        .at("/outcomes/lost")
                        .toString())
                .contains("0.026424");
    }

    @Test
    void aTreeWithoutNumbersIsDrawn() throws IOException {
        JsonNode tree = run(
                        "gates: {top: {or: [pumps, {priority_and: [c, d]}]}, pumps: {spare: {of: [a, b], dormancy: 0.5}}}",
                        "--out",
                        folder)
                .analysis("t");

        assertThat(tree.at("/cut_sets/most_likely")
                        .valueStream()
                        .map(set -> set.at("/events/0").asString()))
                .containsExactly("priority_and (c and d)", "pumps");
        assertThat(Files.readString(folder.resolve("report.html"))).contains(">WSP<");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spare: {of: [a, b]} | dormancy",
                "spare: {of: [a, b], need: 2, dormancy: 0} | list more than 2",
                "priority_and: [a] | list more than 1",
                "priority_and: [a, a] | an input stands twice",
                "priority_and: [a, tested] | tested is tested, and this priority_and holds it",
                "and: [{priority_and: [a, b]}, {or: [a, tested]}] | must be solved with it",
                "priority_and: [a, demand] | a frequency cannot feed a priority_and",
                "spare: {of: [a, {not: b}], dormancy: 0} | holds a NOT or XOR",
                "spare: {of: [a, {priority_and: [b, c]}], dormancy: 0} | this priority_and lies within",
                "or: [{spare: {of: [a, b], dormancy: 0}}, {spare: {of: [a, c], dormancy: 0}}] | a would start on duty in two places",
                "or: [{spare: {of: [a, c], dormancy: 0}}, {spare: {of: [b, c], dormancy: 1}}] | c has another dormancy",
                "or: [{spare: {of: [a, c], dormancy: 0}}, {load_sharing: {of: [b, c], load_exponent: 1}}] | c shares a load"
            })
    void aBadGateIsFoundByCheck(String gate, String message) {
        Path study = Command.write(
                folder.resolve("study.yaml"),
                "ramsgate: 1\nanalyses:\n  t: {kind: fault-tree, "
                        + RATES.replace("c: *e", "c: *e, tested: {rate: 1e-5, test: 100}, demand: {frequency: 1}")
                        + "gates: {top: {" + gate + "}}}");

        assertThat(Command.run("check", study).refusal()).contains("study.yaml:3: ", message);
    }
}
