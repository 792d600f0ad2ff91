package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Reads trees that cannot be redistributed. The references are from SCRAM 0.16.2. */
@Tag("public-data")
class PublicTreesTest {
    private static final Path DATA = Path.of(System.getProperty("public.data", ""));

    private static JsonNode tree(String file, String... options) {
        return Command.run(Stream.concat(Stream.of("tree", DATA.resolve(file), "--json"), Arrays.stream(options))
                        .toArray())
                .analysis("tree");
    }

    static Stream<String> solved() throws IOException {
        return Files.readAllLines(DATA.resolve("aralia/scram_results.csv")).stream()
                .skip(1)
                .filter(line -> !line.startsWith("nus9601"));
    }

    @ParameterizedTest
    @MethodSource("solved")
    void theAraliaTreesMatch(String line) {
        String[] cells = line.split(",", -1);

        assertFigure(
                tree("aralia/" + cells[0] + ".xml", "--no-cut-sets"), "/probability", Double.parseDouble(cells[4]));
    }

    @ParameterizedTest
    @CsvSource({
        "baobab1, 46188",
        "baobab2, 4805",
        "baobab3, 24386",
        "chinese, 392",
        "das9201, 14217",
        "das9202, 27778",
        "ftr10, 305",
        "isp9603, 3434",
        "isp9605, 5630",
        "isp9606, 1776"
    })
    void soDoTheirCutSets(String name, int count) {
        assertThat(tree("aralia/" + name + ".xml").at("/cut_sets/count").asInt())
                .isEqualTo(count);
    }

    @Test
    void theSmallModelsMatch() {
        JsonNode hipps = tree("openpsa-small/HIPPS.xml");
        JsonNode essential = tree("awkward/scram-288.xml");

        assertFigure(hipps, "/probability", 0.00162091);
        assertThat(hipps.at("/cut_sets/count").asInt()).isEqualTo(9);
        assertFigure(essential, "/probability", 0.00362299);
        assertThat(essential.at("/importance/B1/rrw").asString()).isEqualTo("Infinity");
        assertThat(tree("openpsa-small/gas_leak_reactive.xml")
                        .get("sequences")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(
                        new double[] {0.81044, 0.04479, 0.04265, 0.00236, 0.04265, 0.00236, 0.0045, 0.05025},
                        within(5e-6));
    }
}
