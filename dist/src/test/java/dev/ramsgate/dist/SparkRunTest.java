package dev.ramsgate.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged program, with Spark's master and two executors as processes on loopback. */
class SparkRunTest {
    private static final Path ROOT = Path.of(System.getProperty("ramsgate.root"));
    private static final String BUILT = System.getProperty("build.folder");
    private static final Path SPARK = ROOT.resolve("spark").resolve(BUILT);
    private static final Path JARS = SPARK.resolve("home/jars");
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final String STUDY = """
            ramsgate: 1
            analyses:
              seals: {kind: life-data, data: [[time], [1180], [2160], [2710], [3020], [3650], [4300], [4880]]}
              station:
                kind: ram
                horizon: 5 years
                replications: 2000
                precision: 0.004%
                uncertainty: true
                price: 900
                crews: {mechanics: {teams: 1, retainer: 20}}
                items:
                  A: &pump {failure: {from: seals}, repair: {lognormal: {mean: 24, sd: 6}}, crew: mechanics}
                  B: *pump
                  K: {failure: {weibull: {shape: 1.8, scale: 1 year}}, repair: {fixed: 36}, crew: mechanics}
                system: {series: [{standby: {need: 1, of: [A, B]}}, K]}
                scenarios: {Second crew: {set: {crews.mechanics.teams: 2}}}
              policy:
                kind: optimisation
                from: station
                target: {availability: 99%}
                replications: 500
                choices: {teams: {set: crews.mechanics.teams, values: [1, 2]}}
            """;

    @TempDir
    Path home;

    @AfterEach
    void unlinkSpark() throws IOException {
        Files.deleteIfExists(home.resolve("jars"));
    }

    @Test
    void losingAnExecutorInMidRunChangesNoBitOfTheResults() throws Exception {
        String local = analyses(start("local"), "local");

        Process driver = start("cluster", "--spark", "local-cluster[2,1,600]");
        try {
            Optional<String> busy = Optional.empty();
            while (driver.isAlive() && busy.isEmpty()) {
                busy = executorsThatLogged("Running task").findFirst();
                Thread.sleep(20);
            }
            String victim = "--executor-id " + busy.orElseThrow(() -> new AssertionError(read("cluster.err"))) + " ";
            assertThat(driver.descendants().filter(child -> commandOf(child).contains(victim)))
                    .singleElement()
                    .satisfies(
                            executor -> assertThat(executor.destroyForcibly()).isTrue());

            assertThat(analyses(driver, "cluster")).isEqualTo(local);
            assertThat(executorsThatLogged("Finished task")).anyMatch(other -> !victim.contains(" " + other + " "));
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    @Test
    void aMasterThatSparkCannotReadIsBadInput() throws Exception {
        assertThat(start("slip", "--spark", "local[two]").waitFor()).isEqualTo(2);
        assertThat(read("slip.err"))
                .startsWith("--spark local[two]: Spark did not start")
                .hasLineCount(1);
    }

    private Process start(String name, String... options) throws IOException {
        if (!Files.exists(home.resolve("jars"))) {
            Files.createSymbolicLink(home.resolve("jars"), JARS);
            Files.writeString(home.resolve("RELEASE"), "");
            Files.writeString(home.resolve("study.yaml"), STUDY);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of(
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Dslf4j.internal.verbosity=ERROR",
                "-Dspark.executor.extraJavaOptions=" + QUICK_START,
                "-Dspark.executor.memory=600m",
                "-cp",
                String.join(
                        File.pathSeparator,
                        JARS + File.separator + "*",
                        SPARK.resolve("ramsgate-spark.jar").toString(),
                        ROOT.resolve("app/" + BUILT + "/ramsgate.jar").toString()),
                "dev.ramsgate.app.cli.Main",
                "run",
                "study.yaml",
                "--json"));
        command.addAll(List.of(options));
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(home.resolve(name + ".json").toFile())
                .redirectError(home.resolve(name + ".err").toFile());
        process.environment().put("SPARK_HOME", home.toString());
        process.environment().put("SPARK_SCALA_VERSION", "2.13");
        process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return process.start();
    }

    /** The text of the results up to "run", which holds the times. */
    private String analyses(Process process, String name) throws InterruptedException {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).as(read(name + ".err")).isZero();
        String json = read(name + ".json");
        assertThat(json).contains("Second crew", "\"policy\"");
        return json.substring(0, json.lastIndexOf("\"run\""));
    }

    /** An executor's log is work/APPLICATION/ID/stderr. */
    private Stream<String> executorsThatLogged(String words) {
        return Stream.ofNullable(home.resolve("work").toFile().listFiles())
                .flatMap(Stream::of)
                .flatMap(application ->
                        Stream.ofNullable(application.listFiles()).flatMap(Stream::of))
                .filter(executor -> read(new File(executor, "stderr").getPath()).contains(words))
                .map(File::getName);
    }

    /** Java cuts a long command line short, so it is read from Linux where that can be done. */
    private String commandOf(ProcessHandle process) {
        String whole = read("/proc/" + process.pid() + "/cmdline").replace('\0', ' ');
        return whole.isEmpty() ? process.info().commandLine().orElse("") : whole;
    }

    private String read(String name) {
        Path file = home.resolve(name);
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
