package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Origin;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc(
        "Tables to read in place of the study's database. Their columns are those of the [database](../database.md#tables).")
public record TablesInput(
        @Doc("The tags. Without it, they are created from the events.") @Nullable
        ExportInput equipment,

        @Doc("What happened to them.") @Nullable ExportInput events,

        @Doc("Periods under surveillance, for tags that have several.") @Nullable
        ExportInput periods,

        @Doc("Items by serial number.") @Nullable ExportInput items,

        @Doc("Which item served at which tag, and when.") @Nullable
        ExportInput installations,

        @Doc("Failure reports with their root causes.") @Nullable
        ExportInput reports,

        @Doc("The register of actions.") @Nullable ExportInput actions,
        @Doc("The log of deviations in the data.") @Nullable ExportInput deviations,
        @Doc("More equipment types.") @Nullable ExportInput types,
        @Doc("More fields for their data sheets.") @Nullable ExportInput dataSheets,
        @Doc("More values for the pick lists.") @Nullable ExportInput pickLists,

        @Doc("More rules that derive failure modes.") @Nullable
        ExportInput rules,

        Origin origin) {

    List<Source> sources(InputFiles files) {
        Problems problems = new Problems();
        List<Source> sources = Arrays.stream(PlantTable.values())
                .flatMap(table -> Stream.ofNullable(of(table))
                        .flatMap(export -> problems
                                .attempt(() ->
                                        export.source(table, files, table == PlantTable.EVENTS && equipment == null))
                                .stream()))
                .toList();
        problems.throwIfAny();
        return sources;
    }

    private @Nullable ExportInput of(PlantTable table) {
        return switch (table) {
            case TYPES -> types;
            case DATA_SHEETS -> dataSheets;
            case PICK_LISTS -> pickLists;
            case RULES -> rules;
            case SUBSCRIBERS -> null;
            case EQUIPMENT -> equipment;
            case PERIODS -> periods;
            case ITEMS -> items;
            case INSTALLATIONS -> installations;
            case EVENTS -> events;
            case REPORTS -> reports;
            case ACTIONS -> actions;
            case DEVIATIONS -> deviations;
        };
    }
}
