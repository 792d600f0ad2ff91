package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Block.items;
import static dev.ramsgate.engine.ram.Estimates.alone;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.assertExact;
import static dev.ramsgate.engine.ram.Estimates.clockwork;
import static dev.ramsgate.engine.ram.Estimates.memoryless;
import static dev.ramsgate.engine.ram.Estimates.run;
import static dev.ramsgate.engine.ram.Estimates.with;
import static dev.ramsgate.engine.ram.Estimates.work;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Uniform;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Histories with fixed times are worked out in each test's comment. */
class ProductionTest {
    private static final Profile ONE = Profile.constant(1);

    private static FlowNode plant(String item, String... targets) {
        return FlowNode.of(item)
                .withBlock(Block.item(item))
                .withLinks(Arrays.stream(targets).map(Link::to).toList());
    }

    private static RamModel buffered(Item supply, double horizon, Tank tank) {
        return RamModel.ofNetwork(
                horizon,
                List.of(supply),
                List.of(
                        plant("a", "tank").withSupply(Profile.constant(9)),
                        FlowNode.of("tank").withTank(tank).withDemand(ONE)));
    }

    @Test
    void aDerateEscalatesIfUnrepaired() {
        // 40 % is lost from 10 to 14, and all from 14 to 20.
        RamResult result = run(
                alone(
                        with(FailureMode.of("leak", new Fixed(10), work(10))
                                .withLoss(0.4)
                                .withEscalation(4)),
                        25),
                2);

        assertAgrees(result.overall().productionEfficiency(), 1 - 7.6 / 25);
        assertAgrees(result.overall().availability(), 19 / 25.0);
    }

    @Test
    void aRestartDelayLengthensEachOutage() {
        // An alternating renewal process: up for 100, and down for 10 + 5.
        RamResult result = run(
                RamModel.of(
                        1e6, List.of(memoryless("a", 100, 10)), Block.item("a").withRestartDelay(new Uniform(0, 10))),
                30);

        assertAgrees(result.overall().availability(), 100 / 115.0);
        assertAgrees(result.items().get("a").lossShare(), 1);
        assertThat(result.unattributedLoss()).isZero();
    }

    @Test
    void lossesFollowTheDemandAndThePrice() {
        // Half is out from 5 to 15. Demand is 0.4 until 10, and then 0.9; the price doubles at 12.
        RamResult result = run(
                RamModel.of(
                                20,
                                List.of(
                                        clockwork("a", 5, 10).withCapacity(0.5),
                                        clockwork("b", 99, 1).withCapacity(0.5)),
                                Block.parallel(items("a", "b")))
                        .withDemand(Profile.of(0.4, Map.of(10.0, 0.9)))
                        .withPrice(Profile.of(100, Map.of(12.0, 200.0))),
                2);

        assertAgrees(result.overall().productionEfficiency(), 1 - 2 / 13.0);
        assertAgrees(result.cost(), 0.4 * (200 + 600));
    }

    @Test
    void aSeasonCountsItsWholeOccasionsAndCanHoldRepairs() {
        // Winter is 80-120 of each 100. With λ = 0.01 and repairs held to its end, one passes with R = e^(−0.4).
        Window winter = Window.of("winter", 80, 120).repeatedEvery(100).holdingRepairs();
        RamResult result =
                run(alone(Item.of("a", new Exponential(100), new Fixed(0)), 300).withWindows(List.of(winter)), 40_000);
        Performance season = result.windows().get("winter");

        assertExact(season.length(), 120);
        assertAgrees(season.sheet(Subject.PLANT).reliability(), Math.exp(-0.4), 0.5, result);
        assertAgrees(season.availability(), -200 * (Math.expm1(-0.2) + Math.expm1(-0.4)) / 120);
    }

