package dev.ramsgate.app.cli;

import static dev.ramsgate.app.cli.Records.assertFigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExpertJudgementTest {
    @TempDir
    Path folder;

    private Command run(String keys, String table, String others) {
        Command.write(folder.resolve("t.csv"), table.replace('~', '\n'));
        return Command.study(folder, "a: {kind: expert-judgement, answers: t.csv, " + keys + "}\n" + others);
    }

    private JsonNode pool(String keys, String table) {
        return run(keys, table, "").analysis("a");
    }

    private static String plant(String item) {
        return "p: {kind: ram, horizon: 10000, replications: 4000, uncertainty: true, items: {x: " + item
                + "}, system: x}";
    }

    @Test
    void singleValuesGiveTheWeightedGeometricMean() {
        JsonNode result =
                pool("quantity: rate", "expert,weight,estimate (per year)~A,50%,0.1~B,25%,0.4~C,25%,1.6~D,0,99");

        assertFigure(result, "/median", Math.sqrt(0.1 * 0.8) / 8760);
        assertFigure(result, "/experts/A/pooled_without", 0.8 / 8760);
        assertFigure(result, "/effective_experts", 8 / 3.0);
        assertThat(Command.warnings(result)).containsExactly("experts-disagree", "no-range");
    }

    @Test
    void unitsComeFromCellsOrHeaders() {
        assertFigure(pool("quantity: mean_life", "Expert,Low (days),High (days)~A,1,4 days"), "/median", 48);
        assertFigure(pool("quantity: rate", "expert,p10,p90~A,1e-6,4 /1e6h"), "/median", 2e-6);
        assertFigure(pool("quantity: probability", "expert,low,high~A,1%,0.5"), "/bounds/1", 0.5);
    }

    @Test
    void threePointMeanLivesAreAveragedAsLivesAndNotAsRates() {
        // Calixto (2016), table 4.12, recomputed: 1.8182e-5 an hour, where the book takes the midpoint of the extreme
        // rates.
        JsonNode result = pool("quantity: mean_life", "expert,pessimistic,likely,optimistic~A,10000,55000,100000");

        assertThat(1 / result.get("mean").asDouble()).isCloseTo(1.8182e-5, within(5e-10));
    }

    @Test
    void roundsShowConvergenceAndWhoLeft() {
        String rounds = "expert,round,median~A,1,10~B,1,40~C,1,100~A,2,20~B,2,30~C,2,90~a,3,22~B,3,30";
        JsonNode result = pool("quantity: mean_repair", rounds);

        assertFigure(result, "/rounds/0/ratio", 10);
        assertFigure(result, "/rounds/1/largest_move", 1);
        assertFigure(result, "/rounds/2/largest_move", 0.1);
        assertThat(result.get("converged").asBoolean()).isTrue();
        assertThat(Command.warnings(result)).contains("dropouts", "few-experts", "herding");
        assertThat(Command.warnings(pool("quantity: mean_repair, movement: 5%", rounds)))
                .contains("not-converged");
    }

    @Test
    void aPriorIsARowButNotAnExpert() {
        JsonNode result = pool(
                "quantity: mean_life, pool: bayesian, prior: Handbook", "expert,low,high~handbook,99,101~A,1,9~B,2,8");

        assertThat(result.get("median").asDouble()).isBetween(99.0, 100.0);
        assertThat(result.get("experts").size()).isEqualTo(2);
        assertThat(Command.warnings(result)).contains("prior-conflict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"geometric", "linear"})
    void aSimulationCarriesTheDoubtAboutARate(String pool) {
        // With instant repairs the expected number of outages is the horizon times the pool's mean rate.
        Command run = run(
                "quantity: rate, pool: " + pool,
                "expert,low,high~A,0.001,0.004~B,0.003,0.009~C,0.002,0.005",
                plant("{failure: {from: a}, repair: {fixed: 0.001}}"));
        JsonNode plant = run.analysis("p");

        assertThat(plant.at("/outages/mean").asDouble())
                .isCloseTo(
                        1e4 * run.analysis("a").get("mean").asDouble(),
                        within(4 * plant.at("/outages/se").asDouble()));
        assertThat(plant.at("/uncertainty/ignorance").asDouble()).isGreaterThan(0.8);
        assertThat(Command.warnings(plant)).contains("expert-judgement");
    }

    @Test
    void aSimulationDrawsOneExpertsRepairTimesAtATime() {
        // The triangular means are 2 and 20, so availability averages 100/102 and 100/120, by weight.
        JsonNode plant = run(
                        "quantity: repair_time",
                        "expert,weight,min,likely,max~A,3,1,2,3~B,1,10,20,30",
                        plant("{failure: {exponential: {mean: 100}}, repair: {from: a}}"))
                .analysis("p");

        assertThat(plant.at("/availability/mean").asDouble())
                .isCloseTo(
                        75 / 102.0 + 25 / 120.0,
                        within(4 * plant.at("/availability/se").asDouble()));
    }

    @Test
    void aLifeIsNotARepairTime() {
        assertThat(run("quantity: life", "expert,low,high~A,1,9", plant("{failure: {from: a}, repair: {from: a}}"))
                        .refusal())
                .contains("study.yaml:4: a is about a life, so it cannot give a repair time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    mean_life | expert,low,high~A,9,1 | t.csv:2: the values do not rise
                    mean_life | expert,low,high~A,0,1 | t.csv:2: low is 0; it must be above 0
                    mean_life | expert,median~A,5~a,6 | t.csv:3: A has answered already
                    mean_life | expert,median~A,5~B,5 | t.csv:2: one value with no range
                    mean_life | expert,low,likely,high~A,1,2,3 | t.csv:2: this row has low, high and likely
                    mean_life | expert,min,likely,max~A,2,2,2 | t.csv:2: A's values are all but equal
                    mean_life | expert,weight,median~A,1,5~B,,6 | t.csv:3: B needs a weight
                    mean_life | expert,low (years),high~A,1,2 | t.csv:1: only some
                    mean_life | expert,median (per year)~A,1 | t.csv:1: the unit in
                    rate | expert,median (years)~A,1 | t.csv:1: the unit in
                    rate | expert,median~A,3 years~B,2 | t.csv:2: median:
                    probability | expert,median~A,5 | t.csv:2: median is 5; a probability
                    life | expert,median~A,5 | t.csv:2: A gives one value
                    life, pool: bayesian | expert,low,high~A,1,5 | study.yaml:3: Bayesian pooling
                    """)
    void badInputIsRefusedAtItsLine(String keys, String table, String message) {
        assertThat(run("quantity: " + keys, table, "").refusal()).contains(message);
    }
}
