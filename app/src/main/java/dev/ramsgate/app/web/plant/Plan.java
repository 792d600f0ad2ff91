package dev.ramsgate.app.web.plant;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.kinds.plant.MappingInput;
import dev.ramsgate.study.report.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a file is to be read, and into which table. It is written as a mapping file, which the command line takes too. */
record Plan(PlantTable table, Mapping mapping) {
    static final Place PLACE = Place.of("mapping");

    /** Throws {@link BadInputException} unless it is the mapping of one table. */
    static Plan read(InputFile file) {
        Map<PlantTable, Mapping> mappings = MappingInput.read(file);
        if (mappings.size() != 1) {
            throw new BadInputException(file.place(), "this must be the mapping of one table, as in \"events: {}\"");
        }
        Map.Entry<PlantTable, Mapping> only = mappings.entrySet().iterator().next();
        return new Plan(only.getKey(), only.getValue());
    }

    static Plan read(String text) {
        return read(InputFile.of(PLACE.source(), text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Whatever is not a setting is left to be recognised. */
    static Plan blank(PlantTable table, TableSettings settings) {
        return new Plan(table, Mapping.none(PLACE).withSettings(settings, null));
    }

    Source source(InputFile file) {
        return Source.read(table, file, mapping);
    }

    String text() {
        List<String> lines = new ArrayList<>();
        section(lines, "columns", mapping.columns(), Plan::list);
        section(lines, "constants", mapping.constants(), Quoted::of);
        section(lines, "codes", mapping.codes(), Plan::pairs);
        if (!mapping.keywords().isEmpty()) {
            lines.add("keywords:");
            mapping.keywords()
                    .forEach(rule -> lines.add("  - {words: " + list(rule.words())
                            + (rule.unless().isEmpty() ? "" : ", unless: " + list(rule.unless()))
                            + Optional.ofNullable(rule.component())
                                    .map(component -> ", component: " + Quoted.of(component))
                                    .orElse("")
                            + Optional.ofNullable(rule.mode())
                                    .map(mode -> ", mode: " + Quoted.of(mode))
                                    .orElse("") + "}"));
        }
        if (!mapping.ignore().isEmpty()) {
            lines.add("ignore: " + list(mapping.ignore()));
        }
        Optional.ofNullable(mapping.newTags()).ifPresent(values -> lines.add("new_tags: " + pairs(values)));
        settings()
                .forEach((key, value) -> lines.add(key + ": " + (key.equals("header_row") ? value : Quoted.of(value))));
        return table.key()
                + (lines.isEmpty() ? ": {}\n" : lines.stream().collect(Collectors.joining("\n  ", ":\n  ", "\n")));
    }

    /** Those that are stated, by their keys in a mapping. */
    Map<String, String> settings() {
        TableSettings settings = mapping.settings();
        Map<String, String> stated = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> state = (key, value) -> Optional.ofNullable(value)
                .ifPresent(given ->
                        stated.put(key, given instanceof Enum<?> constant ? Words.of(constant) : given.toString()));
        state.accept("sheet", settings.sheet());
        state.accept("encoding", settings.encoding());
        state.accept("separator", settings.separator());
        state.accept("decimal", settings.decimal());
        state.accept("dates", settings.dates());
        state.accept("header_row", settings.headerRow());
        state.accept("time_zone", mapping.zone() == null ? null : mapping.zone().getId());
        return stated;
    }

    private static <T> void section(
            List<String> lines, String key, Map<String, T> values, Function<T, String> writing) {
        if (!values.isEmpty()) {
            lines.add(key + ":");
            values.forEach((name, value) -> lines.add("  " + name(name) + ": " + writing.apply(value)));
        }
    }

    private static String name(String name) {
        return name.matches("(?!null$)[a-z][a-z0-9_]*") ? name : Quoted.of(name);
    }

    private static String list(List<String> texts) {
        return texts.size() == 1
                ? Quoted.of(texts.get(0))
                : texts.stream().map(Quoted::of).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(pair -> name(pair.getKey()) + ": " + Quoted.of(pair.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
