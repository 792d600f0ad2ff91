package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import org.jspecify.annotations.Nullable;

/** What the plant makes, and what that is worth. */
public record EconomicsInput(
        @Doc("The nominal rate of production, as in `30000 /day`. Capacities, demands and flows are shares of it.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Rate rate,

        @Doc("What `rate` counts, such as m3.") @Nullable String product,

        @Doc("The demand, as a share of the nominal rate. By default 1.") @Nullable
        ProfileInput demand,

        @Doc("The margin on each unit of product; without a `rate`, on each unit of time at the nominal rate.")
        @Nullable
        ProfileInput price,

        @Doc("The name of the money that all costs are in.") @Nullable
        String currency,

        @Doc("Each year, as in 8%. Costs are then present values.") @Must(Must.Be.SHARE) @Nullable
        Double discountRate) {}
