package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Block.items;
import static dev.ramsgate.engine.ram.Estimates.alone;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.assertExact;
import static dev.ramsgate.engine.ram.Estimates.clockwork;
import static dev.ramsgate.engine.ram.Estimates.run;
import static dev.ramsgate.engine.ram.Estimates.with;
import static dev.ramsgate.engine.ram.Estimates.work;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Uniform;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.engine.ram.result.Timeline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** References are closed forms of renewal and queueing theory, and histories with fixed times. */
class MaintenanceTest {
    private static final double ONCE = Double.POSITIVE_INFINITY;
    private static final Subject A = new Subject.OfItem("a");

    @Test
    void ageReplacementMatchesTheRenewalRewardTheorem() {
        // Uniform life on (0, 100), replaced at 60: a cycle runs for 42 and is down for 0.6 × 10 + 0.4 × 2.
        Item item = Item.of("a", new Uniform(0, 100), new Fixed(10))
                .withTasks(List.of(Task.preventive("swap", work(2)).atAge(60)));
        RamResult result = run(alone(item, 2e6), 20);

        assertAgrees(result.overall().availability(), 42 / 48.8);
        assertAgrees(
                result.overall().sheet(Subject.PLANT).availabilityWithoutPlannedWork(), 1 - 6 / 48.8, 1e-3, result);
    }

    @Test
    void calendarOverhaulsWithMinimalRepairGiveTheCumulativeHazard() {
        Item item = with(FailureMode.of("wear", new Weibull(2, 100), work(0).withRestoration(new Restoration(1, 1))))
                .withTasks(List.of(Task.preventive("overhaul", work(0)).byCalendar(150, 150)));

        assertAgrees(run(alone(item, 600), 20_000).items().get("a").failures(), 4 * 1.5 * 1.5);
    }

    @Test
    void aHiddenFailureWaitsForItsTest() {
        // The mean availability between tests is (1 − e^(−λτ))/(λτ).
        Item valve = with(FailureMode.of("stuck", new Exponential(400), work(0)).hidden())
                .withTasks(List.of(Task.inspection("test", work(0), 1).byCalendar(100, 100)));

        assertAgrees(run(alone(valve, 1000), 30_000).overall().availability(), -Math.expm1(-0.25) / 0.25);
    }

    @Test
    void aDemandRevealsAHiddenFailureOfASpare() {
        // b, a switch in all but name, is found failed when a fails at 10, and is back at 13.
        Item spare = Item.of(
                "b",
                List.of(FailureMode.of("seized", new Exponential(1e9), work(3))
                        .withDormantLife(new Exponential(1e-3))
                        .hidden()));

        assertAgrees(
                run(RamModel.of(20, List.of(clockwork("a", 10, 99), spare), Block.standby(1, items("a", "b"))), 2)
                        .overall()
                        .availability(),
                17 / 20.0);
    }

    @Test
    void inspectionsCatchAFailureWithinItsWarning() {
        // Looks at 80 and 90 fall within 25 h of the failure at 95, so it is missed with probability 0.4².
        Item item = with(FailureMode.of("crack", new Fixed(95), work(20).withDelay(new Fixed(50)))
                        .withWarning(24, work(2)))
                .withTasks(List.of(Task.inspection("look", work(0), 0.6).byCalendar(10, 10)));
        RamResult result = run(alone(item, 100), 20_000);

        assertAgrees(result.items().get("a").failures(), 0.16);
        assertAgrees(result.overall().availability(), 1 - (0.16 * 5 + 0.84 * 2) / 100);
    }

    @Test
    void aPlannedRepairThatComesTooLateIsGivenUpAndItsPartReturned() {
        Work repair = work(5).withSpare("parts");
        Item item = with(FailureMode.of("crack", new Fixed(15), repair).withWarning(9, repair.withDelay(new Fixed(30))))
                .withTasks(List.of(Task.inspection("look", work(0), 1).byCalendar(10, ONCE)));
        RamResult result = run(alone(item, 30).withSpares(List.of(SparePool.of("parts", 1))), 2);

        assertAgrees(result.overall().availability(), 25 / 30.0);
        assertAgrees(
                result.items().get("a").causes().get("crack (planned repair)").count(), 0);
    }

    @Test
    void anOpportunityIsTakenOnlyWhenOldEnough() {
        // a stops the plant at 10, 25 and 40; b has run 10, 20 and then 10 hours since its last service.
        for (String opportunity : List.of("a", Task.PLANT_OUTAGE)) {
            Item b = clockwork("b", 25, 9)
                    .withTasks(List.of(Task.preventive("service", work(3)).atOpportunity(List.of(opportunity), 15)));
            RamResult result =
                    run(RamModel.of(44, List.of(clockwork("a", 10, 5), b), Block.series(items("a", "b"))), 2);

            assertAgrees(result.items().get("b").causes().get("service").count(), 1);
            assertAgrees(result.overall().availability(), 30 / 44.0);
        }
    }

    @Test
    void aWithheldTaskWaitsForItsPartner() {
        // Both services fall due at 10, and the second waits until 14.
        List<Task> service =
                List.of(Task.preventive("service", work(4)).byCalendar(10, ONCE).withheld());
        RamModel model = RamModel.of(
                20,
                List.of(
                        clockwork("a", 99, 1).withTasks(service),
                        clockwork("b", 99, 1).withTasks(service)),
                Block.standby(1, items("a", "b")));

        assertAgrees(run(model, 2).overall().outages(), 0);
        assertThat(Simulation.of(model).timeline(20).stoppages())
                .extracting(Timeline.Stoppage::start)
                .containsExactly(10.0, 14.0);
    }

