package dev.ramsgate.study.kinds.plant;

import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.intake.Keywords;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.data.text.TextDecoder;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.shape.Binder;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Doc("How to read an export. See [Importing](../importing.md).")
public record MappingInput(
        @Doc(
                "Our names with your headers, as in `{start: Reported}`. Of several headers, numbers are summed, texts joined, and the first date that is filled in is taken.")
        @Default("{}")
        Map<String, List<String>> columns,

        @Doc("Values for every row, or for a column's empty cells, as in `{tag: P-101}`.") @Default("{}")
        Map<String, String> constants,

        @Doc("What your codes mean, as in `{event: {ZM01: failure, ZM09: skip}}`.") @Default("{}")
        Map<String, Map<String, String>> codes,

        @Doc("Rules that find a component and a mode in the description. For each, the first that matches decides.")
        @Default("[]")
        List<KeywordInput> keywords,

        @Doc("Headers of columns that are not to be kept.") @Default("[]")
        List<String> ignore,

        @Doc("The zone of the plant's clocks, such as `Europe/Oslo`. Times are then stored in its standard time.")
        @Nullable
        String timeZone,

        @Doc("Creates the tags that the equipment table lacks, with these values, as in `{type: pump}`.") @Nullable
        Map<String, String> newTags,

        @Doc("The workbook's sheet, where several could be the table.") @Nullable
        String sheet,

        @Doc("The code page, such as `windows-1250`.") @Nullable
        String encoding,

        @Doc("`comma`, `semicolon`, `tab`, `space`, `none` or one character.") @Nullable
        String separator,

        @Doc("The decimal mark.") TableSettings.@Nullable DecimalMark decimal,
        @Doc("The order of day, month and year.") TableSettings.@Nullable DateOrder dates,

        @Doc("The line of the column names.") @Must(Must.Be.POSITIVE) @Nullable
        Integer headerRow,

        Origin origin)
        implements Checked {

    @Doc("Words are matched whole, in any letter case; a final `*` stands for any ending.")
    record KeywordInput(
            @Doc("Words or phrases, of which the description must have one.")
            List<String> words,

            @Doc("Words or phrases that it must not have.") @Default("[]")
            List<String> unless,

            @Doc("The component that it then concerns.") @Nullable
            String component,

            @Doc("The mode, if the event is a failure.") @Nullable
            String mode,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (component == null && mode == null) {
                problems.add(origin.place(), "this rule gives nothing; add a component or a mode");
            }
        }
    }

    /** Reads a mapping file, which holds one mapping under the name of each table. */
    public static Map<PlantTable, Mapping> read(InputFile file) {
        Problems problems = new Problems();
        Map<PlantTable, MappingInput> written = new EnumMap<>(PlantTable.class);
        List<String> names =
                Arrays.stream(PlantTable.values()).map(PlantTable::key).toList();
        problems.attempt(() -> YamlReader.read(TextDecoder.decode(file, null).text(), file.shownAs(), problems))
                .ifPresent(root -> {
                    if (!(root instanceof Node.Mapping tables)) {
                        problems.add(
                                file.place(),
                                "this is not a mapping; one starts with \"events:\" or \"equipment:\", and \"ramsgate db map\" drafts it");
                        return;
                    }
                    tables.entries().forEach((name, entry) -> {
                        if (!names.contains(name)) {
                            problems.add(
                                    entry.place(),
                                    "the mapping has \"" + name + "\" where a table's name belongs; "
                                            + Spelling.advice(name, names));
                        } else if (!(entry.value() instanceof Node.Empty)) {
                            written.put(
                                    PlantTable.valueOf(name.toUpperCase(Locale.ROOT)),
                                    new Binder(UnitOfTime.HOURS, problems).bind(MappingInput.class, name, entry));
                        }
                    });
                });
        problems.throwIfAny();
        return written.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, table -> table.getValue().mapping()));
    }

    @Override
    public void check(Problems problems) {
        if (timeZone != null
                && !ZoneId.getAvailableZoneIds().contains(timeZone)
                && !timeZone.matches("(UTC)?[-+](0\\d|1[0-4]):[0-5]\\d")) {
            problems.add(
                    origin.of("time_zone"),
                    "time_zone is \"" + timeZone + "\"; "
                            + Spelling.nearest(timeZone, ZoneId.getAvailableZoneIds())
                                    .map(meant -> "did you mean \"" + meant + "\"?")
                                    .orElse("write it as in Europe/Oslo, UTC or +08:00"));
        }
    }

    Mapping mapping() {
        return new Mapping(
                columns,
                constants,
                codes,
                keywords.stream()
                        .map(rule -> new Keywords.Rule(rule.words(), rule.unless(), rule.component(), rule.mode()))
                        .toList(),
                ignore,
                timeZone == null ? null : ZoneId.of(timeZone),
                newTags,
                new TableSettings(sheet, encoding, separator, decimal, dates, headerRow),
                origin::at);
    }
}
