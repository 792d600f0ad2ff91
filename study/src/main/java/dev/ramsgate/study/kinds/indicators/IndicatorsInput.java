package dev.ramsgate.study.kinds.indicators;

import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.kinds.plant.SelectionInput;
import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc(
        "Failure rates with exact bounds, mean times, availability, trends, comparisons and bad actors, from the plant's records.")
record IndicatorsInput(
        @Doc("Tables to read in place of the study's database.") @Example("""
                equipment:
                  - [tag, type, site, since, until]
                  - [P-1, pump, North, 2020-01-01, 2024-01-01]
                  - [P-2, pump, North, 2020-01-01, 2024-01-01]
                  - [P-3, pump, South, 2021-01-01, 2024-01-01]
                events:
                  - [tag, event, start, end, mode, cost]
                  - [P-1, failure, 2020-08-14 06:00, 2020-08-15 18:00, external leakage, 4200]
                  - [P-1, failure, 2022-02-03 21:00, 2022-02-06 09:00, high vibration, 11800]
                  - [P-2, preventive, 2022-05-10 08:00, 2022-05-11 16:00, NA, 2500]
                  - [P-3, failure, 2021-11-20 13:00, 2021-11-21 11:00, external leakage, 3900]
                  - [P-3, failure, 2023-06-09 02:00, 2023-06-10 14:00, external leakage, 5100]
                """) @Nullable
        TablesInput tables,

        @Embedded SelectionInput selection,

        @Doc("Attributes to group by, such as `site`, `manufacturer`, `mode` or `year`.")
        @Default("[]")
        @Example("[site]")
        List<String> by,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        @Doc("The data are sufficient once the exposure is this many times the MTTF.")
        @Must(Must.Be.POSITIVE)
        @Default("10")
        double sufficient,

        @Doc(
                "The MTTF for that rule, such as a design figure. By default the observed one, which makes the rule a count of failures.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Time expectedMttf,

        @Doc("A specification to hold the records against.") @Nullable
        SpecificationInput target,

        Origin origin) {

    @Doc("Any of these; all must be met.")
    record SpecificationInput(
            @Doc("The highest acceptable failure rate of one item.") @Must(Must.Be.POSITIVE) @Nullable
            Rate rate,

            @Doc("The same for stops of every kind, overhauls included.") @Must(Must.Be.POSITIVE) @Nullable
            Rate stopRate,

            @Doc("The lowest acceptable observed availability.") @Must(Must.Be.POSITIVE_SHARE) @Nullable
            Double availability) {}
}
