package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.SyntheticPlant.BEARING_SCALE;
import static dev.ramsgate.app.cli.SyntheticPlant.BEARING_SHAPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ExamplePlantTest {
    private static final Path EXAMPLE = Command.ROOT.resolve("examples/plant-history");

    @TempDir
    Path folder;

    @BeforeAll
    static void theRecordsAreWhatTheGeneratorGives() throws IOException {
        for (Map.Entry<String, String> table : new SyntheticPlant(1).files().entrySet()) {
            Path file = EXAMPLE.resolve("records").resolve(table.getKey());
            if (Boolean.getBoolean("update.docs")) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, table.getValue());
            }
            assertThat(Files.readString(file))
                    .as("run mvn verify -Dupdate.docs")
                    .isEqualTo(table.getValue());
        }
    }

    private static void assertWithin(JsonNode bounds, double truth) {
        assertThat(truth).isBetween(bounds.get(0).asDouble(), bounds.get(1).asDouble());
    }

    private static void assertWeibull(JsonNode analysis, double shape, double scale) {
        assertWithin(analysis.at("/fits/0/bounds/shape"), shape);
        assertWithin(analysis.at("/fits/0/bounds/scale"), 8760 * scale);
    }

    /** At 99 %, since among this many figures one would miss its 90 % bounds by chance. */
    @Test
    void theKnownParametersLieWithinTheirBounds() {
        JsonNode found = Command.run(
                        "run",
                        Command.write(folder.resolve("study.yaml"), """
                ramsgate: 1
                database: '%s'
                definitions:
                  - &life {kind: life-data, distributions: weibull, confidence: 0.99}
                  - &rate {kind: indicators, confidence: 0.99}
                  - &hidden {<<: *life, distributions: exponential}
                analyses:
                  Make A: {<<: *life, log: {where: {manufacturer: Make A, component: seal}}}
                  Make B: {<<: *life, log: {where: {manufacturer: Make B, mode: ELP}}}
                  bearings: {<<: *life, log: {where: {manufacturer: [Make A, Make B], mode: high vibration}}}
                  fouling: {<<: *life, log: {where: {mode: reduced cooling, type: shell and tube exchanger}}}
                  trips: {<<: *rate, where: {type: centrifugal compressor}, subordinates: false}
                  trains: {<<: *rate, where: {type: centrifugal compressor}}
                  starts: {<<: *rate, where: {operating_mode: standby}}
                  relief: {<<: *hidden, log: {where: {type: relief valve, mode: fails to open}}}
                  valves: {<<: *hidden, log: {where: {type: shutdown valve, mode: fails to close}}}
                  detectors: {<<: *hidden, log: {where: {type: detector, mode: fails to function}}}
                """.formatted(
                                        EXAMPLE.resolve("records").toString().replace("'", "''"))),
                        "--json")
                .json()
                .get("analyses");

        SyntheticPlant.SEAL_SCALES.forEach(
                (make, scale) -> assertWeibull(found.get(make), SyntheticPlant.SEAL_SHAPE, scale));
        assertWeibull(found.get("bearings"), BEARING_SHAPE, BEARING_SCALE);
        assertWeibull(found.get("fouling"), SyntheticPlant.FOULING_SHAPE, SyntheticPlant.FOULING_SCALE);
        assertThat(found.at("/bearings/restore/fits/0/distribution").asString()).startsWith("log");
        JsonNode restore = found.at("/bearings/restore/fits")
                .valueStream()
                .filter(fit -> fit.get("distribution").asString().equals("lognormal"))
                .findFirst()
                .orElseThrow();
        assertWithin(restore.at("/bounds/mu"), SyntheticPlant.RESTORE_MU);
        assertWithin(restore.at("/bounds/sigma"), SyntheticPlant.RESTORE_SIGMA);
        assertWithin(found.at("/trips/rate/bounds"), SyntheticPlant.TRIP_RATE / 8760);
        assertWithin(found.at("/trains/rate/bounds"), (SyntheticPlant.TRIP_RATE + SyntheticPlant.MOTOR_RATE) / 8760);
        assertWithin(found.at("/starts/failure_to_start/bounds"), SyntheticPlant.FAILURE_TO_START);
        assertWithin(found.at("/relief/fits/0/bounds/mean"), 8760 / SyntheticPlant.STUCK_RELIEF_RATE);
        assertWithin(found.at("/valves/fits/0/bounds/mean"), 8760 / SyntheticPlant.STUCK_VALVE_RATE);
        assertWithin(found.at("/detectors/fits/0/bounds/mean"), 8760 / SyntheticPlant.BLIND_DETECTOR_RATE);
    }

    @Test
    void aDatabaseGivesWhatItsFolderDoesAndFindsThePlantedStory() {
        Path database = folder.resolve("plant.db");
        Command.run("db", "import", database, "--folder", EXAMPLE.resolve("records"), "--json")
                .json();
        JsonNode direct = Command.run("run", EXAMPLE.resolve("study.yaml"), "--json", "--replications", 20)
                .json()
                .get("analyses");

        assertThat(Command.run(
                                "run",
                                EXAMPLE.resolve("study.yaml"),
                                "--json",
                                "--replications",
                                20,
                                "--set",
                                "database=" + database)
                        .json()
                        .get("analyses"))
                .isEqualTo(direct);
        assertThat(direct.at("/pumps/bad_actors/count/0/tag").asString()).isEqualTo("P-301");
        assertThat(direct.at("/actions/actions/0/effect/verdict").asString()).isEqualTo("fell");
        assertThat(direct.at("/quality/errors").asInt()).isZero();
    }
}
