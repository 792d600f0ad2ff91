package dev.ramsgate.engine.ram;

import static dev.ramsgate.engine.ram.Estimates.YEAR;
import static dev.ramsgate.engine.ram.Estimates.alone;
import static dev.ramsgate.engine.ram.Estimates.assertAgrees;
import static dev.ramsgate.engine.ram.Estimates.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.distribution.Gumbel;
import dev.ramsgate.engine.distribution.Loglogistic;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Normal;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Models from Calixto, Gas and Oil Reliability Engineering (2016), chapter 4, and from Calixto and Bot, RAM analysis
 * applied to decommissioning phase. The references are independent simulations of the printed inputs, with their
 * standard errors; the books' own results often do not follow from those inputs.
 */
class PublishedCasesTest {
    private static Distribution weibull(double shape, double scaleYears, double locationYears) {
        Weibull plain = new Weibull(shape, scaleYears * YEAR);
        return locationYears == 0 ? plain : new Shifted(plain, locationYears * YEAR);
    }

    private static Distribution exponential(double perYear, double locationYears) {
        return new Shifted(new Exponential(YEAR / perYear), locationYears * YEAR);
    }

    private static Distribution normal(double meanYears, double sdYears) {
        return new Normal(meanYears * YEAR, sdYears * YEAR);
    }

    private static Distribution gumbel(double muYears, double sigmaYears) {
        return new Gumbel(muYears * YEAR, sigmaYears * YEAR);
    }

    private static Estimate failures(Item item, double years) {
        return run(alone(item, years * YEAR), 100_000).items().get(item.name()).failures();
    }

    /** Each pair is a mean and its standard error, at 10, 15 and 20 years. An item alone has an outage for each failure. */
    private static RamResult assertFailures(Item item, double... expected) {
        RamResult result = run(
                alone(item, 20 * YEAR)
                        .withWindows(List.of(Window.of("10", 0, 10 * YEAR), Window.of("15", 0, 15 * YEAR))),
                100_000);
        assertAgrees(result.windows().get("10").outages(), expected[0], expected[1]);
        assertAgrees(result.windows().get("15").outages(), expected[2], expected[3]);
        assertAgrees(result.items().get(item.name()).failures(), expected[4], expected[5]);
        return result;
    }

    private static Item pump(Distribution life, Restoration restoration) {
        return Item.of(
                "pump",
                List.of(FailureMode.of("any", life, Work.of(new Fixed(24)).withRestoration(restoration))));
    }

    private static void assertPump(Distribution life, double availability, double error, double... failures) {
        Item pump = pump(life, Restoration.AS_GOOD_AS_NEW);
        assertAgrees(assertFailures(pump, failures).overall().availability(), availability, error);
    }

    @Test
    void decommissioningTankFollowsTheSmallestExtremeValue() {
        assertFailures(Item.of("tank", gumbel(7.48, 0.01), new Normal(120, 20)), 1, 0, 1.9975, 7.9e-5, 2, 0);
    }

    @Test
    void decommissioningPumpsAreRenewedWithTheirLocation() {
        assertPump(weibull(0.56, 0.695, 0.052), 0.997568, 1.5e-6, 9.412, 0.0075, 13.593, 0.0094, 17.752, 0.011);
        assertPump(weibull(0.47, 0.46, 1.35), 0.998849, 5.3e-7, 4.167, 0.0024, 6.294, 0.0032, 8.404, 0.0039);
        assertPump(weibull(0.7285, 0.564, 0), 0.995973, 1.6e-6, 14.93, 0.0082, 22.163, 0.01, 29.402, 0.012);
        assertPump(weibull(0.6363, 0.8888, 0), 0.997687, 1.4e-6, 8.835, 0.0069, 12.863, 0.0086, 16.884, 0.01);
    }

    @Test
    void decommissioningPumpUnderEachKijimaRule() {
        Distribution life = weibull(0.7285, 0.564, 0);

        assertFailures(pump(life, new Restoration(1, 0.5)), 9.077, 0.007, 12.345, 0.0081, 15.342, 0.0091);
        assertFailures(pump(life, new Restoration(2, 0.5)), 10.588, 0.0089, 15.301, 0.011, 19.991, 0.013);
        assertFailures(pump(life, new Restoration(1, 1)), 8.112, 0.0064, 10.901, 0.0074, 13.45, 0.0082);
    }

    @Test
    void powerSupply() {
        RamResult result = run(alone(Item.of("grid", new Exponential(YEAR / 2), new Fixed(16)), 3 * YEAR), 100_000);

        assertAgrees(result.overall().availability(), 0.996367, 3.3e-6);
        assertAgrees(result.overall().outages(), 5.969, 0.0054);
    }

