package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.life.Family;
import dev.ramsgate.study.kinds.plant.SelectionInput;
import dev.ramsgate.study.kinds.plant.TablesInput;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import org.jspecify.annotations.Nullable;

@Doc(
        "Each type is fitted once, as a `life-data` analysis that the report shows. The study and the register win over it, and it over the library.")
public record FromDatabaseInput(
        @Doc("Whether to use the database.") @Shorthand @Default("true")
        boolean use,

        @Doc("The family of the lives. By default, the best fit on positive times.") @Nullable
        Family distribution,

        @Doc("The same for the times to restore.") @Nullable Family repairDistribution,
        @Embedded SelectionInput selection,

        @Doc("Tables to read in place of the study's database.") @Nullable
        TablesInput tables,

        Origin origin) {}
