package dev.ramsgate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.data.table.TableReader;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Reads data sets that cannot be redistributed. The references are from R's survreg, or as published. */
@Tag("public-data")
class PublicDataTest {
    private static final Path DATA = Path.of(System.getProperty("public.data", ""));

    @TempDir
    Path folder;

    static Stream<Arguments> plainReferenceFits() throws IOException {
        return Files.readAllLines(DATA.resolve("reference-fits.csv")).stream()
                .map(line -> line.replace("\"", "").split(",", -1))
                .filter(cells -> cells[2].equals("1") && cells[9].isEmpty())
                .map(cells -> Arguments.of(
                        cells[0],
                        cells[1],
                        Double.valueOf(cells[3].split("=")[1]),
                        Double.valueOf(cells[4]),
                        Double.valueOf(cells[5].split(";")[0]),
                        Double.valueOf(cells[8])));
    }

    private static JsonNode fit(String file, String... options) {
        return Command.run(Stream.concat(Stream.of("fit", DATA.resolve(file), "--json"), Arrays.stream(options))
                        .toArray())
                .analysis("fit");
    }

    private static void assertDigits(JsonNode actual, double expected) {
        assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(1e-3));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("plainReferenceFits")
    void matchesSurvregToFiveDigits(
            String file, String family, double mu, double sigma, double error, double logLikelihood) {
        JsonNode fit = fit(file, "--distribution", family).at("/fits/0");
        boolean weibull = family.equals("weibull");
        double upper = mu + 1.6448536269514722 * error;

        assertDigits(fit.at(weibull ? "/parameters/scale" : "/parameters/mu"), weibull ? Math.exp(mu) : mu);
        assertDigits(fit.at(weibull ? "/parameters/shape" : "/parameters/sigma"), weibull ? 1 / sigma : sigma);
        assertDigits(fit.at(weibull ? "/bounds/scale/1" : "/bounds/mu/1"), weibull ? Math.exp(upper) : upper);
        assertDigits(fit.get("log_likelihood"), logLikelihood);
    }

