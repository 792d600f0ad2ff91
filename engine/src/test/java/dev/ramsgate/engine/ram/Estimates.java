package dev.ramsgate.engine.ram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.engine.ram.result.Share;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.List;
import java.util.stream.Stream;

/** Assertions on simulated figures. Seeds are fixed, so four standard errors is a bound, not a gamble on each run. */
final class Estimates {
    static final double YEAR = 8760;

    private Estimates() {}

    static void assertAgrees(Estimate simulated, double exact) {
        assertAgrees(simulated, exact, 0);
    }

    /** Against a reference that was itself simulated. */
    static void assertAgrees(Estimate simulated, double reference, double referenceError) {
        assertThat(simulated.mean())
                .as("%s against %s", simulated, reference)
                .isCloseTo(reference, within(4 * Math.hypot(simulated.se(), referenceError) + 1e-9));
    }

    static void assertAgrees(Share simulated, double exact) {
        assertThat(simulated.value())
                .as("%s against %s", simulated, exact)
                .isCloseTo(exact, within(4 * simulated.se() + 1e-9));
    }

    static RamResult run(RamModel model, int replications) {
        return Simulation.of(model).withReplications(replications).run();
    }

    /** For a mean that comes without its error; {@code sd} bounds the standard deviation of one replication's figure. */
    static void assertAgrees(double simulated, double exact, double sd, RamResult result) {
        assertThat(simulated).isCloseTo(exact, within(4 * sd / Math.sqrt(result.replications())));
    }

    static void assertExact(double simulated, double exact) {
        assertThat(simulated).isCloseTo(exact, within(1e-9 * Math.max(1, Math.abs(exact))));
    }

    /** Every figure of a result that tests compare whole. */
    static List<Object> figures(RamResult result) {
        return List.of(
                result.events(),
                result.items(),
                result.cost(),
                Stream.concat(Stream.of(result.overall()), result.periods().stream())
                        .map(span -> List.of(
                                span.availability(),
                                span.outages(),
                                span.sheet(Subject.PLANT).reliability(),
                                result.items().keySet().stream()
                                        .map(Subject.OfItem::new)
                                        .map(span::criticality)
                                        .toList()))
                        .toList());
    }

    static Work work(double time) {
        return Work.of(new Fixed(time));
    }

    static Item with(FailureMode mode) {
        return Item.of("a", List.of(mode));
    }

    static RamModel alone(Item item, double horizon) {
        return RamModel.of(horizon, List.of(item), Block.item(item.name()));
    }

    static Item clockwork(String name, double life, double repair) {
        return Item.of(name, new Fixed(life), new Fixed(repair));
    }

    static Item memoryless(String name, double meanLife, double meanRepair) {
        return Item.of(name, new Exponential(meanLife), new Exponential(meanRepair));
    }
}
