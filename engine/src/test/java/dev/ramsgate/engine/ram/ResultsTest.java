package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Block.items;
import static dev.ramsgate.engine.ram.Estimates.alone;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.assertExact;
import static dev.ramsgate.engine.ram.Estimates.clockwork;
import static dev.ramsgate.engine.ram.Estimates.figures;
import static dev.ramsgate.engine.ram.Estimates.memoryless;
import static dev.ramsgate.engine.ram.Estimates.run;
import static dev.ramsgate.engine.ram.Estimates.work;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Criticality;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Measure;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private static final List<Item> ITEMS =
            List.of(memoryless("a", 100, 30), memoryless("b", 150, 50), memoryless("c", 400, 20));
    private static final RamModel PLANT = RamModel.of(
                    200,
                    ITEMS,
                    Block.series(List.of(Block.parallel(items("a", "b")).withName("pair"), Block.item("c"))))
            .withAgeing(Ageing.CALENDAR)
            .withPeriod(50);

    @Test
    void theSheetOfOneItemMatchesTheTwoStateFormulas() {
        RamResult result = run(alone(ITEMS.get(0), 100).withPeriod(50), 100_000);
        double atFifty = (100 + 30 * Math.exp(-50 * 13 / 300.0)) / 130;

        for (Subject subject : List.of(Subject.PLANT, new Subject.OfItem("a"), new Subject.OfCause("a", "failure"))) {
            assertAgrees(result.periods().get(0).sheet(subject).pointAvailability(), atFifty, 0.5, result);
            assertAgrees(
                    result.overall().sheet(subject).pointAvailability(),
                    (100 + 30 * Math.exp(-100 * 13 / 300.0)) / 130,
                    0.5,
                    result);
            assertAgrees(result.overall().sheet(subject).reliability(), Math.exp(-1), 0.5, result);
            assertAgrees(result.overall().sheet(subject).meanTimeToFirstFailure(), 100, 130, result);
        }
    }

    @Test
    void importanceIsTheSlopeOfTheDiagram() {
        Performance overall = run(PLANT, 2000).overall();
        Function<String, Sheet> sheet = name -> overall.sheet(new Subject.OfItem(name));

        assertExact(
                overall.criticality(new Subject.OfItem("a")).availabilityImportance(),
                (1 - sheet.apply("b").availability()) * sheet.apply("c").availability());
        assertExact(
                overall.criticality(new Subject.OfItem("c")).reliabilityImportance(),
                1 - (1 - sheet.apply("a").reliability()) * (1 - sheet.apply("b").reliability()));
        assertExact(
                overall.criticality(new Subject.OfBlock("pair")).availabilityImportance(),
                sheet.apply("c").availability());
        assertThat(overall.criticality(new Subject.OfItem("c")).availabilityRank())
                .isEqualTo(3);
    }

    @Test
    void aSharedItemsImportanceCountsItOnce() {
        // (a and c) or (b and c) is (a or b) and c.
        Block paths = Block.parallel(List.of(Block.series(items("a", "c")), Block.series(items("b", "c"))));

        assertExact(
                run(RamModel.of(200, ITEMS, paths).withAgeing(Ageing.CALENDAR), 500)
                        .overall()
                        .criticality(new Subject.OfItem("c"))
                        .availabilityImportance(),
                run(PLANT, 500).overall().criticality(new Subject.OfItem("c")).availabilityImportance());
    }

    @Test
    void theIndexesOfOneHistory() {
        // a is out 4-10 and b 8-12, so b stops the plant for 2. c is decoked 15-18 and fails at 16 running hours,
        // 19-20.
        Item c = Item.of(
                "c",
                List.of(
                        FailureMode.of("decoke", new Fixed(15), work(3)).asProcessStop(),
                        FailureMode.of("trip", new Fixed(16), work(1))));
        Item a = Item.of("a", List.of(FailureMode.of("any", new Fixed(4), work(6))));
        Performance overall = run(
                        RamModel.of(
                                        20,
                                        List.of(a, clockwork("b", 8, 4), c),
                                        PLANT.system().get())
                                .withAgeing(Ageing.CALENDAR),
                        2)
                .overall();
        Criticality b = overall.criticality(new Subject.OfItem("b"));

        assertExact(b.downtimeShare(), 1 / 6.0);
        assertExact(b.failureShare(), 1 / 4.0);
        assertExact(b.outageShare(), 1 / 3.0);
        assertExact(b.stoppingFailureShare(), 1 / 2.0);
        assertExact(overall.criticality(new Subject.OfBlock("pair")).lossShare(), 2 / 6.0);
        assertExact(overall.sheet(new Subject.OfBlock("pair")).downtime(Category.CORRECTIVE), 2);
        assertExact(overall.sheet(Subject.PLANT).downtime(Category.PROCESS_STOP), 3);
        assertExact(overall.sheet(new Subject.OfItem("c")).meanTimeToFirstFailure(), 19);
    }

    @Test
    void runningTimeIsBookedToItsPeriodThroughAHalt() {
        // a halts the plant 8-13, so b runs 8 hours of the first ten and 7 of the second.
        List<Performance> periods = run(
                        RamModel.of(
                                        20,
                                        List.of(clockwork("a", 8, 5), clockwork("b", 99, 1)),
                                        Block.series(items("a", "b")))
                                .withPeriod(10),
                        2)
                .periods();

        assertExact(periods.get(0).criticality(new Subject.OfItem("b")).utilisation(), 0.8);
        assertExact(periods.get(1).criticality(new Subject.OfItem("b")).utilisation(), 0.7);
        assertExact(periods.get(1).criticality(new Subject.OfItem("a")).utilisation(), 1);
    }

    @Test
    void aPrecisionRunStopsAtOnePlaceOnAnyThreads() {
        Simulation simulation =
                Simulation.of(PLANT).withReplications(100).withPrecision(Measure.AVAILABILITY, 0.001, 1_000_000);
        RamResult result = simulation.withThreads(1).run();

        assertThat(result.overall().availability().se()).isBetween(0.00095, 0.001);
        assertThat(figures(simulation.withThreads(3).run())).isEqualTo(figures(result));
        assertThat(figures(run(PLANT, result.replications()))).isEqualTo(figures(result));
    }

    @Test
    void theSpreadIsSplitIntoIgnoranceAndChance() {
        // Downtime is 1 h for each of N ~ Poisson(Λ) stops, with Λ equally 5 or 15: Var = E[Λ] + Var(Λ) = 10 + 25.
        Distribution fitted = new Exponential(1e5);
        RamModel model = alone(Item.of("a", fitted, new Fixed(1)), 1e6)
                .withUncertainties(List.of(new Uncertainty(
                        "fit", fitted, random -> new Exponential(1e6 / (random.nextBoolean() ? 5 : 15)))));
        RamResult result = run(model, 40_000);

        assertAgrees(result.ignorance(Measure.AVAILABILITY), 25 / 35.0, 0.6, result);
        assertAgrees(result.overall().outages(), 10);
        assertThat(run(PLANT, 10).ignorance(Measure.AVAILABILITY)).isNaN();
    }

    @Test
    void commonRandomNumbersSharpenADifference() {
        RamModel quicker = RamModel.of(
                        200,
                        List.of(ITEMS.get(0), ITEMS.get(1), memoryless("c", 400, 18)),
                        PLANT.system().get())
                .withAgeing(Ageing.CALENDAR);
        RamResult base = run(PLANT, 5000);
        Estimate gain = run(quicker, 5000).differenceFrom(base).measure(Measure.AVAILABILITY);

        assertAgrees(gain, new ExactChain(quicker).availability() - new ExactChain(PLANT).availability());
        assertThat(gain.se()).isLessThan(base.overall().availability().se() / 10);
    }
}
