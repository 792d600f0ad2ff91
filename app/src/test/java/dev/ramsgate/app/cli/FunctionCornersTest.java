package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Synthetic functions in years, against closed forms. */
class FunctionCornersTest {
    private static final String PLAIN =
            "f: {kind: safety-function, subsystems: {s: {vote: 1oo1, lambda_du: 0.02, proof_test: 1}}}\n";

    @TempDir
    Path folder;

    private Command run(String analyses) {
        return Command.study(folder, analyses, "--set", "unit=years", "--out", folder);
    }

    private JsonNode function(String keys) {
        return run("f: {kind: safety-function, " + keys + "}").analysis("f");
    }

    @Test
    void aFunctionDoesNotEarnASilByHavingFailedAlready() {
        JsonNode result = function(
                "demand: high, target_sil: 1, mission_time: 20, subsystems: {s: {vote: 1oo1, lambda_du: 1e-4 /h, proof_test: 20}}");
        LopaTest.close(result, "/pfh/exact", 1e-4);
        assertThat(result.get("sil").asInt()).isZero();
        assertThat(result.at("/target/met").asBoolean(true)).isFalse();
        assertThat(result.at("/target/longest_interval").isNull()).isTrue();
        assertThat(Command.warnings(result)).contains("often-failed");
    }

    @Test
    void thePfhCountsFailuresThatComeAtOnce() {
        // An infinite hazard at the start: F(1 year) over the year.
        LopaTest.close(
                function(
                        "demand: high, mission_time: 1, subsystems: {s: {vote: 1oo1, lambda_du: 0, wear_out: {weibull: {shape: 0.15, scale: 1e12}}}}"),
                "/pfh/exact",
                -Math.expm1(-Math.pow(1e-12, 0.15)) / 8760);
        // It fails at 4.4 years, and within the hour after each of the five tests that follow. So it works for 4.4
        // years.
        assertThat(function(
                                "demand: high, mission_time: 10, subsystems: {s: {vote: 1oo1, lambda_du: 0, proof_test: 1, wear_out: {normal: {mean: 4.4, sd: 0.002}}}}")
                        .at("/pfh/exact")
                        .asDouble())
                .isCloseTo(6 / 4.4 / 8760, withinPercentage(0.001));
    }

    @Test
    void staggeredTestsAreNotCalledNeedlessWhileOneStillFallsInTheMission() {
        String keys =
                "target_pfd: 0.002, mission_time: 10, subsystems: {s: {vote: 1oo2, beta: 1, lambda_du: 5e-4, staggered: true, proof_test: 1}}";
        // One test at x leaves λ·(x² + (10 − x)²)/20 to first order, which is the limit at x = 5 + √15. That is half
        // the interval.
        assertThat(function(keys).at("/target/longest_interval").asDouble())
                .isCloseTo(10 + 2 * Math.sqrt(15), withinPercentage(0.2));
    }

    @Test
    void aRateFromImperfectTestsIsPointedOut() {
        assertThat(Command.warnings(run("""
                r: {kind: rate-update, prior: {mean: 0.02, sd: 0.02}, evidence: {failures: 1, exposure: 100}}
                f: {kind: safety-function, mission_time: 10, subsystems: {s: {vote: 1oo1, lambda_du: {from: r}, proof_test: {every: 1, coverage: 0.7}}}}
                """).analysis("f"))).contains("rate-from-imperfect-tests");
    }

    @Test
    void aFunctionThatIsOutIsOutUnderEachOfItsNames() {
        String lopa = PLAIN
                + "l: {kind: lopa, initiator: 0.1, target: 2e-3, layers: {a: {from: f}%s}, outages: {o: {out: a%s}}}";
        JsonNode result =
                run(lopa.formatted(", b: {from: f}", "")).analysis("l").at("/scenarios/l");
        LopaTest.close(result, "/outages/o/creditable_frequency", 0.1);
        assertThat(result.at("/outages/o/decision").asString()).isEqualTo("shut_down");
        double normal = 0.1 * (1 + Math.expm1(-0.02) / 0.02);
        LopaTest.close(result, "/layers/a/longest_outage", (2e-3 - normal) / (0.1 - normal));
        assertThat(run(lopa.formatted("", ", temporary: {b: {from: f}}")).refusal())
                .contains("b comes from f, as does a, which is out");
    }

    @Test
    void aLayerThatSharesEquipmentWithOneThatIsOutIsPointedOut() {
        assertThat(Command.warnings(run("l: {kind: lopa, initiator: 0.1, target: 0.02, outages: {o: [trip]},"
                                + " layers: {alarm: {pfd: 0.1, tags: [PT-1]}, trip: {pfd: 0.01, tags: [PT-1]}}}")
                        .analysis("l")))
                .contains("shared-with-outage");
    }
}
