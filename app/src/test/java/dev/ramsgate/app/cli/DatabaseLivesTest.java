package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DatabaseLivesTest {
    private Records records;

    @BeforeEach
    void startAFolder(@TempDir Path folder) {
        records = new Records(folder);
    }

    /** Each as its entry, lower and upper age, in hours; S for a suspension. */
    private List<String> lives(String log) {
        return records.analysis("{kind: life-data, distributions: exponential, log: {" + log + "}}")
                .get("lives")
                .valueStream()
                .map(life -> Stream.of("entry", "lower", "upper")
                        .map(life::get)
                        .map(age -> age.isNull() ? "S" : String.valueOf(Math.round(age.asDouble())))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void anAgedItemIsTruncatedAndATemporaryFixKeepsItsAge() {
        records.with("equipment", "tag,installed,since,until~a,#0,#100,#1000")
                .with(
                        "events",
                        "id,tag,event,start,end,disposition~w1,a,failure,#300,#310,temporary~w2,a,failure,#410,#420,~w3,a,preventive,#500,#505,~w4,a,preventive,#700,#720,as new");

        assertThat(lives("")).containsExactly("100 300 300", "300 400 400", "0 280 S", "0 280 S");
        assertThat(lives("renewals: {id: w3}, utilisation: 50%"))
                .containsExactly("50 150 150", "150 200 200", "0 40 S", "0 98 S", "0 140 S");
        assertThat(records.analysis("{kind: life-data, distributions: exponential, log: {}}")
                        .at("/lives/1")
                        .toString())
                .contains("\"begun_by\":\"w1\"", "\"ended_by\":\"w2\"", "events.csv:3");
    }

    @Test
    void anUnknownAgeIsAssumedWithAWarningOrLeftOut() {
        records.with("equipment", "tag,since,until~a,#0,#1000~b,#0,#500")
                .with("events", "tag,event,start~a,failure,#300~a,failure,#400");

        assertThat(lives("")).containsExactly("0 300 300", "0 100 100", "0 600 S", "0 500 S");
        assertThat(Command.warnings(records.analysis("{kind: life-data, log: {}}")))
                .contains("age-unknown");
        assertThat(lives("unknown_age: out")).containsExactly("0 100 100", "0 600 S");
    }

    @Test
    void gapsAndExchangesCensorAndOtherModesDoNot() {
        records.with("equipment", "tag,type~a,pump")
                .with("periods", "tag,since,until,utilisation~a,#0,#200,~a,#200,#400,0.5~a,#500,#900,")
                .with("installations", "tag,serial,installed,age~a,s1,#0,~a,s2,#700,50")
                .with("events", "tag,event,start,mode~a,failure,#100,VIB~a,failure,#600,ELP~a,failure,#800,ELP");

        assertThat(lives("where: {mode: external leakage}"))
                .containsExactly("0 300 S", "350 450 450", "0 100 S", "50 150 150", "0 100 S");
        assertThat(lives("where: {mode: external leakage, serial: s2}")).containsExactly("50 150 150", "0 100 S");
    }

    @Test
    void aHiddenFailureLiesBetweenTestsAndNothingIsKnownAfterTheLast() {
        records.with("equipment", "tag,type,since,until~a,SDV,#0,#1000~b,SDV,#0,#1000")
                .with("events", """
                tag,event,start,moved,travel_time
                a,proof test,#100,yes,
                a,demand,#150,yes,
                a,proof test,#200,,9
                a,proof test,#300,no,
                a,proof test,#400,no,
                a,proof test,#500,yes,""");

        assertThat(lives("where: {mode: fails to close}")).containsExactly("0 150 300", "0 0 100", "0 100 S");
        assertFigure(records.analysis("{kind: indicators, where: {mode: fails to close}}"), "/exposure", 500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void plainRecordsGiveWhatTheSameLogInAFileDoes(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        records.with("equipment", "tag,since,until~0,#0,#3000~1,#0,#3000~2,#0,#3000")
                .with(
                        "events",
                        IntStream.range(0, 80)
                                .mapToObj(i -> {
                                    int start = 10 * random.nextInt(1, 310);
                                    return "~" + i % 3 + "," + (random.nextInt(5) == 0 ? "preventive" : "failure")
                                            + ",#" + start + ",#" + (start + random.nextInt(1, 9));
                                })
                                .collect(Collectors.joining("", "tag,event,start,end", "")));
        JsonNode stored = records.analysis("{kind: life-data, log: {renewals: {event: preventive}}}");
        JsonNode filed = records.analysis(
                "{kind: life-data, log: {file: events.csv, where: {event: failure}, renewals: {event: preventive}, since: 2000-01-01, until: '"
                        + Records.hour(3000) + "'}}");

        Stream.of("/failures", "/suspensions", "/fits/0/log_likelihood", "/restore/fits/0/log_likelihood")
                .forEach(path -> assertFigure(stored, path, filed.at(path).asDouble()));
    }

    @Test
    void aPlantModelTakesItsItemsFromTheDatabaseInOneStatement() {
        // Pumps: 3 failures in 900 h, repaired in 20 h on average. The fan has no failures, and comes from the library.
        records.with("equipment", "tag,type,since,until~P-1,pump,#0,#560~P-2,centrifugal pump,#0,#400~F-1,fan,#0,#400")
                .with("events", "tag,event,start,end~P-1,failure,#100,#110~P-1,failure,#300,#330~P-2,failure,#51,#71");
        String plant =
                "{kind: ram, horizon: 100000, replications: 200, ageing: calendar, from_database: {distribution: exponential, repair_distribution: exponential},"
                        + " items: {spare: {type: Pump, repair: {fixed: 100}}}, system: {parallel: [P-1, spare, F-1]}";
        JsonNode found = records.run(plant + ", library: [{type: fan, mttf: 90, mttr: 10}]}")
                .json()
                .get("analyses");

        assertFigure(found, "/pump records/fits/0/parameters/mean", 300);
        Map.of("P-1", 300 / 320.0, "spare", 0.75, "F-1", 0.9).forEach((item, availability) -> {
            JsonNode estimate = found.at("/a/items/" + item + "/availability");
            // Starting new adds less than one repair to the horizon's uptime.
            assertThat(estimate.get("mean").asDouble())
                    .isCloseTo(
                            availability,
                            within(4 * estimate.get("se").asDouble() + 100 * (1 - availability) / 100_000));
        });
        assertThat(records.run(plant + "}").refusal()).contains("no failures of the type \"fan\"");
    }
}
