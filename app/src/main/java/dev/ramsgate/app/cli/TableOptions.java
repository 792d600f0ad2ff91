package dev.ramsgate.app.cli;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.intake.TableFolder;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.kinds.plant.MappingInput;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The files of an import, and how to read them. */
final class TableOptions {
    private final Map<PlantTable, Path> named = new EnumMap<>(PlantTable.class);

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Every table in a folder, named as db export names them.")
    private @Nullable Path folder;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "A mapping, for headers and codes that are not the usual ones.")
    private @Nullable Path map;

    @Option(names = "--create-tags", description = "Create the tags that the equipment table lacks.")
    private boolean createTags;

    /** Adds an option for each table, such as --events, to the command that this is mixed into. */
    @Spec(Spec.Target.MIXEE)
    void addOptions(CommandSpec command) {
        for (PlantTable table : PlantTable.values()) {
            command.addOption(OptionSpec.builder("--" + table.key().replace('_', '-'))
                    .paramLabel("TABLE")
                    .type(Path.class)
                    .description("A CSV or XLSX file of " + table.key().replace('_', ' ') + ".")
                    .setter(new ISetter() {
                        @Override
                        public <T> T set(T value) {
                            if (value instanceof Path file) {
                                named.put(table, file);
                            }
                            return value;
                        }
                    })
                    .build());
        }
    }

    boolean isMapped() {
        return map != null;
    }

    List<Source> sources() {
        Map<PlantTable, Path> files = new EnumMap<>(PlantTable.class);
        files.putAll(folder == null ? Map.of() : TableFolder.files(folder));
        files.putAll(named);
        if (files.isEmpty()) {
            throw new BadInputException(
                    Place.of("ramsgate"), "no table is named; give --events FILE, --equipment FILE or --folder DIR");
        }
        Map<PlantTable, Mapping> mappings =
                map == null ? Map.of() : MappingInput.read(InputFile.read(map, map.toString()));
        Map<PlantTable, Supplier<InputFile>> reading = new EnumMap<>(PlantTable.class);
        files.forEach((table, file) -> reading.put(table, () -> InputFile.read(file, file.toString())));
        return Source.readAll(reading, mappings, createTags);
    }
}
