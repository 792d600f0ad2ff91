package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Reads the cells of IEC 61508-6, Annex B, which cannot be redistributed. */
@Tag("public-data")
class PublicSafetyTest {
    @Test
    void theSimplifiedEquationsMatchEverySoundCell(@TempDir Path folder) throws IOException {
        List<String[]> cells =
                Files.readAllLines(Path.of(System.getProperty("public.data"), "iec61508-6/annexB_cells.csv")).stream()
                        .skip(1)
                        .map(line -> line.strip().split(",", -1))
                        .filter(row -> row[11].equals("1"))
                        .toList();
        StringBuilder study = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            String[] row = cells.get(i);
            double dangerous = Double.parseDouble(row[5]);
            double coverage = Double.parseDouble(row[6]);
            study.append(
                    "f%d: {kind: safety-function, subsystems: {all: {vote: %s, proof_test: %s, mttr: %s, lambda_du: %s, lambda_dd: %s, beta: %s, beta_d: %s}}}\n"
                            .formatted(
                                    i,
                                    row[2],
                                    row[3],
                                    row[4],
                                    dangerous * (1 - coverage),
                                    dangerous * coverage,
                                    row[7],
                                    row[8]));
        }
        JsonNode results = Command.study(folder, study.toString()).json().get("analyses");
        assertThat(cells).hasSize(812);
        for (int i = 0; i < cells.size(); i++) {
            String[] row = cells.get(i);
            double simplified = results.at("/f" + i + (row[1].equals("PFH") ? "/pfh" : "/pfd_avg") + "/simplified")
                    .asDouble();
            assertThat(simplified)
                    .as(String.join(",", row))
                    .isCloseTo(Double.parseDouble(row[10]), withinPercentage(1e-3));
            if (row[9].startsWith(">")) {
                assertThat(simplified).isGreaterThan(Double.parseDouble(row[9].substring(1)));
            } else {
                double printed = Double.parseDouble(row[9]);
                assertThat(simplified)
                        .isCloseTo(printed, within(0.0501 * Math.pow(10, Math.floor(Math.log10(printed) + 1e-9))));
            }
        }
    }
}
