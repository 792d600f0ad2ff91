package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Estimate;
import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Names;

/** The three ways to say how well a plant produces. */
enum Measure {
    AVAILABILITY,
    FULL_AVAILABILITY,
    PRODUCTION_EFFICIENCY;

    Estimate of(RamResult.Performance performance) {
        return switch (this) {
            case AVAILABILITY -> performance.availability();
            case FULL_AVAILABILITY -> performance.fullAvailability();
            case PRODUCTION_EFFICIENCY -> performance.productionEfficiency();
        };
    }

    String words() {
        return Names.of(this).replace('_', ' ');
    }

    String heading() {
        return Words.capitalised(words());
    }
}