    @Test
    void aTurnaroundStopsAndRenewsThePlant() {
        // Stops at 40-45 and then 80-85, or 85-90 after a campaign of 40; either way a never reaches 50 hours.
        Turnaround stop = Turnaround.of("turnaround", 40, new Fixed(5)).withCost(100);
        RamModel model = alone(clockwork("a", 50, 1), 88);
        RamResult byDate = run(model.withTurnarounds(List.of(stop.every(40))), 2);

        assertAgrees(byDate.items().get("a").failures(), 0);
        assertAgrees(byDate.cost(), 200);
        assertExact(byDate.overall().sheet(Subject.PLANT).downtime(Category.PREVENTIVE), 10);
        assertAgrees(
                run(model.withTurnarounds(List.of(stop.afterCampaignsOf(40))), 2)
                        .overall()
                        .availability(),
                80 / 88.0);
    }

    @Test
    void workAdvancesOnlyOnShift() {
        // Failed on Friday at 14:00; called out by 15:00; one hour then, eight on Monday, and one on Tuesday from
        // 08:00.
        Crew days = Crew.of("days", 1)
                .withShift(new Shift(24, 8, 8, 5))
                .withCallOut(new Fixed(1))
                .withCosts(50, 10, 2);
        RamResult result =
                run(alone(clockwork("a", 4 * 24 + 14, 10).withCrew("days"), 250).withCrews(List.of(days)), 2);

        assertExact(result.overall().sheet(A).downtime(Category.CORRECTIVE), 8 * 24 + 9 - 110);
        assertExact(result.overall().cost(Cost.LABOUR), 50 + 100 + 500);
    }

    @Test
    void theMorningShiftTakesTheHighestPriorityFirst() {
        Item urgent = Item.of("b", List.of(FailureMode.of("any", new Fixed(3), work(2).withPriority(1))))
                .withCrew("days");
        RamModel model = RamModel.of(
                        12, List.of(clockwork("a", 1, 2).withCrew("days"), urgent), Block.parallel(items("a", "b")))
                .withCrews(List.of(Crew.of("days", 1).withShift(new Shift(24, 8, 8, 7))));

        assertThat(Simulation.of(model).timeline(12).stoppages())
                .extracting(Timeline.Stoppage::end)
                .containsExactly(12.0, 10.0);
        assertExact(run(model, 2).overall().crew("days").meanWait(), (5 + 9) / 2.0);
    }

    @Test
    void oneSpareOnOneForOneOrderMatchesItsMarkovChain() {
        // States count open orders: with two, the item waits for its part. Fitting it takes no time.
        double[] shares = new Chain()
                .move(0, 1, 0.01)
                .move(1, 2, 0.01)
                .move(1, 0, 1 / 60.0)
                .move(2, 1, 2 / 60.0)
                .timeShares(2000);
        RamResult result = run(
                alone(with(FailureMode.of("any", new Exponential(100), work(0).withSpare("parts"))), 2000)
                        .withSpares(List.of(SparePool.of("parts", 1).withReordering(0, 1, new Exponential(60)))),
                20_000);

        assertAgrees(result.overall().availability(), 1 - shares[2]);
        assertAgrees(result.overall().spare("parts").averageStock(), shares[0], 0.2, result);
        assertAgrees(result.overall().spare("parts").meanRestockTime(), 60, 20, result);
    }

    @Test
    void anEmptyShelfMeansAnEmergencyPurchaseUntilTheDatedRestocking() {
        // Failures at 10 (from stock), 21 (bought, 3 h) and 35 (from the two delivered at 30).
        SparePool parts = SparePool.of("parts", 1)
                .withRestocking(30, 2)
                .withEmergencyPurchase(new Fixed(3), 40)
                .withCosts(100, 1);
        RamResult result = run(
                alone(with(FailureMode.of("any", new Fixed(10), work(1).withSpare("parts"))), 40)
                        .withSpares(List.of(parts)),
                2);
        Performance.SpareUse use = result.overall().spare("parts");

        assertAgrees(result.overall().availability(), 34 / 40.0);
        assertThat(List.of(
                        use.issued(), use.stockOuts(), use.emergencyPurchases(), use.emergencyTime(), use.meanWait()))
                .containsExactly(2.0, 1.0, 1.0, 3.0, 1.0);
        assertExact(result.overall().cost(Cost.SPARES), 100 + 140 + 200);
        assertExact(result.overall().cost(Cost.STOCK), 10 + 2 * 5 + 5);
    }

    @Test
    void costsAreDiscountedFromWhenTheyFall() {
        RamResult result = run(
                alone(
                                with(FailureMode.of("any", new Fixed(8), work(4).withCost(1000)))
                                        .withPurchaseCost(500),
                                15)
                        .withPrice(Profile.constant(50))
                        .withDiscounting(0.1)
                        .withPeriod(10),
                2);

        assertAgrees(result.cost(), 500 + 1000 * Math.exp(-0.8) + 500 * (Math.exp(-0.8) - Math.exp(-1.2)));
        assertExact(result.periods().get(1).cost(Cost.LOST_PRODUCTION), 500 * (Math.exp(-1) - Math.exp(-1.2)));
        assertExact(result.overall().sheet(A).cost(), 500 + 1000 * Math.exp(-0.8));
    }
}
