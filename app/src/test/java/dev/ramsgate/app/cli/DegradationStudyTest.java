package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Except where a source is named, the readings are synthetic and the figures are worked by hand. */
class DegradationStudyTest {
    /** A loses 1 in 100 days, B in 200 and C in 250. */
    private static final String WIDE = "days,A,B,C\n0,10,10,10\n100,9,9.5,9.6\n200,8,9,9.2\n300,7,8.5,8.8\n";

    @TempDir
    Path folder;

    private Command run(String table, String keys, String... others) {
        Command.write(folder.resolve("wall.csv"), table);
        return Command.study(
                folder,
                "d: {kind: degradation, data: wall.csv, " + keys + "}\n" + String.join("\n", others),
                "--out",
                folder);
    }

    private JsonNode result(String table, String keys) throws IOException {
        JsonNode result = run(table, keys).analysis("d");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<svg")
                .doesNotContain("NaN", "Infinity", "null");
        return result;
    }

    private static void assertDays(JsonNode hours, double days) {
        assertThat(hours.asDouble() / 24).isCloseTo(days, withinPercentage(5e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "days,A,B/0,10,10/100,9,/200,8,9/300,7,8.5",
                "TML,Age (days),Thickness (mm)/B,300,8.5/A,0,10/a,100,9/A,200,8/A,300,7/B,0,10/B,200,9",
                "mm,unit,days/10,A,0/9,A,100/8,A,200/7,A,300/10,B,0/9,B,200/8.5,B,300",
                "Wall survey/point,0 d,100 d,200 d,300 d/A,10,9,8,7/B,10,,9,8.5",
                "date,A,B/2021-01-01,10,10/2021-04-11,9,/2021-07-20,8,9/2021-10-28,7,8.5",
                "point,2021-01-01,2021-04-11,2021-07-20,2021-10-28/A,10,9,8,7/B,10,,9,8.5"
            })
    void everyLayoutGivesTheSameLives(String table) throws IOException {
        JsonNode result = result(table.replace('/', '\n'), "limit: 5");

        assertDays(result.at("/points/A/life/value"), 500);
        assertDays(result.at("/points/B/life/value"), 1000);
        assertDays(result.at("/inspect_by/age"), 400);
        assertThat(result.get("direction").asString()).isEqualTo("falling");
    }

    @Test
    void datedReadingsGiveDates() throws IOException {
        JsonNode result = result(
                "point,date,reading,t min\nA,2021-01-01,10,5\nA,2021-04-11,9,\nA,2021-07-20,8,\nA,2021-10-28,7,\n",
                "since: 2020-12-22");

        assertDays(result.at("/points/A/life/value"), 510);
        assertThat(result.at("/points/A/date").asString()).isEqualTo("2022-05-16");
        assertThat(result.at("/inspect_by/date").asString()).isEqualTo("2022-02-05");
    }

    @Test
    void theBladesLivesGiveCalixtosWeibull() throws IOException {
        // Calixto (2016), §2.5.3, recomputed.
        JsonNode fit = result("""
                        point,1 y,2 y,3 y,4 y,5 y,6 y
                        1,4.47,5.13,9.6,14.1,15.2,16.4
                        2,2.67,5.03,9.3,14.1,15.3,16.5
                        3,4.27,5.83,10.1,14.2,15.4,16.6
                        4,6.07,7.63,10.4,14.5,15.7,16.9
                        5,8.17,9.73,10.9,15,16.2,17.4
                        6,9.67,11.23,12.4,16.5,17.7,18.9
                        """, "limit: 20, path: power, method: rank_regression, distributions: weibull")
                .at("/fits/0/parameters");

        assertThat(fit.get("shape").asDouble()).isCloseTo(10.0649, within(5e-5));
        assertDays(fit.get("scale"), 365 * 7.77366);
    }

    @Test
    void pointsWithNoLifeAreNamedAndNotDropped() throws IOException {
        JsonNode result =
                result("days,A,B,flat,once\n0,10,10,10,\n100,9,9.5,10.1,\n200,8,9,10,\n300,7,8.5,10.1,6\n", "limit: 5");

        assertThat(result.at("/points/flat/status").asString()).isEqualTo("not_reached");
        assertThat(result.at("/points/flat/life/value").asString()).isEqualTo("Infinity");
        assertDays(result.at("/points/flat/inspect_by/age"), 600);
        assertThat(result.at("/points/once/status").asString()).isEqualTo("too_few_readings");
        assertThat(Command.warnings(result)).contains("not-reached", "not-assessed", "few-points", "missing-readings");
    }

    @Test
    void oneReadingPastTheLimitOutweighsThePath() throws IOException {
        JsonNode result = result("days,A,B\n0,10,10\n100,4.9,9.5\n200,10,9\n300,9.9,8.5\n", "limit: 5");

        assertThat(result.at("/inspect_by/reason").asString()).isEqualTo("past_limit");
        assertThat(Command.warnings(result)).contains("past-limit", "recovery");
    }

    @Test
    void scatterBringsTheInspectionForward() throws IOException {
        JsonNode result = result("days,A\n0,10\n100,8.6\n200,8.9\n300,8.4\n", "limit: 6");

        assertThat(result.at("/inspect_by/reason").asString()).isEqualTo("lower_bound");
        assertThat(result.at("/inspect_by/age")).isEqualTo(result.at("/points/A/life/bounds/0"));
    }

    @Test
    void aCrackThatSpeedsUpIsNotPassedOffAsLinear() throws IOException {
        JsonNode result =
                result("kilocycles,A\n1,1.00\n2,1.31\n3,1.68\n4,2.21\n5,2.85\n6,3.72\n7,4.82\n8,6.28\n", "limit: 20");

        assertThat(Command.warnings(result)).contains("bad-fit", "better-path", "path-matters");
    }

    @Test
    void theLivesFeedASimulation() {
        JsonNode plant = run(
                        WIDE,
                        "limit: 5",
                        "plant: {kind: ram, horizon: 1 year, replications: 50, system: V,",
                        "  items: {V: {failure: {from: d, distribution: lognormal}, repair: {fixed: 24}}}}")
                .analysis("plant");

        assertThat(plant.at("/sources/0/distribution").asString()).isEqualTo("lognormal");
        assertThat(Command.warnings(plant)).contains("life-of-a-point");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "days,A/0,4.8/100,4.5/200,4.1|limit: 5|began beyond it",
                "days,A/0,10/100,9|path: linear|A has no usable limit",
                "days,A/0,0/100,2/200,3|limit: 5, path: exponential|wall.csv:2: a reading is 0",
                "days,A/0,10/100,9|limit: 5, path: phase_exponential|a depth that rises",
                "days,A/0,10/100,thin|limit: 5|wall.csv:3: A is \"thin\"",
                "days,A/0,10/,9|limit: 5|wall.csv:3: days is empty",
                "date,A/2015-01-01,10/0000-00-00,9|limit: 5|wall.csv:3: date is 0000-00-00",
                "days,A,who/0,10,Al/100,9,Bo|limit: 5|\"who\" holds no readings",
                "days,A/0,10|limit: 5|no point has readings at two ages",
                "year,A/2015,10/2019,9|limit: 5|calendar years",
                "point,2015,2019/A,10,9|limit: 5|calendar years",
                "date,A/2015-01-01,10/2019-01-01,9|limit: 5, path: power|\"since\"",
                "date,A/2015-01-01,10/2019-01-01,9|limit: 5, since: 2016-01-01|wall.csv:2: this reading is from before",
                "hours,part,ohms/1,1,5/2,1,6/1,2,5/2,2,7|limit: 9|wall.csv:4: this row's time is that of an earlier one",
                "inches/0.3/0.28|limit: 0.1|a path needs readings at several"
            })
    void badInputIsRefusedWithItsCause(String table, String keys, String message) {
        assertThat(run(table.replace('/', '\n') + "\n", keys).refusal()).contains(message);
    }
}
