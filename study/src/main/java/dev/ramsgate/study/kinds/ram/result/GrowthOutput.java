package dev.ramsgate.study.kinds.ram.result;

import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.study.shape.Doc;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A simulated item's failures beside the power law of its records, as a check on the model of repair. */
public record GrowthOutput(
        @Doc("The item.") String item,

        @Doc("Its mode that came from a `repairable` analysis.")
        String mode,

        @Doc("At the end of each year.") List<CountOutput> counts) {

    public record CountOutput(
            @Doc("From the start of the simulation.") double time,

            @Doc("The mean number of failures simulated by then.")
            double simulated,

            @Doc("Those that the power law gives for the same running time, from the item's present age.")
            double powerLaw) {}

    static List<GrowthOutput> all(Forecast forecast) {
        List<Performance> periods = forecast.years().isEmpty() ? List.of(forecast.overall()) : forecast.years();
        return forecast.plant().times().worn().stream()
                .filter(worn -> forecast.result().items().containsKey(worn.item()))
                .map(worn -> {
                    double capacity = Objects.requireNonNull(
                                    forecast.input().items().get(worn.item()))
                            .capacity();
                    List<CountOutput> counts = new ArrayList<>();
                    double failures = 0;
                    double age = worn.age();
                    for (Performance period : periods) {
                        Sheet mode = period.sheet(new Subject.OfCause(worn.item(), worn.mode()));
                        failures += mode.events(Category.CORRECTIVE) + mode.events(Category.PROCESS_STOP);
                        age += period.sheet(new Subject.OfItem(worn.item())).throughput() / capacity;
                        counts.add(new CountOutput(
                                period.end(),
                                failures,
                                worn.wear().growth().cumulativeHazard(age)
                                        - worn.wear().growth().cumulativeHazard(worn.age())));
                    }
                    return new GrowthOutput(worn.item(), worn.mode(), counts);
                })
                .toList();
    }
}
