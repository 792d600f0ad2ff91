package dev.ramsgate.engine.ram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Fixed;
import java.util.List;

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
