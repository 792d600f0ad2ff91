package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The published cases are those of Calixto (2016), §6.8 and §6.10.5, recomputed. */
class SilSelectionTest {
    @TempDir
    Path folder;

    private Command run(String keys) {
        return Command.study(folder, "s: {kind: sil-selection, " + keys + "}", "--out", folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            risk_graph: {consequence: Cc, occupancy: Fa, avoidance: Pb, demand: W3}        | 3 | 1e-3
            risk_graph: {consequence: Cd, occupancy: Fa, avoidance: Pa, demand: W1}        | 1 | 0.1
            risk_graph: {consequence: Cd, occupancy: Fa, avoidance: Pb, demand: W1}        | 2 | 0.01
            risk_graph: {consequence: Cd, occupancy: Fb, avoidance: Pb, demand: W3}        | 5 | 1e-5
            risk_graph: {consequence: Ca, occupancy: Fb, avoidance: Pb, demand: W3}        | 0 | 1
            risk_graph: {pll: 0.1, occupied: 10%, avoidance: Pa, demands: 0.03 /year}      | 2 | 0.01
            risk_graph: {pll: 1, occupied: 9%, avoidance: Pa, demands: 3 /year}            | 2 | 0.01
            risk_graph: {pll: 1, occupied: 9%, avoidance: Pa, demand: W1, table: {cc-fa-pa: [3, 3, 4]}} | 3 | 1e-3
            hazard_matrix: {severity: serious, likelihood: moderate}                       | 2 | 0.01
            hazard_matrix: {severity: serious, likelihood: moderate, layers: 2}            | 1 | 0.1
            hazard_matrix: {severity: extensive, frequency: 1e-2 /year, layers: 2}         | 2 | 0.01
            hazard_matrix: {severity: extensive, frequency: 1e-4 /year, layers: 7}         | 1 | 0.1
            hazard_matrix: {severity: minor, likelihood: high, table: [{minor: [1, 2, 4], serious: &s [4, 4, 4], extensive: *s}]} | 4 | 1e-4
            accident: 1e-3 /year, frequency_target: 1e-4 /year                             | 0 | 0.1
            accident: 1e-3 /year, frequency_target: {severity: serious}, on_edge: higher   | 1 | 0.1
            accident: 2e-3 /year, frequency_target: {severity: serious, add_level: true}   | 2 | 0.01
            accident: 1e-3 /year, frequency_target: {severity: minor, add_level: true}     | 0 | 1
            accident: 1e-3 /year, individual_risk: {criterion: 1e-4 /year, pll: 100}       | 2 | 1e-3
            accident: 1e-3 /year, societal_risk: {criterion: 1e-5 /year, pll: 100}         | 3 | 1e-4
            accident: 1e-3 /year, societal_risk: {criterion: 1e-3 /year, pll: 5, aversion: 2}   | 1 | 0.04
            accident: 1e-3 /year, societal_risk: {criterion: 1e-5 /year, pll: 0.5, aversion: 2} | 1 | 0.02
            """)
    void eachMethodGivesItsLevelAndItsPfd(String keys, int sil, double pfd) {
        JsonNode result = run(keys).analysis("s");
        assertThat(result.get("sil").asInt()).isEqualTo(sil);
        LopaTest.close(result, "/required_pfd", pfd);
    }

    @Test
    void theHighestGovernsAndEdgesAndUncheckedTablesAreMarked() throws IOException {
        JsonNode result =
                run("accident: 1e-3 /year, frequency_target: 1e-4 /year, individual_risk: {criterion: 1e-4 /year, pll: 100},"
                                + " societal_risk: {criterion: 1e-5 /year, pll: 100}, hazard_matrix: {severity: serious, likelihood: moderate}")
                        .analysis("s");
        LopaTest.close(result, "/methods/frequency_target/rrf", 10);
        LopaTest.close(result, "/methods/individual_risk/rrf", 1000);
        LopaTest.close(result, "/methods/individual_risk/tolerable", 1e-6 / 8760);
        LopaTest.close(result, "/methods/societal_risk/rrf", 1e4);
        LopaTest.close(result, "/methods/societal_risk/tolerable", 1e-7 / 8760);
        assertThat(result.get("governing").toString()).isEqualTo("[\"societal_risk\"]");
        assertThat(Command.warnings(result))
                .containsExactly("band-edge", "unchecked-table", "methods-disagree", "pll-above-one");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("needs SIL 3", "not checked against IEC 61511-3")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accident: 1 /year                                                     | has no method
            frequency_target: 1e-4 /year                                          | needs "accident"
            accident: 1 /year, frequency_target: 1e-4                             | which would be per hour
            accident: 1 /year, hazard_matrix: {severity: minor, likelihood: low}  | is used only by
            hazard_matrix: {severity: minor, frequency: 1 /year, edges: [1e-4, 1e-2]} | which would be per hour
            hazard_matrix: {severity: minor, frequency: 1 /year, edges: 1 /year}  | 2 rising values
            risk_graph: {pll: 1, occupancy: Fa, avoidance: Pa, demands: 4 /year}  | beyond the end of W3
            risk_graph: {pll: 1, occupancy: Fa, demand: W1}                       | needs "avoidance"
            risk_graph: {pll: 1, occupancy: Fa, avoidance: Pa, demand: W1, table: {Cc Fa Pa: [3, 2, 1]}} | list the rarest first
            risk_graph: {pll: 1, occupancy: Fa, avoidance: Pa, demand: W1, table: {Cc Fa: [1, 2, 3]}}    | name each path once
            accident: {hazard: {weibull: {shape: 2, scale: 9}}}, frequency_target: 1 /year | changes with age
            """)
    void badInputIsRefusedWhereItStands(String keys, String message) {
        assertThat(run(keys).refusal()).contains("study.yaml:3:").contains(message);
    }
}
