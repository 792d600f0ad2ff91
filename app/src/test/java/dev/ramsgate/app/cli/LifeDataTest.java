package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The exponential's mean is the total time over the failures, which gives most of these tests their expected values. */
class LifeDataTest {
    private static final String LOG = """
            Asset,Type,System,Date
            A,repair,engine,2020-01-11
            A,repair,engine,2020-01-21
            a,repair,engine,2020-01-21
            A,replace,engine,2020-01-26
            A,repair,engine,2020-02-10
            A,repair,boom,2020-03-01
            B,repair,boom,2020-01-31
            B,replace,boom,2020-01-06
            """;

    @TempDir
    Path folder;

    private Command fit(String table, String... options) {
        return Command.run(Stream.concat(
                        Stream.of("fit", Command.write(folder.resolve("t.csv"), table.replace('~', '\n')), "--json"),
                        Arrays.stream(options))
                .toArray());
    }

    private JsonNode log(String table, String keys) {
        Command.write(folder.resolve("log.csv"), table);
        return Command.study(
                        folder, "a: {kind: life-data, distributions: exponential, log: {file: log.csv, " + keys + "}}")
                .analysis("a");
    }

    private static double mean(JsonNode analysis) {
        return analysis.at("/fits/0/parameters/mean").asDouble();
    }

    @Test
    void motorLivesMatchTheirRecomputedFitAndBounds() {
        // Calixto, Gas and Oil Reliability Engineering (2016), §1.3.3 and §1.4.
        JsonNode fits = fit(
                        "hours~58~180~216~252~421~515~571~777~817~923",
                        "--distribution",
                        "weibull,exponential",
                        "--at",
                        "473")
                .analysis("fit")
                .get("fits");
        JsonNode exponential = fits.valueStream()
                .filter(fit -> fit.get("distribution").asString().equals("exponential"))
                .findFirst()
                .get();
        JsonNode weibull =
                fits.valueStream().filter(fit -> fit != exponential).findFirst().get();

        assertThat(weibull.at("/parameters/shape").asDouble()).isCloseTo(1.66219, within(1e-5));
        assertThat(weibull.get("log_likelihood").asDouble()).isCloseTo(-70.0595, within(1e-4));
        assertThat(1 / exponential.at("/bounds/mean/1").asDouble()).isCloseTo(0.00125673, within(1e-8));
        assertThat(exponential.at("/at/0/reliability").asDouble()).isCloseTo(Math.exp(-1), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status~10,F~20,f~30,S~30,S",
                "Hours;Event;Qty~10;Failed;1~20;Failure;1~30;Censored;2~99;Failed;0",
                "Life (h),censored~10,0~20,0~30,1~30,1",
                "TTF,status~10,1.0~20,TRUE~30,0~30,no",
                "lower,upper~10,10~20,20~30,~30,NA",
                "time,event,entry~15,1,5~20,1,0~130,0,100~30,0,"
            })
    void everyWayToWriteTheSameLivesGivesTheSameFit(String table) {
        JsonNode fit = fit(table, "--distribution", "exponential").analysis("fit");

        assertThat(mean(fit)).isCloseTo(45, within(1e-8));
        assertThat(fit.get("failures").asInt()).isEqualTo(2);
        assertThat(fit.get("suspensions").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status~10,Left~10,Right",
                "lower,upper~,10~10,",
                "lower,upper,event~10,10,left~10,10,right",
                "lower,upper,event~0,10,Interval~10,,"
            })
    void halfFailedAtOneInspectionPutsTheMedianThere(String table) {
        assertThat(mean(fit(table, "--distribution", "exponential").analysis("fit")))
                .isCloseTo(10 / Math.log(2), within(1e-8));
    }

    @Test
    void aHeaderSetsTheUnitOfAQuickFitAndIsConvertedInAStudy() {
        JsonNode quick = fit("days~1~3", "--distribution", "exponential").json();

        assertThat(quick.get("unit").asString()).isEqualTo("days");
        assertThat(mean(quick.at("/analyses/fit"))).isCloseTo(2, within(1e-9));
        assertThat(mean(Command.study(folder, "a: {kind: life-data, data: t.csv, distributions: exponential}")
                        .analysis("a")))
                .isCloseTo(48, within(1e-8));
    }

