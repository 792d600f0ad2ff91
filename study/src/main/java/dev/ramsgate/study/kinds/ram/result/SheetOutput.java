package dev.ramsgate.study.kinds.ram.result;

import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Estimate;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

@Doc(
        "Means over the replications. The plant or a block is down when it carries nothing, and fails when a failure brings it down.")
public record SheetOutput(
        @Doc("The share of time up.") double availability,

        @Doc("Its standard deviation between replications, where that is kept.") @Nullable
        Double availabilitySd,

        @Doc("Counting only corrective work and process stops as downtime.")
        double availabilityWithoutPlanned,

        @Doc("The chance of being up at the end.") double pointAvailability,

        @Doc("The chance of no failure; for a season, in any one whole occasion.")
        double reliability,

        @Doc("Mean time to first failure; runs without one are censored.")
        double mttff,

        @Doc("The standard deviation of the number of failures or outages, where that is kept.") @Nullable
        Double failuresSd,

        @Doc("Time up.") double uptime,

        @Doc("Time down by `corrective`, `preventive`, `inspection` and `process_stop`.")
        Map<String, Double> downtime,

        @Doc("An item's failures and jobs, or the outages of the plant or a block, by the same keys.")
        Map<String, Double> events,

        @Doc("For the plant, the life-cycle cost. For a part, its purchase, jobs, labour and parts used.")
        double cost,

        @Doc("What the plant or a block delivered, or an item could carry while it ran.")
        double throughput) {

    static SheetOutput of(
            Forecast forecast, Sheet sheet, @Nullable Estimate availability, @Nullable Estimate failures) {
        double root = Math.sqrt(forecast.result().replications());
        return new SheetOutput(
                sheet.availability(),
                availability == null ? null : availability.se() * root,
                sheet.availabilityWithoutPlannedWork(),
                sheet.pointAvailability(),
                sheet.reliability(),
                sheet.meanTimeToFirstFailure(),
                failures == null ? null : failures.se() * root,
                sheet.uptime(),
                byName(Category.values(), sheet::downtime),
                byName(Category.values(), sheet::events),
                sheet.cost(),
                sheet.throughput() * forecast.spec().rate());
    }

    static <E extends Enum<E>> Map<String, Double> byName(E[] keys, ToDoubleFunction<E> figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (E key : keys) {
            figures.put(Names.of(key), figure.applyAsDouble(key));
        }
        return figures;
    }
}
