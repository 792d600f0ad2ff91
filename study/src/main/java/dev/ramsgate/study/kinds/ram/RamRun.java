package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.RamResult;
import dev.ramsgate.engine.units.UnitOfTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A finished simulation, with what went into it. */
record RamRun(RamInput input, UnitOfTime unit, PlantModel plant, RamResult result) {
    Optional<Target> target() {
        return Optional.ofNullable(input.target()).map(Target::of);
    }

    /** Availability alone, unless the plant was sometimes derated. */
    List<Measure> measures() {
        RamResult.Performance overall = result.overall();
        boolean derated =
                overall.fullAvailability().mean() != overall.availability().mean();
        return derated
                ? List.of(Measure.PRODUCTION_EFFICIENCY, Measure.AVAILABILITY, Measure.FULL_AVAILABILITY)
                : List.of(Measure.AVAILABILITY);
    }

    /** The one that the report leads with. */
    Measure measure() {
        return target().map(Target::measure).orElse(measures().get(0));
    }

    List<Map.Entry<String, RamResult.ItemResult>> itemsByLoss() {
        return result.items().entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        item -> -item.getValue().lossShare().value()))
                .toList();
    }

    /** The items that lost any production, worst first. */
    List<Map.Entry<String, RamResult.ItemResult>> culprits() {
        return itemsByLoss().stream()
                .filter(item -> item.getValue().lossShare().value() > 0)
                .toList();
    }

    double horizonInYears() {
        return input.horizon().in(UnitOfTime.YEARS);
    }

    List<RamResult.Performance> years() {
        return horizonInYears() > PlantModel.MOST_YEARS ? List.of() : result.periods();
    }

    boolean hasNamedModes(String item) {
        return Objects.requireNonNull(input.items().get(item)).modes() != null;
    }
}
