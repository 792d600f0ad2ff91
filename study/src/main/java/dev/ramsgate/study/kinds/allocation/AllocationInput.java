package dev.ramsgate.study.kinds.allocation;

import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Shares a plant's availability target out among its subsystems in series, equally or at least cost.")
record AllocationInput(
        @Doc("The availability that the plant should reach.") @Must(Must.Be.INNER_SHARE) @Example("97%")
        double target,

        @Doc("`equal_share` gives every subsystem that falls short one target. `least_cost` needs each one's `cost`.")
        @Default("equal_share")
        Method method,

        @Doc(
                "A `ram` analysis whose system is a series of items and named blocks. Their simulated availabilities are the starting point.")
        @Nullable
        From<Forecast> from,

        @Doc(
                "The subsystems by name, with redundant groups taken as one. With `from`, only what the simulation does not give.")
        @Default("{}")
        @Example("""
                reactor: {availability: 97.5%, mttr: 120 h}
                separation:
                  parts: {column: 99.6%, reboiler: 98.9%}
                utilities: 99.9%
                """)
        Map<String, SubsystemInput> blocks,

        Origin origin) {

    enum Method {
        EQUAL_SHARE,
        LEAST_COST
    }

    record SubsystemInput(
            @Doc("Its availability today. By default, the product of its parts'.")
            @Shorthand
            @Must(Must.Be.POSITIVE_SHARE)
            @Nullable
            Double availability,

            @Doc("Its mean time to repair, from which the mean life that it needs follows.")
            @Must(Must.Be.POSITIVE)
            @Nullable
            Time mttr,

            @Doc("What each halving of its downtime costs. By default, the sum of its parts'.")
            @Must(Must.Be.POSITIVE)
            @Nullable
            Double cost,

            @Doc("Its parts in series, among which its own target is shared in turn.") @Default("{}")
            Map<String, SubsystemInput> parts,

            Origin origin) {}
}