    @Test
    void aTankCoversAnOutageAndRefillsFromSpareCapacity() {
        // Out 20-30: the tank lasts until 26, then refills at 0.5 and is full at 42.
        RamResult result = run(buffered(clockwork("a", 20, 10).withCapacity(1.5), 50, Tank.holding(6)), 2);
        Performance.TankUse tank = result.overall().tank("tank");

        assertAgrees(result.overall().availability(), 46 / 50.0);
        assertAgrees(result.items().get("a").lossShare(), 1);
        assertExact(tank.averageLevel(), (20 + 3 + 6 + 8) / 50.0);
        assertExact(tank.shareOfTimeEmpty(), 4 / 50.0);
        assertExact(result.normalFlow("a", "tank"), 1);
    }

    @Test
    void aTankMatchesTheTwoStateFluidModel() {
        // Net flow ±1, λ = 1/40, μ = 1/10, volume 15. With k = μ − λ, both states' densities are c·e^(kx), the masses
        // are c/μ when empty and c·e^(15k)/λ when full, and production is lost only when empty.
        double k = 0.1 - 0.025;
        double empty = 10 / (10 + 40 * Math.exp(15 * k) + 2 * Math.expm1(15 * k) / k);

        assertAgrees(
                run(buffered(memoryless("a", 40, 10).withCapacity(2), 2e5, Tank.holding(15)), 30)
                        .overall()
                        .availability(),
                1 - empty);
    }

    @Test
    void aFullTankHoldsUpEveryProductOfAFixedYield() {
        // The diesel unit is out 10-30. Its tank of 2 takes 0.4 an hour until 15, and then crude has to stop.
        List<FlowNode> refinery = List.of(
                plant("crude")
                        .withSupply(ONE)
                        .withLinks(List.of(
                                Link.to("petrol").withYield(0.6),
                                Link.to("tank").withYield(0.4))),
                FlowNode.of("petrol").withDemand(Profile.constant(0.6)),
                FlowNode.of("tank")
                        .withTank(new Tank(2, 0, 0, Double.POSITIVE_INFINITY))
                        .withLinks(List.of(Link.to("diesel"))),
                plant("diesel").withDemand(Profile.constant(0.4)));
        RamResult result = run(
                RamModel.ofNetwork(35, List.of(clockwork("crude", 99, 1), clockwork("diesel", 10, 20)), refinery), 2);

        assertAgrees(result.products().get("petrol"), 20 / 35.0);
        assertAgrees(result.products().get("diesel"), 15 / 35.0);
        assertAgrees(result.items().get("diesel").lossShare(), 1);
        assertExact(result.overall().criticality(new Subject.OfItem("crude")).utilisation(), 20 / 35.0);
    }

    @Test
    void aTankReturnsToItsTargetNoFasterThanItsRefillRate() {
        // Kept at 4 of 8. Supply is out 10-12: down to 2, and back by 16.
        List<FlowNode> line = List.of(
                plant("a", "tank").withSupply(Profile.constant(9)),
                FlowNode.of("tank").withTank(new Tank(8, 0.5, 0.5, 0.5)).withLinks(List.of(Link.to("b"))),
                plant("b").withDemand(ONE));
        Item supply = clockwork("a", 10, 2).withCapacity(2);
        RamResult result = run(
                RamModel.ofNetwork(20, List.of(supply, clockwork("b", 99, 1)), line)
                        .withAgeing(Ageing.CALENDAR),
                2);

        assertExact(result.overall().tank("tank").averageLevel(), (4 * 20 - 6) / 160.0);
        assertAgrees(result.overall().availability(), 1);
    }

    @Test
    void aNodeStopsWithOneThatItNeeds() {
        RamResult result = run(
                RamModel.ofNetwork(
                        20,
                        List.of(clockwork("a", 99, 1), clockwork("steam", 10, 4)),
                        List.of(
                                plant("a").withSupply(ONE).withDemand(ONE).withNeeds(List.of("steam")),
                                plant("steam"))),
                2);

        assertAgrees(result.overall().availability(), 0.8);
        assertAgrees(result.items().get("steam").lossShare(), 1);
    }