    static Stream<Arguments> regressionFits() throws IOException {
        String arrhenius = "celsius: {model: arrhenius, use: 50}";
        Map<String, String> keys = Map.of(
                "devicea", "}, stresses: {" + arrhenius,
                "icdevice2", "}, stresses: {" + arrhenius,
                "mylarpoly", ", where: {ratio: '< 300'}}, stresses: {ratio: {model: power, use: 50}",
                "superalloy", "}, stresses: {pstress: {model: power, use: 80, degree: 2}",
                "tantalum", "}, stresses: {volts: {model: power, use: 30}, " + arrhenius);
        return Files.readAllLines(DATA.resolve("reference-fits.csv")).stream()
                .skip(1)
                .map(line -> line.replace("\"", "").split(",", -1))
                .filter(cells -> !cells[2].equals("1"))
                .map(cells -> Arguments.of(
                        cells[0],
                        cells[1],
                        keys.get(cells[0].replaceAll(".*/|\\.csv", "")),
                        cells[3],
                        cells[5],
                        Double.valueOf(cells[8])));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("regressionFits")
    void acceleratedTestsMatchSurvreg(
            String file, String family, String keys, String coefficients, String errors, double logLikelihood) {
        JsonNode test = Command.study(
                        folder,
                        "a: {kind: accelerated-test, distribution: " + family + ", data: {file: '" + DATA.resolve(file)
                                + "'" + keys + "}}",
                        "--set",
                        file.contains("mylar") ? "unit=minutes" : "unit=hours")
                .analysis("a");
        List<Map.Entry<String, JsonNode>> terms =
                List.copyOf(test.get("coefficients").properties());

        assertDigits(test.get("log_likelihood"), logLikelihood);
        for (int i = 0; i < terms.size(); i++) {
            double factor = terms.get(i).getKey().equals("1/celsius") ? 11_605 : 1;
            double value = factor * Double.parseDouble(coefficients.split(";", -1)[i].replaceAll(".*=", ""));
            assertDigits(terms.get(i).getValue().get("value"), value);
            assertThat((terms.get(i).getValue().at("/bounds/1").asDouble() - value) / 1.6448536269514722 / factor)
                    .isCloseTo(Double.parseDouble(errors.split(";", -1)[i]), withinPercentage(0.01));
        }
    }

    @Test
    void theAwkwardSamplesGetTheirRightOutcomes() throws IOException {
        JsonNode limited = fit("awkward/surpyval-50.csv", "--distribution", "limited_failure")
                .at("/fits/0/parameters");
        Path shifted = Command.write(
                folder.resolve("shifted.csv"),
                Files.readAllLines(DATA.resolve("awkward/scipy-20659.csv")).stream()
                        .skip(1)
                        .map(line -> (Double.parseDouble(line.replaceFirst(",.*", "")) - 0.7)
                                + line.substring(line.indexOf(',')))
                        .collect(Collectors.joining("\n", "time,event,count\n", "")));

        assertDigits(limited.get("share"), 0.00674445);
        assertDigits(limited.get("shape"), 0.495976);
        assertDigits(limited.get("scale"), 28.3672);
        assertDigits(fit(shifted.toString(), "--distribution", "weibull").at("/fits/0/parameters/shape"), 1.1848174);
        assertThat(fit("awkward/scipy-20659.csv", "--distribution", "weibull3")
                        .at("/fits/0/parameters/location")
                        .asDouble())
                .isLessThan(0.749);
        assertThat(fit("awkward/reliability-25.csv", "--distribution", "weibull3")
                        .at("/fits/0/parameters/location")
                        .asDouble())
                .isLessThan(499);
        assertThat(fit("awkward/reliability-57.csv", "--distribution", "weibull,weibull_mixture")
                        .at("/rejected/0/distribution")
                        .asString())
                .isEqualTo("weibull_mixture");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "amsaaexactfail",
                "amsaawindow1",
                "computerlab",
                "cylinder",
                "grampus",
                "grids1",
                "grids2",
                "halfbeak",
                "hpcrepairs",
                "machineh",
                "tractorbreaks",
                "workstation"
            })
    void everyRecurrentHistoryIsRead(String name) {
        assertThat(Command.study(
                                folder,
                                "a: {kind: repairable, data: '" + DATA.resolve("recurrent-events/" + name + ".csv")
                                        + "'}")
                        .analysis("a")
                        .at("/power_law/beta")
                        .asDouble())
                .isBetween(0.2, 5.0);
    }

    private JsonNode imported(String file, String mapping, String analyses) {
        Path export = DATA.resolve("uwa-work-orders").resolve(file);
        Command run = Command.run(
                "db",
                "import",
                folder.resolve("plant.db"),
                "--events",
                export,
                "--map",
                Command.write(folder.resolve("map.yaml"), mapping),
                "--skip-invalid");
        // One row of the classified file has its columns shifted.
        assertThat(run.out()).contains(file.contains("cleaned") ? " 1 rejected" : " 0 rejected");
        return Command.run(
                        "run",
                        Command.write(
                                folder.resolve("study.yaml"), "ramsgate: 1\ndatabase: plant.db\nanalyses: " + analyses),
                        "--json")
                .json()
                .get("analyses");
    }

    @Test
    void theRawExcavatorOrdersImportAndTheirFaultsAreFound() {
        // Counted with Python's csv module.
        JsonNode quality = imported("Excavator_2015_Raw_ForPDL.csv", """
        events:
          codes: {event: {PM01: failure, PM02: preventive, PM04: preventive, PM05: preventive, PM06: repair, PM13: repair}}
          new_tags: {type: excavator}
        """, "{a: {kind: data-quality}}")
                .get("a");

        assertThat(quality.get("events").asInt()).isEqualTo(5485);
        assertThat(quality.at("/checks/duplicate").asInt()).isEqualTo(358);
        assertThat(quality.at("/checks/negative-cost").asInt()).isEqualTo(6);
    }

