package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Figures marked CCPS are its worked examples (1998), recomputed. The others are counted by hand. */
class IndicatorsTest {
    private static final String ALL = "{kind: indicators}";

    private Records records;

    @BeforeEach
    void startAFolder(@TempDir Path folder) {
        records = new Records(folder);
    }

    @Test
    void aFailureFreeItemStillAddsExposure() {
        // CCPS, §I.1.7.4, table 1.
        JsonNode result = records.with("equipment", "tag,since,until~1,#0,#43800~2,#0,#8760~3,#0,#26280")
                .with(
                        "events",
                        "tag,event,start" + "~1,failure,#%d".repeat(5).formatted(1, 2, 3, 4, 5)
                                + "~3,failure,#1~3,failure,#2")
                .analysis(ALL);

        assertFigure(result, "/rate/mean", 0.777778 / 8760);
        assertFigure(result, "/mttf/mean", 1.28571 * 8760);
        assertThat(result.get("verdict").asString()).isEqualTo("insufficient data");
        assertThat(result.get("availability").isNull())
                .as("no downtime is recorded")
                .isTrue();
    }

    @Test
    void cyclicServiceIsRatedByTheCycle() {
        // CCPS, §I.1.7.4, table 2.
        JsonNode result = records.with(
                        "equipment",
                        "tag,since,until,cycles_per_year~1,#0,#17520,10000~2,#0,#17520,12000~3,#0,#8760,8000")
                .with(
                        "events",
                        "tag,event,start~1,failure,#1~1,failure,#2~2,failure,#1~2,failure,#2~2,failure,#3~2,failure,#4~3,failure,#1")
                .analysis(ALL);

        assertFigure(result, "/per_cycle/exposure", 52_000);
        assertFigure(result, "/per_cycle/rate/mean", 0.000134615);
    }

    @Test
    void availabilityComesFromTheOutageLog() {
        // CCPS, Example 3.
        JsonNode result = records.with("equipment", "tag,since,until~plant,1996-01-01,1997-01-01")
                .with(
                        "events",
                        "tag,event,start,end~plant,shutdown,1996-02-10T10:00,1996-02-12T14:30~plant,shutdown,1996-05-28T08:00,1996-06-04T16:00")
                .analysis(ALL);

        assertFigure(result, "/exposure", 8555.5);
        assertFigure(result, "/availability", 0.973987);
        assertFigure(result, "/stops/mean_duration", (52.5 + 176) / 2);
        assertFigure(result, "/rate/bounds/1", -Math.log(0.05) / 8555.5);
        assertThat(result.at("/mttf/mean").asString()).isEqualTo("Infinity");
    }

    @Test
    void renewalIntervalsGiveTheMeanTimes() {
        // CCPS, Example 4: each component's failures and returns to service, watched until its last failure.
        double[][] histories = {
            {3.1, 4.5, 6.6, 7.4, 9.5},
            {1.05, 1.7, 4.5},
            {5.8, 6.8, 8.8},
            {2.1, 3.8, 6.4},
            {4.8},
            {3},
            {1.4, 3.5, 5.4},
            {2.85, 3.65, 6.7},
            {4.1, 6.2, 8.95},
            {7.35}
        };
        StringBuilder equipment = new StringBuilder("tag,since,until");
        StringBuilder events = new StringBuilder("tag,event,start,end");
        for (int tag = 0; tag < histories.length; tag++) {
            double[] times = histories[tag];
            equipment.append("~" + tag + ",#0,#" + times[times.length - 1]);
            for (int i = 0; i < times.length; i += 2) {
                events.append(
                        "~" + tag + ",failure,#" + times[i] + "," + (i + 1 < times.length ? "#" + times[i + 1] : ""));
            }
        }
        JsonNode result = records.with("equipment", equipment.toString())
                .with("events", events.toString())
                .analysis(ALL);

        assertFigure(result, "/exposure", 54.85);
        assertFigure(result, "/mttf/mean", 3.04722);
        assertFigure(result, "/time_to_restore/mean", 1.31875);
    }

