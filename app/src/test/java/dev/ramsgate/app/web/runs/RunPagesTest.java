package dev.ramsgate.app.web.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Served;
import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.Urls;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunPagesTest {
    /** Written by the first release that kept runs. It is never edited: a new format gets a new fixture. */
    private static final Path FORMAT_1 =
            Path.of(System.getProperty("ramsgate.root"), "app/src/test/resources/runs/format-1");

    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("lives.csv"), RunsTest.LIVES);
        Files.writeString(folder.resolve("fit.yaml"), RunsTest.FIT);
    }

    private static Run ran(Served served, String study) {
        assertThat(served.post("/runs", "study", study).statusCode()).isEqualTo(303);
        Runs runs = served.workbench.runs();
        return runs.await(runs.of(study).get(0), RunsTest.LONG);
    }

    @Test
    void resultsShowUsersTextAsTextAndOfferTheirFiles() throws IOException {
        Files.writeString(folder.resolve("fit.yaml"), RunsTest.FIT + "    title: <b>Seals</b>\n");
        try (Served served = new Served(folder)) {
            assertThat(served.get("/runs/latest?study=fit.yaml").body()).contains("No results yet");
            Run run = ran(served, "fit.yaml");

            assertThat(served.get("/runs/latest?study=fit.yaml").body())
                    .contains("&lt;b&gt;Seals", "250 h", "data-points")
                    .doesNotContain("<b>Seals", " style=", "out of date");
            HttpResponse<String> report = served.get(run.url() + "/files/report.html");
            assertThat(report.headers().firstValue("Content-Disposition").orElseThrow())
                    .startsWith("attachment");
            assertThat(report.body()).contains("Ramsgate report").doesNotContain("data-points");
            assertThat(served.get(run.url() + "/files/results.xlsx").body()).startsWith("PK");
            assertThat(served.get(run.url() + "/files/..%2Frun.json").statusCode())
                    .isIn(400, 404);
            assertThat(served.get("/runs/latest?study=other.yaml").statusCode()).isEqualTo(404);
        }
    }

    @Test
    void failedRunLinksToItsLineAndTheOlderResultsSaySo() throws IOException {
        try (Served served = new Served(folder)) {
            ran(served, "fit.yaml");
            Files.writeString(folder.resolve("fit.yaml"), RunsTest.FIT + "    confidense: 0.9\n");

            assertThat(served.get(ran(served, "fit.yaml").url()).body())
                    .contains("/studies/text?study=fit.yaml&amp;line=7", "did you mean");
            assertThat(served.get("/runs/latest?study=fit.yaml").body())
                    .contains("The study has changed since this run.", "A later run failed.");
        }
    }

    @Test
    void comparisonGivesTheChangeAndWhatCausedIt() throws IOException {
        try (Served served = new Served(folder)) {
            Run first = ran(served, "fit.yaml");
            // The mean goes from 250 to 300 hours.
            Files.writeString(folder.resolve("lives.csv"), RunsTest.LIVES.replace("400", "600"));
            Files.writeString(folder.resolve("fit.yaml"), RunsTest.FIT + "    title: Seals\n");
            Run second = ran(served, "fit.yaml");

            assertThat(served.get(Urls.of("/runs/compare", "run", second.id(), "run", first.id()))
                            .body())
                    .contains("+20 %", "lives.csv has changed.", "title: Seals");
            assertThat(served.get(Urls.of("/runs/compare", "run", second.id())).body())
                    .contains("tick two");
            served.post(first.url() + "/delete");
            assertThat(served.get("/runs?study=fit.yaml").body())
                    .contains(second.id())
                    .doesNotContain(first.id());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "99.5 %, 0.995, 99.62 %, 0.9962, +0.12 points",
        "800 k, 8e5, 800 k, 8e5, no change",
        "'900,000', 9e5, 1.8 M, 1.8e6, +100 %",
        "'10,000 h', 1e4, '26,300 h (3 years)', 26300, +160 %",
        "2 years, 2, 1 year, 1, −50 %",
        "48 h, 48, 2 days, 2, not comparable",
        "0, 0, 3, 3, up from 0",
        "SIL 1, NaN, SIL 2, NaN, not comparable",
        "5 h, 5, infinite, Infinity, not comparable"
    })
    void figuresAreSubtractedOnlyInLikeUnits(String before, double from, String after, double to, String change) {
        assertThat(Difference.of(
                        new Findings.Figure("", before, from, before.endsWith("%"), ""),
                        new Findings.Figure("", after, to, after.endsWith("%"), ""),
                        true))
                .isEqualTo(change);
    }

    @Test
    void linesThatDifferTurnOneTextIntoTheOther() {
        Random random = new Random(8);
        for (int trial = 0; trial < 300; trial++) {
            List<String> before = random.ints(random.nextInt(9), 0, 4)
                    .mapToObj(String::valueOf)
                    .toList();
            List<String> after = random.ints(random.nextInt(9), 0, 4)
                    .mapToObj(String::valueOf)
                    .toList();
            List<Difference.Line> lines = Difference.of(before, after);
            List<String> patched = new ArrayList<>(before);
            lines.stream()
                    .filter(line -> !line.added())
                    .sorted(Comparator.comparing(line -> -line.number()))
                    .forEach(line -> patched.remove(line.number() - 1));
            lines.stream().filter(Difference.Line::added).forEach(line -> patched.add(line.number() - 1, line.text()));
            assertThat(patched).isEqualTo(after);
        }
    }

    @Test
    void reportsRulesReachNothingOutsideTheResults() {
        assertThat(Drawn.styleSheet().lines())
                .allMatch(rule -> rule.matches("(\\.report [^,{}@]+, )*\\.report [^,{}@]+\\{[^{}]*}"))
                .anyMatch(rule -> rule.startsWith(".report .legend svg"));
    }

    @Test
    void runKeptInTheFirstFormatStillOpens() throws IOException {
        Path kept = Files.createDirectories(folder.resolve(".ramsgate")).resolve("runs");
        try (Stream<Path> files = Files.walk(FORMAT_1)) {
            for (Path file : files.toList()) {
                Files.copy(file, kept.resolve(FORMAT_1.relativize(file).toString()));
            }
        }
        try (Served served = new Served(folder)) {
            Run old = served.workbench.runs().latest("fit.yaml").orElseThrow();

            assertThat(served.workbench.runs().of("fit.yaml"))
                    .extracting(Run::state)
                    .containsExactly(Run.State.FAILED, Run.State.FINISHED);
            assertThat(served.workbench.runs().whyStale("fit.yaml")).isEmpty();
            assertThat(served.get(old.url()).body()).contains("250 h");
            assertThat(served.get("/api/v1/runs/" + old.id() + "/results").body())
                    .contains("life-data");
            assertThat(served.get(Urls.of(
                                    "/runs/compare",
                                    "run",
                                    old.id(),
                                    "run",
                                    ran(served, "fit.yaml").id()))
                            .body())
                    .contains("no change");
        }
    }

    @Test
    void damagedOrLaterRunsAreNamedAndLeftAlone() throws IOException {
        Path kept = Files.createDirectories(folder.resolve(".ramsgate/runs"));
        Files.writeString(Files.createDirectory(kept.resolve("later")).resolve("run.json"), "{\"format\": 2}");
        Files.writeString(Files.createDirectory(kept.resolve("cut")).resolve("run.json"), "{\"format\": 1, \"run\": {");
        Path draft = Files.createDirectory(kept.resolve("killed.part"));
        assertThat(draft.toFile().setLastModified(0)).isTrue();
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log);

        assertThat(new Archive(
                                new Folder(new Settings(
                                        folder, Settings.LOOPBACK, 0, List.of(), Settings.DATABASE, 1, writer)),
                                writer)
                        .all())
                .isEmpty();
        assertThat(log.toString()).contains("format 2; upgrade Ramsgate", "this is not JSON");
        assertThat(kept.toFile().list()).containsExactlyInAnyOrder("later", "cut");
    }
}
