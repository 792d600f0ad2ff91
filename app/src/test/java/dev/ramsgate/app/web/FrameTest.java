package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.run.StudyOptions;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
    private static final String STUDY = "ramsgate: 1\nanalyses: {a: {kind: life-data, data: %s}}\n";

    @TempDir
    Path outer;

    private Path inner;
    private Served served;
    private Folder folder;

    @BeforeEach
    void serve() throws IOException {
        inner = Files.createDirectory(outer.resolve("plant"));
        served = new Served(inner);
        folder = served.workbench.office().folder();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    @Test
    void everyAnswerCarriesAStrictPolicy() {
        for (String path : List.of("/", "/no-such-page", "/assets/workbench.css")) {
            HttpResponse<String> answer = served.get(path);
            assertThat(answer.statusCode()).isEqualTo(path.contains("such") ? 404 : 200);
            assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
        }
    }

    @Test
    void aForeignHostOrOriginIsRefused() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", served.workbench.port())) {
            socket.getOutputStream()
                    .write("GET / HTTP/1.1\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n"
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 403")
                    .doesNotContain(">plant<");
        }
        assertThat(served.send(served.request("/").header("Origin", "http://elsewhere.example"))
                        .statusCode())
                .isEqualTo(403);
        assertThat(served.send(served.request("/").header("Origin", served.url("")))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aStudyReadsNothingOutsideTheFolder() throws IOException {
        String lives = "time\n10\n20\n35\n50\n";
        Path secret = Files.writeString(outer.resolve("lives.csv"), lives);
        Files.writeString(inner.resolve("own.csv"), lives);
        Files.writeString(folder.own("runs").resolve("kept.csv"), lives);
        Files.createSymbolicLink(inner.resolve("link.csv"), secret);
        assertThat(folder.load("a.yaml", STUDY.formatted("own.csv"), StudyOptions.NONE)
                        .inputs())
                .extracting(InputFile::shownAs)
                .containsExactly("a.yaml", "own.csv");
        for (Object path : List.of(
                "../lives.csv",
                "'..\\lives.csv'",
                secret,
                "link.csv",
                "nowhere/../link.csv",
                ".ramsgate/runs/kept.csv",
                "../none.csv")) {
            assertThatThrownBy(() -> folder.load("a.yaml", STUDY.formatted(path), StudyOptions.NONE))
                    .isInstanceOfSatisfying(
                            BadInputException.class,
                            bad -> assertThat(bad.problems().toString())
                                    .contains("a.yaml:2", "only the tables in its own folder"));
        }
        assertThatThrownBy(() -> folder.read("../a.yaml")).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.db", "../plant.db", "..", "jdbc:postgresql:not-configured"})
    void aStudyReachesNoOtherDatabase(String database) {
        assertThatThrownBy(() -> folder.load(
                        "a.yaml",
                        "ramsgate: 1\ndatabase: " + database + "\nanalyses: {a: {kind: indicators}}",
                        StudyOptions.NONE))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(bad.problems().toString()).contains("only its own database"));
    }

    @Test
    void theSecondOfTwoSavesIsToldOfTheFirst() throws IOException {
        String version = folder.save("unit/a.yaml", STUDY, "").version();
        folder.save("unit/a.yaml", STUDY + "# first\n", version);
        assertThatThrownBy(() -> folder.save("unit/a.yaml", STUDY + "# second\n", version))
                .isInstanceOfSatisfying(
                        Folder.Conflict.class,
                        conflict -> assertThat(conflict.theirs().text()).endsWith("# first\n"));
        assertThat(inner.resolve("unit").toFile().list()).containsExactly("a.yaml");
        assertThat(folder.studies()).containsExactly("unit/a.yaml");
    }

    @Test
    void aPageOpensInTheBrowserWithoutBreakingItsPolicy() throws IOException {
        try (Browser browser = new Browser(served)) {
            assertThat(browser.open("/no-such-page")
                            .sees("There is no such page")
                            .shoot("not-found")
                            .text())
                    .contains("Quick fit");
        }
    }
}