    @Test
    void proofTestsGiveTheMidpointAndTheExactEstimates() {
        // CCPS, Example 2. Surveillance goes on after the tests, and must not count.
        double[] years = {0.5, 1, 1, 1, 1.5, 1.5, 1.5, 2, 2, 2, 2.5, 2.5, 2.5, 2.5, 3, 3, 3};
        String failed = "00100100001110101";
        records.with(
                        "equipment",
                        IntStream.range(0, 17)
                                .mapToObj(i -> "~" + i + ",relief valve,#0,#40000")
                                .collect(Collectors.joining("", "tag,type,since,until", "")))
                .with(
                        "events",
                        IntStream.range(0, 17)
                                .mapToObj(i -> "~" + i + ",proof test,#" + 8760 * years[i] + ","
                                        + (failed.charAt(i) == '1' ? "FTO" : ""))
                                .collect(Collectors.joining("", "tag,event,start,mode", "")));
        JsonNode result = records.analysis("{kind: indicators, where: {mode: fails to open}}");

        assertFigure(result, "/exposure", 8760 * Arrays.stream(years).sum());
        assertFigure(result, "/midpoint/exposure", 8760 * 25);
        assertFigure(result, "/midpoint/rate/mean", 0.28 / 8760);
        assertFigure(result, "/per_demand/mean", 7 / 17.0);
        assertFigure(result, "/years/1/exposure", 8760 * (3 * 1.5 + 3 * 2));
        assertFigure(result, "/years/2/failures", 5);
        assertFigure(
                records.analysis("{kind: life-data, distributions: exponential, log: {where: {mode: FTO}}}"),
                "/fits/0/parameters/mean",
                3.43414 * 8760);
        assertFigure(
                records.analysis(ALL),
                "/modes/0/exposure",
                8760 * Arrays.stream(years).sum());
    }

