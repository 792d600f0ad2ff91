package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.app.web.runs.Run;
import dev.ramsgate.app.web.runs.Runs;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.run.StudyOptions;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeTest {
    @TempDir
    Path folder;

    /** Once it is no longer waiting for anything. */
    private static String settled(Served served, String path) {
        return Stream.generate(() -> {
                    LockSupport.parkNanos(100_000_000);
                    return served.get(path).body();
                })
                .limit(1200)
                .filter(page -> !page.contains("data-refresh"))
                .findFirst()
                .orElseThrow();
    }

    private static void finish(Served served, HttpResponse<String> started) {
        String id = started.headers().firstValue("Location").orElseThrow().replace("/runs/", "");
        Stream.generate(() -> {
                    LockSupport.parkNanos(100_000_000);
                    return served.get("/api/v1/runs/" + id).body();
                })
                .limit(1200)
                .filter(run -> run.contains("\"finished\""))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anEmptyFolderOffersAnImportAndEveryExample() {
        try (Served served = new Served(folder)) {
            String page = settled(served, "/");
            assertThat(page).contains("Import records");
            assertThat(Path.of(System.getProperty("ramsgate.root"), "examples")
                            .toFile()
                            .list())
                    .allSatisfy(example -> assertThat(page).contains("value=\"" + example + "\""));
            assertThat(folder.resolve("plant.db")).doesNotExist();
        }
    }

    @Test
    void theDashboardFollowsTheRecordsAndSaysWhenItCannot() throws IOException {
        try (Served served = new Served(folder)) {
            finish(served, served.post("/examples", "example", "fpso-blowdown"));
            assertThat(settled(served, "/"))
                    .contains("Barriers on 2025-07-01", "2 of 4", "BDV-401", "2025-03-04", "Up to date");
            assertThat(settled(served, "/?date=today")).contains("0 of 4").doesNotContain("Show today");
            assertThat(
                            settled(
                                    served,
                                    "/barriers/function?study=fpso-blowdown/study.yaml&analysis=status&function=compressor-blowdown"))
                    .contains("analysis=valve-rate", "tag=BDV-202", "proof test");
            assertThat(served.post("/examples", "example", "fpso-blowdown").statusCode())
                    .isEqualTo(409);

            Path hazop = folder.resolve("fpso-blowdown/hazop.csv");
            Files.writeString(
                    hazop,
                    Files.readString(hazop)
                            .replace("Add an alarm", "Add <b>an alarm")
                            .replace("2025-12-01", "2025-01-01"));
            assertThat(settled(served, "/"))
                    .contains("Action H-3: Add &lt;b&gt;an alarm", "Stale", "hazop.csv has changed");

            // One function and two scenarios now fail, which leaves a tile for only one of the two that need attention.
            Path study = folder.resolve("fpso-blowdown/study.yaml");
            Files.writeString(
                    study,
                    Files.readString(study).replace("1e-5 /year", "1e-9 /year").replace("0.014", "0.001"));
            assertThat(settled(served, "/")).contains("Also not sound: dehydration-blowdown (needs attention).");

            Files.writeString(study, "\n  broken: [", StandardOpenOption.APPEND);
            assertThat(settled(served, "/"))
                    .contains("cannot be shown until the study is mended")
                    .doesNotContain("Sound");
        }
    }

    @Test
    void anExampleLeavesADatabaseThatExistsAlone() throws IOException {
        try (Served served = new Served(folder)) {
            finish(served, served.post("/examples", "example", "fpso-blowdown"));
            byte[] database = Files.readAllBytes(folder.resolve("plant.db"));
            served.post("/examples", "example", "plant-history");
            assertThat(folder.resolve("plant.db")).hasBinaryContent(database);
            assertThat(folder.resolve("plant-history/study.yaml")).content().contains("\ndatabase: records\n");
        }
    }

    @Test
    void theSameFileUnderOtherTermsMakesEveryStudyStaleAndIsADifference() throws IOException {
        try (Served served = new Served(folder)) {
            PlantStore store = served.workbench.office().plant();
            Runs runs = served.workbench.runs();
            Function<String, Run> run = study -> runs.await(
                    runs.start(study, new User("", Role.ANALYST, ""), StudyOptions.NONE), Duration.ofMinutes(1));
            take(store, "2021-01-01");
            for (int study = 0; study < 13; study++) {
                Files.writeString(
                        folder.resolve(study + ".yaml"),
                        "ramsgate: 1\ndatabase: plant.db\nanalyses: {a: {kind: data-quality}}\n");
                assertThat(run.apply(study + ".yaml").problems()).isEmpty();
            }
            String first = runs.latest("0.yaml").orElseThrow().id();
            served.post("/import/withdraw", "batch", 1);
            take(store, "2022-01-01");
            assertThat(settled(served, "/").split(">Stale<", -1)).hasSize(14);
            assertThat(served.get("/runs/compare?run=" + first + "&run="
                                    + run.apply("0.yaml").id())
                            .body())
                    .contains("plant.db has changed");
        }
    }

    private static void take(PlantStore store, String until) {
        InputFile file = InputFile.of("tags.csv", "tag,since\nP-1,2020-01-01\n".getBytes(StandardCharsets.UTF_8));
        try (Database database = Database.toWrite(store.address())) {
            new Importer(database)
                    .run(
                            List.of(Source.read(PlantTable.EQUIPMENT, file, Mapping.none(file.place()))),
                            new Importer.Submission("", Timestamp.parse("2020-01-01"), Timestamp.parse(until)));
            database.commit();
        }
        store.changed();
    }
}