    @Test
    void drawworksByYearAndFromAnInitialAge() {
        Item drawworks = Item.of("drawworks", weibull(2.01, 0.29, 0.86), new Fixed(0));
        List<Performance> years =
                run(alone(drawworks, 3 * YEAR).withPeriod(YEAR), 100_000).periods();

        assertAgrees(years.get(0).outages(), 0.208, 0.00064);
        assertAgrees(years.get(1).outages(), 0.8929, 0.00062);
        assertAgrees(years.get(2).outages(), 0.9518, 0.00043);
        assertAgrees(failures(drawworks.withAge(YEAR), 1), 1.0359, 0.00029);
    }

    @Test
    void thermalCrackingFurnacesEachCarryHalf() {
        Distribution repair = new Normal(420, 60);
        Item a = Item.of(
                "A",
                List.of(
                        FailureMode.of("coke", normal(4.95, 2.66), repair),
                        FailureMode.of("incrustation", weibull(0.51, 1.05, 4.05), repair),
                        FailureMode.of("other", exponential(0.28, 3.22), repair)));
        Item b = Item.of(
                "B",
                List.of(
                        FailureMode.of("coke", normal(5.23, 2.55), repair),
                        FailureMode.of("other", exponential(0.29, 4.07), repair)));
        RamResult result = run(
                RamModel.of(
                                10 * YEAR,
                                List.of(a.withCapacity(0.5), b.withCapacity(0.5)),
                                Block.parallel(Block.items("A", "B")))
                        .withAgeing(Ageing.CALENDAR),
                100_000);

        assertAgrees(result.items().get("A").failures(), 4.0014, 0.0026);
        assertAgrees(result.items().get("B").availability(), 0.988698, 9.4e-6);
        assertAgrees(result.overall().fullAvailability(), 0.969859, 1.6e-5);
        assertAgrees(result.overall().availability(), 0.999714, 2.1e-6);
        assertAgrees(result.overall().productionEfficiency(), 0.984786, 7.9e-6);
    }

    @Test
    void catalyticCrackerCompressorsVoteTwoOfThree() {
        Item a = Item.of(
                "A",
                List.of(
                        FailureMode.of("bearing", gumbel(4.5, 2.04), new Lognormal(3.08, 0.64)),
                        FailureMode.of("valve 1", exponential(0.5426, 0.0946), new Normal(47.6, 40.8)),
                        FailureMode.of("valve 2", weibull(0.5418, 1.2061, 0.6185), new Normal(36.4, 20.94)),
                        FailureMode.of("seal", gumbel(4.97, 0.24), new Shifted(new Weibull(0.77, 4.23), 2.36))));
        Item b = Item.of(
                "B",
                List.of(
                        FailureMode.of("valve 1", weibull(0.51, 2.85, 0.298), new Lognormal(3.21, 1.73)),
                        FailureMode.of("valve 2", weibull(0.418, 0.64, 0.6049), new Loglogistic(3.3, 0.75)),
                        FailureMode.of("bearing", normal(3.56, 0.1), new Normal(24, 1))));
        Item c = Item.of(
                "C",
                List.of(
                        FailureMode.of("bearing", gumbel(4.09, 1.61), new Lognormal(2.93, 0.92)),
                        FailureMode.of("valve 1", gumbel(4.3, 1.77), new Lognormal(3.05, 1.09)),
                        FailureMode.of("other", normal(2.07, 1.21), new Lognormal(2.72, 1.52))));
        RamResult result = run(
                RamModel.of(5 * YEAR, List.of(a, b, c), Block.vote(2, Block.items("A", "B", "C")))
                        .withAgeing(Ageing.CALENDAR),
                100_000);

        assertAgrees(result.items().get("A").failures(), 6.218, 0.005);
        assertAgrees(result.items().get("B").failures(), 5.456, 0.0052);
        assertAgrees(result.items().get("C").failures(), 3.821, 0.0028);
        assertAgrees(result.items().get("B").availability(), 0.990251, 4.6e-5);
        assertAgrees(result.overall().availability(), 0.9998818, 1.1e-6);
        assertAgrees(result.overall().outages(), 0.2029, 0.0011);
        assertThat(result.overall().sheet(Subject.PLANT).reliability())
                .isCloseTo(0.8264, within(4 * Math.hypot(0.00085, 0.0012)));
    }