    /** CCPS, §4.9: the counts and mean restore times of five events, the last being overhauls; and what follows from them. */
    @ParameterizedTest
    @CsvSource({
        "24 96 15 9 12, 5.8 30.5 20.6 15.4 42, 280900, 127, 555.358 25.7615 341.759 286.479 404.942 0.188976",
        "69 201 36 21 15, 8.6 44.8 23.5 6.2 68, 960400, 402, 356.102 33.9018 209.288 185.613 235.248 0.171642"
    })
    void theCompressorReportAndSpecificationAreReproduced(
            String counts, String restores, double exposure, int starts, String figures) {
        List<String> kinds = List.of(
                "failure,fails to start",
                "failure,fails while running",
                "failure,overheating",
                "failure,high vibration",
                "preventive,");
        StringBuilder events = new StringBuilder("tag,event,mode,start,end");
        double time = 0;
        double downtime = 0;
        for (int kind = 0; kind < kinds.size(); kind++) {
            for (int i = 0; i < numbers(counts)[kind]; i++) {
                time += 200;
                downtime += numbers(restores)[kind];
                events.append("~K," + kinds.get(kind) + ",#" + time + ",#" + (time + numbers(restores)[kind]));
            }
        }
        IntStream.range(0, starts - (int) numbers(counts)[0])
                .forEach(i -> events.append("~K,startup,,#" + (200 * i + 100) + ","));
        JsonNode result = records.with("equipment", "tag,since,until~K,#0,#" + (exposure + downtime))
                .with("events", events.toString())
                .analysis("{kind: indicators, target: {stop_rate: 3 /year, availability: 98.5%}}");
        double[] expected = numbers(figures);

        assertFigure(result, "/stops/rate/mean", expected[0] / 1e6);
        assertFigure(result, "/stops/mean_duration", expected[1]);
        assertFigure(result, "/stops/availability", 1 / (1 + expected[0] / 1e6 * expected[1]));
        assertFigure(result, "/modes/0/rate/mean", expected[2] / 1e6);
        assertFigure(result, "/modes/0/rate/bounds/0", expected[3] / 1e6);
        assertFigure(result, "/modes/0/rate/bounds/1", expected[4] / 1e6);
        assertFigure(result, "/failure_to_start/mean", expected[5]);
        assertThat(result.get("target")
                        .valueStream()
                        .map(check -> check.get("met").asBoolean()))
                .containsExactly(false, true);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void downtimeIsCountedOnceAndOnlyWithinSurveillance() {
        JsonNode result = records.with("equipment", "tag,since,until~a,,~b,,")
                .with("periods", "tag,since,until~a,#100,#200~a,#300,#400")
                .with("events", """
                        tag,event,start,end,outage
                        a,failure,#90,#110,
                        a,failure,#120,#140,
                        a,preventive,#130,#150,
                        a,inspection,#160,#170,no
                        a,curtailment,#175,#180,
                        a,failure,#250,#260,
                        a,failure,#395,#420,
                        b,failure,#150,#160,""")
                .analysis(ALL);

        assertFigure(result, "/exposure", 200 - 10 - 30 - 5);
        assertFigure(result, "/failures", 2);
        assertThat(Command.warnings(result)).contains("outside-surveillance", "no-surveillance");
    }

    @Test
    void linkedWorkIsOneFailureWithThreeClocks() {
        JsonNode result = records.with("equipment", "tag,since,until~a,#0,#1000")
                .with("events", """
                id,tag,event,start,detected,end,repaired,active_repair,follows,cost,common_cause
                1,a,failure,#100,#102,,,,,,
                2,a,repair,#104,,#112,#150,6,1,500,
                3,a,failure,#105,,#110,,2,1,200,
                4,a,failure,#120,,#124,,,,,storm
                5,a,repair,#600,,,,,,,""")
                .analysis(ALL);

        assertFigure(result, "/failures", 2);
        assertFigure(result, "/downtime", 12 + 4);
        assertFigure(result, "/time_to_restore/mean", (10 + 4) / 2.0);
        assertFigure(result, "/total_repair/mean", 48);
        assertFigure(result, "/active_repair/mean", 8);
        assertFigure(result, "/cost", 700);
        assertFigure(result, "/after_repair", 1);
        assertFigure(result, "/common_cause/groups", 1);
        assertThat(Command.warnings(result)).contains("repairs-alone");
        assertFigure(records.analysis("{kind: indicators, exclude: {after_repair: yes}}"), "/cost", 700);
        assertFigure(records.analysis("{kind: indicators, where: {common: yes}}"), "/time_to_restore/mean", 4);
    }

    @Test
    void rowsWithOneStartAreOneFailureButEachKeepsItsOwnComponent() {
        records.with("equipment", "tag,since,until~a,#0,#100")
                .with(
                        "events",
                        "tag,event,start,component,cause,cost~a,failure,#5,seal,wear,10~a,failure,#5,bearing,design,200");

        assertFigure(records.analysis(ALL), "/failures", 1);
        assertFigure(records.analysis("{kind: indicators, where: {component: bearing}}"), "/cost", 200);
        assertFigure(records.analysis("{kind: indicators, where: {component: bearing, cause: wear}}"), "/failures", 0);
        assertFigure(records.analysis("{kind: indicators, by: component}"), "/groups/1/cost", 10);
        assertFigure(records.analysis("{kind: fracas}"), "/pareto/component/0/cost", 200);
    }

    @Test
    void aSubordinateInheritsItsPlaceAndItsFailureCountsOnce() {
        records.with("equipment", "tag,type,site,parent,since,until~M,motor,,K,#0,#100~K,compressor,North,,#0,#100")
                .with(
                        "events",
                        "tag,event,start,end,external~M,failure,#10,#20,~K,failure,#50,#55,~K,shutdown,#70,#72,yes");
        JsonNode train = records.analysis("{kind: indicators, where: {type: compressor}, by: component}");

        assertFigure(train, "/failures", 2);
        assertFigure(train, "/exposure", 83);
        assertThat(train.at("/groups/0/by/component").asString()).isEqualTo("motor");
        assertFigure(records.analysis("{kind: indicators, where: {site: north}}"), "/failures", 2);
        assertFigure(
                records.analysis("{kind: indicators, where: {type: compressor}, subordinates: false}"), "/failures", 1);
    }

    @Test
    void makesAreComparedByTheItemThatWasInstalled() {
        // The counts and exposures of R's poisson.test example; SciPy's binomtest gives the bounds and the p-value.
        JsonNode result = records.with("equipment", "tag,since,until~a,#0,#4000")
                .with("items", "serial,manufacturer~s1,X~s2,Y")
                .with("installations", "tag,serial,installed,removed~a,s1,#0,#800~a,s2,#989,")
                .with(
                        "events",
                        IntStream.range(0, 34)
                                .mapToObj(i -> "~a,failure,#" + (i < 11 ? 800 - i : 1000 + i))
                                .collect(Collectors.joining("", "tag,event,start", "")))
                .analysis("{kind: indicators, by: manufacturer, confidence: 0.95}");

        assertFigure(result, "/groups/1/exposure", 3011);
        assertFigure(result, "/groups/0/comparison/bounds/0", 0.792205);
        assertFigure(result, "/groups/0/comparison/p", 0.165860);
        assertThat(result.at("/groups/0/comparison/differs").asBoolean()).isFalse();
    }

    @Test
    void yearsAddUpAndATrendIsFound() {
        JsonNode result = records.with("equipment", "tag,since,until~a,2020-01-01,2022-01-01")
                .with(
                        "events",
                        "tag,event,start,end~a,failure,2020-12-31,2021-01-02~a,failure,2021-10-01,~a,failure,2021-11-01,~a,failure,2021-12-01,~a,failure,2022-01-01,")
                .analysis(ALL);

        assertFigure(result, "/years/0/exposure", 365 * 24);
        assertFigure(result, "/years/1/exposure", 364 * 24);
        assertFigure(result, "/years/1/failures", 4);
        // U = Σ(t − T/2)/(T·√(n/12)), in days of exposure.
        assertFigure(result, "/trend/laplace", (365 + 637 + 668 + 698 + 729 - 5 * 364.5) / (729 * Math.sqrt(5 / 12.0)));
        assertThat(Command.warnings(result)).contains("trend");
    }

    /** CCPS, Table 5.3, with its boundaries settled: the set pressure is 15. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "proof test,16.5,,,,|0|1|",
                "proof test,16.6,,,,|1|1|opens above set pressure",
                "demand,22.5,,,,|1|1|fails to open",
                "proof test,,no,22.5,,|1|1|fails to open",
                "proof test,,no,20,,|0|0|",
                "demand,,no,16,,|0|0|",
                "demand,,no,17,,|1|1|fails to open",
                "proof test,15,yes,30,,|0|1|",
                "proof test,15,,,14,|1|1|seat leakage",
                "proof test,30,,,,chatter|1|1|chatter",
                "proof test,,,,,|0|1|"
            })
    void modesAreDerivedFromTheFactsUnlessStated(String facts, int failures, int demands, String mode) {
        JsonNode result = records.with("equipment", "tag,type,since,until,Set pressure~v,PSV,#0,#100,15")
                .with("events", "tag,start,event,lift_pressure,lifted,max_pressure,leak_pressure,mode~v,#50," + facts)
                .analysis(ALL);

        assertThat(result.get("failures").asInt()).isEqualTo(failures);
        assertThat(result.at("/per_demand/demands").asInt(0)).isEqualTo(demands);
        assertThat(result.at("/modes/0/name").asString("")).isEqualTo(Objects.toString(mode, ""));
    }

    @Test
    void aLaterVersionOfARuleReplacesTheEarlierAndIsNamed() {
        records.with("equipment", "tag,type,since,until,set_pressure~v,relief valve,#0,#100,10")
                .with("events", "tag,event,start,lift_pressure~v,test,#50,13");
        assertThat(records.analysis("{kind: fracas}").at("/history/0/basis").asString())
                .isEqualTo("rule relief-lift-high v1");

        String header = "rule,version,type,events,criterion,outcome,mode~";
        records.with(
                "rules",
                header
                        + "relief-lift-high,2,,demand,,retired,~relief-lift-very-high,2,PSV,proof test,lift_pressure / set_pressure >= 1.2,failed,FTO");
        JsonNode failure = records.analysis("{kind: fracas}").at("/history/0");

        assertThat(failure.get("mode").asString() + ", " + failure.get("basis").asString())
                .isEqualTo("fails to open, rule relief-lift-very-high v2");
        assertThat(records.with("rules", header + "relief-lift-high,1,,demand,,passed,")
                        .run(ALL)
                        .refusal())
                .contains("rules.csv:2", "higher version");
        assertThat(records.with("rules", header + "x,1,,demand,a > b,passed,")
                        .run(ALL)
                        .refusal())
                .contains("rules.csv:2", "with a number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "where: {tpye: pump}|did you mean \"type\"",
                "where: {type: pmup}|did you mean \"pump\"",
                "where: {mode: external leakge}|did you mean \"external leakage\"",
                "where: {mode: [FTO, ELP]}|analyse them apart",
                "by: colour|no record has \"colour\"",
                "since: 2030-01-01|relax one",
                "until: 01/02/2024|day/month"
            })
    void aQueryThatCannotBeMeantIsRefused(String keys, String message) {
        records.with("equipment", "tag,type,since,until~a,pump,#0,#100").with("events", "tag,event,start~a,failure,#5");

        assertThat(records.run("{kind: indicators, " + keys + "}").refusal()).contains("study.yaml:4", message);
    }
}
