package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceAgreementTest {
    private static final int RUNS = 400;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomModelAgreesWithTheReferenceSimulator(int seed) {
        Random random = new Random(1000 + 7919L * seed);
        List<Item> all =
                Stream.of("a", "b", "c", "d").map(name -> item(name, random)).toList();
        Block system = PlainDiagram.random(random, all, 2);
        RamModel model = RamModel.of(
                        500,
                        all.stream()
                                .filter(item -> system.itemNames().anyMatch(item.name()::equals))
                                .toList(),
                        system)
                .withAgeing(Ageing.values()[seed % 2])
                .withPeriod(130)
                .withCrews(List.of(Crew.of("crew", 1 + random.nextInt(2))))
                .withSpares(List.of(SparePool.of("parts", 1).withReordering(0, 1, new Weibull(3, 60))));
        List<Map<String, Double>> runs = Stream.generate(() -> new ReferenceSimulator(model, random).figures)
                .limit(RUNS)
                .toList();
        RamResult result = Estimates.run(model, 4000);

        assertMatches(result.overall().availability(), runs, "availability");
        assertMatches(result.overall().productionEfficiency(), runs, "efficiency");
        result.items().forEach((name, item) -> {
            assertMatches(item.availability(), runs, name);
            assertMatches(item.failures(), runs, name + " failures");
            Estimates.assertExact(
                    result.overall().sheet(new Subject.OfItem(name)).availability(),
                    item.availability().mean());
            Estimates.assertExact(
                    result.overall().criticality(new Subject.OfItem(name)).lossShare(),
                    item.lossShare().value());
        });
        for (Performance period : result.periods()) {
            Estimates.assertExact(
                    period.sheet(Subject.PLANT).availability(),
                    period.availability().mean());
            Estimates.assertExact(
                    result.items().keySet().stream()
                            .mapToDouble(name ->
                                    period.criticality(new Subject.OfItem(name)).lossShare())
                            .sum(),
                    period.productionEfficiency().mean() < 1 ? 1 : 0);
        }
    }

    private static Item item(String name, Random random) {
        List<FailureMode> modes = IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(i -> {
                    Work work = Work.of(new Weibull(2, 10 + random.nextInt(20)))
                            .withPriority(random.nextInt(2))
                            .withRestoration(new Restoration(1 + random.nextInt(2), 0.3 * random.nextInt(3)));
                    work = random.nextInt(3) == 0 ? work.withDelay(new Weibull(1, 10)) : work;
                    return FailureMode.of(
                                    "mode " + i,
                                    new Weibull(0.8 + 2 * random.nextDouble(), 100 + random.nextInt(100)),
                                    random.nextInt(3) == 0 ? work.withSpare("parts") : work)
                            .withLoss(random.nextInt(3) == 0 ? 0.5 : 1);
                })
                .toList();
        Item item =
                Item.of(name, modes).withCapacity(0.5 * (1 + random.nextInt(2))).withAge(40 * random.nextInt(2));
        item = random.nextBoolean() ? item.withCrew("crew") : item;
        return random.nextBoolean()
                ? item
                : item.withTasks(List.of(Task.preventive("service", Work.of(new Weibull(3, 8)))
                        .byCalendar(100 * random.nextDouble(), 110)));
    }

    private static void assertMatches(Estimate estimate, List<Map<String, Double>> runs, String figure) {
        double[] values =
                runs.stream().mapToDouble(run -> run.getOrDefault(figure, 0.0)).toArray();
        // Both simulate one process, so the reference's error follows from the better-known one.
        Estimates.assertAgrees(
                estimate, Arrays.stream(values).average().getAsDouble(), estimate.se() * Math.sqrt(4000.0 / RUNS));
    }
}
