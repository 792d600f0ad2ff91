package dev.ramsgate.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.cli.Command;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One input for each kind of crash that damaged studies have shown. */
class OddInputsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fault-tree | events.pump A.rate=1e308 /year | too large
            fault-tree | events.pump A.rate=1e999 /year | too large
            replacement | life.weibull.scale=1e-308 h | too near 0
            replacement | life.weibull.scale=1e999 h | too large
            life-data | data=[[time], [1e308 years], [5]] | too large
            replacement | life.weibull.shape=1e-30 | at least 0.01
            life-data | shape=1e-30 | at least 0.01
            repairable | data=[null] | the table is empty
            safety-function | subsystems.logic.proof_test.every=1e99 years | too far apart
            """)
    void isRefusedInPlainWords(String kind, String change, String words) throws IOException {
        Command run = run(kind, change);

        assertThat(run.err()).contains(words).doesNotContain("Exception", "Infinity", "NaN");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aConfidenceNearNothingGivesBoundsAtTheEstimate() throws IOException {
        Command run = run("repairable", "confidence=1e-99");

        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void aStudyInACodePageSaysSo() throws IOException {
        String text = Command.run("new", "halt").out().replace("Starter study", "Gerät");
        Path study = Files.writeString(folder.resolve("study.yaml"), text, StandardCharsets.ISO_8859_1);

        assertThat(Command.run("run", study, "--out", folder).out()).contains("Gerät", "is not all UTF-8");
    }

    private Command run(String kind, String change) throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"), Command.run("new", kind).out());
        return Command.run("run", study, "--out", folder, "--replications", 10, "--set", "analyses.example." + change);
    }
}
