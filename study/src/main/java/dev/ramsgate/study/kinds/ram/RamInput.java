package dev.ramsgate.study.kinds.ram;

import dev.ramsgate.engine.ram.Ageing;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc(
        "Forecasts a plant's availability and production by simulating its failures and repairs, and shows which items cost the most.")
record RamInput(
        @Doc("The time to simulate. Items start working.") @Must(Must.Be.POSITIVE) @Example("10 years")
        Time horizon,

        @Doc("How many histories to simulate. Four times as many halve the standard errors.")
        @Must(Must.Be.POSITIVE)
        @Default("1000")
        int replications,

        @Doc("Picks the random numbers. The same seed gives the same results.") @Default("1")
        long seed,

        @Doc(
                "`operating`: an item ages, and can fail, only while it runs; not while the system or its own branch is stopped."
                        + " `calendar`: it runs whenever it is neither under repair nor on standby.")
        @Default("operating")
        Ageing ageing,

        @Doc(
                "The least that the plant should achieve. The report gives a verdict, and `--strict` exits with 3 on a miss.")
        @Example("{availability: 99.5%}")
        @Nullable
        TargetInput target,

        @Doc("Repair crews by name, as in `{mechanics: 2}`.") @Default("{}")
        Map<String, CrewInput> crews,

        @Doc("The equipment by name, each with `failure` and `repair`, or with `modes`.") @Example("""
                P-101A: &pump
                  failure: {weibull: {shape: 1.4, scale: 9 months}}
                  repair: {lognormal: {mean: 24 h, sd: 6 h}}
                P-101B: *pump    # the same as P-101A
                K-201:
                  modes:
                    seal: {failure: {weibull: {shape: 1.8, scale: 2 years}}, repair: {fixed: 36 h}}
                    trip: {failure: {exponential: {rate: 1.5 /year}}, repair: {fixed: 4 h}}
                """)
        Map<String, ItemInput> items,

        @Doc("How the items combine: an item's name, or a `series`, `parallel`, `vote` or `standby` of blocks.")
        @Example("""
                series:
                  - standby: {need: 1, of: [P-101A, P-101B]}
                  - K-201
                """)
        BlockInput system,

        Origin origin) {

    record CrewInput(
            @Doc("How many jobs it can do at once.") @Shorthand @Must(Must.Be.POSITIVE)
            int teams) {}

    @OneOf({"availability", "full_availability", "production_efficiency"})
    record TargetInput(
            @Doc("The share of time with any production.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
            Double availability,

            @Doc("The share of time with full production.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
            Double fullAvailability,

            @Doc("Production as a share of demand.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
            Double productionEfficiency) {}
}
