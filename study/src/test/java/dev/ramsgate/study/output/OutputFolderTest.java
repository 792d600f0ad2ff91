package dev.ramsgate.study.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.data.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @Test
    void aFileThatCannotBeWrittenLeavesTheOthersAsTheyWere(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a"), "earlier");
        Files.createDirectory(folder.resolve("b"));

        assertThatThrownBy(
                        () -> new OutputFolder(folder).write(new TreeMap<>(Map.of("a", new byte[1], "b", new byte[1]))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("it is a folder");
        assertThat(folder.resolve("a")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aFileInTheWayIsRefusedBeforeTheRun(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "");

        assertThatThrownBy(() -> new OutputFolder(file.resolve("out"))).hasMessageContaining("is a file, not a folder");
    }
}
