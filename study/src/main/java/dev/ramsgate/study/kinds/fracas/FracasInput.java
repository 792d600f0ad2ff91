package dev.ramsgate.study.kinds.fracas;

import dev.ramsgate.study.kinds.plant.SelectionInput;
import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import org.jspecify.annotations.Nullable;

@Doc("Failure reports with their root causes, Pareto shares, the actions taken, and whether failures fell after each.")
record FracasInput(
        @Doc("Tables to read in place of the study's database.") @Example("""
                equipment:
                  - [tag, type, since, until]
                  - [P-1, pump, 2019-01-01, 2025-01-01]
                events:
                  - [id, tag, event, start, end, component, mode, cause]
                  - [4001, P-1, failure, 2019-08-14, 2019-08-16, seal, external leakage, installation]
                  - [4002, P-1, failure, 2020-02-03, 2020-02-06, seal, external leakage, installation]
                  - [4003, P-1, failure, 2020-09-21, 2020-09-23, seal, external leakage, installation]
                  - [4004, P-1, failure, 2023-06-09, 2023-06-14, bearing, high vibration, lubrication]
                reports:
                  - {id: R-1, failure: 4003, why_1: The seal faces wore unevenly, why_2: The shaft was out of line,
                     why_3: The pipework pulls on the casing, root_cause: A pipe support is missing}
                actions:
                  - [id, report, component, action, owner, due, done]
                  - [A-1, R-1, seal, Fit the support and realign, Maintenance, 2020-12-01, 2020-11-15]
                """) @Nullable
        TablesInput tables,

        @Embedded SelectionInput selection,

        @Doc("The date on which actions are held to be overdue. By default that of the latest record.") @Nullable
        String asOf,

        @Doc("The level of all two-sided bounds.") @Must(Must.Be.INNER_SHARE) @Default("0.90")
        double confidence,

        Origin origin) {}
