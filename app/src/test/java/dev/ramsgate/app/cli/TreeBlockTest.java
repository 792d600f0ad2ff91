package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TreeBlockTest {
    private static final String TREE = """
            t:
              kind: fault-tree
              gates:
                loss: {or: [valve, pumps, {and: [bypassed, pump A]}]}
                pumps: {atleast: 2, of: [pump A, pump B, pump C]}
              events:
                valve: {rate: 0.001, test: 100}
                bypassed: {house: false}
                pump A: &pump {rate: 0.01, mttr: 20}
                pump B: *pump
                pump C: *pump
              common_causes: {all: {events: [pump A, pump B, pump C], beta: 0.1}}
            """;
    private static final String PLANT =
            "r: {kind: ram, horizon: 1e5, ageing: calendar, replications: 200, system: {tree: t, name: supply}";

    @TempDir
    Path folder;

    @Test
    void theSimulationMeetsTheClosedForm() {
        JsonNode plant = Command.study(folder, TREE + PLANT + "}").analysis("r");

        // Two of three pumps, each up 1/(1 + 0.18); their common cause, 1/(1 + 0.02); the tested valve, (1 −
        // e^−0.1)/0.1.
        double pump = 1 / 1.18;
        assertThat(plant.at("/availability/mean").asDouble())
                .isCloseTo(
                        (3 - 2 * pump) * pump * pump / 1.02 * -Math.expm1(-0.1) / 0.1,
                        within(4 * plant.at("/availability/se").asDouble()));
        assertThat(plant.get("items").propertyNames())
                .containsExactlyInAnyOrder("valve", "pump A", "pump B", "pump C", "all");
    }

    @Test
    void itemsCompleteATransferredTree() {
        JsonNode plant = Command.study(folder, """
                inner: {kind: fault-tree, gates: {both: {and: [a, b]}}, events: {a: {life: {fixed: 10}}, b: 0.5}}
                t: {kind: fault-tree, gates: {top: {or: [{transfer: inner}]}}}
                r: {kind: ram, horizon: 30, ageing: calendar, system: {tree: t}, items: {a: {repair: {fixed: 10}}, b: {failure: {fixed: 14}, repair: {fixed: 10}}}}
                """).analysis("r");

        // Both are down from 14 to 20.
        assertThat(plant.at("/availability/mean").asDouble()).isCloseTo(0.8, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{rate: 0.001, test: 100}|0.01|study.yaml:9: valve stands in a block",
                "{and: [bypassed, pump A]}|{not: bypassed}|study.yaml:6: a tree that stands as a block can have only",
                "atleast: 2, of: [pump A,|atleast: 2, of: [loss,|in a circle"
            })
    void whatItemsCannotExpressIsRefused(String from, String to, String message) {
        assertThat(Command.study(folder, TREE.replace(from, to) + PLANT + "}").refusal())
                .contains(message);
    }
}
