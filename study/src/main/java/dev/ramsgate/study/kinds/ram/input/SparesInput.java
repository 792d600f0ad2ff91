package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import org.jspecify.annotations.Nullable;

@Doc("A stock of like parts. Its position is the parts on the shelf and on order, less those waited for.")
public record SparesInput(
        @Doc("The parts on the shelf at the start.") @Must(Must.Be.NOT_NEGATIVE)
        int stock,

        @Doc("The time that an order takes. Without it, nothing is reordered.") @Nullable
        DistributionInput leadTime,

        @Doc("The position at which to order. By default one below `stock`, so that each part used is replaced.")
        @Nullable
        Integer reorderAt,

        @Doc("The parts in an order.") @Must(Must.Be.POSITIVE) @Default("1")
        int quantity,

        @Doc("At this interval, a delivery brings the position back up to `stock`.") @Must(Must.Be.POSITIVE) @Nullable
        Time restockEvery,

        @Doc("What a job does on finding the shelf empty. By default it waits.") @Nullable
        EmergencyInput emergency,

        @Doc("The price of each part, paid for the first stock at the start and for later parts as they arrive.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("0")
        double price,

        @Doc("The cost of keeping one part, as in `500 /year`.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        Rate holding,

        Origin origin)
        implements Checked {

    public record EmergencyInput(
            @Doc("The time to get a part at once.") DistributionInput leadTime,

            @Doc("What that costs over the price.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
            double surcharge) {}

    @Override
    public void check(Problems problems) {
        if (leadTime == null && (reorderAt != null || origin.has("quantity"))) {
            problems.add(origin.place(), origin.name() + " has a rule for orders but no \"lead_time\"; add one");
        }
    }
}
