package dev.ramsgate.study.kinds.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.kinds.safety.UpdatedRate;
import dev.ramsgate.study.run.Progress;
import dev.ramsgate.study.run.StudyLoader;
import dev.ramsgate.study.run.StudyOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The records are synthetic, and their exposures are added up by hand. */
class UpdateTest {
    @TempDir
    Path folder;

    private UpdatedRate rate(String evidence) throws IOException {
        Path file = Files.writeString(
                folder.resolve("study.yaml"),
                "ramsgate: 1\nunit: days\nanalyses:\n  a: {kind: rate-update, prior: {mean: 0.001, sd: 0.001}, proof_test: 100, evidence: "
                        + evidence.replaceAll("\\R", " ") + "}");
        return (UpdatedRate) new StudyLoader(Kinds.all(), StudyOptions.NONE)
                .load(file)
                .run(1, Progress.NONE)
                .entries()
                .get(0)
                .outcome()
                .supplies()
                .get(0);
    }

    private static double day(String date) {
        return Timestamp.parse(date).seconds();
    }

    @Test
    void theRateAsOfADateIsThatOfTheRecordsCutThere() throws IOException {
        String tables = """
                {tables: {equipment: [[tag, installed, since], [a, 2021-01-01, 2021-01-01]],
                events: [[tag, event, start, result], [a, test, 2021-01-11, failed], [a, test, 2021-01-21, failed],
                [a, test, 2021-01-31, passed], [a, test, 2021-02-10, failed]]}""";
        UpdatedRate rate = rate(tables + "}");
        UpdatedRate.Estimate early = rate.asOf(day("2021-02-05"));

        assertThat(early.failures()).isEqualTo(2);
        assertThat(early.exposure()).isCloseTo(30, within(1e-9));
        assertThat(early.scale()).isCloseTo(1 / 1030.0, within(1e-12));
        assertThat(early.advice()).startsWith("Keep");
        assertThat(early).isEqualTo(rate(tables + ", until: 2021-02-05}").asOf(Double.POSITIVE_INFINITY));
        assertThat(rate.asOf(day("2021-02-10")).advice()).startsWith("Shorten");
        assertThat(rate.asOf(day("2020-01-01")).quantile(UpdatedRate.CAUTION)).isCloseTo(rate.design(), within(1e-12));
    }

    @Test
    void aPeriodWithNoDateCountsAtAny() throws IOException {
        UpdatedRate rate = rate("[{failures: 1, exposure: 50}, {until: 2021-12-31, failures: 2, exposure: 70}]");

        assertThat(rate.asOf(day("2021-12-30")).failures()).isEqualTo(1);
        assertThat(rate.asOf(day("2021-12-31")).failures()).isEqualTo(3);
    }
}
