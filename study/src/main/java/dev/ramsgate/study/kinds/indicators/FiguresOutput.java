package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.study.kinds.plant.RateOutput;
import dev.ramsgate.study.shape.Doc;
import org.jspecify.annotations.Nullable;

/** The figures of a population, or of one of its groups. */
record FiguresOutput(
        @Doc("Tags under surveillance.") long tags,

        @Doc("Failures. Rows of one tag with one start, and the work that follows them, count once.")
        long failures,

        @Doc(
                "Time under surveillance less recorded downtime. For a hidden mode, only the time that a test or demand has covered.")
        double exposure,

        @Doc("Failures in a unit of exposure.") RateOutput rate,
        @Doc("Its reciprocal, the mean time to failure.") RateOutput mttf,
        @Doc("`sufficient` or `insufficient data`.") String verdict,
        @Doc("Recorded downtime, of every cause.") double downtime,

        @Doc(
                "Exposure as a share of the time under surveillance. Null for a hidden mode, or if no failure's end is recorded.")
        double availability,

        @Doc("What the failures cost; null if no cost is recorded.")
        double cost,

        @Doc("From detection until the tag runs again.") ClockOutput timeToRestore,
        @Doc("From detection until the item is ready.") ClockOutput totalRepair,
        @Doc("Hands-on time.") ClockOutput activeRepair,

        @Doc("For tags with a `utilisation`: failures in running time.") @Nullable
        BasisOutput perRunningTime,

        @Doc("For tags with `cycles_per_year`: failures in cycles.") @Nullable
        BasisOutput perCycle,

        @Doc("Failed tests and demands among all that had a result.") @Nullable
        ChanceOutput perDemand,

        @Doc("Failed starts among all recorded starts. Null unless good starts are recorded too.") @Nullable
        ChanceOutput failureToStart) {

    static final String SUFFICIENT = "sufficient";
    static final String INSUFFICIENT = "insufficient data";

    record ClockOutput(
            @Doc("Failures for which it is recorded.") long count,
            @Doc("Their mean; null if there are none.") double mean) {}

    record BasisOutput(
            @Doc("Failures of the tags concerned.") long failures,
            @Doc("Their exposure on this basis.") double exposure,
            @Doc("The one over the other.") RateOutput rate) {}

    record ChanceOutput(
            @Doc("Those that failed.") long failures,
            @Doc("All of them.") long demands,
            @Doc("The share that failed.") double mean,
            @Doc("Clopper and Pearson's exact bounds.") Interval bounds) {}
}
