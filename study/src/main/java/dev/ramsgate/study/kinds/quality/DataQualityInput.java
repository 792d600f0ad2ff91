package dev.ramsgate.study.kinds.quality;

import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc(
        "Checks the plant's records, or an export before it is accepted: invalid rows, duplicates, overlaps, gaps, implausible values and completeness.")
record DataQualityInput(
        @Doc(
                "Tables to check in place of the study's database. Their invalid rows are findings, and do not stop the run.")
        @Example("""
                equipment:
                  - [tag, type, site, since, until]
                  - [P-1, pump, North, 2020-01-01, 2024-01-01]
                  - [P-2, pump, North, NA, NA]
                events:
                  - [id, tag, event, start, end, mode, cost]
                  - [4001, P-1, failure, 2020-08-14, 2021-08-15, external leakage, 4200]
                  - [4002, P-1, failure, 2021-02-03, 2021-02-06, NA, -300]
                  - [4003, P-1, failure, 2024-06-09, 2024-06-10, high vibration, 5100]
                deviations:
                  - [id, finding, action, owner, due]
                  - [D-1, "negative-cost: id 4002", Confirm the credit note, Planning, 2024-09-01]
                """)
        @Nullable
        TablesInput tables,

        @Doc("Keeps the tags with these values, as in `{site: North}`.") @Default("{}")
        Map<String, List<String>> where,

        @Doc("The date on which actions and audits are held to be overdue. By default that of the latest record.")
        @Nullable
        String asOf,

        @Doc("What the records must reach to be accepted.") @Nullable
        AcceptanceInput target,

        Origin origin) {

    @Doc("With `--strict`, a miss gives exit status 3.")
    record AcceptanceInput(
            @Doc("The most errors that may be open.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
            int errors,

            @Doc("The least share of failures that must be completely recorded.") @Must(Must.Be.SHARE) @Default("0")
            double completeness) {}
}
