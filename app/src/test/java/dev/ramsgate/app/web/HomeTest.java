package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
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

            Files.writeString(folder.resolve("fpso-blowdown/study.yaml"), "\n  broken: [", StandardOpenOption.APPEND);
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
}
