package dev.ramsgate.study.kinds.repairable;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.life.LogInput;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Finds whether repairable items wear out, how much a repair restores, and how many failures are to come.")
@OneOf({"data", "log"})
record RepairableInput(
        @Doc(
                "A table with `time`, the item's age, and optionally `tag`, `count` and `status` (a failure, or the `start` or `end` of observation).")
        @Example("""
                - [tag, time, status]
                - [K-1, 5200, failure]
                - [K-1, 8900, failure]
                - [K-1, 11300, failure]
                - [K-1, 13900, failure]
                - [K-1, 15100, failure]
                - [K-1, 16800, failure]
                - [K-1, 17400, failure]
                - [K-1, 18000, end]
                - [K-2, 6800, failure]
                - [K-2, 10100, failure]
                - [K-2, 13400, failure]
                - [K-2, 14300, failure]
                - [K-2, 15900, failure]
                - [K-2, 16500, end]
                """)
        @Nullable
        TableInput data,

        @Doc("Dated failures, or a query of the database, as for `life-data`. A renewal starts a new item.") @Nullable
        LogInput log,

        @Doc(
                "With `data`: whether `time` is the item's `age`, or the `gap` since its row before. A header such as TBF means gaps.")
        @Default("age")
        Clock timeIs,

        @Doc("The model to forecast with and to give to `ram`. By default it is chosen from the records.") @Nullable
        Candidate model,

        @Doc("Further times for which each item is to run. By default a quarter of the greatest age.")
        @Must(Must.Be.POSITIVE)
        @Default("[]")
        @Example("[6 months, 1 year]")
        List<Time> forecast,

        @Doc("Ages at which to give the power law's count and intensity.") @Must(Must.Be.POSITIVE) @Default("[]")
        List<Time> at,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        @Doc("Of the forecast's simulation.") @Default("1") long seed,
        Origin origin)
        implements Checked {

    enum Clock {
        AGE,
        GAP
    }

    @Override
    public void check(Problems problems) {
        if (log != null && origin.has("time_is")) {
            problems.add(origin.of("time_is"), "time_is describes \"data\", and a log has dates; remove it");
        }
    }
}
