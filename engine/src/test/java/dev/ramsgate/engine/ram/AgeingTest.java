package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Block.items;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.assertExact;
import static dev.ramsgate.engine.ram.Estimates.clockwork;
import static dev.ramsgate.engine.ram.Estimates.memoryless;
import static dev.ramsgate.engine.ram.Estimates.run;
import static dev.ramsgate.engine.ram.Estimates.work;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** References are Markov chains written out by hand, closed forms, and histories with fixed times. */
class AgeingTest {
    private static final double LIFE = 100;
    private static final double REPAIR = 30;
    private static final FailureMode WEAR = FailureMode.of("wear", new Exponential(LIFE), new Exponential(REPAIR));

    private static RamModel pair(Block system, FailureMode... modes) {
        return RamModel.of(1000, List.of(Item.of("a", List.of(modes)), Item.of("b", List.of(modes))), system);
    }

    /** States count the failed items. */
    private static void assertPair(RamModel model, Chain chain) {
        assertAgrees(
                run(model, 20_000).overall().availability(),
                1 - chain.move(1, 0, 1 / REPAIR).move(2, 1, 2 / REPAIR).timeShares(1000)[2]);
    }

    @Test
    void aWarmSpareFailsAtItsDormantRate() {
        assertPair(
                pair(Block.standby(1, items("a", "b")), WEAR.withDormantLife(new Exponential(250))),
                new Chain().move(0, 1, 1 / LIFE + 1 / 250.0).move(1, 2, 1 / LIFE));
    }

    @Test
    void dormantAgeCarriesOverAsEqualReliability() {
        // 60 idle hours at a scale of 200 are 30 running ones at 100, so b outlasts hour 110 with R = exp(−0.8²).
        Item spare = Item.of(
                "b",
                List.of(FailureMode.of("wear", new Weibull(2, 100), new Fixed(1e6))
                        .withDormantLife(new Weibull(2, 200))));
        RamResult result = run(
                RamModel.of(110, List.of(clockwork("a", 60, 1e6), spare), Block.standby(1, items("a", "b"))), 50_000);

        assertAgrees(result.items().get("b").failures(), 1 - Math.exp(-0.64));
    }

    @Test
    void aSpareMayFailToStart() {
        // With repairs that never end, the second life is had with probability 0.7; and a's repair is not needed.
        FailureMode wear = FailureMode.of("wear", new Exponential(LIFE), new Fixed(1e6));
        RamResult result = run(
                pair(Block.standby(1, items("a", "b")), wear, FailureMode.toStart("start", 0.3, work(1e6))), 40_000);
        double second = 1 - Math.exp(-10) * 11;

        assertAgrees(result.overall().availability(), (1 - Math.exp(-10) + 0.7 * second) / 10);
        assertAgrees(result.items().get("b").causes().get("start").count(), 0.3 * (1 - Math.exp(-10)));
    }

    @Test
    void aSurvivorAgesFasterUnderTheWholeLoad() {
        assertPair(
                pair(Block.parallel(items("a", "b")).withLoadSharing(1.5), WEAR),
                new Chain().move(0, 1, 2 / LIFE).move(1, 2, Math.pow(2, 1.5) / LIFE));
        // b has 20 of its 30 hours left at hour 10, and uses them four times as fast.
        assertAgrees(
                run(
                                RamModel.of(
                                        20,
                                        List.of(clockwork("a", 10, 99), clockwork("b", 30, 99)),
                                        Block.parallel(items("a", "b")).withLoadSharing(2)),
                                2)
                        .overall()
                        .availability(),
                15 / 20.0);
    }

    @ParameterizedTest
    @EnumSource(Ageing.class)
    void aCommonCauseStrikesEachItemByChance(Ageing ageing) {
        double shock = 1 / 200.0;
        CommonCause flood = CommonCause.of(
                        "flood", new Exponential(200), List.of("a", "b"), Work.of(new Exponential(REPAIR)))
                .withChance(0.8);

        assertPair(
                pair(Block.parallel(items("a", "b")), WEAR)
                        .withCommonCauses(List.of(flood))
                        .withAgeing(ageing),
                new Chain()
                        .move(0, 1, 2 / LIFE + shock * 2 * 0.8 * 0.2)
                        .move(0, 2, shock * 0.64)
                        .move(1, 2, 1 / LIFE + shock * 0.8));
    }

