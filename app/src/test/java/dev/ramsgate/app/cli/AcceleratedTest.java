package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The cases are from Calixto (2016), section 2.2, recomputed. */
class AcceleratedTest {
    private static final String SENSOR = "time,temp" + rows("423", 7884, 15768, 22776, 29784, 35916)
            + rows("473", 3504, 7008, 11388, 14016, 16644, 18396)
            + rows("523", 2628, 5256, 7008, 8760, 11388, 13140, 14892, 17520);
    private static final String THREE_STRESSES =
            "time,temp,volts,rh" + rows("373,8,0.7", 780, 812, 818, 982) + rows("373,12,0.7", 540)
                    + rows("373,12,0.9", 576) + rows("393,12,0.9", 373) + rows("393,8,0.9", 598, 620, 756);

    @TempDir
    Path folder;

    private static String rows(String levels, double... lives) {
        return Arrays.stream(lives).mapToObj(life -> "~" + life + "," + levels).collect(Collectors.joining());
    }

    private Command run(String rows, String stresses, String more) {
        Command.write(folder.resolve("t.csv"), rows.replace('~', '\n'));
        return Command.study(
                folder,
                "a: {kind: accelerated-test, data: t.csv, at: [8760, 26280], stresses: {" + stresses + "}" + more
                        + "}");
    }

    private JsonNode test(String rows, String stresses) {
        return run(rows, stresses, "").analysis("a");
    }

    private static void assertUse(JsonNode test, double shape, double scale, double logLikelihood) {
        assertFigure(test, "/use/parameters/shape", shape);
        assertFigure(test, "/use/parameters/scale", scale);
        assertFigure(test, "/log_likelihood", logLikelihood);
    }

    @Test
    void arrheniusAndEyring() {
        JsonNode arrhenius = test(SENSOR, "temp: {model: arrhenius, unit: kelvin, use: 323}");
        JsonNode eyring = test(SENSOR, "temp: {model: eyring, unit: kelvin, use: 323}");

        assertUse(arrhenius, 2.31127, 82_345.6, -192.152);
        assertFigure(arrhenius, "/activation_energy/temp/value", 0.147496);
        assertFigure(arrhenius, "/levels/2/acceleration_factor/value", 7.58696);
        assertFigure(arrhenius, "/use/at/0/reliability", 0.994382);
        assertUse(eyring, 2.30755, 76_320.5, -192.175);
        assertFigure(eyring, "/coefficients/constant/value", 13.1765);
        assertFigure(
                test(
                        SENSOR.replace("423", "149.85").replace("473", "199.85").replace("523", "249.85"),
                        "temp: {model: arrhenius, unit: celsius, use: 120}"),
                "/use/parameters/scale",
                31_989.3);
    }

    @Test
    void theInversePowerLaw() {
        JsonNode bearing = test(
                "time,rpm" + rows("3000", 320.52, 346.36, 350.19, 401.26)
                        + rows("3500", 111.34, 146.67, 152.01, 154.51, 254.85)
                        + rows("4000", 10.17, 11.33, 33.5, 66, 83.34, 84.84),
                "rpm: {model: power, use: 1200}");

        assertUse(bearing, 2.42587, 124_721, -81.5842);
        assertFigure(bearing, "/exponent/rpm/value", 6.2732);
        assertFigure(bearing, "/use/at/1/reliability", 0.977385);
        assertThat(Command.warnings(bearing)).contains("shapes-differ", "extrapolation");
    }

    @Test
    void twoStresses() {
        assertUse(
                test(
                        "time,temp,rh" + rows("373,0.35", 305, 311, 325, 401) + rows("373,0.75", 275, 293, 315, 370)
                                + rows("393,0.35", 105, 115, 116, 195),
                        "temp: {model: arrhenius, unit: kelvin, use: 298}, rh: {model: humidity, use: 0.15}"),
                5.81193,
                21_119.6,
                -62.9247);
        assertUse(
                test(THREE_STRESSES, "temp: {model: arrhenius, unit: kelvin, use: 303}, volts: {model: power, use: 2}"),
                11.2845,
                18_143.9,
                -56.0063);
    }

    @Test
    void theGeneralLogLinearModel() {
        JsonNode plain = test(
                THREE_STRESSES,
                "temp: {model: linear, use: 303}, volts: {model: linear, use: 2}, rh: {model: linear, use: 0.15}");
        JsonNode transformed = test(
                THREE_STRESSES,
                "temp: {model: reciprocal, use: 303}, volts: {model: power, use: 2}, rh: {model: humidity, use: 0.15}");

        assertUse(plain, 11.8874, 5744.97, -55.5303);
        assertFigure(plain, "/coefficients/temp/value", -0.0185838);
        assertUse(transformed, 11.8874, 6130.71, -55.5303);
        assertThat(Command.warnings(transformed))
                .contains("life-rises-with-stress", "relation-untested", "few-failures");
    }

    @Test
    void proportionalHazardsAndACategoryThatStandsForTheSameTwoLevels() {
        String sensor = "time,temp" + rows("423", 788.4, 1576.8, 2978.4, 3591.6, 22_776)
                + rows("523", 262.8, 525.6, 700.8, 876, 1138.8, 1314, 1489.2, 1752);
        JsonNode hazards = test(sensor, "temp: {model: reciprocal, use: 313}");

        assertFigure(hazards, "/hazard_coefficients/1~1temp/value", -5433.83);
        assertFigure(hazards, "/use/hazard/0", 1.9256e-6);
        assertFigure(test(sensor, "temp: {model: category, use: 423}"), "/log_likelihood", -111.625);
    }

    @Test
    void aProfileIsReadAndTheLifeInUseFeedsASimulation() {
        // The same synthetic test as the engine's, against SciPy.
        run(
                "time,status,count,profile" + rows("F,1,up", 120, 215, 260, 305, 330, 352, 371, 395, 420, 455)
                        + "~470,S,2,up" + rows("F,1,flat", 310, 480, 650, 900),
                "",
                "");
        JsonNode both = Command.study(folder, """
                a:
                  kind: accelerated-test
                  data: t.csv
                  at: [1000]
                  stresses: {volts: {model: power, use: 8}}
                  profiles:
                    up: [{lasts: 200, levels: {volts: 10}}, {lasts: 100, levels: {volts: 15}}, {lasts: 150, levels: {volts: 15}, ramp_to: {volts: 25}}]
                    flat: [{lasts: 1, levels: {volts: 12}}]
                b: {kind: ram, horizon: 1000, replications: 4000, system: P, items: {P: {failure: {from: a}, repair: {fixed: 1000}}}}
                """, "--out", folder).json().get("analyses");

        assertFigure(both, "/a/exponent/volts/value", 1.72999252);
        assertThat(both.at("/b/items/P/failures/mean").asDouble())
                .isCloseTo(1 - both.at("/a/use/at/0/reliability").asDouble(), within(0.035));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "temp: {model: arrhenius, use: 50} | add unit: celsius",
                "tmp: {model: power, use: 50} | did you mean \"temp\"",
                "temp: {model: power, use: 0} | above 0",
                "temp: {model: power, use: 300, degree: 3} | one level more",
                "temp: {model: arrhenius, unit: kelvin, use: 0.001} | beyond any number"
            })
    void aBadModelIsRefused(String stresses, String message) {
        assertThat(run(SENSOR, stresses, "").refusal()).contains(message);
    }
}