    @Test
    void theClassifiedOrdersGiveTheSameFitFromTheDatabase() {
        JsonNode engine = imported(
                        "excavators-cleaned.csv",
                        """
        events:
          codes: {event: {PM01: failure, PM02: preventive, PM04: preventive, PM05: preventive, PM06: repair, PM13: repair}}
          new_tags: {type: excavator}
        """,
                        "{a: {kind: life-data, distributions: weibull, log: {where: {MajorSystem: Engine}}}}")
                .get("a");

        assertThat(engine.get("failures").asInt()).isEqualTo(547);
        assertDigits(engine.at("/fits/0/parameters/shape"), 0.773612);
        assertDigits(engine.at("/fits/0/parameters/scale"), 425.089);
    }

    @Test
    void thePumpExtractImports() {
        JsonNode fracas =
                imported("W1-2_pump_mwos.csv", """
        events:
          constants: {tag: W1-2}
          columns: {cost: [Labour cost, Material cost]}
          new_tags: {type: pump, since: 2012-01-01}
          keywords: {words: seal, component: seal}
        """, "{a: {kind: fracas}}").get("a");

        assertThat(fracas.get("failures").asInt())
                .as("18 orders, two on one day")
                .isEqualTo(17);
        assertThat(fracas.at("/pareto/component/1/cost").asInt()).isEqualTo(5360 + 1400 + 3410 + 4350);
    }

    @Test
    void awkwardInputsComeOutRight() {
        JsonNode bounds = fit("awkward/lifelines-1068.csv", "--distribution", "weibull", "--at", "720")
                .at("/fits/0/at/0/bounds");

        assertThat(fit("awkward/lifelines-533.csv")
                        .at("/rejected/0/distribution")
                        .asString())
                .isEqualTo("weibull");
        assertThat(List.of(0.0, bounds.get(0).asDouble(), bounds.get(1).asDouble(), 1.0))
                .isSorted();
        assertThat(Command.warnings(fit("awkward/surpyval-50.csv", "--distribution", "weibull")))
                .contains("extrapolation");
    }

    @Test
    void truncatedCircuitBreakersMatchThePublishedFit() {
        JsonNode fit = fit("rte-grid-assets/circuit_breaker.csv", "--distribution", "weibull")
                .at("/fits/0/parameters");

        assertDigits(fit.get("shape"), 3.72675);
        assertDigits(fit.get("scale"), 81.147);
    }

    @ParameterizedTest
    @CsvSource({
        "Engine, 547, 5, 0.773612, 425.089, -3915.676, 5.414602, 1.278058, -3864.079",
        "Hydraulic System, 688, 4, 0.809355, 339.307, -4760.089, 5.217658, 1.222559, -4697.042",
        "Bucket, 515, 4, 0.752191, 426.917, -3695.433, 5.412772, 1.289056, -3641.855"
    })
    void excavatorOrdersGiveTheReferenceTable(ArgumentsAccessor row) {
        JsonNode result = Command.study(
                        folder, """
                a:
                  kind: life-data
                  distributions: [weibull, lognormal]
                  log: {file: '%s', where: {MajorSystem: %s, PMType: PM01}}
                """.formatted(DATA.resolve("uwa-work-orders/excavators-cleaned.csv"), row.get(0)))
                .analysis("a");
        List<String> figures = List.of(
                "/failures",
                "/suspensions",
                "/fits/1/parameters/shape",
                "/fits/1/parameters/scale",
                "/fits/1/log_likelihood",
                "/fits/0/parameters/mu",
                "/fits/0/parameters/sigma",
                "/fits/0/log_likelihood");

        IntStream.range(0, figures.size()).forEach(i -> assertDigits(result.at(figures.get(i)), row.getDouble(i + 1)));
    }

    @Test
    void theRawOrdersHaveEveryRow() {
        Path raw = DATA.resolve("uwa-work-orders/Excavator_2015_Raw_ForPDL.csv");

        assertThat(TableReader.read(InputFile.read(raw, "raw"), TableSettings.DETECT, header -> false)
                        .size())
                .isEqualTo(5485);
    }
}
