package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class GrowthTest {
    private static final String SENSOR = "Hours\n2978.4\n3591.6\n22776\n32566\n43666\n56700\n";
    private static final String CLASSED =
            "time,class,mode\n2978.4,NF,1\n3591.6,FD,2\n22776,A,1\n32566,BD,2\n43666,fd,3\n56700,FD,4\n";

    @TempDir
    Path folder;

    private Command run(String table, String keys) {
        Command.write(folder.resolve("test.csv"), table);
        return Command.study(folder, "g: {kind: growth, data: test.csv, " + keys + "}", "--out", folder);
    }

    private JsonNode result(String table, String keys) throws IOException {
        JsonNode result = run(table, keys).analysis("g");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<svg")
                .doesNotContain("NaN", "Infinity", "null");
        return result;
    }

    private static void assertDigits(JsonNode actual, double expected) {
        assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(5e-4));
    }

    @Test
    void theSensorHasNotShownGrowth() throws IOException {
        // Calixto (2016), §2.4.1 and §2.4.2, recomputed.
        JsonNode crow = result(SENSOR, "target_mtbf: 2 years, at: [30 years]");

        assertDigits(crow.at("/parameters/beta"), 0.807174);
        assertDigits(crow.at("/test/mtbf/value"), 11707.5);
        assertThat(crow.get("verdict").asString()).isEqualTo("close");
        assertThat(Command.warnings(crow)).containsExactly("few-failures", "no-growth", "extrapolation");
        assertDigits(result(SENSOR, "model: duane").at("/test/mtbf/value"), 21197.8);
    }

    @Test
    void gapsInDaysAreTheSameTest() throws IOException {
        // By hand: failures at 24, 72 and 240 h, and an end at 480 h.
        JsonNode result = result("TBF (days)\n1\n2\n7\n", "end: 20 days");

        assertDigits(result.at("/parameters/beta"), 3 / Math.log(20 * (20 / 3.0) * 2));
        assertDigits(result.at("/test/cumulative_mtbf/value"), 160);
    }

    @Test
    void systemsSideBySideShareOneClock() throws IOException {
        // By hand: the failures fall at 20, 60 and 50 + 80 of 150 miles in all.
        JsonNode result =
                result("vehicle,miles,event\nA,0,Start\nA,10,Fail\nA,80,Fail\nA,100,End\nB,30,Fail\nB,50,End\n", "");

        assertDigits(result.at("/test/end"), 150);
        assertDigits(result.at("/parameters/beta"), 3 / Math.log(150 / 20.0 * 150 / 60 * 150 / 130));
    }

    @Test
    void countsMayBeByIntervalOrRunning() throws IOException {
        // SciPy's maximum of the Poisson likelihood.
        assertDigits(
                result("time,failures\n62,12\n100,6\n187,15\n210,3\n350,18\n500,16\n", "")
                        .at("/parameters/beta"),
                0.8136085);
        assertDigits(
                result("time,cumulative failures\n62,12\n100,18\n187,33\n210,36\n350,54\n500,70\n", "")
                        .at("/parameters/beta"),
                0.8136085);
    }

    @Test
    void classedFailuresAreProjected() throws IOException {
        // Calixto (2016), §2.4.6, recomputed.
        JsonNode result = result(CLASSED, "effectiveness: {2: 0.8, 3: 85%, 4: 0.9}");

        assertDigits(result.at("/projection/projected_mtbf/value"), 1 / 9.14073e-05);
        assertThat(Command.warnings(result)).contains("few-failures");
        assertThat(run(CLASSED, "effectiveness: {2: 0.8, 1: 0.5}").refusal())
                .contains("no mode \"1\" has a delayed fix", "delayed fix of 3 and 4");
    }

    @Test
    void stagesMayBePercentages() throws IOException {
        // Calixto (2016), Table 2.10, recomputed.
        JsonNode result = result(
                "Reliability (%)\n47.47\n63.95\n69.45\n72.19\n73.84\n74.94\n75.72\n76.31\n76.77\n",
                "model: gompertz, target_reliability: 0.9");

        assertDigits(result.at("/stages/ceiling/value"), 0.757564);
        assertDigits(result.at("/stages/three_group/c"), 0.547302);
        assertThat(result.at("/stages/stage_of_target/value").asString()).isEqualTo("Infinity");
        assertThat(result.get("verdict").asString()).isEqualTo("missed");
    }

    @Test
    void aReliabilityAboveOneIsWithheld() throws IOException {
        JsonNode result = result("trials,successes\n10,4\n10,8\n10,9\n10,10\n", "at_stages: [20]");

        assertThat(result.at("/stages/at/0/reliability/value").isNull()).isTrue();
        assertThat(Command.warnings(result)).contains("impossible-ceiling", "few-stages");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time/10/40/25||test.csv:4: time is 25; that is less than the row above",
                "time/0/40/50||test.csv:2: time is 0;",
                "time/-3/40/50||test.csv:2: time is -3; it must be 0 or more",
                "time/10/40||a trend needs 3 or more failures",
                "time/10/40/50|end: 45|before the last failure",
                "time/2024-01-05/2024-02-01/2024-03-09||holds dates",
                "cycles/10/40/50|end: 2 years|as a bare number",
                "time/10/40/50|model: gompertz|needs a table of stages",
                "time/10/40/50|at_stages: [4]|at_stages does not apply",
                "time,failures/10,2/20,1.5||test.csv:3: failures is 1.5",
                "time,failures/10,2/20,3|model: duane|needs the time of each failure",
                "time,event/5,Start/10,F/20,F/30,F||watched from 0",
                "unit,time,event/A,10,F/A,20,End/A,30,F||test.csv:4: time is 30; that is after",
                "trials,failures/5,6/5,1/5,0||test.csv:2: failures is 6",
                "reliability/80/90/95||test.csv:2: reliability is 80",
                "reliability/0.8/0.9/1|model: logistic|test.csv:4: this stage's reliability is 100 %"
            })
    void badInputIsRefusedWithItsCause(String table, String keys, String message) {
        assertThat(run(table.replace('/', '\n') + "\n", keys == null ? "" : keys)
                        .refusal())
                .contains(message);
    }
}
