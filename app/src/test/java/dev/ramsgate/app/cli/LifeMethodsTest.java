package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Unless a test says otherwise, the cases are from Calixto (2016), chapter 1, and CCPS (1998), chapter 4, recomputed. */
class LifeMethodsTest {
    private static final String MOTOR = "data: [58, 180, 216, 252, 421, 515, 571, 777, 817, 923]";
    private static final String MAKES =
            "hours,status,make,duty~212,F,A,1~265,F,A,2~301,F,A,3~330,F,A,4~352,F,A,5~379,F,A,6~500,S,A,7"
                    + "~402,F,B,8~531,F,B,9~660,F,B,10~797,F,B,11~838,F,B,12~900,S,B,13~955,F,B,14";

    @TempDir
    Path folder;

    private Command run(String keys) {
        return Command.study(folder, "a: {kind: life-data, " + keys + "}");
    }

    private JsonNode fit(String keys) {
        return run(keys).analysis("a");
    }

    private void table(String rows) {
        Command.write(folder.resolve("t.csv"), rows.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource({
        "weibull, rry, parameters/shape, 1.27048",
        "weibull, rry, parameters/scale, 549.959",
        "weibull, rry, correlation, 0.984249",
        "weibull, rrx, parameters/shape, 1.31147",
        "weibull, rrx, parameters/scale, 542.927",
        "weibull3, rry, parameters/shape, 1.65475",
        "weibull3, rry, parameters/location, -67.1929",
        "weibull3, rry, correlation, 0.988895",
        "exponential, rry, parameters/mean, 468.584",
        "exponential, rrx, parameters/mean, 439.1416",
        "exponential, rry, correlation, 0.943758",
        "weibull, mle, parameters/shape, 1.66219",
        "exponential, mle, bounds/mean/0, 281.1666"
    })
    void theMotor(String family, String method, String figure, double expected) {
        assertFigure(fit(MOTOR + ", distributions: " + family + ", method: " + method), "/fits/0/" + figure, expected);
    }

    @Test
    void thePumpsWithSuspensions() {
        table("months,failed~12,0~21,1~12,0~14,0~36,0~15,1~6,1~48,0~24,0~13,1");
        JsonNode pumps = fit("data: t.csv, distributions: weibull, method: rrx");

        assertFigure(pumps, "/fits/0/parameters/shape", 1.83019);
        assertFigure(pumps, "/fits/0/parameters/scale", 2.24806 * 8760);
        assertThat(Command.warnings(pumps)).contains("regression-censored");
    }

    @Test
    void theSensorsChiSquare() {
        JsonNode test =
                fit("data: [0.52, 1.65, 1.73, 1.85, 2.45, 2.56, 2.59, 2.95, 3.25, 3.54, 3.56, 4.18, 4.25, 4.38, 4.61, 4.99, 5.23, 5.56, 6.02, 7.33, 7.56,"
                                + " 7.65, 9.45, 10.23, 11.01, 11.8, 12.13, 12.78, 16.92, 17.11, 20.23, 21.2, 21.32, 22.34, 22.56, 34.49],"
                                + " distributions: exponential, goodness_of_fit: {classes: [0, 3, 5, 9.5, 17]}")
                        .at("/fits/0/goodness_of_fit/chi_square");

        assertFigure(test, "/statistic", 2.72106);
        assertFigure(test, "/critical", 7.81473);
        assertFigure(test, "/p", 0.436661);
        assertThat(test.get("observed").toString()).isEqualTo("[8,8,7,6,7]");
    }

    @Test
    void aStatedDistributionHasKolmogorovsExactTest() {
        JsonNode test =
                fit("data: [1, 2, 3, 4, 5, 6], goodness_of_fit: {against: {exponential: {mean: 2.5}}, simulations: 99}")
                        .get("against");

        assertFigure(test, "/kolmogorov_smirnov/statistic", 0.384004);
        assertFigure(test, "/kolmogorov_smirnov/critical", 0.519262);
        assertFigure(test, "/kolmogorov_smirnov/p", 0.264946);
        assertFigure(test, "/cramer_von_mises/statistic", 0.30391);
    }

    @Test
    void theNextRepairHasStudentsInterval() {
        double gap = 2 * Math.sqrt(0.99);
        table("hours,count~" + (35.6 - gap) + ",50~" + (35.6 + gap) + ",50");
        JsonNode normal = fit("data: t.csv, distributions: normal, confidence: 0.99");

        assertFigure(normal, "/fits/0/next_value/0", 30.321);
        assertFigure(normal, "/fits/0/next_value/1", 40.879);
    }

    @Test
    void theRayleighOfTheHeatExchangerAndTheSensorsRanking() {
        assertFigure(
                fit("data: [24072, 10224, 15504, 11832, 18408, 22944], distributions: rayleigh"),
                "/fits/0/parameters/sigma",
                12_680.8);
        JsonNode sensor = fit(
                "data: [9000, 2184, 25824, 1200, 552, 8544, 24, 24048, 7608, 1608, 9576], distributions: [rayleigh, weibull, exponential]");

        assertFigure(sensor, "/fits/0/aic", 222.254);
        assertFigure(sensor, "/fits/2/aic", 245.338);
    }

    @Test
    void lifeTablesAndNelsonsHazard() {
        table(
                "lower,upper,count~0,20,9~20,40,14~40,60,27~60,90,33~90,160,30~160,230,30~230,400,17~400,900,60~900,1200,15~1200,2500,5~2500,,10");
        JsonNode grouped = fit("data: t.csv, life_table: [20, 40, 60, 90, 160, 230, 400, 900, 1200, 2500]");
        JsonNode renewals = fit(
                "data: [3.1, 2.1, 2.1, 1.05, 2.8, 5.8, 2, 2.1, 2.6, 4.8, 3, 1.4, 1.9, 2.85, 3.05, 4.1, 2.75, 7.35], life_table: [1, 2, 3, 4, 5, 6, 7, 8, 9]");

        assertFigure(grouped, "/life_table/9/hazard", 0.00025641);
        assertFigure(grouped, "/life_table/4/density", 0.00171429);
        assertFigure(grouped, "/turnbull/3/reliability", 0.668);
        assertFigure(renewals, "/life_table/3/reliability", 0.388889);
        assertFigure(renewals, "/life_table/2/hazard", 0.533333);
        assertFigure(renewals, "/nelson_aalen/1/cumulative_hazard", 1 / 18.0 + 1 / 17.0);
    }

    @Test
    void groupsAreComparedAsBySurvregAndFeedASimulation() {
        table(MAKES);
        JsonNode both = Command.study(folder, """
                a: {kind: life-data, data: t.csv, distributions: weibull, by: make}
                b: {kind: ram, horizon: 1e5, replications: 50, system: P, items: {P: {failure: {from: a, group: b}, repair: {fixed: 1e-6}}}}
                """).json().get("analyses");

        assertFigure(both, "/a/comparison/statistic", 12.1773);
        assertThat(both.at("/b/items/P/failures/mean").asDouble())
                .isCloseTo(1e5 / both.at("/a/groups/1/fits/0/mean").asDouble(), withinPercentage(2));
    }

    @Test
    void logsAreGroupedToo() {
        Records records = new Records(folder)
                .with("equipment", "tag,site,installed,since,until,power~a,N,#0,#0,#1000,50~b,S,#0,#0,#1000,200")
                .with("events", "tag,event,start,site~a,failure,#300,N~a,failure,#700,N~b,failure,#100,S");
        JsonNode stored = records.analysis("{kind: life-data, distributions: exponential, log: {}, by: site}");
        JsonNode filed = fit("distributions: exponential, by: site, log: {file: events.csv, since: 2000-01-01, until: "
                + Records.hour(1000) + "}");

        assertFigure(stored, "/groups/0/fits/0/mean", 500);
        assertFigure(filed, "/groups/1/fits/0/mean", 1000);
        assertFigure(filed, "/comparison/statistic", 2 * (2 * Math.log(2) - 3 * Math.log(1.5)));
        assertFigure(records.analysis("{kind: indicators, where: {power: '> 100'}}"), "/failures", 1);
        assertFigure(
                records.analysis("{kind: indicators, where: {site: '!= S', start: '>= 2000-01-20'}}"), "/failures", 1);
    }

    @Test
    void competingModesTakeTheirStatusFromTheModeAndAddTheirRates() {
        table("hours,mode~10,seal~20,seal~30,Seal~15,bearing~25,bearing~100,Suspended");
        JsonNode modes = fit("data: t.csv, distributions: exponential, competing: mode");

        assertFigure(modes, "/competing/modes/0/fits/0/mean", 100);
        assertFigure(modes, "/competing/mean", 40);
        assertThat(Command.warnings(modes)).contains("status-from-mode");
    }

    @Test
    void aUnitInServiceHasARemainingLife() {
        // From SciPy.
        table("hours,status~"
                + Stream.of(212, 265, 301, 330, 352, 379, 402, 431, 460, 497, 538, 590, 655, 742, 871)
                        .map(life -> life + ",F~")
                        .collect(Collectors.joining())
                + "300,S~500,S~700,S~900,S");
        JsonNode left = fit("data: t.csv, distributions: weibull, age: 400, missions: [100], bounds: likelihood_ratio")
                .at("/fits/0");

        assertFigure(left, "/remaining/mean", 246.937641);
        assertFigure(left, "/remaining/missions/0/reliability", 0.76740648);
        assertThat(left.get("bounds_method").asString()).isEqualTo("likelihood_ratio");
    }

    @Test
    void noFailuresGiveABoundAtAStatedShape() {
        table("hours,status,count~100,S,9");

        assertThat(run("data: t.csv").refusal()).contains("state the Weibull \"shape\"");
        assertFigure(fit("data: t.csv, shape: 2"), "/fits/0/bounds/scale/0", 300 / Math.sqrt(-Math.log(0.05)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "duty: '< 4' | 3",
                "duty: ['>= 5', '<= 9'] | 4",
                "make: '!= A' | 6",
                "duty: [1, 2, 8], hours: '>220' | 2"
            })
    void whereComparesAndLists(String where, int failures) {
        table(MAKES);

        assertThat(fit("data: {file: t.csv, where: {" + where + "}}")
                        .get("failures")
                        .asInt())
                .isEqualTo(failures);
    }

    @Test
    void whatCannotBeFittedIsRefusedByName() {
        table("hours,truntime,make~10,100,A~20,100,B");

        assertThat(run("data: t.csv").refusal()).contains("Right truncation");
        assertThat(run("data: {file: t.csv, where: {make: '> 3'}}").refusal()).contains("t.csv:2");
        assertThat(run("data: {file: t.csv, where: {hours: >3}}").refusal()).contains("must stand in quotes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "weibull3",
                "exponential2",
                "gamma",
                "generalised_gamma",
                "rayleigh",
                "pareto",
                "uniform",
                "weibull_mixture",
                "limited_failure"
            })
    void everyFamilyFeedsASimulationAndAReport(String family) throws IOException {
        table("hours,status,count~"
                + Stream.of(
                                204, 209, 215, 222, 231, 244, 260, 285, 612, 665, 701, 730, 752, 779, 802, 831, 860,
                                897, 938, 990)
                        .map(life -> life + ",F,1~")
                        .collect(Collectors.joining())
                + (family.equals("limited_failure")
                        ? "3000,S,10"
                        : family.equals("generalised_gamma") ? "60,F,1~1500,F,1~3000,F,1" : ""));
        JsonNode both = Command.study(
                        folder,
                        "a: {kind: life-data, data: t.csv, at: [500], distributions: " + family + "}\n"
                                + "b: {kind: ram, horizon: 500, replications: 4000, system: P, items: {P: {failure: {from: a, distribution: "
                                + family + "}, repair: {fixed: 1000}}}}",
                        "--out",
                        folder)
                .json()
                .get("analyses");

        assertThat(both.at("/b/items/P/failures/mean").asDouble())
                .isCloseTo(1 - both.at("/a/fits/0/at/0/reliability").asDouble(), within(0.04));
        assertThat(Files.readString(folder.resolve("report.html"))).doesNotContain("NaN", "Infinity");
    }
}
