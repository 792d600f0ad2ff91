package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Block.item;
import static dev.ramsgate.engine.ram.Block.items;
import static dev.ramsgate.engine.ram.Block.parallel;
import static dev.ramsgate.engine.ram.Block.series;
import static dev.ramsgate.engine.ram.Block.standby;
import static dev.ramsgate.engine.ram.Block.vote;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.memoryless;
import static dev.ramsgate.engine.ram.Estimates.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.ram.result.RamResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Repairs are long against lives here, so that a wrong rule of ageing moves a result by many standard errors. */
class MarkovAgreementTest {
    private static final List<Item> ITEMS = List.of(
            memoryless("a", 100, 30),
            memoryless("b", 150, 50),
            memoryless("c", 80, 20),
            memoryless("d", 200, 60),
            memoryless("e", 120, 25));

    static Stream<Arguments> diagrams() {
        Map<String, Block> diagrams = new LinkedHashMap<>();
        diagrams.put("series", series(items("a", "b", "c")));
        diagrams.put("parallel", parallel(items("a", "b", "c")));
        diagrams.put("vote", vote(2, items("a", "b", "c")));
        diagrams.put("standby pair", standby(1, items("a", "b")));
        diagrams.put("two duty and two spares", standby(2, items("a", "b", "c", "d")));
        diagrams.put("parallel trains", parallel(List.of(series(items("a", "b")), series(items("c", "d")))));
        diagrams.put("standby trains", standby(1, List.of(series(items("a", "b")), series(items("c", "d")))));
        diagrams.put("stages", series(List.of(standby(1, items("a", "b")), item("c"), parallel(items("d", "e")))));
        diagrams.put(
                "bridge",
                parallel(List.of(
                        series(items("a", "b")),
                        series(items("c", "d")),
                        series(items("a", "e", "d")),
                        series(items("c", "e", "b")))));
        diagrams.put(
                "shared between stages", series(List.of(parallel(items("a", "b")), vote(2, items("b", "c", "d")))));
        return diagrams.entrySet().stream()
                .flatMap(diagram -> Arrays.stream(Ageing.values())
                        .map(ageing -> Arguments.of(diagram.getKey(), ageing, diagram.getValue())));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("diagrams")
    void everyBlockTypeMatchesItsMarkovChain(String name, Ageing ageing, Block system) {
        assertMatchesChain(model(ITEMS, system).withAgeing(ageing), 10_000);
    }

    @Test
    void randomDiagramsWithCapacitiesAndCrewsMatchTheirMarkovChains() {
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            List<Item> items = ITEMS.stream()
                    .map(item -> item.withCapacity(0.25 * (1 + random.nextInt(5))))
                    .map(item -> random.nextInt(3) == 0 ? item.withCrew("fitters") : item)
                    .toList();
            assertMatchesChain(
                    model(items, PlainDiagram.random(random, ITEMS, 2))
                            .withAgeing(Ageing.values()[trial % 2])
                            .withCrews(List.of(Crew.of("fitters", 1 + random.nextInt(2)))),
                    2000);
        }
    }

    @Test
    void theChainItselfMatchesTextbookFormulas() {
        // One item: the time average of A(t) = μ/(λ+μ) + λ/(λ+μ)·exp(−(λ+μ)t).
        double sum = 1 / 100.0 + 1 / 30.0;
        assertThat(new ExactChain(model(ITEMS, item("a"))).availability())
                .isCloseTo(100 / 130.0 + 30 / 130.0 * -Math.expm1(-sum * 1000) / (sum * 1000), within(1e-10));
    }

    @Test
    void longRunsReachTheTextbookSteadyStates() {
        List<Item> pair = List.of(
                memoryless("a", 100, 25).withCrew("one"),
                memoryless("b", 100, 25).withCrew("one"));
        RamModel coldPair = RamModel.of(1e7, pair, standby(1, items("a", "b"))).withCrews(List.of(Crew.of("one", 1)));
        RamModel stopsTogether = RamModel.of(1e7, ITEMS.subList(0, 2), series(items("a", "b")));

        // Cold standby with one crew: (1 + ρ)/(1 + ρ + ρ²). A series that stops as a whole: 1/(1 + Σρ).
        assertAgrees(run(coldPair, 30).overall().availability(), 1.25 / 1.3125);
        RamResult stopped = run(stopsTogether, 30);
        assertAgrees(stopped.overall().availability(), 1 / (1 + 0.3 + 1 / 3.0));
        assertAgrees(stopped.items().get("a").lossShare(), 0.3 / (0.3 + 1 / 3.0));
    }

    @Test
    void overlappingLossesAreSplitEqually() {
        // Independent items in series: a is charged u_a·(1 − u_b/2) of the loss 1 − (1 − u_a)(1 − u_b).
        double a = 30 / 130.0;
        double b = 50 / 200.0;
        RamResult result = run(
                RamModel.of(1e7, ITEMS.subList(0, 2), series(items("a", "b"))).withAgeing(Ageing.CALENDAR), 30);

        assertAgrees(result.items().get("a").lossShare(), a * (1 - b / 2) / (a + b - a * b));
    }

    private static RamModel model(List<Item> items, Block system) {
        return RamModel.of(
                1000,
                items.stream()
                        .filter(item -> system.itemNames().anyMatch(item.name()::equals))
                        .toList(),
                system);
    }

    private static void assertMatchesChain(RamModel model, int replications) {
        ExactChain exact = new ExactChain(model);
        RamResult result = run(model, replications);

        assertAgrees(result.overall().availability(), exact.availability());
        assertAgrees(result.overall().fullAvailability(), exact.fullAvailability());
        assertAgrees(result.overall().productionEfficiency(), exact.efficiency());
        assertAgrees(result.overall().outages(), exact.outages());
        result.items().forEach((name, item) -> {
            assertAgrees(item.failures(), exact.failures(name));
            assertAgrees(item.availability(), exact.availability(name));
        });
        assertThat(result.items().values().stream()
                        .mapToDouble(item -> item.lossShare().value())
                        .sum())
                .isCloseTo(1, within(1e-9));
    }
}
