package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.table.InlineRows;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("A table as `db import` takes it, with the keys of a [mapping](../importing.md).")
@OneOf({"file", "rows"})
record ExportInput(
        @Doc("Its path, relative to the study file.") @Shorthand @Nullable
        String file,

        @Doc("Rows written in the study, as in any table.") @Shorthand @Nullable
        List<Node> rows,

        @Embedded MappingInput keys) {

    Source source(PlantTable target, InputFiles files, boolean creatingTags) {
        Mapping mapping = creatingTags ? keys.mapping().creatingTags() : keys.mapping();
        return file != null
                ? Source.read(target, files.read(file, keys.origin().of("file")), mapping)
                : new Source(
                        target,
                        InlineRows.table(
                                Objects.requireNonNull(rows), keys.origin().of("rows"), mapping.settings()),
                        mapping,
                        "");
    }
}
