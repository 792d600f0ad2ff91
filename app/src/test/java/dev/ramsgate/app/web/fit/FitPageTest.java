package dev.ramsgate.app.web.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.app.cli.Command;
import dev.ramsgate.app.web.Served;
import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FitPageTest {
    @TempDir
    Path folder;

    /** In a paste, | stands for a tab and / for a line break. */
    private static String paste(String written) {
        return written.replace("|", "\t").replace("/", "\r\n");
    }

    /** The exponential's mean is the total time over the failures: 1,000.5 over 3, or over 4 with no status. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            100.5|F/200|F/300|S/400|F/                                 ! 333.5   ! hours
            100,5|1/200|1/300|0/400|1                                  ! 333.5   ! hours
            F|100,5/F|200/S|300/F|400                                  ! 333.5   ! hours
            1|100.5/1|200/0|300/1|400                                  ! 333.5   ! hours
            //Life (days)|Status/100.5|F/200|F//300|S/400|F            ! 333.5   ! days
            Standzeit|Zustand/100,5|F/200|F/300|S/400|F                ! 333.5   ! hours
            Hours|Censored/100.5|0/200|0/300|1/400|0                   ! 333.5   ! hours
            Hours|Was suspended/100.5|0/200|0/300|1/400|0              ! 333.5   ! hours
            100,5;F/200;F/300;S/400;F                                  ! 333.5   ! hours
            100.5,F/200,F/300,S/400,F                                  ! 333.5   ! hours
            time,status/100.5,1/200,1/300,0/400,1                      ! 333.5   ! hours
            100,5 F/200  F/300 S/400 F                                 ! 333.5   ! hours
            count|time|status/2|200.25|F/1|300|F/1|300|S               ! 333.5   ! hours
            100,5/200/300/400                                          ! 250.125 ! hours
            100,25/200,25/300,0/400,0                                  ! 250.125 ! hours
            Life, days/100,25/200,25/300,0/400,0                       ! 250.125 ! days
            Standzeit, h/100,25/200,25/300,0/400,0                     ! 250.125 ! hours
            Pump's tag|Standzeit/P-1|100,5/P-2|200/P-3|300/P-4|400     ! 250.125 ! hours
            """)
    void pastesOfEveryShapeGiveTheSameLives(String written, double mean, String unit) {
        Folder served = new Folder(new Settings(
                folder, Settings.LOOPBACK, 0, List.of(), Settings.DATABASE, 1, new PrintWriter(new StringWriter())));
        JsonNode results = JsonMapper.shared()
                .readTree(new QuickFit(Paste.of(paste(written), false), "fit", "", "")
                        .run(served)
                        .json());

        assertThat(results.get("unit").asString()).isEqualTo(unit);
        assertThat(results.at("/analyses/fit/fits")
                        .valueStream()
                        .filter(fit -> fit.get("distribution").asString().equals("exponential")))
                .singleElement()
                .satisfies(fit -> assertThat(fit.get("mean").asDouble()).isCloseTo(mean, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            100|F/-5|F/300|F               ! data-line="2"
            time|status/100|F/200|broken   ! data-line="3"
            l00|F/200|F/300|F              ! data-line="1"
            100|200/300|400/500|600        ! use F or S
            1180,1/2160,0/2710,1           ! could be a life with its status
            Zeit,Zustand/1180,1/2160,0     ! could be a life with its status
            1,180/2,160/2,710              ! choose the decimal mark
            2|F|100/1|S|200                ! 3 columns and no headers
            A|B/100|200/300|400            ! head its column
            /                              ! paste them in
            """)
    void doubtfulPasteIsRefusedAtItsLine(String written, String message) {
        try (Served served = new Served(folder)) {
            HttpResponse<String> page = served.post("/fit", "lives", paste(written));

            assertThat(page.body().replaceFirst("(?s).*could not be fitted", ""))
                    .contains(message);
            assertThat(page.statusCode()).isEqualTo(422);
        }
    }

    @Test
    void guessedStatusIsStatedAndMarkupStaysText() {
        try (Served served = new Served(folder)) {
            String lives = "Hours\t</textarea><i>" + paste("/100|1/200|1/300|0/400|1");

            assertThat(served.post("/fit", "lives", lives).body())
                    .contains("was taken as the status, where 1 or yes is a failure")
                    .doesNotContain("<i>");
            assertThat(served.post("/fit/report", "lives", lives).body())
                    .contains("Ramsgate report", "was taken as the status")
                    .doesNotContain("<i>");
            assertThat(served.workbench.office().folder().studies()).isEmpty();
        }
    }

    @Test
    void keptFitRunsOnTheCommandLineAndReplacesNothing() throws IOException {
        try (Served served = new Served(folder)) {
            String lives = paste("1,180|F/2,160|F/2,710|S");
            assertThat(served.post(
                                    "/fit/keep",
                                    "lives",
                                    lives,
                                    "name",
                                    "Pump seals",
                                    "unit",
                                    "years",
                                    "decimal",
                                    "comma")
                            .statusCode())
                    .isEqualTo(303);
            assertThat(Command.run("run", folder.resolve("Pump seals.yaml"), "--json")
                            .out())
                    .contains("\"unit\": \"years\"", "2.16");

            assertThat(served.post("/fit/keep", "lives", "5\tF\n6\tF", "name", "Pump seals")
                            .body())
                    .contains("already has Pump seals.yaml");
            assertThat(served.post("/fit/keep", "lives", "5\tF\n6\tF", "name", "../seals")
                            .statusCode())
                    .isEqualTo(422);
            assertThat(Files.readString(folder.resolve("Pump seals.tsv"))).contains("1,180");
        }
    }
}
