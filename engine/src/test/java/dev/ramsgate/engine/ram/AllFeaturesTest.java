package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Estimates.assertExact;
import static dev.ramsgate.engine.ram.Estimates.figures;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.engine.ram.result.Timeline;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random models that mix every feature, held against what must be true of any history. */
class AllFeaturesTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");

    private Random random;
    private int blocks;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("trials", 75));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBooksOfARandomPlantBalance(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        Simulation simulation = Simulation.of(Stream.generate(this::model)
                        .filter(AllFeaturesTest::hasMeaning)
                        .findFirst()
                        .get())
                .withReplications(260);
        RamResult result = simulation.withThreads(1).run();

        Simulation elsewhere = seed % 3 == 0 ? simulation.withCluster(new Courier()) : simulation.withThreads(2);
        assertThat(figures(elsewhere.run())).isEqualTo(figures(result));
        assertExact(result.overall().sheet(Subject.PLANT).cost(), result.cost().mean());
        assertExact(
                result.periods().stream()
                        .mapToDouble(period -> period.outages().mean())
                        .sum(),
                result.overall().outages().mean());
        Stream.of(List.of(result.overall()), result.periods(), result.windows().values())
                .flatMap(Collection::stream)
                .forEach(this::assertBalances);
        result.items()
                .forEach((name, item) -> assertExact(
                        result.overall().sheet(new Subject.OfItem(name)).availability(),
                        item.availability().mean()));
        result.blocks()
                .forEach((name, block) -> assertExact(
                        result.overall().sheet(new Subject.OfBlock(name)).availability(),
                        block.measure(Measure.AVAILABILITY).mean()));

        RamResult first = simulation.withReplications(1).run();
        Timeline timeline = simulation.timeline(400);
        for (String name : NAMES) {
            assertExact(
                    timeline.stoppages().stream()
                            .filter(stop -> stop.item().equals(name) && stop.loss() == 1)
                            .mapToDouble(stop -> stop.end() - stop.start())
                            .sum(),
                    400 * (1 - first.items().get(name).availability().mean()));
        }
    }

    private static boolean hasMeaning(RamModel model) {
        try {
            Simulation.of(model);
            return true;
        } catch (ModelException refused) {
            assertThat(refused).hasMessageContaining("would compete with itself");
            return false;
        }
    }

    private void assertBalances(Performance span) {
        assertExact(
                span.sheet(Subject.PLANT).availability(), span.availability().mean());
        assertThat(span.fullAvailability().mean())
                .isLessThanOrEqualTo(span.availability().mean() + 1e-12);
        assertThat(Math.round(1e9
                        * NAMES.stream()
                                .mapToDouble(name -> span.criticality(new Subject.OfItem(name))
                                        .lossShare())
                                .sum()))
                .isIn(0L, 1_000_000_000L);
        for (String name : NAMES) {
            Sheet sheet = span.sheet(new Subject.OfItem(name));
            assertThat(List.of(sheet.availability(), sheet.pointAvailability(), sheet.reliability()))
                    .allMatch(share -> share > -1e-9 && share < 1 + 1e-9);
            assertThat(sheet.throughput()).isBetween(0.0, 2 * sheet.uptime() + 1e-6);
        }
    }

    private RamModel model() {
        List<Item> items = NAMES.stream().map(this::item).toList();
        RamModel model = random.nextInt(3) > 0
                ? RamModel.of(400, items, Block.series(List.of(block(2), block(1))))
                        .withDemand(Profile.of(1, Map.of(150.0, 0.4, 220.0, 0.0, 260.0, 0.9)))
                : RamModel.ofNetwork(
                        400,
                        items,
                        List.of(
                                FlowNode.of("in")
                                        .withBlock(Block.series(List.of(block(1))))
                                        .withSupply(Profile.constant(2))
                                        .withLinks(List.of(Link.to("tank").withYield(0.6), Link.to("side"))),
                                FlowNode.of("tank")
                                        .withTank(new Tank(5, random.nextDouble(), 0.5 * random.nextInt(3), 0.7))
                                        .withLinks(List.of(Link.to("out"))),
                                FlowNode.of("out")
                                        .withBlock(Block.series(List.of(block(1))))
                                        .withTank(Tank.holding(3))
                                        .withDemand(Profile.constant(0.5)),
                                FlowNode.of("side")
                                        .withTank(new Tank(4, 0.5, 0.5, 9))
                                        .withDemand(Profile.of(0.3, Map.of(200.0, 0.5)))));
        model = model.withAgeing(Ageing.values()[random.nextInt(2)])
                .withPeriod(130)
                .withPrice(Profile.constant(3))
                .withDiscounting(1e-3)
                .withCrews(List.of(maybe(
                        Crew.of("crew", 1).withCosts(1, 2, 0.1),
                        crew -> crew.withShift(new Shift(24, 20, 12, 6)).withCallOut(time(1)))))
                .withSpares(List.of(maybe(
                        SparePool.of("parts", 1).withReordering(0, 2, time(30)).withCosts(5, 0.1),
                        pool -> pool.withEmergencyPurchase(time(5), 3))))
                .withWindows(List.of(
                        maybe(Window.of("season", 80, 110).repeatedEvery(100), Window::holdingRepairs),
                        Window.of("window", 130, 275)));
        model = maybe(
                model,
                plain -> plain.withTurnarounds(
                        List.of(Turnaround.of("stop", 130, time(8)).every(130).withCost(9))));
        return maybe(
                model,
                plain -> plain.withCommonCauses(
                        List.of(CommonCause.of("flood", time(200), List.of("a", "b", "c"), work())
                                .withChance(0.7))));
    }

    private Item item(String name) {
        FailureMode mode = maybe(
                maybe(
                        FailureMode.of("wear", new Weibull(2, 120), work()),
                        plain -> plain.withLoss(0.5).withEscalation(4)),
                FailureMode::hidden);
        mode = maybe(
                maybe(mode, plain -> plain.withDormantLife(new Weibull(1.5, 300))),
                plain -> plain.withWarning(40, work()));
        List<FailureMode> modes = maybe(
                List.of(mode),
                one -> List.of(
                        one.get(0),
                        FailureMode.toStart("start", 0.2, work()),
                        FailureMode.of("trip", time(90), work())));
        List<Task> tasks = maybe(
                maybe(
                        List.<Task>of(),
                        none -> List.of(Task.inspection("look", work(), 0.8).byCalendar(30, 30))),
                some -> Stream.concat(
                                some.stream(),
                                Stream.of(maybe(
                                        Task.preventive("service", work())
                                                .atAge(70)
                                                .atOpportunity(List.of("a", Task.PLANT_OUTAGE), 20),
                                        Task::withheld)))
                        .toList());
        Item item = Item.of(name, modes)
                .withTasks(tasks)
                .withCapacity(0.5 * (1 + random.nextInt(3)))
                .withPurchaseCost(7);
        return maybe(maybe(maybe(item, Item::asUtility), Item::asSharedSpare), plain -> plain.withAge(60));
    }

    private Block block(int depth) {
        Block block = Block.item(NAMES.get(random.nextInt(NAMES.size())));
        if (depth > 0) {
            List<Block> members = IntStream.range(0, 2 + random.nextInt(2))
                    .mapToObj(i -> block(random.nextInt(depth)))
                    .toList();
            block = switch (random.nextInt(4)) {
                case 0 -> Block.series(members);
                case 1 -> maybe(Block.vote(1 + random.nextInt(2), members), vote -> vote.withLoadSharing(1.5));
                case 2 ->
                    maybe(
                            maybe(
                                    Block.standby(1 + random.nextInt(2), members)
                                            .withPriority(random.nextInt(2)),
                                    Block::reverting),
                            group -> group.withRotation(25));
                default -> Block.phases(members, Collections.nCopies(members.size(), 65.0));
            };
        }
        return maybe(
                maybe(
                        maybe(block, plain -> plain.withName("block " + blocks++)),
                        plain -> plain.withRestartDelay(time(2))),
                plain -> plain.withNeeds(Block.items("f")));
    }

    private Work work() {
        Work work = maybe(
                maybe(
                        Work.of(time(6)).withCost(2),
                        plain -> plain.withCrew("crew").withPriority(random.nextInt(2))),
                plain -> plain.withSpare("parts"));
        return maybe(
                maybe(work, plain -> plain.withDelay(time(3))),
                plain -> plain.withRestoration(new Restoration(2, 0.4)));
    }

    /** Fixed times make events coincide. */
    private Distribution time(double mean) {
        return random.nextInt(3) == 0 ? new Fixed(mean) : new Exponential(mean);
    }

    private <T> T maybe(T plain, UnaryOperator<T> feature) {
        return random.nextInt(4) == 0 ? feature.apply(plain) : plain;
    }
}