    @Test
    void platformItemsAndDrillingWindows() {
        RamResult valve = run(alone(Item.of("a", normal(3.5, 0.5), new Normal(8, 4)), 10 * YEAR), 100_000);
        RamResult exchanger = run(alone(Item.of("a", normal(9, 1), new Normal(136, 22)), 10 * YEAR), 100_000);
        List<Performance> years = run(
                        alone(Item.of("a", weibull(0.67, 1.69, 0.74), new Fixed(0)), 2 * YEAR)
                                .withPeriod(YEAR),
                        100_000)
                .periods();
        RamModel second = alone(Item.of("a", normal(2, 0.1), new Fixed(0)), 2 * YEAR)
                .withWindows(List.of(Window.of("second", YEAR, 2 * YEAR)));

        assertAgrees(valve.overall().outages(), 2.2811, 0.001);
        assertAgrees(valve.overall().availability(), 0.999786, 5.3e-7);
        assertAgrees(exchanger.overall().outages(), 0.8417, 0.00082);
        assertAgrees(exchanger.overall().availability(), 0.9986968, 1.4e-6);
        assertAgrees(years.get(0).outages(), 0.248, 0.00068);
        assertAgrees(years.get(1).outages(), 0.4108, 0.00084);
        assertAgrees(run(second, 100_000).windows().get("second").outages(), 0.4992, 0.00079);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.81066", "1, 0.42437"})
    void oneOverhaulRaisesReliabilityOnlyUnderWearOut(double shape, double reliability) {
        Item item = Item.of("a", weibull(shape, 3.5, 0), new Fixed(1))
                .withTasks(List.of(
                        Task.preventive("overhaul", Work.of(new Fixed(0))).byCalendar(YEAR, Double.POSITIVE_INFINITY)));
        RamResult result = run(alone(item, 3 * YEAR), 100_000);

        assertAgrees(result.overall().sheet(Subject.PLANT).reliability(), reliability, 0.5, result);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.9, 0.9, 0.9", "0.5, 1, 0.9, 1, 0.95", "1, 0.5, 0.95, 0.95, 0.95"})
    void theThreeMeasuresOfOneHistory(double loss, double length, double full, double any, double efficiency) {
        Performance history = run(
                        alone(
                                        Item.of(
                                                "a",
                                                List.of(FailureMode.of("any", new Fixed(4), new Fixed(length))
                                                        .withLoss(loss))),
                                        10)
                                .withWindows(List.of(Window.of("first", 0, 8))),
                        2)
                .windows()
                .get("first");

        // The book's history is 10 h with one event; the same loss in the first 8 h is 10/8 as large a share.
        assertThat(1 - 0.8 * (1 - history.fullAvailability().mean())).isCloseTo(full, within(1e-12));
        assertThat(1 - 0.8 * (1 - history.availability().mean())).isCloseTo(any, within(1e-12));
        assertThat(1 - 0.8 * (1 - history.productionEfficiency().mean())).isCloseTo(efficiency, within(1e-12));
    }

    @Test
    void fanLifeCycleCost() {
        // Twelve replacements in ten years, at 1,000,000 and 7 h of 10,000 an hour each, after the first purchase.
        Item fan = Item.of(
                        "a",
                        List.of(FailureMode.of(
                                "any", new Fixed(7000), Work.of(new Fixed(7)).withCost(1e6))))
                .withPurchaseCost(1e6);

        assertAgrees(
                run(alone(fan, 10 * YEAR).withPrice(Profile.constant(10_000)), 2)
                        .cost(),
                13_840_000);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.9934937, 3.4e-6", "2, 2, 0.9934904, 2.4e-6", "3, 3, 0.9934902, 2e-6", "3, 2, 0.9998745, 6.4e-7"
    })
    void platformCompressionTrains(int trains, int needed, double efficiency, double error) {
        List<Block> rows = IntStream.range(0, trains)
                .mapToObj(i -> Block.series(Block.items("LP" + i, "MP" + i, "HP" + i)))
                .toList();
        Block system = Block.parallel(rows);
        List<Item> items = system.itemNames()
                .map(name -> Item.of(name, normal(3.5, 0.5), new Normal(84, 26)).withCapacity(1.0 / needed))
                .toList();
        RamResult result = run(
                RamModel.of(10 * YEAR, items, system)
                        .withAgeing(Ageing.CALENDAR)
                        .withPeriod(YEAR),
                30_000);

        assertAgrees(result.overall().productionEfficiency(), efficiency, error);
        if (trains == 2) {
            assertAgrees(result.periods().get(3).productionEfficiency(), 0.98047, 2e-5);
        }
    }
}
