package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Block.item;
import static dev.ramsgate.engine.ram.Block.items;
import static dev.ramsgate.engine.ram.Block.parallel;
import static dev.ramsgate.engine.ram.Block.series;
import static dev.ramsgate.engine.ram.Estimates.alone;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.clockwork;
import static dev.ramsgate.engine.ram.Estimates.memoryless;
import static dev.ramsgate.engine.ram.Estimates.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Empirical;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Gamma;
import dev.ramsgate.engine.distribution.Gumbel;
import dev.ramsgate.engine.distribution.Logistic;
import dev.ramsgate.engine.distribution.Loglogistic;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Normal;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Triangular;
import dev.ramsgate.engine.distribution.Uniform;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Histories with fixed times are worked out in each test's comment. */
class SimulationTest {
    private static final RamModel PLANT = RamModel.of(
            5000,
            List.of(
                    Item.of("a", new Weibull(2, 300), new Lognormal(3, 0.5)),
                    memoryless("b", 200, 40),
                    memoryless("c", 900, 10)),
            series(List.of(parallel(items("a", "b")), item("c"))));

    @ParameterizedTest
    @EnumSource(Ageing.class)
    void theNumberOfThreadsChangesNothing(Ageing ageing) {
        Simulation simulation =
                Simulation.of(PLANT.withAgeing(ageing).withPeriod(1000)).withReplications(3001);
        List<Object> alone = Estimates.figures(simulation.withThreads(1).run());

        assertThat(Estimates.figures(simulation.withThreads(2).run())).isEqualTo(alone);
        assertThat(Estimates.figures(simulation.withThreads(7).run())).isEqualTo(alone);
        assertThat(Estimates.figures(simulation.withSeed(2).run())).isNotEqualTo(alone);
    }

