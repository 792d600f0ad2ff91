package dev.ramsgate.app.web.studies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledSaveTest {
    private static final List<String> VERSIONS = Stream.of("old", "new")
            .map(word -> "ramsgate: 1\n" + ("# " + word + "\n").repeat(500_000))
            .toList();

    private static Folder folder(Path path) {
        return new Folder(new Settings(
                path, Settings.LOOPBACK, 0, List.of(), Settings.DATABASE, 1, new PrintWriter(Writer.nullWriter())));
    }

    /** Saves the two versions in turn until it is killed. */
    public static void main(String[] arguments) throws IOException {
        Folder folder = folder(Path.of(arguments[0]));
        String version = folder.read("s.yaml").version();
        for (int turn = 1; turn < 500; turn++) {
            version = folder.save("s.yaml", VERSIONS.get(turn % 2), version).version();
        }
    }

    @Test
    void aKillInMidSaveLeavesTheOldFileOrTheNew(@TempDir Path path) throws IOException, InterruptedException {
        Files.writeString(path.resolve("s.yaml"), VERSIONS.get(0));
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KilledSaveTest.class.getName(),
                        path.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            // The kill comes as soon as a save is seen to be under way: a second file is there, or the study is short.
            while (path.toFile().list().length == 1
                    && Files.size(path.resolve("s.yaml")) == VERSIONS.get(0).length()) {
                assertThat(saver.waitFor(1, TimeUnit.MILLISECONDS))
                        .as("the saver ended by itself")
                        .isFalse();
            }
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertThat(VERSIONS.indexOf(Files.readString(path.resolve("s.yaml")))).isNotNegative();
        assertThat(folder(path).studies()).containsExactly("s.yaml");
    }
}
