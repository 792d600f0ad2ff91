package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Records and requests that could give a wrong figure with confidence. */
class LifeMisuseTest {
    @TempDir
    Path folder;

    private Command run(String keys) {
        return Command.study(folder, "a: {" + keys + "}");
    }

    private JsonNode life(String keys) {
        return run("kind: life-data, " + keys).analysis("a");
    }

    /** The quantiles of a distribution, as a sample with no noise. */
    private static String sample(int size, DoubleUnaryOperator atHazard) {
        return IntStream.range(0, size)
                .mapToObj(i -> String.valueOf(atHazard.applyAsDouble(-Math.log(1 - (i + 0.5) / size))))
                .collect(Collectors.joining(", "));
    }

    @Test
    void roundedAgesGiveTheirOwnThresholdFamily() {
        JsonNode fit = life("distributions: exponential2, data: ["
                + sample(400, hazard -> 5 * Math.ceil((100 + 50 * hazard) / 5) - 2.5) + "]");

        assertThat(fit.at("/fits/0/parameters/mean").asDouble()).isCloseTo(50, withinPercentage(3));
        assertThat(fit.at("/fits/0/parameters/location").asDouble()).isBetween(99.0, 102.5);
    }

    @Test
    void aMeanLifeThatIsNotKnownGetsNoHeadlineFigure() throws IOException {
        Path lives = Files.writeString(
                folder.resolve("lives.csv"), "time,status,count\n1,F,1\n10,F,1\n100,F,1\n1000,S,500\n");

        Command.run("fit", lives, "--distribution", "weibull", "--out", folder);

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("so the mean life is not known", "too far beyond the records");
    }

    @Test
    void roundingAloneIsNoPoorFit() {
        JsonNode fit = life("distributions: weibull, goodness_of_fit: true, data: ["
                + sample(300, hazard -> Math.max(1, Math.rint(10 * Math.cbrt(hazard)))) + "]");

        for (String test : List.of("kolmogorov_smirnov", "cramer_von_mises", "anderson_darling", "chi_square")) {
            assertThat(fit.at("/fits/0/goodness_of_fit/" + test + "/p").asDouble())
                    .as(test)
                    .isGreaterThan(0.3);
        }
    }

    @Test
    void groupsMayDifferInShapeAlone() {
        String rows =
                (sample(15, hazard -> 100 * Math.pow(hazard, 1 / 0.65)) + ", ").replaceAll("([\\d.]+), ", "[$1, a], ")
                        + (sample(15, hazard -> 150 * Math.cbrt(hazard)) + ", ").replaceAll("([\\d.]+), ", "[$1, b], ");

        assertThat(life("by: make, data: [[time, make], " + rows + "]")
                        .at("/comparison/p")
                        .asDouble())
                .isLessThan(0.001);
    }

    @Test
    void groupsAreComparedAtTheStatedShape() {
        JsonNode test = life("by: make, shape: 2, data: [[time, make], [1, a], [1, a], [3, b], [3, b]]")
                .get("comparison");

        // The squared lives are exponential: 2·(4 ln 5 − 2 ln 1 − 2 ln 9).
        assertThat(test.get("statistic").asDouble()).isCloseTo(8 * Math.log(5) - 4 * Math.log(9), within(1e-9));
        assertThat(test.get("degrees_of_freedom").asInt()).isEqualTo(1);
    }

    @Test
    void smallGroupsThatAreAlikeSeldomDiffer() {
        SplittableRandom random = new SplittableRandom(3);
        String study = IntStream.range(0, 200)
                .mapToObj(i -> IntStream.range(0, 12)
                        .mapToObj(row -> "[" + Math.sqrt(random.nextExponential()) + ", g" + row % 4 + "]")
                        .collect(Collectors.joining(
                                ", ",
                                "a" + i + ": {kind: life-data, distributions: weibull, by: make, data: [[time, make], ",
                                "]}")))
                .collect(Collectors.joining("\n"));

        // Ten are expected at the 5 % level, and without the correction about forty.
        assertThat(Command.study(folder, study)
                        .json()
                        .get("analyses")
                        .valueStream()
                        .filter(one -> one.at("/comparison/p").asDouble() < 0.05)
                        .count())
                .isBetween(3L, 18L);
    }

