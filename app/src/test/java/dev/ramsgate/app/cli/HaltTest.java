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

/** The steps are synthetic, and the figures are worked by hand. */
class HaltTest {
    private static final String HEAT = "heat: {ambient: 20, upper: 60, margin: 20}";

    @TempDir
    Path folder;

    private Command run(String stresses, String table) {
        Command.write(folder.resolve("steps.csv"), table.replace('/', '\n') + "\n");
        return Command.study(
                folder, "h: {kind: halt, steps: steps.csv, stresses: {" + stresses + "}}", "--out", folder);
    }

    @Test
    void theScreenStaysWithinWhatEverySpecimenWithstood() {
        JsonNode result = run(
                        "temperature: {ambient: 20, lower: -10, upper: 50}, vibration: {upper: 5}",
                        "stress,level,result/temperature,-30,pass/temperature,-55,soft/temperature,-65,hard"
                                + "/Temperature,95,ok/temperature,120,soft fail/temperature,130,hard"
                                + "/vibration,10,pass/vibration,40,soft/vibration,50,hard")
                .analysis("h");

        assertThat(result.at("/limits/0/operating/margin").toString()).isEqualTo("[20.0,45.0]");
        assertThat(result.at("/hass/1/levels").toString()).isEqualTo("{\"temperature\":-40.0,\"vibration\":20.0}");
        assertThat(result.at("/hass/3/levels").toString()).isEqualTo("{\"temperature\":100.0,\"vibration\":20.0}");
        assertThat(result.at("/hass/13/levels").toString()).isEqualTo("{\"temperature\":-20.0,\"vibration\":8.0}");
        assertThat(result.at("/hass/15/levels").toString()).isEqualTo("{\"temperature\":80.0,\"vibration\":8.0}");
        assertThat(60 * result.at("/hass/17/time").asDouble()).isCloseTo(8 * 13 + 3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,80,pass,/A,90,soft,|met|80|limit-not-found",
                "A,70,pass,/A,80,soft,|missed|70|few-specimens",
                "A,70,pass,/A,90,soft,|close|70|cause-unknown",
                "A,100,pass,/B,70,pass,|close|70|limit-not-found",
                "A,40,pass,/A,50,hard,|missed|40|fails-in-specification",
                "A,90,hard,|close|20|no-safe-level",
                "A,20,pass,|close|20|not-stepped",
                "A,60,pass,/A,70,soft,yes|missed|60|fix-unproven",
                "A,60,pass,/A,70,soft,/A,90,pass,|missed|60|passed-after-failing",
                "A,60,pass,/A,70,hard,yes/B,90,pass,|met|90|limit-not-found",
                "A,65,pass,/A,70,hard,|missed|65|weak-screen"
            })
    void theVerdictClaimsNoMoreThanTheStepsShow(String steps, String verdict, double held, String warning)
            throws IOException {
        JsonNode result = run(HEAT, "specimen,level,result,fixed/" + steps).analysis("h");

        assertThat(result.get("verdict").asString()).isEqualTo(verdict);
        assertThat(result.at("/limits/0/operating/held").asDouble()).isEqualTo(held);
        assertThat(Command.warnings(result)).contains(warning);
        assertThat(Files.readString(folder.resolve("report.html"))).doesNotContain("NaN", "Infinity", "null");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThat(run(HEAT, "stress,level,result/heat,70,fail/heet,80,pass/heat,-10,pass/heat,20,hard")
                        .refusal())
                .contains(
                        "steps.csv:2: result is fail; it must be pass, soft",
                        "steps.csv:3: stress is heet; it is not under \"stresses\"; did you mean \"heat\"?",
                        "steps.csv:4: level is -10; heat has no specification on that side",
                        "steps.csv:5: level is 20; a failure at ambient");
        assertThat(run("temperature: {upper: 60}", "level,result/70,pass").refusal())
                .contains("needs \"ambient\"");
    }
}