    @Test
    void aNetworkWithoutTanksMatchesTheMarkovChainOfItsDiagram() {
        List<Item> items = List.of(
                memoryless("a", 100, 30).withCapacity(0.6),
                memoryless("b", 80, 20).withCapacity(0.7),
                memoryless("c", 200, 25));
        ExactChain exact = new ExactChain(RamModel.of(
                1000, items, Block.series(List.of(Block.parallel(items("a", "b")), Block.item("c")))));
        RamResult result = run(
                RamModel.ofNetwork(
                        1000,
                        items,
                        List.of(
                                plant("a", "c").withSupply(ONE),
                                plant("b", "c").withSupply(ONE),
                                plant("c").withDemand(ONE))),
                20_000);

        assertAgrees(result.overall().productionEfficiency(), exact.efficiency());
        assertAgrees(result.overall().outages(), exact.outages());
        assertAgrees(result.items().get("a").failures(), exact.failures("a"));
    }

    @Test
    void flowIsConservedInRandomNetworks() {
        Random random = new Random(11);
        for (int trial = 0; trial < 24; trial++) {
            List<FlowNode> nodes = IntStream.range(0, 7)
                    .mapToObj(node -> randomNode(node, random))
                    .toList();
            List<Item> items = nodes.stream()
                    .map(node -> memoryless(node.name(), 60, 15).withCapacity(0.4 + random.nextDouble()))
                    .toList();
            RamResult result = run(RamModel.ofNetwork(400, items, nodes).withAgeing(Ageing.values()[trial % 2]), 20);
            Performance overall = result.overall();
            for (FlowNode node : nodes.subList(2, 7)) {
                double in = nodes.stream()
                        .filter(from -> from.links().stream()
                                .anyMatch(link -> link.target().equals(node.name())))
                        .mapToDouble(from -> overall.flow(from.name(), node.name()))
                        .sum();
                double out = node.links().stream()
                                .mapToDouble(link -> overall.flow(node.name(), link.target()))
                                .sum()
                        + node.demand()
                                .map(demand -> demand.at(0) * overall.productEfficiency(node.name()))
                                .orElse(0.0);
                // A tank starts full, so it can give at most its volume more than it takes.
                assertThat(out - in)
                        .isBetween(-1e-6, 1e-6 + node.tank().map(Tank::volume).orElse(0.0) / 400);
            }
            assertExact(
                    result.items().values().stream()
                            .mapToDouble(item -> item.lossShare().value())
                            .sum(),
                    1);
        }
    }

    /** Nodes 0 and 1 supply, 5 and 6 deliver, and each feeds the next but one and perhaps the next. */
    private static FlowNode randomNode(int number, Random random) {
        FlowNode node = plant("n" + number);
        if (number >= 5) {
            return node.withDemand(Profile.constant(0.2 + 0.3 * random.nextDouble()));
        }
        Link far = Link.to("n" + (number + 2));
        node = node.withLinks(
                random.nextBoolean()
                        ? List.of(far)
                        : List.of(
                                random.nextBoolean() ? far.withYield(0.5) : far.withLimit(0.3),
                                Link.to("n" + (number + 1))));
        return number < 2
                ? node.withSupply(ONE)
                : random.nextBoolean() ? node.withTank(Tank.holding(1 + random.nextInt(8))) : node;
    }

    @Test
    void aMeaninglessNetworkIsRefusedWithItsCause() {
        List<Item> items = List.of(clockwork("a", 9, 1), clockwork("b", 9, 1));
        Map<String, List<FlowNode>> networks = Map.of(
                "loop, a -> b -> a",
                        List.of(plant("a", "b").withSupply(ONE), plant("b", "a").withDemand(ONE)),
                "nothing feeds a", List.of(plant("a", "b"), plant("b").withDemand(ONE)),
                "b leads nowhere", List.of(plant("a", "b").withSupply(ONE), plant("b")),
                "yields of a sum to 0.5",
                        List.of(
                                plant("a")
                                        .withSupply(ONE)
                                        .withLinks(List.of(Link.to("b").withYield(0.5))),
                                plant("b").withDemand(ONE)));

        networks.forEach(
                (message, network) -> assertThatThrownBy(() -> Simulation.of(RamModel.ofNetwork(9, items, network)))
                        .hasMessageContaining(message));
    }
}
