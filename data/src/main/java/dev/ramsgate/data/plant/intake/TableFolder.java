package dev.ramsgate.data.plant.intake;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** A folder whose files are named for the tables, as an export's are. */
public final class TableFolder {
    private TableFolder() {}

    /** There is at least one. */
    public static Map<PlantTable, Path> files(Path folder) {
        Map<PlantTable, Path> files = new EnumMap<>(PlantTable.class);
        Place place = Place.of(folder.toString());
        try (Stream<Path> listed = Files.list(folder)) {
            listed.sorted()
                    .forEach(file -> Arrays.stream(PlantTable.values())
                            .filter(table -> Text.key(String.valueOf(file.getFileName()))
                                    .matches(Text.key(table.key()) + "\\.(csv|tsv|txt|xlsx)"))
                            .forEach(table -> {
                                Path other = files.put(table, file);
                                if (other != null) {
                                    throw new BadInputException(
                                            place,
                                            "both " + other.getFileName() + " and " + file.getFileName()
                                                    + " are here; keep one");
                                }
                            }));
        } catch (IOException unlisted) {
            throw new BadInputException(
                    place, "this is not a folder that can be read; name the one that holds the tables");
        }
        if (files.isEmpty()) {
            throw new BadInputException(
                    place, "this folder holds no table; name its files equipment.csv, events.csv and so on");
        }
        return files;
    }
}