    /** A lognormal fitted to these has a mean of exp(μ + σ²/2) = 4.12, where the lives average 10.9. */
    @Test
    void aFitThatMissesTheMeanOfCoarseRecordsIsNotPassedOnInSilence() {
        JsonNode both = Command.study(folder, """
                a: {kind: life-data, distributions: lognormal, data: [[time, count], [1, 900], [100, 100]]}
                plant: {kind: ram, horizon: 9, replications: 2, system: x, items: {x: {failure: {from: a}, repair: {fixed: 1}}}}
                """).json().get("analyses");

        assertThat(Command.warnings(both.get("a"))).contains("poor-fit", "coarse-lives");
        assertThat(Command.warnings(both.get("plant"))).contains("poor-fit");
    }

    @Test
    void livesFromTheFamilyItselfAreNotCalledAPoorFit() {
        SplittableRandom random = new SplittableRandom(5);
        String study = IntStream.range(0, 30)
                .mapToObj(i -> DoubleStream.generate(() -> Math.exp((0.5 + i / 20.0) * random.nextGaussian()))
                        .limit(100)
                        .mapToObj(life -> "[" + life + "]")
                        .collect(Collectors.joining(
                                ", ", "a" + i + ": {kind: life-data, distributions: lognormal, data: [[time], ", "]}")))
                .collect(Collectors.joining("\n"));

        assertThat(Command.study(folder, study)
                        .json()
                        .get("analyses")
                        .valueStream()
                        .flatMap(one -> Command.warnings(one).stream()))
                .doesNotContain("poor-fit", "coarse-lives");
    }

    @Test
    void aRareModeHasAConstantRate() {
        JsonNode fit = life(
                "competing: mode, at: [50], data: [[time, mode], [40, x], [55, x], [70, x], [90, x], [99, y], [100, y]]");

        assertThat(fit.at("/competing/modes/1/fits/0/parameters/mean").asDouble())
                .isCloseTo(454 / 2.0, within(1e-6));
        assertThat(fit.at("/competing/at/0/reliability").asDouble())
                .isCloseTo(
                        fit.at("/competing/modes/0/fits/0/at/0/reliability").asDouble() * Math.exp(-100 / 454.0),
                        within(1e-9));
    }

    @Test
    void aNarrowClusterWithinABroadSpreadIsFound() {
        JsonNode fit =
                life("distributions: weibull_mixture, data: [" + sample(140, hazard -> 100 * Math.pow(hazard, 1 / 1.2))
                        + ", " + sample(60, hazard -> 70 * Math.pow(hazard, 1 / 15.0)) + "]");

        assertThat(fit.at("/fits/0/parameters/shape_1").asDouble()).isCloseTo(15, withinPercentage(10));
        assertThat(fit.at("/fits/0/parameters/share_1").asDouble()).isCloseTo(0.3, within(0.02));
    }

    @Test
    void aPeakBelowALimitOfTheFamilyIsNoEstimate() {
        // The Pareto from 204, which is the limit as lambda falls, reaches ln L = −160.7 in closed form.
        assertThat(
                        life("distributions: [weibull, generalised_gamma], data: [204, 209, 215, 222, 231, 244, 260, 285, 612, 665, 701, 730, 752, 779, 802, 831, 860, 897, 938, 990, 1500, 3000]")
                                .at("/rejected/0/reason")
                                .asString())
                .contains("lambda");
    }

    @Test
    void aLifeThatMayNeverComeHasNoUpperBound() {
        JsonNode fit =
                life("distributions: limited_failure, data: [[time, status, count], [20, F, 2], [50, F, 3], [90, F, 3], [160, F, 2], [260, F, 1], [5000, S, 89]]")
                        .at("/fits/0");
        JsonNode b10 = fit.get("quantiles")
                .valueStream()
                .filter(one -> one.get("probability").asDouble() == 0.1)
                .findFirst()
                .orElseThrow();

        assertThat(fit.at("/bounds/share/0").asDouble()).isLessThan(0.1);
        assertThat(b10.at("/bounds/0").asDouble())
                .isBetween(20.0, b10.get("time").asDouble());
        assertThat(b10.at("/bounds/1").asString()).isEqualTo("Infinity");
    }