    @Test
    void milesAreNotConvertedAndCannotFeedASimulation() {
        assertThat(fit("miles~100~300", "--unit", "years")
                        .analysis("fit")
                        .get("life_unit")
                        .asString())
                .isEqualTo("miles");
        assertThat(Command.study(folder, """
                a: {kind: life-data, data: t.csv}
                b: {kind: ram, horizon: 9, items: {x: {failure: {from: a}, repair: {fixed: 1}}}, system: x}
                """).refusal()).contains("study.yaml:4: the lives of a are in miles");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time~5~-40|t.csv:3: time is -40; a life must be positive",
                "time,status~5,F~6,X|t.csv:3: status is \"X\"",
                "time,status~,F|t.csv:2: time is empty",
                "time,count~5,1.5|t.csv:2: count is 1.5",
                "lower,upper~9,5|t.csv:2: lower is 9 and upper is 5",
                "time,entry~5,7|t.csv:2: entry is 7",
                "time,status~5,S|no distribution can be fitted: there are no failures",
                "a,b~1,2|t.csv:1: no column is recognised as \"time\"",
                "hours,days~1,2|could each be the time",
                "time|has headers but no rows"
            })
    void badLivesAreRefusedWithTheirLine(String table, String message) {
        assertThat(fit(table).refusal()).contains(message);
    }

    @Test
    void theSummarySaysWhyAFamilyHasNoEstimate() {
        Path lone = Command.write(folder.resolve("lone.csv"), "time,status\n5,S\n9,F\n");
        String reason = Command.run("fit", lone, "--json")
                .analysis("fit")
                .at("/rejected/0/reason")
                .asString();

        assertThat(Command.run("fit", lone, "--out", folder).out().replaceAll("\\s+", " "))
                .contains("No estimate for", "Weibull", reason);
    }

    @Test
    void doubtfulFitsCarryWarnings() {
        JsonNode lone = fit("time,status~5,S~9,F").analysis("fit");

        assertThat(lone.at("/rejected/0/distribution").asString()).isEqualTo("weibull");
        assertThat(lone.at("/fits/0/aicc").isNull()).isTrue();
        assertThat(Command.warnings(lone)).contains("few-failures", "ranked-by-aic");
        assertThat(Command.warnings(
                        fit("time,status,count~1,F,5~9,F,5~70,F,5~900,S,4000").analysis("fit")))
                .contains("extrapolation");
        assertThat(Command.warnings(fit("time,fate~1,F~9,S~4,F").analysis("fit")))
                .contains("status-unused");
    }

    @Test
    void aLogIsCensoredAtTheTagsLastRecordOfAnyKind() {
        // A: 10 and 20 days to failure, then 20 days to its boom repair.
        JsonNode engine = log(LOG, "where: {system: Engine, type: repair}");

        assertThat(mean(engine)).isCloseTo(24 * 50 / 2.0, within(1e-7));
        assertThat(Command.warnings(engine)).contains("same-start");
    }

    @Test
    void sinceCountsFirstLivesAndTagsThatNeverFailed() {
        // A: 10, 10, a renewal after 5, 15, and 20 more; B: 30 days without an engine failure. Half of it is running
        // time.
        JsonNode engine = log(
                LOG,
                "where: {system: engine, type: repair}, renewals: {type: replace}, since: 2020-01-01, utilisation: 50%");

        assertThat(mean(engine)).isCloseTo(12 * 90 / 3.0, within(1e-7));
        assertThat(engine.get("suspensions").asInt()).isEqualTo(3);
        assertThat(log(LOG, "where: {asset: A, system: engine}, since: 2020-01-01")
                        .get("suspensions")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void meterReadingsGiveRunningTimeAndEndsGiveRepairs() {
        JsonNode pump = log(
                "start,end,Hour meter\n2020-01-01 08:00,2020-01-01 12:00,100\n2020-02-01 08:00,2020-02-01 10:00,400\n"
                        + "2020-03-01 08:00,2020-03-01 17:00,500\n",
                "");

        assertThat(mean(pump)).isCloseTo(200, within(1e-7));
        assertThat(pump.at("/restore/fits")
                        .valueStream()
                        .filter(fit -> fit.at("/distribution").asString().equals("exponential"))
                        .findFirst()
                        .get()
                        .get("mean")
                        .asDouble())
                .isCloseTo(5, within(1e-8));
    }

    @Test
    void failuresThatComeEverFasterAreFlagged() {
        // Calixto (2016), Table 1.1, in hundredths of its unit as days.
        JsonNode seal = log(
                IntStream.of(642, 1067, 1267, 1283, 1292)
                        .mapToObj(day -> LocalDate.of(2000, 1, 1).plusDays(day) + "\n")
                        .collect(Collectors.joining("", "start\n", "")),
                "since: 2000-01-01");

        assertThat(seal.at("/trend/laplace").asDouble()).isCloseTo(2.2455, within(1e-4));
        assertThat(Command.warnings(seal)).contains("trend");
    }
}