    @Test
    void aSharedSpareServesOneServiceByPriority() {
        // a is out 10-30 and b 15-25. The spare covers a, goes to b for its priority, and comes back.
        Block low = Block.standby(1, items("a", "spare")).reverting().withName("low");
        Block high = Block.standby(1, items("b", "spare"))
                .reverting()
                .withPriority(1)
                .withName("high");
        RamResult result = run(
                RamModel.of(
                                35,
                                List.of(
                                        clockwork("a", 10, 20),
                                        clockwork("b", 15, 10),
                                        clockwork("spare", 99, 1).asSharedSpare()),
                                Block.series(List.of(low, high)))
                        .withAgeing(Ageing.CALENDAR),
                2);

        assertAgrees(result.blocks().get("low").measure(Measure.AVAILABILITY), 25 / 35.0);
        assertAgrees(result.blocks().get("high").measure(Measure.AVAILABILITY), 1);
        assertExact(result.overall().criticality(new Subject.OfItem("spare")).utilisation(), 20 / 35.0);
    }

    @Test
    void twoServicesWithOneSpareMatchTheirMarkovChain() {
        // The spare never fails, so the plant is down when both duty pumps are.
        List<Item> pumps = List.of(
                memoryless("a", LIFE, REPAIR),
                memoryless("b", LIFE, REPAIR),
                clockwork("spare", 1e9, 1).asSharedSpare());

        assertPair(
                RamModel.of(
                        1000,
                        pumps,
                        Block.series(List.of(
                                Block.standby(1, items("a", "spare")).reverting(),
                                Block.standby(1, items("b", "spare")).reverting()))),
                new Chain().move(0, 1, 2 / LIFE).move(1, 2, 1 / LIFE));
    }

    @Test
    void rotationSharesTheRunningTime() {
        // Duty goes ab, bc, ca, ab in tens.
        Performance overall = run(
                        RamModel.of(
                                40,
                                Stream.of("a", "b", "c")
                                        .map(name -> clockwork(name, 99, 1))
                                        .toList(),
                                Block.standby(2, items("a", "b", "c")).withRotation(10)),
                        2)
                .overall();

        assertExact(overall.criticality(new Subject.OfItem("a")).utilisation(), 0.75);
        assertExact(overall.criticality(new Subject.OfItem("c")).utilisation(), 0.5);
        assertAgrees(overall.outages(), 0);
    }

    @Test
    void agesAndRepairsCarryAcrossPhases() {
        // a is out 8-14, and matters from 10, when b leaves. b keeps its 10 hours until 20, and fails at 25; a at 22.
        Block phases = Block.phases(List.of(Block.parallel(items("a", "b")), Block.item("a")), List.of(10.0, 10.0));
        RamResult result = run(RamModel.of(27, List.of(clockwork("a", 8, 6), clockwork("b", 15, 9)), phases), 2);

        assertAgrees(result.overall().availability(), 21 / 27.0);
        assertAgrees(result.overall().outages(), 2);
    }

    @Test
    void aSmallFirstPhaseLimitsTheBlocksAboveIt() {
        // Half for 10 hours and all for 10, beside a quarter: 0.75 and then 1.
        List<Item> items = List.of(
                clockwork("a", 99, 1).withCapacity(0.5),
                clockwork("b", 99, 1),
                clockwork("c", 99, 1).withCapacity(0.25));
        Block system = Block.parallel(List.of(Block.phases(items("a", "b"), List.of(10.0, 10.0)), Block.item("c")));

        assertAgrees(run(RamModel.of(20, items, system), 2).overall().productionEfficiency(), 0.875);
    }

    @Test
    void aUtilityFailsThoughThePlantIsStoppedAndDoesNotLimitIt() {
        // The plant is down 10-15 by a, and the grid 12-20 regardless.
        RamResult result = run(
                RamModel.of(
                        25,
                        List.of(
                                clockwork("a", 10, 5),
                                clockwork("grid", 12, 8).withCapacity(0.1).asUtility()),
                        Block.item("a").withNeeds(items("grid"))),
                2);

        assertAgrees(result.overall().productionEfficiency(), 15 / 25.0);
        assertAgrees(result.items().get("grid").lossShare(), 6.5 / 10);
    }
}
