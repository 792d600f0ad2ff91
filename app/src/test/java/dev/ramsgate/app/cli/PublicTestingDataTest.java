package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Reads growth and degradation data that cannot be redistributed. */
@Tag("public-data")
class PublicTestingDataTest {
    private static final Path DATA = Path.of(System.getProperty("public.data", ""));

    @TempDir
    Path folder;

    private Command run(String kind, String file, String keys) {
        return Command.study(
                folder, "x: {kind: " + kind + ", data: '" + DATA.resolve(file).toAbsolutePath() + "', " + keys + "}");
    }

    @Test
    void theLasersLivesMatchR() {
        // lm for each laser, and the mean and the standard deviation of the logarithms of the lives.
        JsonNode fit = run("degradation", "meeker-escobar/gaaslaser.csv", "limit: 10, distributions: lognormal")
                .analysis("x")
                .at("/fits/0/parameters");

        assertThat(fit.get("mu").asDouble()).isCloseTo(8.5184417, within(1e-6));
        assertThat(fit.get("sigma").asDouble()).isCloseTo(0.2075600, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"alloya, 1.6, bad-fit", "metalwear, 50, mixed-conditions", "deviceb, -0.5, mixed-conditions"})
    void aMisfitIsWarnedOf(String file, double limit, String warning) {
        assertThat(Command.warnings(run("degradation", "meeker-escobar/" + file + ".csv", "limit: " + limit)
                        .analysis("x")))
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource({"resistor, name the point and the reading", "pipelinethickness, a path needs readings at several"})
    void aTableThatIsNotUnderstoodIsRefused(String file, String message) {
        assertThat(run("degradation", "meeker-escobar/" + file + ".csv", "limit: 5")
                        .refusal())
                .contains(message);
    }

    @Test
    void theVehiclesBetaMatchesR() {
        // N/Σ ln(T/t), with each failure's time summed over the ten vehicles.
        assertThat(run("growth", "recurrent-events/amsaaexactfail.csv", "")
                        .analysis("x")
                        .at("/parameters/beta")
                        .asDouble())
                .isCloseTo(2.6647757, within(1e-6));
    }
}