    @Test
    void aBlockSimulatedApartHasTheSameHistory() {
        Block pair = parallel(items("a", "b"));
        for (Block block : List.of(
                pair, pair.withName("pair"), Block.standby(1, items("a", "b")).withRestartDelay(new Fixed(2)))) {
            Block system = series(List.of(block, item("c")));
            // A crew that never makes anyone wait keeps the block in the main section.
            RamModel apart = RamModel.of(5000, PLANT.items(), system)
                    .withAgeing(Ageing.CALENDAR)
                    .withPeriod(1200);
            RamModel together = RamModel.of(
                            5000,
                            PLANT.items().stream()
                                    .map(item -> item.withCrew("many"))
                                    .toList(),
                            system)
                    .withAgeing(Ageing.CALENDAR)
                    .withPeriod(1200)
                    .withCrews(List.of(Crew.of("many", 3)));

            assertThat(Estimates.figures(run(together, 500)))
                    .usingRecursiveComparison()
                    .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-10, Double.class)
                    .isEqualTo(Estimates.figures(run(apart, 500)));
        }
    }

    @Test
    void anOutageIsCutAtTheHorizonAndAtEachPeriod() {
        // Down from 4 to 8 and from 12 to 13.
        RamResult result = run(alone(clockwork("a", 4, 4), 13).withPeriod(5), 2);

        assertAgrees(result.overall().availability(), 8 / 13.0);
        assertAgrees(result.items().get("a").availability(), 8 / 13.0);
        assertAgrees(result.overall().outages(), 2);
        assertThat(result.events()).isEqualTo(2 * 3);
        assertAgrees(result.periods().get(0).availability(), 0.8);
        assertAgrees(result.periods().get(1).availability(), 0.4);
        assertAgrees(result.periods().get(2).availability(), 2 / 3.0);
    }

    @Test
    void aStoppedSystemStopsAgeingOnlyUnderOperatingAgeing() {
        // a is down 10-15. b fails at 12 by the calendar, inside that outage, or at 17 after 12 hours of running.
        RamModel model =
                RamModel.of(19, List.of(clockwork("a", 10, 5), clockwork("b", 12, 1)), series(items("a", "b")));
        RamResult calendar = run(model.withAgeing(Ageing.CALENDAR), 1);

        assertAgrees(run(model, 2).overall().availability(), 13 / 19.0);
        assertThat(calendar.overall().availability().mean()).isCloseTo(14 / 19.0, within(1e-12));
        assertThat(calendar.items().get("b").lossShare().value()).isCloseTo(0.5 / 5, within(1e-12));
        assertThat(calendar.overall().availability().se()).isNaN();
    }

    @Test
    void aSpareKeepsItsAgeWhileItWaits() {
        // a runs 0-10, b 10-16, a 16-26, b 26-32: no outage, though b's life is shorter than its waits.
        RamResult result = run(
                RamModel.of(
                        33, List.of(clockwork("a", 10, 2), clockwork("b", 6, 2)), Block.standby(1, items("a", "b"))),
                2);

        assertAgrees(result.overall().outages(), 0);
        assertAgrees(result.items().get("a").failures(), 2);
        assertAgrees(result.items().get("b").failures(), 2);
        assertThat(result.items().get("a").lossShare().value()).isZero();
        assertThat(result.overall().criticality(new Subject.OfItem("b")).utilisation())
                .isCloseTo(12 / 30.0, within(1e-12));
    }

    @Test
    void aRepairRenewsOnlyItsMode() {
        // Seals at 10, 20 and 30 running hours, the bearing at 25; the third seal falls at 30 + 2 + 4 = 36.
        Item pump = Item.of(
                "pump",
                List.of(
                        FailureMode.of("seal", new Fixed(10), new Fixed(1)),
                        FailureMode.of("bearing", new Fixed(25), new Fixed(4))));
        RamResult.ItemResult result = run(alone(pump, 36.5), 2).items().get("pump");

        assertAgrees(result.causes().get("seal").count(), 3);
        assertAgrees(result.causes().get("bearing").lossShare(), 4 / 6.5);
    }

    @ParameterizedTest
    @EnumSource(Ageing.class)
    void livesThatEndTogetherMakeOneOutage(Ageing ageing) {
        RamResult result = run(
                RamModel.of(15, List.of(clockwork("a", 10, 2), clockwork("b", 10, 2)), series(items("a", "b")))
                        .withAgeing(ageing),
                2);

        assertAgrees(result.overall().outages(), 1);
        assertAgrees(result.overall().availability(), 13 / 15.0);
    }

    @Test
    void onlyTheBottleneckIsBlamed() {
        // Half a pair is out 5-15, and c stops everything 10-12: the pair loses 8 × 0.5 and c loses 2.
        List<Item> items = List.of(
                clockwork("a", 5, 10).withCapacity(0.5),
                clockwork("b", 99, 1).withCapacity(0.5),
                clockwork("c", 10, 2));
        RamResult result = run(RamModel.of(16, items, PLANT.system().get()).withAgeing(Ageing.CALENDAR), 2);

        assertAgrees(result.overall().productionEfficiency(), 10 / 16.0);
        assertAgrees(result.items().get("a").lossShare(), 4 / 6.0);
    }

    static Stream<Distribution> families() {
        return Stream.of(
                new Weibull(0.7, 90),
                new Exponential(80),
                new Lognormal(4, 0.8),
                new Normal(50, 60),
                new Loglogistic(4, 0.5),
                new Logistic(60, 40),
                new Gumbel(90, 50),
                new Gamma(0.6, 150),
                new Gamma(3, 30),
                new Uniform(20, 150),
                new Triangular(10, 60, 200),
                new Empirical(List.of(30.0, 50.0, 50.0, 90.0, 140.0)),
                new Shifted(new Weibull(2, 100), 20),
                new Shifted(new Weibull(2, 100), -20));
    }

    @ParameterizedTest
    @MethodSource("families")
    void theFirstLifeIsConditionalOnTheInitialAge(Distribution life) {
        // With a repair that outlasts the horizon, the expected count is 1 − R(age + t)/R(age).
        for (double age : new double[] {0, 45}) {
            RamResult result = run(alone(Item.of("a", life, new Fixed(1e6)).withAge(age), 70), 40_000);

            assertAgrees(result.items().get("a").failures(), 1 - life.reliability(age + 70) / life.reliability(age));
        }
    }

    @Test
    void percentilesMatchThoseOfTheLife() {
        // Never repaired and sure to fail, its availability is its life over the horizon.
        Weibull life = new Weibull(3, 100);
        RamResult result = run(alone(Item.of("a", life, new Fixed(1e6)), 400), 300_000);

        for (Estimate availability :
                List.of(result.overall().availability(), result.items().get("a").availability())) {
            assertThat(availability.q10()).isCloseTo(100 * Math.cbrt(-Math.log(0.9)) / 400, within(1e-3));
            assertThat(availability.q50()).isCloseTo(100 * Math.cbrt(Math.log(2)) / 400, within(1e-3));
            assertThat(availability.q90()).isCloseTo(100 * Math.cbrt(Math.log(10)) / 400, within(1e-3));
        }
    }

    @Test
    void standardErrorsMatchTheScatterBetweenSeeds() {
        List<RamResult> runs = IntStream.range(0, 200)
                .mapToObj(seed -> Simulation.of(PLANT)
                        .withSeed(seed)
                        .withReplications(50)
                        .withThreads(1)
                        .run())
                .toList();

        assertScatter(
                runs,
                run -> run.overall().availability().mean(),
                run -> run.overall().availability().se());
        assertScatter(
                runs,
                run -> run.items().get("c").lossShare().value(),
                run -> run.items().get("c").lossShare().se());
    }

    private static void assertScatter(
            List<RamResult> runs, ToDoubleFunction<RamResult> value, ToDoubleFunction<RamResult> error) {
        double mean = runs.stream().mapToDouble(value).average().getAsDouble();
        double scatter = Math.sqrt(runs.stream()
                        .mapToDouble(value)
                        .map(x -> (x - mean) * (x - mean))
                        .sum()
                / (runs.size() - 1));
        // The standard deviation of 200 values is itself good to 5 %.
        assertThat(runs.stream().mapToDouble(error).average().getAsDouble()).isCloseTo(scatter, withinPercentage(15));
    }

    @Test
    void aModelThatCannotAdvanceIsRefused() {
        Item wornOut = Item.of(
                "worn",
                List.of(FailureMode.of(
                        "any", new Fixed(5), Work.of(new Fixed(0)).withRestoration(new Restoration(1, 1)))));

        assertThatThrownBy(() -> Simulation.of(alone(clockwork("a", 0, 0), 10)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("both its life and its repair time are zero");
        assertThatThrownBy(() -> run(alone(wornOut, 10), 5))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("worn");
    }

    @Test
    void undefinedNamesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.of(RamModel.of(1, List.of(), item("x"))))
                .withMessageContaining("\"x\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.of(alone(clockwork("a", 1, 1).withCrew("y"), 1)))
                .withMessageContaining("\"y\"");
    }
}