    @Test
    void reliabilityIsInDoubtWhereTheThresholdIs() {
        JsonNode fit = life("distributions: weibull3, at: [40], data: ["
                        + sample(12, hazard -> 100 + 100 * Math.sqrt(hazard)) + "]")
                .at("/fits/0");

        assertThat(Double.parseDouble(fit.at("/bounds/location/0").asString())).isLessThan(40);
        assertThat(fit.at("/at/0/bounds/0").asDouble()).isBetween(0.9, 0.99999);
    }

    @Test
    void aLastInspectionMakesAnInterval() {
        assertThat(
                        life("data: [[Last Inspected, State F or S, State End Time], [0, F, 10], [10, F, 20], [20, F, 40], [30, F, 30], [40, S, 50]]")
                                .get("fits"))
                .isEqualTo(life("data: [[lower, upper], [0, 10], [10, 20], [20, 40], [30, 30], [50, '']]")
                        .get("fits"));
    }

    @ParameterizedTest
    @CsvSource({
        "by: mode, data: t.csv, suspensions-apart",
        "confidence: 0.9, 'data: {file: t.csv, where: {mode: seal}}', suspensions-dropped"
    })
    void suspensionsAreNotLostInSilence(String option, String data, String warning) {
        Command.write(
                folder.resolve("t.csv"),
                "time,status,mode\n10,F,seal\n20,F,seal\n35,F,seal\n40,F,bearing\n50,S,\n60,S,");

        assertThat(Command.warnings(life(option + ", " + data))).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"life-data", "repairable"})
    void aColumnOfUnitsIsNotIgnored(String kind) {
        assertThat(run("kind: " + kind + ", data: [[time, unit of measure], [10, hours], [20, days], [35, hours]]")
                        .refusal())
                .contains("\"days\", but the ages would be read in hours");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[TBF], [500], [420], [610], [300]]",
                "[[event, time], [S, 0], [F, 500], [F, 920], [F, 1530], [F, 1830], [E, 1830]]"
            })
    void otherLayoutsOfRepairsGiveTheSameAges(String data) {
        assertThat(run("kind: repairable, data: " + data)
                        .analysis("a")
                        .at("/power_law/beta")
                        .asDouble())
                .isCloseTo(4 / Math.log(1830.0 * 1830 * 1830 / (500.0 * 920 * 1530)), within(1e-8));
    }

    @Test
    void aQuickeningLossSetsTheInspection() {
        JsonNode shell =
                run("kind: degradation, limit: 8, data: [[time, reading], [0, 12.7], [1, 12.7], [2, 12.6], [3, 12.6], [4, 12.5], [5, 12.5], [6, 12.4], [7, 11.3]]")
                        .analysis("a");

        // 3.3 are left, and 1.1 went in the last step.
        assertThat(shell.at("/inspect_by/age").asDouble()).isCloseTo(7 + 3 / 2.0, within(1e-9));
        assertThat(Command.warnings(shell)).contains("quickening");
    }

    @Test
    void aTemperatureHasOneUnit() {
        assertThat(
                        run("kind: accelerated-test, distribution: weibull, stresses: {Temp (K): {model: arrhenius, unit: celsius, use: 300}},"
                                        + " data: [[time, Temp (K)], [90, 400], [120, 400], [30, 430], [45, 430]]")
                                .refusal())
                .contains("names another unit");
    }

    @Test
    void anAnalysisCanBeSetAside() {
        assertThat(Command.study(folder, "a: {kind: life-data, data: [1, 2, 4]}\nb: {kind: ram}", "--set", "b=null")
                        .json()
                        .get("analyses")
                        .propertyNames())
                .containsExactly("a");
    }

    @Test
    void adviceDoesNotClaimWearBesideAConstantRate() throws IOException {
        Path table = Command.write(folder.resolve("few.csv"), "time\n1200\n3400\n2100\n5000\n");
        Command.run("fit", table, "--out", folder);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("too few to prefer that to a constant rate")
                .doesNotContain("Planned replacement can pay");
    }
}
